#include "app/cli/whole_source.h"

#include "app/cli/console.h"

namespace fadescope {

WholeSource::WholeSource(const SourceOptions& options, bool warnsOfFault) : analysis(options.analysis)
{
    if (!isLiveSource(options.source)) {
        recording = options.openFile(ProgressBar().progress());
        calibration = options.calibration.resolve(recording, warnings);
        return;
    }
    SessionPlan plan = options.sessionPlan();
    plan.keptSeconds = std::numeric_limits<double>::infinity();
    plan.keptBytes = 512 << 20;
    LiveRun& live = m_live.emplace(plan);
    const auto kept = live.session().keptStretch().recording();
    if (!kept) {
        live.throwFault();
        throw Failure(NoticeCode::StreamEmpty, {options.source});
    }
    recording = *kept;
    analysis.selection.reset();
    warnings = live.endWarnings();
    calibration = live.calibration(warnings);
    const SampleSource& samples = *recording.samples;
    if (plan.startSeconds == 0 && samples.sampleCount() < live.status().samples)
        warnings.push_back(
            {NoticeCode::FadingOfLast,
             {formatQuantity(samples.timeOf(samples.wholeRange()).durationSeconds(), Unit::Seconds)}});
    if (warnsOfFault)
        warnings = live.withFault(warnings);
}

void WholeSource::throwFault() const
{
    if (m_live)
        m_live->throwFault();
}

} // namespace fadescope
