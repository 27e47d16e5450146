#pragma once

#include "core/base/progress.h"
#include "core/cells/wimax/preamble.h"

namespace fadescope::cells::wimax {

struct Found {
    Cell cell;
    ClockFilter clock;
};

struct CarrierSearch {
    /// Where the carrier's centre may lie.
    Band offsets;
    /// Of one FFT size.
    std::span<const Preamble> preambles;
    double spacingHz = 0;
    double prefixRatio = 0;
};

/// The cells of one carrier. Those that send at the same time are sought with the stronger ones taken off.
std::vector<Found> findCells(const Excerpt& excerpt, const CarrierSearch& search, const Progress& progress);

} // namespace fadescope::cells::wimax
