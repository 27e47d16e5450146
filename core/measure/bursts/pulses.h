#pragma once

#include "core/base/progress.h"
#include "core/measure/bursts/burst.h"
#include "core/measure/bursts/idle_floor.h"

namespace fadescope {

/// The longest stretch that findPulses() takes, which bounds its memory.
inline constexpr Index longestStretchSamples = 1 << 21;

/// The second stage of the burst search: reads an active stretch again, and measures each pulse in it.
std::vector<Pulse> findPulses(const SampleSource& input, Range stretch, const IdleFloor& floor,
                              const Progress& progress);

} // namespace fadescope
