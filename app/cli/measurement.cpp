#include "app/cli/measurement.h"

#include "app/cli/console.h"
#include "core/io/output_file.h"

namespace fadescope {

Measurement::Measurement(const SourceOptions& options, const std::optional<Path>& outputPath, bool listsFault)
{
    if (isLiveSource(options.source))
        measureStream(options, outputPath, listsFault);
    else
        measureFile(options, outputPath);
}

void Measurement::throwFault() const
{
    if (m_live)
        m_live->throwFault();
}

void Measurement::measureStream(const SourceOptions& options, const std::optional<Path>& outputPath,
                                bool listsFault)
{
    if (outputPath)
        const OutputFile neverCommitted(*outputPath);
    SessionPlan plan = options.sessionPlan();
    plan.meter = {.analysis = options.analysis, .historySeconds = std::min(plan.seconds.value_or(600), 1e6)};
    plan.keptSeconds = std::numeric_limits<double>::infinity();
    plan.keptBytes = 64 << 20;
    LiveRun& live = m_live.emplace(plan);
    auto result = live.session().metering().takeResult();
    if (!result) {
        live.throwFault();
        throw Failure(NoticeCode::StreamEmpty, {options.source});
    }

    // A stream that is still all there is measured as the file of the same samples would be.
    const auto kept = std::make_shared<const Recording>(live.session().keptStretch().recording().value());
    if (plan.startSeconds == 0 && kept->info.gaps.empty() &&
        kept->samples->sampleCount() == live.status().samples) {
        AnalysisSettings settings = options.analysis;
        settings.selection.reset();
        result = {kept, std::make_shared<const Analysis>(analyze(*kept, settings))};
    }
    Notices warnings = live.endWarnings();
    ReadoutSettings settings = options.readout;
    settings.calibration = live.calibration(warnings);
    if (live.status().retunes > 0)
        warnings.push_back({NoticeCode::StreamRetuned, {std::to_string(live.status().retunes)}});
    if (outputPath)
        refuseToOverwrite(*outputPath, kept->info.files);
    m_readout.emplace(result->recording, result->analysis, settings,
                      listsFault ? live.withFault(warnings) : warnings);
}

void Measurement::measureFile(const SourceOptions& options, const std::optional<Path>& outputPath)
{
    const auto recording = std::make_shared<const Recording>(options.openFile(ProgressBar().progress()));
    if (outputPath)
        refuseToOverwrite(*outputPath, recording->info.files);
    Notices calibrationWarnings;
    ReadoutSettings settings = options.readout;
    settings.calibration = options.calibration.resolve(*recording, calibrationWarnings);

    const auto analysis =
        std::make_shared<const Analysis>(analyze(*recording, options.analysis, ProgressBar().progress()));
    m_readout.emplace(recording, analysis, settings, calibrationWarnings);
}

} // namespace fadescope
