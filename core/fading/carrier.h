#pragma once

#include "core/base/progress.h"
#include "core/fading/envelope.h"

namespace fadescope::fading {

/// The strongest thing in a spectrum. It may be a carrier, or any other signal.
struct Emission {
    /// All of it that stands above the noise.
    Band band;
    /// Nine tenths of its power.
    Band core;
    double power = 0;
    /// Per hertz.
    double noiseDensity = 0;
    /// The number of pure lines that it consists of. Zero if it has any width.
    int lines = 0;
};

struct EmissionSearch {
    Band within;
    /// The greatest Doppler shift that is thought possible.
    double plausibleDopplerHz = 0;
    /// Where the receiver's DC offset shows.
    double dcHz = 0;
};

/// It looks ever closer, until the emission is resolved or the record is too short. Empty for noise alone.
std::optional<Emission> findEmission(std::span<const Sample> samples, double rateHz,
                                     const EmissionSearch& search, const Progress& progress);

/// `band` of the samples, moved to 0 Hz, at a rate that resolves short fades. `shiftHz` is what moved there.
struct FilteredCarrier {
    Envelope envelope;
    double shiftHz = 0;
    Band band;
};

FilteredCarrier filterCarrier(std::span<const Sample> samples, double rateHz, Band band, double noiseDensity);

} // namespace fadescope::fading
