#pragma once

#include "core/measure/bursts/burst.h"
#include "core/measure/bursts/idle_floor.h"

#include <span>
#include <vector>

namespace fadescope {

/// Drops the clicks that a wide steady signal throws into the quiet band beside it, as OFDM does between
/// its symbols.
void dropClicksOfSteadySignal(std::vector<Pulse>& pulses, const IdleFloor& floor);

/// Drops the lobes of a modulated pulse that were found apart from it, also around the ends of the band.
void dropSidelobes(std::vector<Pulse>& pulses, double sampleRateHz);

/// The packets, which are in order of time, that are bursts in their own right: not the splatter, tail,
/// image or clipping product of a stronger one, and not something that is on for all of `searched`.
/// `dcOffsetHz` is the frequency about which the receiver mirrors its images.
std::vector<Burst> withoutByProducts(std::span<const Pulse> packets, TimeSpan searched, double dcOffsetHz);

} // namespace fadescope
