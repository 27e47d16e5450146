#include "widgets/dialogs/radio_dialog.h"

#include "core/io/output_file.h"
#include "widgets/dialogs/source_dialog.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/quantity_edit.h"

#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace fadescope {

RadioDialog::RadioDialog(const RadioRequest& last, const QString& openFile, QWidget* parent)
    : FormDialog(tr("Go Live"), tr("Choose what to watch. A radio can be tuned while it runs."),
                 tr("Connect"), parent),
      m_last(last), m_entries{{Kind::Simulated, tr("Simulated radio: a busy 868 MHz band, with no hardware"),
                               QString::fromUtf8(simulatedRadioName.data())},
                              {Kind::RtlTcp, tr("An rtl_tcp server"), "rtl_tcp://", "127.0.0.1:1234",
                               tr("&Host and port")},
                              {Kind::ZeroMq, tr("GNU Radio, through a ZeroMQ PUB or PUSH sink"), "zmq://",
                               "127.0.0.1:5555", tr("&Host and port")},
                              {Kind::Soapy, tr("A SoapySDR server, or a radio by its arguments"),
                               "soapy:", "remote=127.0.0.1", tr("&Arguments")},
                              {Kind::Replay, tr("A recording, replayed at its own speed"),
                               QString::fromUtf8(replayPrefix.data())}},
      m_list(new QListWidget), m_searchState(mutedLabel(tr("Looking for radios…"))), m_address(new QLineEdit),
      m_file(new QLineEdit(openFile)), m_format(newFormatChoice(std::nullopt)),
      m_rate(new QuantityEdit("rate", Unit::SamplesPerSecond, QuantityEdit::Sign::Positive)),
      m_center(new QuantityEdit("center", Unit::Hertz, QuantityEdit::Sign::Any))
{
    m_list->setObjectName("radios");
    m_list->setAccessibleName(tr("Sources"));
    m_list->setSpacing(2);
    m_list->setFixedHeight(7 * (fontMetrics().height() + 7));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_address->setObjectName("address");
    m_file->setObjectName("file");
    auto* const search = new QPushButton(tr("&Search Again"));
    search->setAutoDefault(false);
    auto* const searchRow = new QHBoxLayout;
    searchRow->addWidget(m_searchState, 1);
    searchRow->addWidget(search);
    form().addRow(m_list);
    form().addRow(searchRow);
    addRow(QStringLiteral(" "), m_address);
    m_fileRow = addFileRow(tr("&File"), m_file, {}, false);
    addRow(tr("Sample &type"), m_format);
    addRow(tr("Sample &rate"), m_rate);
    addRow(tr("C&entre"), m_center);

    const QString lastName = toQString(last.name);
    const auto known =
        std::ranges::find_if(m_entries, [&](const Entry& each) { return lastName.startsWith(each.prefix); });
    if (known != m_entries.end() &&
        (known->kind == Kind::RtlTcp || known->kind == Kind::ZeroMq || lastName.contains("remote")))
        known->address = lastName.mid(known->prefix.size());
    const bool returns = known != m_entries.end() && toQString(last.name) == known->prefix + known->address;
    listEntries(returns ? toInt(known - m_entries.begin()) : 0);
    m_isPicked = returns && known->kind != Kind::Simulated;

    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        m_isPicked = true;
        showFieldsOfEntry();
    });
    connect(m_list, &QListWidget::itemDoubleClicked, this, [this] {
        if (entry().kind == Kind::Found || entry().kind == Kind::Simulated)
            accept();
    });
    connect(search, &QPushButton::clicked, this, [this] {
        m_searchState->setText(tr("Looking for radios…"));
        emit searchRequested();
    });
    m_list->setFocus();
}

