#pragma once

#include "core/measure/bursts/band_envelope.h"

namespace fadescope {

/// Whether `run` starts or ends as a transmitter switches. The crest of a fading signal, a wandering spur
/// and mains hum creep in and out instead.
bool switchesAbruptly(const Envelope& envelope, Range run);

} // namespace fadescope
