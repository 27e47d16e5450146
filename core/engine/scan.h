#pragma once

#include "core/base/progress.h"
#include "core/measure/bursts/idle_floor.h"
#include "core/measure/power_histogram.h"
#include "core/measure/power_history.h"
#include "core/measure/power_sums.h"
#include "core/measure/waterfall.h"
#include "core/measure/welch.h"

namespace fadescope {

/// Ranges from this length on get an overview from the scan. A shorter one is quick to read again.
inline constexpr Index overviewFromSamples = 1 << 28;

/// What a pass has gathered, at its end or on the way.
struct Scan {
    SampleFaults faults;
    PowerSums sums;
    PowerHistogram histogram;
    PowerHistory history;
    Spectrum spectrum;
    /// The spectrum of each chunk. Empty for a range so short that renderWaterfall() does better.
    Waterfall overview;
    /// The stretches in which something exceeds the floor.
    std::vector<Range> activity;
};

/// Each part that is left empty is not measured.
struct ScanRequest {
    Range range;
    /// The most cells of the power history. It also turns on the sums and the histogram.
    Index historyCells = 0;
    std::optional<WelchSettings> welch;
    bool wantsOverview = false;
    std::optional<IdleFloor> floor;
    int threads = 0;
    /// Gets the scan so far, a few times a second, on one of its threads.
    std::function<void(const Scan&)> preview;
};

/// Feeds a block to the sums and the cells, and returns the energy of each group of its samples, which is
/// left in `scratch`. `isInGroups`: the block and the cells hold whole groups, as codes have to.
template <typename Stored>
std::span<const float> addPowers(std::span<const Stored> samples, bool isInGroups, std::span<float> scratch,
                                 PowerSums& sums, PowerCellMaker& cells)
{
    if constexpr (std::is_same_v<Stored, Sample>) {
        if (!isInGroups) {
            sums.add(samples, scratch);
            return cells.add(scratch.first(samples.size()));
        }
    }
    const auto energies = scratch.first(samples.size() / kernels::groupSamples);
    sums.addGroups(samples, energies);
    cells.addGroups(energies, kernels::groupSamples);
    return energies;
}

/// One pass over a range, on all cores, in blocks that stay in the cache while every accumulator sees them.
Scan scanRange(const SampleSource& source, const ScanRequest& request, const Progress& progress);

} // namespace fadescope
