#pragma once

#include "core/fading/distribution.h"

#include <span>
#include <vector>

namespace fadescope::fading {

struct Fit {
    Distribution distribution;
    /// The 95 % interval of its shape.
    double lowShape = 0;
    double highShape = 0;
    /// Per sample.
    double logLikelihood = 0;
    /// The greatest gap between the measured and the fitted distribution (Kolmogorov-Smirnov).
    double distance = 0;
    /// How often so many independent samples of the model lie this far off, or further.
    double chance = 1;

    /// The data reject it, and the gap is plain to see.
    bool isPoor() const { return chance < 1e-3 && distance > 0.03; }
};

/// What is known of the samples besides their values.
struct FitConditions {
    double independentSamples = 0;
    /// The variance in ln p that is not the fast fading's: what the local mean left of the shadowing, or,
    /// below zero, took of the fading. The models are blurred by as much.
    double strayVariance = 0;
    /// How well the fading's own variance is known for that, as a share of it.
    double strayDoubt = 0;
    /// Powers below this are counted, but their values are not trusted.
    double leastPower = 0;
    /// The share of the power that is noise, which Rice's K leaves out.
    double noiseShare = 0;
};

struct Fits {
    /// In the order of Model.
    std::vector<Fit> all;
    Model best = Model::Rayleigh;

    const Fit& of(Model model) const { return all.at(static_cast<std::size_t>(model)); }
    const Fit& ofBest() const { return of(best); }
};

/// By maximum likelihood. `powers` have a mean of 1 and are in order of time, since the intervals come from
/// leaving out stretches of them.
Fits fitModels(std::span<const float> powers, const FitConditions& conditions);

} // namespace fadescope::fading
