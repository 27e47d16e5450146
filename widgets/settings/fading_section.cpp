#include "widgets/settings/fading_section.h"

#include <QFormLayout>

namespace fadescope {

FadingSection::FadingSection()
    : Section(tr("Fading")), m_basis(newChoice("fading-from")), m_column(newChoice("fading-column")),
      m_meanKind(newChoice("local-mean")), m_shape(newChoice("fading-spectrum")), m_reference(new QLineEdit)
{
    using enum QuantityEdit::Sign;
    m_basis->addItems({tr("Automatic"), tr("Carrier"), tr("Power"), tr("Bursts"), tr("A cell")});
    m_meanKind->addItems({tr("On"), tr("Off")});
    m_shape->addItems({tr("Classical"), tr("Flat")});
    m_reference->setObjectName("fading-reference");
    m_reference->setPlaceholderText(tr("none"));
    addRow(tr("Take from"), m_basis,
           tr("A carrier, the mean power of a modulated signal, the RSSI of successive bursts, or the pilots "
              "of an LTE or 802.16 cell."));
    m_cell = addNumber("fading-cell", tr("Cell"), Unit::None, NotNegative, tr("the strongest"),
                       tr("Its PCI, or the index of its preamble."));
    addRow(tr("Column"), m_column, tr("The table’s column of levels."));
    m_rate = addNumber("fading-rate", tr("Row rate"), Unit::None, Positive, tr("from the times"),
                       tr("Rows a second, in place of the table’s times."));
    m_carrierWidth = addNumber("carrier-width", tr("Filter width"), Unit::Hertz, Positive, tr("automatic"),
                               tr("The band that is taken as the carrier with its Doppler spread."));
    m_carrierOffset = addNumber("carrier-offset", tr("Its offset"), Unit::Hertz, Any, tr("0 Hz"),
                                tr("That band’s middle, from the source’s centre."));
    m_speed = addNumber("fading-speed", tr("Speed"), Unit::MetersPerSecond, NotNegative, tr("not known"),
                        tr("Such as 50 km/h. With the frequency, it makes the local mean 40 wavelengths."));
    m_frequency = addNumber("fading-frequency", tr("Frequency"), Unit::Hertz, Positive, tr("the source’s"),
                            tr("The carrier’s frequency, which turns a Doppler shift into a speed."));
    addRow(tr("Local mean"), m_meanKind, tr("Off leaves the shadowing in the statistics."));
    m_meanSeconds = addNumber("local-mean-time", tr("Its window"), Unit::Seconds, Positive, tr("automatic"),
                              tr("The time over which the local mean is taken."));
    addRow(tr("Spectrum"), m_shape, tr("The Doppler spectrum that is assumed where there are only levels."));
    addRow(tr("Reference"), m_reference,
           tr("For delays: the waveform that is sent over and over. zc:LENGTH:ROOT, pn:ORDER, or the path of "
              "a file that holds one period."));
    for (const QComboBox* const choice : {m_basis, m_column, m_meanKind, m_shape})
        connect(choice, &QComboBox::activated, this, &FadingSection::edited);
    connect(m_reference, &QLineEdit::editingFinished, this, &FadingSection::edited);
    connect(this, &FadingSection::edited, this, [this] {
        form().setRowVisible(m_cell, settings().basis == FadingBasis::Cell);
        m_meanSeconds->setEnabled(m_meanKind->currentIndex() == 0);
        m_carrierOffset->setEnabled(m_carrierWidth->value().has_value());
    });
    setSettings({}, false);
}

QuantityEdit* FadingSection::addNumber(const QString& name, const QString& label, Unit unit,
                                       QuantityEdit::Sign sign, const QString& placeholder,
                                       const QString& help)
{
    auto* const edit = new QuantityEdit(name, unit, sign, placeholder);
    addRow(label, edit, help);
    connect(edit, &QuantityEdit::entered, this, &FadingSection::edited);
    return edit;
}

FadingSettings FadingSection::settings() const
{
    FadingSettings settings{.speedMetersPerSecond = m_speed->value(),
                            .frequencyHz = m_frequency->value(),
                            .localMeanSeconds =
                                m_meanKind->currentIndex() == 0 ? m_meanSeconds->value() : INFINITY,
                            .shape = static_cast<DopplerShape>(m_shape->currentIndex()),
                            .reference = m_reference->text().trimmed().toStdString(),
                            .column = m_column->currentText().toStdString(),
                            .rowsPerSecond = m_rate->value()};
    if (m_basis->currentIndex() > 0)
        settings.basis = static_cast<FadingBasis>(m_basis->currentIndex() - 1);
    if (settings.basis == FadingBasis::Cell && m_cell->value())
        settings.cell = qRound(std::min(*m_cell->value(), 1e6));
    if (m_carrierWidth->value())
        settings.carrier = Band::around(m_carrierOffset->value().value_or(0), *m_carrierWidth->value());
    return settings;
}

void FadingSection::setSettings(const FadingSettings& settings, bool isOfLog)
{
    const bool isOff = settings.localMeanSeconds == INFINITY;
    const std::optional<FadingBasis> basis =
        settings.cell && !settings.basis ? FadingBasis::Cell : settings.basis;
    m_basis->setCurrentIndex(basis ? toInt(*basis) + 1 : 0);
    m_cell->setValue(settings.cell);
    form().setRowVisible(m_cell, basis == FadingBasis::Cell);
    m_column->clear();
    m_meanKind->setCurrentIndex(isOff ? 1 : 0);
    m_shape->setCurrentIndex(toInt(settings.shape));
    m_reference->setText(QString::fromStdString(settings.reference));
    m_rate->setValue(settings.rowsPerSecond);
    m_speed->setValue(settings.speedMetersPerSecond);
    m_frequency->setValue(settings.frequencyHz);
    m_frequency->setPlaceholderText(isOfLog ? tr("not known") : tr("the source’s"));
    m_meanSeconds->setValue(isOff ? std::nullopt : settings.localMeanSeconds);
    m_meanSeconds->setEnabled(!isOff);
    m_carrierOffset->setValue(settings.carrier ? std::optional(settings.carrier->centerHz()) : std::nullopt);
    m_carrierOffset->setEnabled(settings.carrier.has_value());
    m_carrierWidth->setValue(settings.carrier ? std::optional(settings.carrier->widthHz()) : std::nullopt);
    for (QWidget* const field :
         std::initializer_list<QWidget*>{m_basis, m_carrierWidth, m_carrierOffset, m_reference})
        form().setRowVisible(field, !isOfLog);
    for (QWidget* const field : std::initializer_list<QWidget*>{m_column, m_rate})
        form().setRowVisible(field, isOfLog);
}

void FadingSection::chooseCell(int number)
{
    m_basis->setCurrentIndex(toInt(FadingBasis::Cell) + 1);
    m_cell->setValue(number);
    emit edited();
}

void FadingSection::showColumns(const std::vector<std::string>& columns, const std::string& chosen)
{
    m_column->clear();
    for (const std::string& column : columns)
        m_column->addItem(QString::fromStdString(column));
    m_column->setCurrentIndex(m_column->findText(QString::fromStdString(chosen)));
}

} // namespace fadescope
