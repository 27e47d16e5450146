#pragma once

#include "core/base/notice.h"
#include "core/base/progress.h"
#include "core/measure/bursts/burst.h"
#include "core/measure/bursts/idle_floor.h"

namespace fadescope {

struct BurstSearch {
    /// The range that was scanned, and the stretches of it in which the scan saw activity.
    Range range;
    std::span<const Range> activity;
    std::optional<double> gapSeconds;
    /// Where the receiver's 0 Hz lies in the source, which may be a channel of it.
    double dcOffsetHz = 0;
    int threads = 0;
};

/// Past this many pulses the search stops, and says where.
inline constexpr Index mostPulses = 250'000;

/// The pulses of the active stretches, before they are joined into bursts.
std::vector<Pulse> searchPulses(const SampleSource& source, const IdleFloor& floor,
                                std::span<const Range> activity, int threads, Notices& warnings,
                                const Progress& progress);

/// A bad sample is read as zero, which is a click in a strong signal and no burst.
bool isAsShortAsClicks(const Burst& burst, double sampleRateHz);

/// Finds and measures the bursts in the active stretches, on all cores. They come in order of time.
std::vector<Burst> searchBursts(const SampleSource& source, const IdleFloor& floor, const BurstSearch& search,
                                Notices& warnings, const Progress& progress);

} // namespace fadescope
