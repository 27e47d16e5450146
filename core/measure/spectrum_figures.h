#pragma once

#include "core/measure/spectrum.h"

namespace fadescope {

/// The average's density, over runs of bins long enough to smooth the noise.
struct SmoothedDensity {
    explicit SmoothedDensity(const Spectrum& spectrum);

    /// The density of the lowest plateau among `groups`. Zero for digital silence.
    double floorOf(Range groups) const;
    Range allGroups() const { return {0, std::ssize(density)}; }

    int binsPerGroup = 1;
    /// The number of independent powers in each group's mean.
    double independentPowers = 1;
    std::vector<double> density;
};

/// The noise floor in power per hertz.
double noiseDensity(const Spectrum& spectrum);

/// The part of `band` that holds 99 % of its power, noise included.
std::optional<Band> occupiedBand(const Spectrum& spectrum, Band band);

/// The power of each neighbour relative to the channel's. Empty where it lies outside the spectrum.
struct AdjacentChannels {
    std::optional<double> lowerDb;
    std::optional<double> upperDb;
};

AdjacentChannels adjacentChannelRatios(const Spectrum& spectrum, Band channel, double spacingHz);

} // namespace fadescope
