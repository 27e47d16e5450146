#include "widgets/settings/matrix_section.h"

#include "core/engine/interference/matrix_text.h"

#include <QFormLayout>
#include <QToolButton>

namespace fadescope {

MatrixSection::MatrixSection()
    : Section(tr("Matrix")), m_measure(newChoice("matrix-measure")),
      m_threshold(new QuantityEdit("matrix-threshold", Unit::Decibels, QuantityEdit::Sign::Any)),
      m_order(newChoice("matrix-order")), m_carrier(newChoice("matrix-carrier")),
      m_senders(newChoice("matrix-senders")), m_sites(addTitleButton(tr("Sites…")))
{
    using namespace interference;
    for (const auto& [order, name] : orderNames)
        m_order->addItem(MatrixText::title(order));
    m_senders->addItems({tr("Base stations"), tr("Relays")});
    m_senders->setPlaceholderText(tr("As clicked"));
    m_sites->setObjectName("matrix-sites");
    m_sites->setToolTip(tr("A table of sites gives the cells their PCIs and places"));
    addRow(tr("Measure"), m_measure, tr("What the colours show, and what the pairs are ranked by."));
    addRow(tr("C/I under"), m_threshold, tr("The threshold of the probability."));
    addRow(tr("Order"), m_order, tr("By cluster, cells that disturb each other lie side by side."));
    addRow(tr("Carrier"), m_carrier, tr("Only cells on one carrier interfere."));
    addRow(tr("Sending"), m_senders,
           tr("The stations that send together. Click one on the Network page to change it."));

    const auto follow = [this](const QComboBox* choice,
                               const std::function<void(const QVariant&, int)>& take) {
        connect(choice, &QComboBox::activated, this, [this, choice, take](int index) {
            take(choice->currentData(), index);
            emit edited();
        });
    };
    follow(m_measure, [this](const QVariant& value, int) { m_settings.measure = Measure(value.toInt()); });
    follow(m_order, [this](const QVariant&, int index) { m_settings.order = Order(index); });
    follow(m_carrier, [this](const QVariant& value, int index) {
        m_settings.channel = index > 0 ? std::optional(value.toInt()) : std::nullopt;
    });
    follow(m_senders,
           [this](const QVariant&, int index) { m_settings.senders = stationsThat(m_stations, index == 0); });
    connect(m_threshold, &QuantityEdit::entered, this, [this] {
        m_settings.thresholdDb = m_threshold->value();
        emit edited();
    });
    connect(m_sites, &QToolButton::clicked, this, &MatrixSection::sitesRequested);
}

void MatrixSection::offer(const interference::MatrixReport& report)
{
    using namespace interference;
    // A list that is open stays as it is, while a stream's results come in.
    const auto fill = [](QComboBox& choice, const std::vector<std::pair<QString, int>>& items, int chosen) {
        bool isSame = choice.count() == std::ssize(items);
        for (int at = 0; isSame && at < choice.count(); ++at)
            isSame = choice.itemData(at) == items[at].second;
        if (!isSame) {
            choice.clear();
            for (const auto& [text, value] : items)
                choice.addItem(text, value);
        }
        choice.setCurrentIndex(std::max(0, choice.findData(chosen)));
    };
    const Matrix& whole = report.source->matrix;
    std::vector<std::pair<QString, int>> items;
    for (const Measure measure : whole.measures)
        items.emplace_back(MatrixText::title(measure), toInt(measure));
    fill(*m_measure, items, toInt(report.measure));
    items = {{tr("All"), none}};
    for (const int carrier : carriersOf(whole))
        items.emplace_back(QString::number(carrier), carrier);
    fill(*m_carrier, items, m_settings.channel.value_or(none));
    m_threshold->setValue(m_settings.thresholdDb);
    m_threshold->setPlaceholderText(
        whole.thresholdDb ? FigureText::quantity(*whole.thresholdDb, Unit::Decibels) : tr("the table’s"));
    m_order->setCurrentIndex(toInt(report.order));
    m_stations = report.sounding() != nullptr ? report.sounding()->plan.stations : Stations();
    m_senders->setCurrentIndex(report.senders == stationsThat(m_stations, true)    ? 0
                               : report.senders == stationsThat(m_stations, false) ? 1
                                                                                   : -1);
    form().setRowVisible(m_threshold, whole.has(Measure::Probability));
    form().setRowVisible(m_carrier, items.size() > 2 || m_settings.channel);
    form().setRowVisible(m_senders, report.prediction.has_value());
    m_sites->setVisible(whole.origin == Origin::Table);
}

void MatrixSection::toggleSender(int station)
{
    std::vector<int> senders = m_settings.senders.value_or(stationsThat(m_stations, true));
    if (std::erase(senders, station) == 0)
        senders.insert(std::ranges::upper_bound(senders, station), station);
    m_settings.senders = senders;
    emit edited();
}

} // namespace fadescope
