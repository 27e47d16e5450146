#pragma once

#include "core/radio/plan.h"
#include "core/survey/metric.h"

namespace fadescope::survey {

struct RangedLevel {
    float meters = 0;
    /// A loss counts as a negative level.
    float level = 0;
    double seconds = 0;
};

std::vector<RangedLevel> rangedLevelsOf(std::span<const Reading> readings, const MetricRow& metric);

struct Estimate {
    double value = 0;
    /// At 95 %.
    double margin = 0;
};

/// level = levelAtOneMeter − 10·exponent·log₁₀ d, by least squares.
struct PathFit {
    Estimate exponent;
    Estimate levelAtOneMeter;
    /// The RMS of the residuals.
    Estimate shadowingDb;
    /// R².
    double explainedShare = 0;
    Index count = 0;
    double nearestMeters = 0;
    double farthestMeters = 0;
    /// Where the levels end, if the fit says that there should be many below it.
    std::optional<double> floorLevel;
    Notices warnings;

    double levelAt(double meters) const;
};

/// Neighbours along a route share their shadowing, so the intervals come from a jackknife over stretches of
/// it. Empty with too few levels, or all at one distance.
std::optional<PathFit> fitPath(std::span<const RangedLevel> levels);

struct ModelError {
    radio::PathModel model;
    /// The model's loss at distances from the nearest to the farthest.
    std::vector<double> meters;
    std::vector<double> lossDb;
    /// The mean of level and loss together: the EIRP at which the model would be right on average.
    double fittingPowerDb = 0;
    double deviationDb = 0;
    bool isInRange = true;
};

/// The outdoor planning models against the levels, the closest in shape first. `plan` has the frequency.
std::vector<ModelError> modelErrors(std::span<const RangedLevel> levels, const PathFit& fit,
                                    const radio::Plan& plan);

} // namespace fadescope::survey
