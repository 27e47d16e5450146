#pragma once

#include "core/base/progress.h"
#include "core/cells/lte/frame.h"

namespace fadescope::cells::lte {

struct Found {
    Cell cell;
    ClockFilter clock;
};

struct CarrierSearch {
    /// Where the carrier's centre may lie.
    Band offsets;
    double mostSeconds = 0.08;
    /// For sweeping a wide band: it takes coarser steps, and stops at the first cell.
    bool isGlance = false;
};

/// The band that the search needs beside the carrier's centre.
inline constexpr double searchedWidthHz = (centralBlocks * carriersPerBlock + 1) * spacingHz;

/// The cells of one carrier. Each is taken out of the samples before the next is sought.
std::vector<Found> findCells(const Excerpt& wide, const CarrierSearch& search, const Progress& progress);

} // namespace fadescope::cells::lte
