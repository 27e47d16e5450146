#pragma once

#include "core/base/samples.h"

#include <optional>
#include <span>
#include <vector>

namespace fadescope::fading {

/// How a level behaves about one threshold.
struct LevelStatistics {
    /// Over the mean power.
    double thresholdDb = 0;
    double probability = 0;
    /// Empty where the record cannot give them.
    std::optional<double> crossingsPerSecond;
    std::optional<double> fadeSeconds;
};

/// For every whole dB from −40 to 10, of powers with a mean of 1. Each step is cut into `parts` along a
/// polynomial, which finds the short fades between two samples. Rates are given from `leastRateDb` up. For
/// levels that come in steps of `stepDb`, each threshold is spread over one.
std::vector<LevelStatistics> levelStatistics(std::span<const float> powers, double rateHz, int parts,
                                             double leastRateDb, double stepDb = 0);

} // namespace fadescope::fading
