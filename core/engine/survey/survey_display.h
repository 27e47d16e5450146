#pragma once

#include "core/engine/chart.h"
#include "core/engine/figures.h"
#include "core/engine/survey/route_map.h"

namespace fadescope::survey {

/// All that the Route view shows of a report, made off the GUI thread.
struct SurveyDisplay {
    Q_DECLARE_TR_FUNCTIONS(SurveyDisplay)

public:
    SurveyDisplay(SurveyReport analyzed, bool coloursByCell);

    /// The reading nearest in time, of those that have the report's metric if there are any near. `none` in a
    /// gap.
    int readingAt(double seconds) const;

    SurveyReport report;
    Figures headline;
    RouteMap map;
    std::optional<RouteMap> changes;
    std::vector<std::uint32_t> cellColours;
    Chart distribution;
    Chart histogram;
    Chart pathLoss;
    Chart comparison;
    Table findings;
    Table cells;
    /// The mean level of the whole survey, in equal steps of time. NaN where there is none.
    std::vector<float> overview;

private:
    Chart distributionChart() const;
    Chart histogramChart() const;
    Chart pathLossChart() const;
    Chart comparisonChart() const;
    void makeOverview();
};

} // namespace fadescope::survey
