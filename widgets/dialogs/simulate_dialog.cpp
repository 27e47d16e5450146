#include "widgets/dialogs/simulate_dialog.h"

#include "core/engine/fading/reference_waveform.h"
#include "core/engine/notice_text.h"
#include "core/engine/planning/parameters.h"
#include "core/io/live/running_simulation.h"
#include "core/radio/path_loss.h"
#include "widgets/panels/labels.h"

#include <QComboBox>
#include <QFormLayout>

namespace fadescope {

SimulateDialog::SimulateDialog(QWidget* parent)
    : FormDialog(tr("Simulate"),
                 tr("Send a signal through a channel. Run live, it has sliders for speed, frequency, K and "
                    "SNR. Saved as "
                    "SigMF, it keeps its true values. The same seed gives the same samples."),
                 tr("Run Live"), parent)
{
    setAttribute(Qt::WA_DeleteOnClose, false);
    addOtherAction(tr("Save…"), saveCode);
    form().setVerticalSpacing(5);
    addSignalRows();
    addReceiverRows();
    startSecondColumn();
    addChannelRows();
    // A sounding must be wide, and a tone need not be.
    connect(m_signal, &QComboBox::activated, this, [this](int row) {
        const auto kind = static_cast<sim::SignalKind>(row);
        const bool isSounding = kind == sim::SignalKind::Sounding;
        if (const sim::Scenario chosen{.signal = kind}; chosen.isCellular()) {
            m_rate->setValue(sim::usualRateHzOf(chosen.standard()));
            m_duration->setValue(2);
            return;
        }
        m_rate->setValue(kind == sim::SignalKind::Recording
                             ? std::nullopt
                             : std::optional(isSounding ? 5e6
                                             : row == 0 ? usualScenario().sampleRateHz
                                                        : 1e6));
        m_duration->setValue(row == 0 ? usualSeconds : isSounding ? 4 : 10);
    });
    enableRows();
}

void SimulateDialog::addHeading(const QString& text)
{
    QLabel* const heading = headingLabel(text);
    heading->setContentsMargins(0, form().rowCount() > 0 ? 8 : 0, 0, 0);
    form().addRow(heading);
}

QComboBox* SimulateDialog::addChoice(const QString& name, const QString& label, const QStringList& items)
{
    auto* const choice = new QComboBox;
    choice->setObjectName("simulate-" + name);
    choice->addItems(items);
    addRow(label, choice);
    connect(choice, &QComboBox::currentTextChanged, this, &SimulateDialog::enableRows, Qt::QueuedConnection);
    return choice;
}

QuantityEdit* SimulateDialog::addNumber(const QString& name, const QString& label, Unit unit,
                                        QuantityEdit::Sign sign, std::optional<double> value,
                                        const QString& placeholder)
{
    auto* const edit = new QuantityEdit("simulate-" + name, unit, sign, placeholder);
    edit->setValue(value);
    addRow(label, edit);
    return edit;
}

void SimulateDialog::addSignalRows()
{
    using enum QuantityEdit::Sign;
    addHeading(tr("Signal"));
    m_signal = addChoice("signal", tr("Kind"),
                         {tr("Tone"), tr("QPSK"), tr("OFDM"), tr("Bursts"), tr("Sounding sequence"),
                          tr("Your recording"), tr("LTE cells"), tr("802.16 cells")});
    m_rate = addNumber("rate", tr("Sample rate"), Unit::SamplesPerSecond, Positive,
                       usualScenario().sampleRateHz, tr("the recording’s"));
    m_bandwidth =
        addNumber("bandwidth", tr("Bandwidth"), Unit::Hertz, Positive, {}, tr("a quarter of the rate"));
    m_reference = new QLineEdit(QString::fromLatin1(usualReference.data(), std::ssize(usualReference)));
    m_reference->setToolTip(tr("zc:LENGTH:ROOT, pn:ORDER, or the path of a file that holds one period"));
    addRow(tr("Sequence"), m_reference);
    m_recording = new QLineEdit;
    m_recordingRow = addFileRow(tr("Recording"), m_recording, tr("All files (*)"), false);
    m_cells = new QLineEdit(tr("1, 2:-6, 43:-10"));
    m_cells->setObjectName("simulate-cells");
    m_cells->setToolTip(
        tr("The PCI or preamble index of each, and after colons its level in dB and its delay"));
    addRow(tr("Cells"), m_cells);
    m_load =
        addNumber("load", tr("Their load"), Unit::Fraction, NotNegative, sim::Network().load, tr("none"));
    m_duration =
        addNumber("duration", tr("Length of a file"), Unit::Seconds, Positive, usualSeconds, tr("60 s"));
    m_seed = addNumber("seed", tr("Seed"), Unit::None, NotNegative, 1, tr("1"));
}

void SimulateDialog::addReceiverRows()
{
    using enum QuantityEdit::Sign;
    addHeading(tr("Receiver"));
    m_snr =
        addNumber("snr", tr("SNR (dB)"), Unit::Decibels, Any, usualScenario().knobs.snrDb, tr("no noise"));
    m_offset =
        addNumber("offset", tr("Tuning offset"), Unit::Hertz, Any, usualScenario().offsetHz, tr("none"));
    m_bits = addNumber("bits", tr("Converter bits"), Unit::None, Positive, {}, tr("no rounding"));
}

void SimulateDialog::addChannelRows()
{
    using enum QuantityEdit::Sign;
    const sim::Knobs usual = usualScenario().knobs;
    addHeading(tr("Channel"));
    m_frequency =
        addNumber("frequency", tr("Frequency"), Unit::Hertz, Positive, usual.frequencyHz, tr("900 MHz"));
    m_speed = addNumber("speed", tr("Speed"), Unit::MetersPerSecond, NotNegative, usual.speedMetersPerSecond,
                        tr("the profile’s Doppler"));
    m_fading =
        addChoice("fading", tr("Fast fading"), {tr("None"), tr("Rayleigh"), tr("Rice"), tr("Two rays")});
    m_fading->setCurrentIndex(toInt(sim::FadingKind::Rayleigh));
    m_k = addNumber("k", tr("Rice K (dB)"), Unit::Decibels, Any, 6, tr("the profile’s"));
    m_shape = addChoice("spectrum", tr("Doppler spectrum"),
                        {tr("Classical, or the profile’s"), tr("Classical"), tr("Flat")});
    QStringList profiles{{}};
    for (const sim::TapProfile& profile : sim::tapProfiles())
        profiles.append(QString::fromLatin1(profile.name.data(), std::ssize(profile.name)));
    m_profile = addChoice("profile", tr("Taps"), profiles);
    m_profile->setEditable(true);
    m_profile->lineEdit()->setPlaceholderText(tr("one: flat fading"));
    m_profile->setToolTip(tr("A standard profile; your own, such as 0:0, 100ns:-13.8; or the path of a table "
                             "of delay_ns and power_db"));
    m_shadowing = addNumber("shadowing", tr("Shadowing σ (dB)"), Unit::Decibels, NotNegative, {}, tr("none"));
    m_shadowingMeters =
        addNumber("shadowing-distance", tr("Its correlation"), Unit::Meters, Positive, {}, tr("20 m"));
    QStringList models{tr("None")};
    for (const radio::PathModelRow& model : radio::pathModels())
        models.append(Parameters::modelTitle(model.value));
    m_model = addChoice("model", tr("Path loss"), models);
    m_distance = addNumber("distance", tr("Moving away from"), Unit::Meters, Positive, {}, tr("1 km"));
    m_interferer = addNumber("interferer", tr("Interferer, C/I (dB)"), Unit::Decibels, Any, {}, tr("none"));
    m_interfererOffset = addNumber("interferer-offset", tr("Its offset"), Unit::Hertz, Any, {}, tr("0 Hz"));
}

void SimulateDialog::enableRows()
{
    using enum sim::SignalKind;
    const auto signal = static_cast<sim::SignalKind>(m_signal->currentIndex());
    const auto fading = static_cast<sim::FadingKind>(m_fading->currentIndex());
    const bool scatters = fading == sim::FadingKind::Rayleigh || fading == sim::FadingKind::Rice;
    m_bandwidth->setEnabled(signal == Qpsk || signal == Ofdm || signal == Bursts);
    m_reference->setEnabled(signal == Sounding);
    m_recordingRow->setEnabled(signal == Recording);
    m_cells->setEnabled(signal == Lte || signal == Wimax);
    m_load->setEnabled(m_cells->isEnabled());
    m_k->setEnabled(fading == sim::FadingKind::Rice);
    m_shape->setEnabled(scatters);
    m_profile->setEnabled(scatters);
    m_distance->setEnabled(m_model->currentIndex() > 0);
    check();
}

SimulationRequest SimulateDialog::request() const
{
    const auto valueOf = [](const QuantityEdit* edit) {
        return edit->isEnabled() ? edit->value() : std::nullopt;
    };
    SimulationRequest request{
        .sampleRateHz = m_rate->value(),
        .frequencyHz = m_frequency->value().value_or(sim::Knobs().frequencyHz),
        .speedMetersPerSecond = m_speed->value(),
        .fading = static_cast<sim::FadingKind>(m_fading->currentIndex()),
        .profile = m_profile->isEnabled() ? m_profile->currentText().trimmed().toStdString() : "",
        .reference = m_reference->isEnabled() ? m_reference->text().trimmed().toStdString() : "",
        .recording = m_recordingRow->isEnabled() ? fileNameIn(*m_recording).toStdString() : ""};
    if (const auto kDb = valueOf(m_k))
        request.k = fromDb(*kDb);
    sim::Scenario& scenario = request.scenario;
    scenario.signal = static_cast<sim::SignalKind>(m_signal->currentIndex());
    scenario.seed = std::uint64_t(std::min(m_seed->value().value_or(1), 1e15));
    scenario.bandwidthHz = valueOf(m_bandwidth);
    if (const auto listed = parseSimulatedCells(m_cells->text().toStdString());
        listed && scenario.isCellular())
        scenario.network = {*listed, m_load->value().value_or(0)};
    scenario.knobs.snrDb = m_snr->value();
    scenario.offsetHz = m_offset->value().value_or(0);
    scenario.shadowingDb = m_shadowing->value().value_or(0);
    scenario.shadowingMeters = m_shadowingMeters->value().value_or(scenario.shadowingMeters);
    if (m_shape->isEnabled() && m_shape->currentIndex() > 0)
        scenario.shape = static_cast<DopplerShape>(m_shape->currentIndex() - 1);
    if (m_model->currentIndex() > 0)
        scenario.path = radio::Plan{.model = static_cast<radio::PathModel>(m_model->currentIndex() - 1),
                                    .distanceMeters = m_distance->value().value_or(1000)};
    if (m_interferer->value())
        scenario.interferer = {*m_interferer->value(), m_interfererOffset->value().value_or(0)};
    if (m_bits->value())
        scenario.adcBits = qRound(std::min(*m_bits->value(), 99.0));
    return request;
}

QString SimulateDialog::problem() const
{
    const SimulationRequest asked = request();
    const sim::Scenario& scenario = asked.scenario;
    if (scenario.signal == sim::SignalKind::Recording && asked.recording.empty())
        return tr("Choose the recording to send.");
    if (scenario.isCellular() &&
        (!parseSimulatedCells(m_cells->text().toStdString()) || scenario.network.load > 1))
        return tr("List up to 16 cells, such as 1, 2:-6, 43:-10:2us, with a load of up to 100 %.");
    if (scenario.adcBits && (scenario.adcBits < 2 || scenario.adcBits > 24))
        return tr("A converter has 2 to 24 bits.");
    if (scenario.shadowingDb > 30 || scenario.shadowingMeters < 0.1)
        return tr("Shadowing goes up to 30 dB, and is correlated over 0.1 m at least.");
    if (asked.k > 1e6 || std::abs(scenario.knobs.snrDb.value_or(0)) > 100 ||
        (scenario.interferer && std::abs(scenario.interferer->ratioDb) > 100))
        return tr("K goes up to 60 dB, and the other ratios from −100 to 100 dB.");
    if (asked.speedMetersPerSecond > 1e5 || asked.sampleRateHz < 1 || asked.sampleRateHz > 1e11)
        return tr("The speed or the sample rate is beyond what can be simulated.");
    // What would read a file is checked when it starts.
    const bool readsFile = !asked.recording.empty() ||
                           (!asked.reference.empty() && !isSequenceName(asked.reference)) ||
                           (!asked.profile.empty() && sim::tapProfileNamed(asked.profile) == nullptr);
    try {
        if (!readsFile)
            resolveSimulation(asked);
    } catch (const Failure& failure) {
        return noticeText(failure.notice());
    }
    return {};
}

} // namespace fadescope
