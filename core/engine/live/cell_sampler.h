#pragma once

#include "core/engine/cells/cell_analysis.h"
#include "core/engine/live/tape.h"

namespace fadescope {

/// Measures the cells at the start of each interval of a stream.
class CellSampler {
public:
    CellSampler(CellRequest request, double intervalSeconds);

    /// With `isBehind`, it takes no time.
    void add(const Piece& piece, bool isBehind);
    /// Of this interval, in dBFS. Empty if it was not looked at. Earlier ones are forgotten.
    std::optional<CellReport> take(TimeSpan interval);

private:
    CellRequest m_request;
    double m_intervalSeconds;
    std::shared_ptr<const RadioInfo> m_radio;
    std::optional<CellAnalyzer> m_analyzer;
    KeptStretch m_kept;
    /// Where the interval starts that is to be looked at next.
    double m_dueSeconds = 0;
    std::deque<CellReport> m_reports;
};

} // namespace fadescope
