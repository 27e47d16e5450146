#include "widgets/dialogs/source_dialog.h"

#include "core/engine/figures.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/quantity_edit.h"
#include "widgets/settings/source_section.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace fadescope {

SourceDialog::SourceDialog(const std::string& name, const RecordingInfo& known, QWidget* parent)
    : QDialog(parent), m_format(newFormatChoice(known.format)),
      m_rate(
          new QuantityEdit("rate", Unit::SamplesPerSecond, QuantityEdit::Sign::Positive, tr("such as 2.4M"))),
      m_center(
          new QuantityEdit("center", Unit::Hertz, QuantityEdit::Sign::Any, tr("optional, such as 433.92M"))),
      m_outcome(mutedLabel())
{
    setWindowTitle(tr("Describe the Recording"));
    for (const Range extent : known.extents)
        m_bytes += extent.size();
    m_rate->setValue(known.sampleRateHz);
    m_center->setValue(known.centerHz);

    QLabel* const reason = plainLabel(
        !known.format
            ? tr("This file is neither SigMF nor WAV, and its name gives no sample type. If it holds "
                 "raw IQ, say how it was recorded.")
        : !known.sampleRateHz ? tr("Neither this file nor its name gives the sample rate. Times, frequencies "
                                   "and the noise density depend on it.")
                              : tr("What you enter here overrides the file and its name."));
    reason->setWordWrap(true);
    auto* const fileName = new ElidedLabel;
    fileName->setText(shortSourceName(name));
    fileName->setFont(scaledFont(font(), 1, QFont::Bold));
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    m_open = buttons->button(QDialogButtonBox::Open);
    auto* const form = new QFormLayout(this);
    form->setContentsMargins(16, 16, 16, 16);
    form->setVerticalSpacing(10);
    form->addRow(fileName);
    form->addRow(reason);
    form->addRow(tr("Sample &type"), m_format);
    form->addRow(tr("Sample &rate"), m_rate);
    form->addRow(tr("C&entre"), m_center);
    form->addRow(m_outcome);
    form->addRow(buttons);
    const int widthPixels = 66 * fontMetrics().horizontalAdvance('0');
    resize(widthPixels, heightForWidth(widthPixels));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_format, &QComboBox::currentIndexChanged, this, &SourceDialog::showOutcome);
    for (const QuantityEdit* const field : {m_rate, m_center})
        connect(field, &QLineEdit::textChanged, this, &SourceDialog::showOutcome);
    showOutcome();
    (known.format ? static_cast<QWidget*>(m_rate) : m_format)->setFocus();
}

QComboBox* newFormatChoice(std::optional<SampleFormat> known)
{
    auto* const choice = new QComboBox;
    choice->setObjectName("format");
    choice->setPlaceholderText(SourceDialog::tr("Choose…"));
    choice->addItem(SourceDialog::tr("cu8: 8-bit unsigned (RTL-SDR)"), "cu8");
    choice->addItem(SourceDialog::tr("cs8: 8-bit signed (HackRF)"), "ci8");
    choice->addItem(SourceDialog::tr("cs16: 16-bit signed (USRP, bladeRF, Airspy)"), "ci16_le");
    choice->addItem(SourceDialog::tr("cf32: 32-bit float (GNU Radio, Gqrx)"), "cf32_le");
    const QString knownName = known ? QString::fromStdString(known->name()) : QString();
    if (known && choice->findData(knownName) < 0)
        choice->addItem(knownName, knownName);
    choice->setCurrentIndex(choice->findData(knownName));
    return choice;
}

SourceOverrides SourceDialog::overrides() const
{
    return {sampleFormatNamed(m_format->currentData().toString().toStdString()), m_rate->value(),
            m_center->value()};
}

void SourceDialog::showOutcome()
{
    const SourceOverrides entered = overrides();
    const bool isComplete = entered.format && entered.sampleRateHz && m_center->isValid();
    m_open->setEnabled(isComplete);
    if (!isComplete) {
        m_outcome->setText(m_rate->isValid() && m_center->isValid()
                               ? tr("The sample type and the rate are needed.")
                               : tr("Write numbers such as 2.4M, 250k or 1920000."));
        return;
    }
    const Index samples = m_bytes / entered.format->bytesPerSample();
    m_outcome->setText(
        tr("That makes %1 samples, lasting %2.")
            .arg(samples)
            .arg(FigureText::quantity(toDouble(samples) / *entered.sampleRateHz, Unit::Seconds)));
}

} // namespace fadescope
