#include "app/options/source_options.h"

#include "app/options/option_values.h"
#include "core/measure/reports.h"

namespace fadescope {

void SourceOptions::select(std::optional<double> startSeconds, std::optional<double> durationSeconds)
{
    m_startSeconds = startSeconds.value_or(m_startSeconds);
    m_durationSeconds = durationSeconds.value_or(m_durationSeconds);
    analysis.selection = {m_startSeconds, m_startSeconds + m_durationSeconds};
}

void SourceOptions::addSourceOptionsTo(CLI::App& command)
{
    const QString group = tr("Source (an option overrides the file)");
    addOption(command, "--format", "NAME", group,
              tr("Sample type: cf32, cs16, cs8, cu8, or a SigMF name such as ci16_le"),
              [this](const OptionValue& value) {
                  overrides.format = value.oneOf(sampleFormatNamed(value.text()),
                                                 "cf32, cs16, cs8, cu8, ci16_be, cf64_le, …");
              });
    addOption(command, "--rate", "RATE", group, tr("Sample rate, such as 2.4M"),
              [this](const OptionValue& value) {
                  overrides.sampleRateHz = value.positive(Unit::SamplesPerSecond);
              });
    addOption(command, "--center", "HZ", group, tr("Centre frequency, such as 433.92M"),
              [this](const OptionValue& value) { overrides.centerHz = value.number(Unit::Hertz); });
    addSampleOptionsTo(command);
    addRadioOptionsTo(command);
    addSelectionOptionsTo(command);
    addCalibrationOptionsTo(command);
}

void SourceOptions::addSampleOptionsTo(CLI::App& command)
{
    const QString group = tr("A file’s samples");
    SampleOptions& samples = overrides.samples;
    addOption(command, "--stream", "N", group, tr("Which of its channels, variables or recordings, from 1"),
              [&samples](const OptionValue& value) { samples.stream = value.wholeNumber(1, 1'000'000) - 1; });
    addOption(command, "--skip-bytes", "N", group, tr("A header before them"),
              [&samples](const OptionValue& value) {
                  samples.headerBytes = value.wholeNumber(0, std::numeric_limits<int>::max());
              });
    addOption(command, "--bits", "N", group, tr("The low bits that are in use, such as 12 of cs16"),
              [&samples](const OptionValue& value) { samples.converterBits = value.wholeNumber(2, 32); });
    for (const auto& [name, flag, help] :
         {std::tuple("--swap-iq", &samples.swapsIq, tr("Q comes before I")),
          {"--planar", &samples.isPlanar, tr("All of I comes before all of Q")},
          {"--remove-dc", &samples.removesDc, tr("Subtract their mean")}})
        command.add_flag(name, *flag, help.toStdString())->group(group.toStdString());
}

void SourceOptions::addRadioOptionsTo(CLI::App& command)
{
    const QString group = tr("Radio (--rate, --center and --gain tune it too)");
    addOption(command, "--antenna", "NAME", group, tr("The input"),
              [this](const OptionValue& value) { m_tuning.antenna = value.text(); });
    addOption(command, "--bandwidth", "HZ", group, tr("The analog filter"),
              [this](const OptionValue& value) { m_tuning.bandwidthHz = value.positive(Unit::Hertz); });
    addOption(command, "--gain-stages", "NAME=DB,…", group,
              tr("The gain of single stages, such as LNA=24,VGA=20"), [this](const OptionValue& value) {
                  const int count = 1 + toInt(std::ranges::count(value.text(), ','));
                  for (const OptionValue& stage : value.parts(',', count, {})) {
                      const auto parts = stage.parts('=', 2, tr("NAME=DB, such as LNA=24"));
                      m_tuning.stageGains.push_back({parts[0].text(), parts[1].number(Unit::Decibels)});
                  }
              });
    command
        .add_flag_callback(
            "--agc", [this] { m_tuning.agc = true; },
            tr("Automatic gain. Levels cannot be calibrated then").toStdString())
        ->group(group.toStdString())
        ->excludes("--gain-stages");
    addOption(command, "--ppm", "PPM", group, tr("The correction of its clock"),
              [this](const OptionValue& value) { m_tuning.ppm = value.number(Unit::None); });
    addOption(command, "--timeout", "TIME", group,
              tr("The silence after which it counts as lost (default: 3s; 10s for a pipe)"),
              [this](const OptionValue& value) { m_timeoutSeconds = value.positive(Unit::Seconds); });
}

SessionPlan SourceOptions::sessionPlan() const
{
    Tuning tuning = m_tuning;
    tuning.centerHz = overrides.centerHz;
    tuning.sampleRateHz = overrides.sampleRateHz;
    tuning.gainDb = calibration.gainDb;
    return {
        .radio = {.name = source, .format = overrides.format, .tuning = tuning, .samples = overrides.samples},
        .calibration = calibration,
        .readout = readout,
        .startSeconds = m_startSeconds,
        .seconds = std::isfinite(m_durationSeconds) ? std::optional(m_durationSeconds) : std::nullopt,
        .timeoutSeconds = m_timeoutSeconds};
}

Recording SourceOptions::openFile(const Progress& progress) const
{
    refuseRadioOptions();
    return tunedFor(openRecording(source, overrides, progress), analysis.selection);
}

void SourceOptions::refuseRadioOptions() const
{
    if (m_tuning != Tuning{})
        throw CLI::ValidationError(tr("%1 is a recording, and has no radio to set.")
                                       .arg(QString::fromStdString(source))
                                       .toStdString());
}

void SourceOptions::addSelectionOptionsTo(CLI::App& command)
{
    const QString group = tr("What to measure");
    addOption(command, "--start", "TIME", group, tr("Start of the selection, such as 250ms"),
              [this](const OptionValue& value) { select(value.notNegative(Unit::Seconds), std::nullopt); });
    addOption(command, "--duration", "TIME", group, tr("Length of the selection (default: to the end)"),
              [this](const OptionValue& value) { select(std::nullopt, value.positive(Unit::Seconds)); });
    addOption(command, "--channel", "OFFSET:WIDTH", group,
              tr("One channel, such as --channel=-100k:20k (default: the whole band)"),
              [this](const OptionValue& value) {
                  const auto parts = value.parts(':', 2, tr("OFFSET:WIDTH, such as 100k:20k"));
                  analysis.channel =
                      Band::around(parts[0].number(Unit::Hertz), parts[1].positive(Unit::Hertz));
              });
    addOption(command, "--threads", "N", group,
              tr("Threads to use (default: all cores). Results do not depend on it"),
              [this](const OptionValue& value) { analysis.threads = value.wholeNumber(0, 1024); });
}

void SourceOptions::addCalibrationOptionsTo(CLI::App& command)
{
    const QString group = tr("Calibration (without one, levels are in dBFS)");
    auto* const direct = addOption(
        command, "--full-scale", "DBM", group, tr("The level at the antenna that gives 0 dBFS"),
        [this](const OptionValue& value) { calibration.fullScaleDbm = value.number(Unit::Decibels); });
    auto* const adc = addOption(
        command, "--adc", "BITS:VOLTS:OHMS", group,
        tr("The converter’s bits, clip level and input resistance"), [this](const OptionValue& value) {
            const auto parts = value.parts(':', 3, tr("BITS:VOLTS:OHMS, such as 12:1:50"));
            calibration.adc = {parts[0].wholeNumber(1, 32), parts[1].positive(Unit::Volts),
                               parts[2].positive(Unit::Ohms)};
        });
    auto* const table = addOption(command, "--calibration", "FILE", group,
                                  tr("A table of full-scale levels over frequency and gain"),
                                  [this](const OptionValue& value) { calibration.tablePath = value.text(); });
    addOption(command, "--gain", "DB", group,
              tr("The analog gain, for --adc or --calibration. A radio is set to it"),
              [this](const OptionValue& value) { calibration.gainDb = value.number(Unit::Decibels); })
        ->excludes("--agc");
    command
        .add_flag("--uncalibrated", calibration.isRefused,
                  tr("Use neither the recording’s own calibration nor the radio’s stored one").toStdString())
        ->group(group.toStdString())
        ->excludes(direct, adc, table);
    direct->excludes(adc, table);
    adc->excludes(table);
}

void SourceOptions::addAnalysisOptionsTo(CLI::App& command)
{
    const QString group = tr("Spectrum");
    addOption(command, "--fft", "N", group,
              tr("FFT size (default: 4096; less for a short selection, more for a narrow channel)"),
              [this](const OptionValue& value) {
                  analysis.welch.fftSize =
                      value.wholeNumber(WelchSettings::smallestFft, WelchSettings::largestFft);
                  analysis.check();
              });
    addOption(command, "--overlap", "FRACTION", group,
              tr("Overlap of the frames, from 0 to 0.95 (default: 0.5)"), [this](const OptionValue& value) {
                  analysis.welch.overlap = value.number(Unit::None);
                  analysis.check();
              });
    addOption(command, "--window", "NAME", group,
              tr("%1 (default: hann)").arg(QString::fromStdString(namesIn(windowNames))),
              [this](const OptionValue& value) {
                  analysis.welch.window = value.oneOf(windowNamed(value.text()), namesIn(windowNames));
              });
    addOption(command, "--spacing", "HZ", group,
              tr("Distance to the adjacent channels (default: the channel’s width)"),
              [this](const OptionValue& value) { analysis.channelSpacingHz = value.positive(Unit::Hertz); });
    addReportOptionsTo(command);
}

void SourceOptions::addReportOptionsTo(CLI::App& command)
{
    const QString group = tr("RSSI, bursts and CINR");
    addOption(command, "--rssi-method", "NAME", group, tr("exact (default), or IEEE 802.16’s abs-mean"),
              [this](const OptionValue& value) {
                  readout.rssiMethod =
                      value.oneOf(valueIn(rssiMethodNames, value.text()), namesIn(rssiMethodNames));
              });
    addOption(command, "--cinr-method", "NAME", group,
              tr("burst, spectral or moments (default: the one that suits the signal)"),
              [this](const OptionValue& value) {
                  readout.cinrMethod =
                      value.oneOf(valueIn(cinrMethodNames, value.text()), namesIn(cinrMethodNames));
              });
    addOption(command, "--gap", "TIME", group,
              tr("The longest pause inside a burst (default: chosen from the signal)"),
              [this](const OptionValue& value) { analysis.gapSeconds = value.notNegative(Unit::Seconds); });
    addAlphaOptionTo(command, group);
    addOption(command, "--report-time", "TIME", group,
              tr("The time that each RSSI report covers (default: 5ms)"),
              [this](const OptionValue& value) { readout.reportSeconds = value.positive(Unit::Seconds); });
}

void SourceOptions::addAlphaOptionTo(CLI::App& command, const QString& group)
{
    addOption(command, "--alpha", "FRACTION", group,
              tr("α of the running statistics, 1/16 to 16/16 (default: 4/16)"),
              [this](const OptionValue& value) { readout.alpha = value.alpha(); });
}

} // namespace fadescope
