#pragma once

#include "core/base/samples.h"

#include <cmath>
#include <span>
#include <utility>
#include <vector>

namespace fadescope {

/// The power over one stretch of time. The extremes are those of means over up to 64 samples.
struct PowerCell {
    float lowest = 0;
    float mean = 0;
    float highest = 0;

    /// For a time in which samples were lost.
    static PowerCell unknown() { return {NAN, NAN, NAN}; }
    bool isKnown() const { return !std::isnan(mean); }
};

/// Accumulates instantaneous power into cells of equal length.
class PowerCellMaker {
public:
    /// `cellSamples` is a power of two.
    explicit PowerCellMaker(Index cellSamples);

    /// Overwrites `power`, and returns the part of it that now holds the sums of whole groups: of 64 samples
    /// each, unless the cells are shorter.
    std::span<const float> add(std::span<float> power);
    /// Powers that are summed already, where a group of them ends. Cells hold whole groups.
    void addGroups(std::span<const float> sums, Index samplesEach);
    /// The cells so far, an unfinished one included. Starts afresh.
    std::vector<PowerCell> take();
    /// Leaves the unfinished one to be finished.
    std::vector<PowerCell> takeWhole() { return std::exchange(m_cells, {}); }

private:
    void closeCell();

    Index m_cellSamples;
    Index m_groupSamples = 1;
    float m_openGroupSum = 0;
    Index m_openGroupSamples = 0;
    PowerCell m_openCell;
    double m_openCellSum = 0;
    Index m_openCellSamples = 0;
    std::vector<PowerCell> m_cells;
};

/// Power against time, as a min/mean/max pyramid: any zoom costs the same.
class PowerHistory {
public:
    struct Slice {
        double startSeconds = 0;
        double cellSeconds = 0;
        std::span<const PowerCell> cells;
    };

    PowerHistory() = default;
    /// The cells start at the start of `span`. The last one may reach past its end.
    PowerHistory(TimeSpan span, double cellSeconds, std::vector<PowerCell> cells);

    bool empty() const { return m_levels.front().empty(); }
    TimeSpan span() const { return m_span; }
    Slice finest() const { return {m_span.startSeconds, m_cellSeconds, m_levels.front()}; }
    /// The coarsest level that still has `leastCells` cells in `visible`, cut to it.
    Slice slice(TimeSpan visible, int leastCells) const;
    /// The mean power of each whole run of `cellsEach` cells. NaN if one of them is unknown.
    std::vector<double> means(Index cellsEach) const;

private:
    TimeSpan m_span;
    double m_cellSeconds = 1;
    std::vector<std::vector<PowerCell>> m_levels{1};
};

} // namespace fadescope
