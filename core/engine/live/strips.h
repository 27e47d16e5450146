#pragma once

#include "core/measure/power_history.h"
#include "core/measure/spectrum.h"
#include "core/measure/waterfall.h"

#include <deque>

/// The last stretch of a stream as it is plotted. What was lost stays unknown in them, and never reads as
/// zero.
namespace fadescope {

class HistoryStrip {
public:
    HistoryStrip(double cellSeconds, double keptSeconds);

    /// The next cells start here.
    void beginRun(double startSeconds);
    void append(std::span<const PowerCell> cells);
    /// The cells that start in `span`.
    PowerHistory history(std::optional<TimeSpan> span = {}) const;

private:
    double m_cellSeconds;
    Index m_keptCells;
    /// Where the first cell starts.
    double m_startSeconds = 0;
    std::vector<PowerCell> m_cells;
};

class WaterfallStrip {
public:
    static constexpr int bins = 256;
    static constexpr int columns = 512;

    /// Columns are counted from the start of the stream. A spectrum with no frames leaves its own unknown.
    void setColumn(Index column, const Spectrum& spectrum);
    Waterfall waterfall(double columnSeconds) const;

private:
    Band m_band;
    double m_rbwHz = 0;
    Index m_firstColumn = 0;
    /// Empty where nothing is known.
    std::deque<std::vector<float>> m_levelsDb;
};

} // namespace fadescope
