#pragma once

#include "app/cli/live_run.h"
#include "app/options/source_options.h"

namespace fadescope {

/// A file, or a stream up to its end, for a measurement that needs all its samples at once.
class WholeSource {
public:
    /// With `warnsOfFault`, what cut a stream short is among the warnings too. Throws Failure.
    WholeSource(const SourceOptions& options, bool warnsOfFault);

    /// For when the results so far are out.
    void throwFault() const;

    Recording recording;
    /// A stream has been cut to the selection already.
    AnalysisSettings analysis;
    Calibration calibration;
    /// Those beyond the recording's own.
    Notices warnings;

private:
    std::optional<LiveRun> m_live;
};

} // namespace fadescope
