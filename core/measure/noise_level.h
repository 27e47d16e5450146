#pragma once

#include "core/measure/spectrum.h"

namespace fadescope {

struct NoiseLevel {
    /// Power per hertz.
    double density = 0;
    /// Its standard deviation, as a share of it.
    double relativeError = 0;
};

/// The density over most of `band`, without the spurs, the DC line and the filter's skirts. Unlike a floor,
/// it is the middle of the spectrum and not its lowest part. Empty for digital silence.
std::optional<NoiseLevel> noiseLevel(const Spectrum& spectrum, Band band);

} // namespace fadescope
