#pragma once

#include "core/engine/analysis.h"
#include "core/engine/cells/cell_report.h"
#include "core/engine/cells/cell_settings.h"

namespace fadescope {

namespace cells {
class Scanner;
}

struct CellRequest {
    /// Its selection, its channel and its threads count.
    AnalysisSettings analysis;
    CellSettings cells;
    Calibration calibration;
    /// Of the running statistics.
    double alpha = 0.25;

    bool operator==(const CellRequest&) const = default;
};

/// Finds and measures the cells of a recording, or of one stretch of a stream after another.
class CellAnalyzer {
public:
    /// With `isThorough`, all of the band and of the time is searched; else only the start, for one carrier.
    explicit CellAnalyzer(CellRequest request, bool isThorough = true);
    ~CellAnalyzer();

    /// `preview` gets the results so far, of a long recording. Throws Failure, or Cancelled.
    CellReport run(const Recording& recording, const Progress& progress = {},
                   const std::function<void(CellReport)>& preview = {});
    /// The end of a stream that has been running for so long. Its carriers are remembered for the next call.
    CellReport runOnStream(const Recording& lastStretch, double streamSeconds, const Progress& progress = {});
    /// Of the last run, in the order of its report.
    std::vector<const cells::Track*> tracks() const;

private:
    void prepare(const Recording& recording);
    CellReport reportOf(const Recording& recording, TimeSpan span, Notices warnings) const;
    void addWarnings(CellReport& report) const;

    CellRequest m_request;
    bool m_isThorough;
    std::unique_ptr<cells::Scanner> m_scanner;
};

/// The standard's series, with those of a table of an index and hexadecimal digits in each row. Throws
/// Failure.
std::vector<cells::wimax::Preamble> readPreambles(const Path& path);

} // namespace fadescope