void RadioDialog::setFoundRadios(const std::vector<FoundRadio>& radios)
{
    const Entry picked = entry();
    std::erase_if(m_entries, [](const Entry& each) { return each.kind == Kind::Found; });
    for (auto place = m_entries.begin(); const FoundRadio& radio : radios)
        place = std::next(m_entries.insert(
            place, {Kind::Found, QString::fromStdString(radio.label), QString::fromStdString(radio.name)}));
    m_searchState->setText(radios.empty() ? tr("No radio is plugged in, or its driver is missing.")
                                          : tr("Radios found: %1").arg(radios.size()));

    const auto stays =
        std::ranges::find(m_entries, m_isPicked ? picked.prefix : toQString(m_last.name), &Entry::prefix);
    const bool movesToFirst = stays == m_entries.end() || (!m_isPicked && stays->kind != Kind::Found);
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    for (const Entry& each : m_entries)
        m_list->addItem(each.title);
    m_list->setCurrentRow(movesToFirst ? 0 : toInt(stays - m_entries.begin()));
    // What the user has typed for an entry stays.
    if (entry().prefix != picked.prefix)
        showFieldsOfEntry();
}

void RadioDialog::listEntries(int currentRow)
{
    for (const Entry& each : m_entries)
        m_list->addItem(each.title);
    m_list->setCurrentRow(currentRow);
    showFieldsOfEntry();
}

const RadioDialog::Entry& RadioDialog::entry() const
{
    return m_entries[std::max(0, m_list->currentRow())];
}

void RadioDialog::showFieldsOfEntry()
{
    const Kind kind = entry().kind;
    const bool isStream = kind == Kind::ZeroMq || kind == Kind::Replay;
    m_address->setText(entry().address);
    static_cast<QLabel*>(form().labelForField(m_address))->setText(entry().addressLabel);
    form().setRowVisible(m_address, !entry().addressLabel.isEmpty());
    form().setRowVisible(m_fileRow, kind == Kind::Replay);
    form().setRowVisible(m_format, isStream);

    const RadioRequest before =
        toQString(m_last.name) == entry().prefix + entry().address ? m_last : RadioRequest{};
    const auto format =
        kind == Kind::ZeroMq ? std::optional(before.format.value_or(SampleFormat{})) : std::nullopt;
    m_format->setPlaceholderText(tr("as the file says"));
    m_format->setCurrentIndex(format ? m_format->findData(QString::fromStdString(format->name())) : -1);
    m_rate->setValue(before.tuning.sampleRateHz);
    m_center->setValue(before.tuning.centerHz);
    const QString usual = kind == Kind::Replay ? tr("as the file says") : tr("as the radio is set");
    m_rate->setPlaceholderText(kind == Kind::ZeroMq   ? tr("such as 2.4M")
                               : kind == Kind::RtlTcp ? tr("2.048 MS/s")
                                                      : usual);
    m_center->setPlaceholderText(kind == Kind::ZeroMq ? tr("optional, such as 433.92M") : usual);
    check();
}

RadioRequest RadioDialog::request() const
{
    const Kind kind = entry().kind;
    QString address = kind == Kind::Replay ? fileNameIn(*m_file) : m_address->text().trimmed();
    // Addresses get pasted whole, as from a flowgraph.
    for (const QString& scheme : {entry().prefix, QStringLiteral("tcp://")})
        address = address.mid(address.startsWith(scheme) ? scheme.size() : 0);
    return {toPath(entry().prefix + address),
            sampleFormatNamed(m_format->currentData().toString().toStdString()),
            {m_center->value(), m_rate->value()}};
}

QString RadioDialog::problem() const
{
    const Kind kind = entry().kind;
    if (kind == Kind::Replay && fileNameIn(*m_file).isEmpty())
        return tr("Choose the recording.");
    if (!entry().addressLabel.isEmpty() && m_address->text().trimmed().isEmpty())
        return tr("The address is needed.");
    return kind == Kind::ZeroMq && !m_rate->value()
               ? tr("The stream does not say its sample rate, so it is needed.")
               : QString();
}

} // namespace fadescope
