#pragma once

#include "core/measure/bursts/burst.h"

#include <vector>

namespace fadescope {

/// Joins the pieces of one transmission, and the pulses of one on-off-keyed packet, in order of time.
/// `gapSeconds` is the longest pause inside a burst; without it, each pulse train's own timing decides.
/// `searched` is the time in which the pulses were sought.
std::vector<Pulse> joinIntoPackets(std::vector<Pulse> pulses, TimeSpan searched,
                                   std::optional<double> gapSeconds);

} // namespace fadescope
