#pragma once

#include "app/cli/live_run.h"
#include "app/options/source_options.h"

namespace fadescope {

/// The analysis of a file, or of a live source up to its end.
class Measurement {
public:
    /// `outputPath` is checked before the work. With `listsFault`, what cut a stream short is among the
    /// warnings.
    Measurement(const SourceOptions& options, const std::optional<Path>& outputPath, bool listsFault);

    const Readout& readout() const { return m_readout.value(); }
    /// For when the results so far are out.
    void throwFault() const;

private:
    void measureFile(const SourceOptions& options, const std::optional<Path>& outputPath);
    void measureStream(const SourceOptions& options, const std::optional<Path>& outputPath, bool listsFault);

    std::optional<LiveRun> m_live;
    std::optional<Readout> m_readout;
};

} // namespace fadescope
