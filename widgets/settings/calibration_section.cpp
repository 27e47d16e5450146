#include "widgets/settings/calibration_section.h"

#include "core/engine/figures.h"
#include "core/io/output_file.h"
#include "widgets/panels/labels.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QPushButton>
#include <QToolButton>

namespace fadescope {

CalibrationSection::CalibrationSection()
    : Section(tr("Calibration")), m_tone(addTitleButton(tr("Calibrate…"))),
      m_method(newChoice("calibration-method")),
      m_fullScale(
          new QuantityEdit("full-scale", Unit::Decibels, QuantityEdit::Sign::Any, tr("dBm at 0 dBFS"))),
      m_bits(new QuantityEdit("adc-bits", Unit::None, QuantityEdit::Sign::Positive, tr("such as 12"))),
      m_volts(new QuantityEdit("adc-volts", Unit::Volts, QuantityEdit::Sign::Positive, tr("such as 1 V"))),
      m_ohms(new QuantityEdit("adc-ohms", Unit::Ohms, QuantityEdit::Sign::Positive, tr("such as 50 Ω"))),
      m_gain(new QuantityEdit("gain", Unit::Decibels, QuantityEdit::Sign::Any)),
      m_tableButton(new QPushButton), m_outcome(mutedLabel())
{
    m_method->addItems({tr("None"), tr("Full-scale level"), tr("ADC model"), tr("Table file")});
    m_tableButton->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_tableButton->setObjectName("calibration-table");
    m_outcome->setWordWrap(true);
    addRow(tr("Method"), m_method, tr("How levels relative to full scale become levels at the antenna."));
    addRow(tr("Level (dBm)"), m_fullScale, tr("The level at the antenna connector that reads 0 dBFS."));
    addRow(tr("Bits"), m_bits, tr("The converter’s resolution."));
    addRow(tr("Clip level"), m_volts, tr("The voltage at which the converter clips."));
    addRow(tr("Resistance"), m_ohms, tr("The converter’s input resistance."));
    addRow(tr("Table"), m_tableButton, tr("A file of full-scale levels over frequency and gain."));
    addRow(tr("Gain (dB)"), m_gain, tr("The analog gain from the antenna connector to the converter."));
    form().addRow(m_outcome);

    connect(m_method, &QComboBox::activated, this, [this] {
        showFieldsOfMethod();
        announceChoice();
    });
    for (const QuantityEdit* const field : {m_fullScale, m_bits, m_volts, m_ohms, m_gain})
        connect(field, &QuantityEdit::entered, this, &CalibrationSection::announceChoice);
    connect(m_tableButton, &QPushButton::clicked, this, &CalibrationSection::chooseTableFile);
    m_tone->setToolTip(tr("Measure a tone of known level, and store the result for this radio"));
    connect(m_tone, &QToolButton::clicked, this, &CalibrationSection::toneRequested);
    showFieldsOfMethod();
}

void CalibrationSection::setChoice(const CalibrationChoice& choice)
{
    m_method->setCurrentIndex(choice.fullScaleDbm ? FullScale
                              : choice.adc        ? Adc
                              : choice.tablePath  ? TableFile
                                                  : None);
    // The other methods' fields keep their values, for the next recording from the same receiver.
    if (choice.fullScaleDbm)
        m_fullScale->setValue(choice.fullScaleDbm);
    if (choice.adc) {
        m_bits->setValue(choice.adc->bits);
        m_volts->setValue(choice.adc->clipVolts);
        m_ohms->setValue(choice.adc->inputOhms);
    }
    if (choice.tablePath)
        m_tablePath = choice.tablePath;
    if (choice.adc || choice.tablePath)
        m_gain->setValue(choice.gainDb);
    showFieldsOfMethod();
}

void CalibrationSection::present(const Snapshot& snapshot)
{
    const RecordingInfo& info = snapshot.recording->info;
    const bool fileHasOne = info.radio ? info.radio->fullScaleDbm.has_value() : info.fullScaleDbm.has_value();
    m_method->setItemText(None, fileHasOne                            ? tr("From the file")
                                : info.radio && info.radio->abilities ? tr("Radio’s own")
                                                                      : tr("None"));
    m_tone->setVisible(snapshot.live && !info.radio->device.empty());
    if (std::exchange(m_isOfRadio, info.radio != nullptr) != (info.radio != nullptr))
        showFieldsOfMethod();
    const auto fullScaleDbm = snapshot.calibration().fullScaleDbm;
    m_outcome->setText(fullScaleDbm ? tr("0 dBFS is %1").arg(FigureText::decibels(fullScaleDbm, "dBm"))
                                    : tr("Not calibrated yet"));
    form().setRowVisible(m_outcome, fullScaleDbm || m_method->currentIndex() != None ||
                                        (info.radio && info.radio->abilities));
}

void CalibrationSection::showFieldsOfMethod()
{
    const int method = m_method->currentIndex();
    form().setRowVisible(m_fullScale, method == FullScale);
    for (QuantityEdit* const field : {m_bits, m_volts, m_ohms})
        form().setRowVisible(field, method == Adc);
    form().setRowVisible(m_tableButton, method == TableFile);
    // A radio's gain is set with its tuning.
    form().setRowVisible(m_gain, !m_isOfRadio && (method == Adc || method == TableFile));
    m_gain->setPlaceholderText(method == Adc ? QStringLiteral("0") : QString());
    m_tableButton->setText(m_tablePath ? toQString(m_tablePath->filename()).replace('&', "&&")
                                       : tr("Choose…"));
}

void CalibrationSection::chooseTableFile()
{
    auto* const dialog = new QFileDialog(this, tr("Open a Calibration Table"), {},
                                         tr("Calibration tables (*.json);;All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& name) {
        m_tablePath = toPath(name);
        showFieldsOfMethod();
        announceChoice();
    });
    dialog->open();
}

void CalibrationSection::announceChoice()
{
    constexpr double absurdBits = 1000;
    const int method = m_method->currentIndex();
    CalibrationChoice choice{.gainDb = m_gain->value()};
    if (method == FullScale)
        choice.fullScaleDbm = m_fullScale->value();
    if (method == Adc && m_bits->value() && m_volts->value() && m_ohms->value() && m_gain->isValid())
        choice.adc = {toInt(std::min(*m_bits->value(), absurdBits)), *m_volts->value(), *m_ohms->value()};
    if (method == TableFile)
        choice.tablePath = m_tablePath;
    emit chosen(choice);
}

} // namespace fadescope
