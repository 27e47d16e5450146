#pragma once

#include "core/measure/bursts/band_envelope.h"

namespace fadescope {

/// The runs of points in which a transmitter is on, in order.
std::vector<Range> findOnRuns(const Envelope& envelope);

} // namespace fadescope
