#include "widgets/dialogs/source_dialog.h"

#include "core/engine/figures.h"
#include "core/engine/sample_preview.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/quantity_edit.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/settings/source_section.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

#include <set>

namespace fadescope {

SourceDialog::SourceDialog(const std::string& name, FileDescription file, const SourceOverrides& given,
                           QWidget* parent)
    : QDialog(parent), m_file(std::move(file)),
      m_format(newFormatChoice(given.format         ? given.format
                               : m_file.info.format ? m_file.info.format
                                                    : m_file.likeliest)),
      m_rate(
          new QuantityEdit("rate", Unit::SamplesPerSecond, QuantityEdit::Sign::Positive, tr("such as 2.4M"))),
      m_center(
          new QuantityEdit("center", Unit::Hertz, QuantityEdit::Sign::Any, tr("optional, such as 433.92M"))),
      m_stream(new QComboBox), m_order(new QComboBox), m_bits(new QComboBox), m_header(new QSpinBox),
      m_removesDc(new QCheckBox(tr("Remove the &DC offset"))), m_waveform(new ChartPlot("preview-samples")),
      m_spectrum(new ChartPlot("preview-spectrum")), m_outcome(mutedLabel())
{
    setWindowTitle(tr("Describe the Recording"));
    m_rate->setValue(given.sampleRateHz ? given.sampleRateHz : m_file.info.sampleRateHz);
    m_center->setValue(given.centerHz ? given.centerHz : m_file.info.centerHz);

    QLabel* const reason = plainLabel(reasonText(given));
    reason->setWordWrap(true);
    m_outcome->setWordWrap(true);
    auto* const fileName = new ElidedLabel;
    fileName->setText(shortSourceName(name));
    fileName->setFont(scaledFont(font(), 1, QFont::Bold));
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    m_open = buttons->button(QDialogButtonBox::Open);
    auto* const left = new QVBoxLayout;
    left->setSpacing(10);
    left->addWidget(fileName);
    left->addWidget(reason);
    left->addLayout(newForm(given.samples));
    left->addWidget(m_outcome, 1, Qt::AlignTop);
    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins(16, 16, 16, 16);
    grid->setHorizontalSpacing(16);
    grid->addLayout(left, 0, 0, 2, 1);
    for (ChartPlot* const plot : {m_waveform, m_spectrum}) {
        plot->setFocusPolicy(Qt::NoFocus);
        plot->setContextMenuPolicy(Qt::NoContextMenu);
        grid->addWidget(plot, plot == m_waveform ? 0 : 1, 1);
    }
    grid->addWidget(buttons, 2, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    resize(118 * fontMetrics().horizontalAdvance('0'), 31 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (const QComboBox* const choice : {m_format, m_order, m_bits})
        connect(choice, &QComboBox::currentIndexChanged, this, &SourceDialog::showOutcome);
    for (const QuantityEdit* const field : {m_rate, m_center})
        connect(field, &QLineEdit::textChanged, this, &SourceDialog::showOutcome);
    connect(m_header, &QSpinBox::valueChanged, this, &SourceDialog::showOutcome);
    connect(m_removesDc, &QCheckBox::toggled, this, &SourceDialog::showOutcome);
    showOutcome();
    (m_format->currentIndex() >= 0 ? static_cast<QWidget*>(m_rate) : m_format)->setFocus();
}

QString SourceDialog::reasonText(const SourceOverrides& given) const
{
    if (!given.format && !m_file.info.format)
        return tr("This file has no known header, and its name gives no sample type.") + ' ' +
               (m_file.likeliest ? tr("Its bytes look like the type below. Check that against the preview.")
                                 : tr("Its bytes look like none of the usual types."));
    if (!m_rate->value())
        return tr("Neither this file nor its name gives the sample rate. Times, frequencies and the noise "
                  "density depend on it.");
    return tr("What you enter here overrides the file and its name.");
}

QLayout* SourceDialog::newForm(const SampleOptions& given)
{
    for (const char* const name : {"ci16_be", "cu16_le", "ci32_le", "cf64_le", "ri16_le", "rf32_le"})
        if (m_format->findData(name) < 0)
            m_format->addItem(name[0] == 'r' ? tr("%1: real, with no Q").arg(name) : name, name);
    for (const std::string& stream : m_file.info.streams)
        m_stream->addItem(QString::fromStdString(stream.substr(0, 60)));
    m_stream->setCurrentIndex(given.stream.value_or(0));
    m_order->addItems({tr("I, then Q"), tr("Q, then I (swapped)"), tr("All of I, then all of Q"),
                       tr("All of Q, then all of I")});
    m_order->setCurrentIndex((given.swapsIq ? 1 : 0) + (given.isPlanar ? 2 : 0));
    m_bits->addItem(tr("All of the type’s"));
    for (const int bits : std::set{12, 14, 24, given.converterBits.value_or(12)})
        m_bits->addItem(bits == 12 ? tr("The low 12 (bladeRF, Pluto)") : tr("The low %1").arg(bits), bits);
    m_bits->setCurrentIndex(given.converterBits ? m_bits->findData(*given.converterBits) : 0);
    m_header->setRange(0, std::numeric_limits<int>::max());
    m_header->setSuffix(tr(" bytes"));
    m_header->setValue(toInt(given.headerBytes));
    m_removesDc->setChecked(given.removesDc);
    for (const auto& [field, name] :
         std::initializer_list<std::pair<QWidget*, const char*>>{{m_stream, "stream"},
                                                                 {m_order, "iq-order"},
                                                                 {m_bits, "bits"},
                                                                 {m_header, "header"},
                                                                 {m_removesDc, "remove-dc"}})
        field->setObjectName(name);

    auto* const form = new QFormLayout;
    form->setVerticalSpacing(8);
    form->addRow(tr("Sample &type"), m_format);
    form->addRow(tr("Sample &rate"), m_rate);
    form->addRow(tr("C&entre"), m_center);
    form->addRow(tr("&Stream"), m_stream);
    form->addRow(tr("&Order"), m_order);
    form->addRow(tr("&Bits in use"), m_bits);
    form->addRow(tr("&Header to skip"), m_header);
    form->addRow(QString(), m_removesDc);
    form->setRowVisible(m_stream, m_stream->count() > 1);
    return form;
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
    // What the file says already is left to it, since another stream may differ.
    const auto ifOther = [](const auto& entered, const auto& own) {
        return entered != own ? entered : std::nullopt;
    };
    const RecordingInfo& info = m_file.info;
    return {ifOther(sampleFormatNamed(m_format->currentData().toString().toStdString()), info.format),
            ifOther(m_rate->value(), info.sampleRateHz),
            ifOther(m_center->value(), info.centerHz),
            {.stream = m_stream->count() > 1 ? std::optional(m_stream->currentIndex()) : std::nullopt,
             .headerBytes = m_header->value(),
             .converterBits = m_bits->isEnabled() && m_bits->currentIndex() > 0
                                  ? std::optional(m_bits->currentData().toInt())
                                  : std::nullopt,
             .swapsIq = m_order->currentIndex() % 2 == 1,
             .isPlanar = m_order->currentIndex() >= 2,
             .removesDc = m_removesDc->isChecked()}};
}

void SourceDialog::showOutcome()
{
    const RecordingInfo& info = m_file.info;
    const auto format = sampleFormatNamed(m_format->currentData().toString().toStdString());
    m_bits->setEnabled(format && format->kind == NumberKind::Signed && format->bits > 8);
    const SampleOptions options = overrides().samples;
    SamplePreview preview(format ? samplesIn(m_file.excerpt, *format, options) : std::vector<Sample>(),
                          m_rate->value());
    // The excerpt is of plain pairs.
    if (format && (format->isReal || options.isPlanar || info.layout != SampleLayout{} || info.isPolar ||
                   info.scale != 1)) {
        preview.waveform.message = preview.spectrum.message = tr("There is no preview of this layout.");
        preview.levels.clear();
    }
    m_waveform->setChart(preview.waveform);
    m_spectrum->setChart(preview.spectrum);

    const bool isComplete = format && m_rate->value() && m_center->isValid();
    m_open->setEnabled(isComplete);
    QString outcome = m_rate->isValid() && m_center->isValid()
                          ? tr("The sample type and the rate are needed.")
                          : tr("Write numbers such as 2.4M, 250k or 1920000.");
    if (isComplete) {
        Index bytes = -options.headerBytes;
        for (const Range extent : info.extents)
            bytes += extent.size();
        const Index samples = std::max<Index>(bytes, 0) / info.layout.frameBytes(*format);
        outcome = tr("That makes %1 samples, lasting %2.")
                      .arg(samples)
                      .arg(FigureText::quantity(toDouble(samples) / *m_rate->value(), Unit::Seconds));
    }
    m_outcome->setText(outcome + '\n' + preview.levels);
}

} // namespace fadescope
