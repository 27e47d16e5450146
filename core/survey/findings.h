#pragma once

#include "core/base/progress.h"
#include "core/survey/statistics.h"

namespace fadescope::survey {

/// What is empty is the usual value for each technology.
struct Thresholds {
    std::optional<double> weakLevel;
    /// A signal is strong from this much over the weak level.
    double strongMarginDb = 15;
    std::optional<double> poorSinrDb;
    /// RSRQ or Ec/No, for readings without a SINR.
    std::optional<double> poorQualityDb;
    /// So many cells within `windowDb` of the best are pollution: usually four of UMTS, and three of others.
    std::optional<int> pollutingCells;
    double windowDb = 6;
    double pingPongSeconds = 5;
    /// Times the distance of the first ring of masts: usually 3 where that is under 1 km, and else 2.
    std::optional<double> overshootRatio;

    /// NaN where there is none.
    double limitOf(const MetricRow& metric) const;
    bool operator==(const Thresholds&) const = default;
};

enum class Problem { NoService, WeakCoverage, PoorQuality, Pollution, PingPong, Overshoot };

inline constexpr std::array<Named<Problem>, 6> problemNames{{{Problem::NoService, "no-service"},
                                                             {Problem::WeakCoverage, "weak-coverage"},
                                                             {Problem::PoorQuality, "poor-quality"},
                                                             {Problem::Pollution, "pilot-pollution"},
                                                             {Problem::PingPong, "ping-pong"},
                                                             {Problem::Overshoot, "overshoot"}}};

/// A stretch of one stream that has one problem.
struct Finding {
    Problem problem = Problem::WeakCoverage;
    TimeSpan span;
    /// The readings that have it, as places in those that were searched.
    std::vector<int> readings;
    int worstReading = 0;
    /// The lowest level or quality, the most cells, the shortest stay in seconds, or the greatest distance.
    double worstValue = 0;
    /// Of a level or a quality.
    const MetricRow* metric = nullptr;
    double meters = 0;
    /// The serving cell; of an overshoot, the cell that overshoots; with no service, the last that served.
    int cell = none;
    /// The co-channel cells that are strong there, or the other cell of a ping-pong. The commonest is first.
    std::vector<int> rivals;
    /// Its length, more where it is deep. Standing still counts as half a metre a second.
    double severity = 0;
};

struct Findings {
    /// The most severe first.
    std::vector<Finding> ranked;
    /// Every one, however short its stretch.
    Index pollutedReadings = 0;
    /// Of the events that the loggers themselves wrote, and of those that follow a polluted reading.
    Index loggedPollution = 0;
    Index loggedPollutionFound = 0;
};

Findings findProblems(const Survey& survey, std::span<const Reading> readings,
                      std::span<const Handover> handovers, const Thresholds& thresholds,
                      const Progress& progress = {});

} // namespace fadescope::survey
