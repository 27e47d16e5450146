#pragma once

#include "core/engine/survey/survey_report.h"

#include <QCoreApplication>

namespace fadescope::survey {

/// A route as coloured dots, which the window draws and KML lists.
struct RouteMap {
    Q_DECLARE_TR_FUNCTIONS(RouteMap)

public:
    struct Dot {
        /// From the origin, as MapPoint has them.
        float x = 0;
        float y = 0;
        /// NaN for none, and minus infinity for no service. On a map of cells, the colour's number.
        float value = noValue;
        int reading = 0;
    };
    struct Colour {
        QString label;
        std::uint32_t rgb = 0;
        Index count = 0;
    };

    /// By the report's metric.
    static RouteMap ofMetric(const SurveyReport& report);
    static RouteMap ofCells(const SurveyReport& report);
    /// For a report that has a comparison.
    static RouteMap ofChanges(const SurveyReport& report);

    /// The last two colours are for no service and for no value.
    int colourOf(float value) const;

    QString title;
    Readings readings;
    MapPoint origin;
    std::vector<Dot> dots;
    std::vector<Colour> colours;
    /// Between the colours, rising. A map of cells has none.
    std::vector<float> steps;
    /// On a map of cells, each cell's colour.
    std::vector<std::uint32_t> cellColours;

private:
    void setSteps(std::vector<float> rising, std::span<const std::uint32_t> palette);
    void addDots(const std::function<float(const Reading&, int place)>& valueOf, const QString& missing);
};

/// By the cells' numbers. Those that serve most have one of their own.
std::vector<std::uint32_t> coloursOfCells(const SurveyReport& report);

} // namespace fadescope::survey
