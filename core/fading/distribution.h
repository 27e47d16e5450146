#pragma once

#include "core/base/named.h"

#include <array>

namespace fadescope::fading {

enum class Model { Rayleigh, Rice, Nakagami, Weibull, Lognormal };

inline constexpr std::array<Named<Model>, 5> modelNames{{{Model::Rayleigh, "rayleigh"},
                                                         {Model::Rice, "rice"},
                                                         {Model::Nakagami, "nakagami"},
                                                         {Model::Weibull, "weibull"},
                                                         {Model::Lognormal, "lognormal"}}};

/// The distribution of a fading power whose mean is 1.
struct Distribution {
    Model model = Model::Rayleigh;
    /// Rice's K, Nakagami's m, the Weibull shape of the envelope, or the log-normal σ in dB.
    double shape = 0;

    double density(double power) const;
    double probabilityBelow(double power) const;
    /// The level, in dB over the mean, below which the power stays with this probability.
    double levelDbAt(double probability) const;
};

/// Fades a second below a power. `scatterHz` is the RMS Doppler spread of the scattered rays, and `directHz`
/// the direct ray's shift from their middle. Models other than Rice and Nakagami count as Rayleigh.
double crossingRate(const Distribution& distribution, double power, double scatterHz, double directHz = 0);

} // namespace fadescope::fading
