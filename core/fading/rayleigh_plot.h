#pragma once

#include "core/measure/ccdf.h"

#include <array>

namespace fadescope {

/// The levels, relative to the RMS level, at which tables quote the envelope's distribution.
inline constexpr std::array<double, 5> quotedFadeLevelsDb{-30, -20, -10, -3, 0};

/// P(r < ρ) of the envelope against ρ in dB over the RMS level, with Rayleigh's 1 − exp(−ρ²).
inline ProbabilityCurve rayleighPlot(const PowerHistogram& histogram, double meanPower)
{
    return powerCdf(histogram, meanPower, -60, 20);
}

} // namespace fadescope
