#pragma once

#include "core/measure/power_histogram.h"

#include <array>
#include <optional>

namespace fadescope {

/// The probabilities at which tables quote the CCDF.
inline constexpr std::array<double, 4> quotedPeakProbabilities{0.1, 0.01, 1e-3, 1e-4};

/// Probability against level, with the curve that Gaussian noise gives beside it.
struct ProbabilityCurve {
    /// Relative to the mean power.
    std::vector<double> levelsDb;
    std::vector<double> measured;
    std::vector<double> theory;
    Index sampleCount = 0;

    /// The measured probability at a level inside the curve.
    std::optional<double> probabilityAt(double levelDb) const;
    /// Where the measured curve crosses a probability. Empty if under ten samples lie beyond it.
    std::optional<double> levelDbAt(double probability) const;
};

/// The probability that Gaussian noise, or Rayleigh fading, lies under a level relative to its mean power.
double rayleighProbability(double levelDb);

/// P(power < level) from `lowDb` to `highDb`. Empty for no power.
ProbabilityCurve powerCdf(const PowerHistogram& histogram, double meanPower, double lowDb, double highDb);

/// P(power > level), from the mean up; the theory is exp(−level).
ProbabilityCurve powerCcdf(const PowerHistogram& histogram, double meanPower);

} // namespace fadescope
