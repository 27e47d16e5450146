#pragma once

#include "core/engine/chart.h"
#include "core/engine/grid_chart.h"
#include "core/engine/interference/sounding_text.h"

namespace fadescope::interference {

class MatrixCharts {
    Q_DECLARE_TR_FUNCTIONS(MatrixCharts)

public:
    /// Victims in rows, and interferers in columns. A cell's item is its pair's place.
    static GridChart heatMap(const SharedMatrix& report);
    static Chart distribution(const MatrixReport& report, const Pair& pair);
    /// Where a pair meets: on the route, among the sites, on the network's plan, or else its C/I over time.
    static Chart whereabouts(const MatrixReport& report, const Pair& pair);
    /// A sounding's stations, coloured by their segments.
    static Chart network(const MatrixReport& report);
    /// Where each station is drawn, in kilometres. The sectors of a mast stand a little apart.
    static std::vector<std::pair<double, double>> drawnPlaces(const Stations& stations);
    /// `stations` give the names, if they are as many as the schedule's.
    static GridChart schedule(const ScheduleReport& report, const Stations& stations = {});

private:
    static Chart groundChart();
    static Chart onTheGround(const MatrixReport& report, const Pair& pair);
    static Chart onThePlan(const MatrixReport& report, const Pair& pair);
    static Chart overTime(const MatrixReport& report, const Pair& pair);
    static void addEnds(Chart& chart, const MatrixReport& report, const Pair& pair,
                        const std::function<std::optional<std::pair<double, double>>(int node)>& placeOf);
};

/// All that the Interference view shows of a report, made off the GUI thread.
struct MatrixDisplay {
    /// A sounding's schedule is shown for `plannedStations`, or else for its own.
    MatrixDisplay(SharedMatrix shown, std::optional<int> plannedStations);

    struct OfSounding {
        ScheduleReport schedule;
        GridChart scheduleGrid;
        Table typicalNetworks;
        Table reports;
        Figures errors;
    };

    SharedMatrix report;
    std::shared_ptr<const GridChart> heatMap;
    Figures headline;
    Table allPairs;
    Table worstPairs;
    Table conflicts;
    std::optional<OfSounding> sounding;
};

} // namespace fadescope::interference
