#pragma once

#include "core/measure/bursts/burst.h"

#include <span>
#include <vector>

namespace fadescope {

/// The packets, which are in order of time, that are bursts in their own right: not the splatter, tail,
/// image or clipping product of a stronger one, and not something that is on for all of `searched`.
/// `dcOffsetHz` is the frequency about which the receiver mirrors its images.
std::vector<Burst> withoutByProducts(std::span<const Pulse> packets, TimeSpan searched, double dcOffsetHz);

} // namespace fadescope
