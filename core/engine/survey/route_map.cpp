#include "core/engine/survey/route_map.h"

#include "core/engine/survey/survey_tables.h"
#include "core/engine/survey/survey_text.h"

namespace fadescope::survey {
namespace {

/// From worst to best, rising in lightness as viridis does.
constexpr std::array<std::uint32_t, 6> levelPalette{0x5b1a75, 0x41519e, 0x2a7f92,
                                                    0x22a884, 0x7ad151, 0xf5de25};
constexpr std::array<std::uint32_t, 5> changePalette{0xb35806, 0xf1a340, 0xc9ccd1, 0x74b3dc, 0x2166ac};
/// Okabe and Ito's, and then Tol's.
constexpr std::array<std::uint32_t, 10> cellPalette{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9,
                                                    0xd55e00, 0xd9cb2e, 0x6f4fc4, 0x882255, 0x6b8e23};
constexpr std::uint32_t otherCellsRgb = 0x8c7b6b;
constexpr std::uint32_t noServiceRgb = 0xe5372c;
constexpr std::uint32_t noValueRgb = 0xa4aab3;

} // namespace

std::vector<std::uint32_t> coloursOfCells(const SurveyReport& report)
{
    std::vector<std::uint32_t> colours(report.survey->cells.size(), otherCellsRgb);
    for (std::size_t rank = 0; rank < std::min(cellPalette.size(), report.cells.size()); ++rank)
        colours[report.cells[rank].cell] = cellPalette.at(rank);
    return colours;
}

int RouteMap::colourOf(float value) const
{
    if (!std::isfinite(value))
        return toInt(colours.size()) - (std::isnan(value) ? 1 : 2);
    return steps.empty() ? toInt(value) : toInt(std::ranges::upper_bound(steps, value) - steps.begin());
}

void RouteMap::setSteps(std::vector<float> rising, std::span<const std::uint32_t> palette)
{
    steps = std::move(rising);
    for (std::size_t at = 0; at <= steps.size(); ++at)
        colours.push_back({at == 0              ? tr("under %1").arg(steps[0])
                           : at == steps.size() ? tr("%1 and up").arg(steps[at - 1])
                                                : tr("%1 to %2").arg(steps[at - 1]).arg(steps[at]),
                           palette[at]});
}

void RouteMap::addDots(const std::function<float(const Reading&, int)>& valueOf, const QString& missing)
{
    colours.push_back({SurveyText::title(Problem::NoService), noServiceRgb});
    colours.push_back({missing, noValueRgb});
    dots.reserve(readings->size());
    for (int at = 0; at < std::ssize(*readings); ++at) {
        const Reading& reading = (*readings)[at];
        if (!reading.place.isKnown())
            continue;
        origin = dots.empty() ? MapPoint::of(reading.place) : origin;
        const MapPoint point = MapPoint::of(reading.place, origin.x);
        dots.push_back({toFloat(point.x - origin.x), toFloat(point.y - origin.y),
                        reading.hasNoService ? -INFINITY : valueOf(reading, at), at});
        ++colours[colourOf(dots.back().value)].count;
    }
}

RouteMap RouteMap::ofMetric(const SurveyReport& report)
{
    if (report.metric == nullptr)
        return ofCells(report);
    const MetricRow& metric = *report.metric;
    RouteMap map{.title = SurveyText::titleWithUnit(metric), .readings = report.bins};
    std::array palette = levelPalette;
    if (metric.isBetterLow())
        std::ranges::reverse(palette);
    const bool hasOthers = std::ranges::any_of(report.metrics, [&](const MetricValues& one) {
        return (one.metric->technologies & metric.technologies) == 0;
    });
    map.setSteps(stepsOf(metric, report.shownValues(metric)), palette);
    map.addDots([&](const Reading& reading, int /*place*/) { return metric.of(reading); },
                hasOthers ? tr("Other or none") : tr("No %1").arg(SurveyText::title(metric)));
    return map;
}

RouteMap RouteMap::ofCells(const SurveyReport& report)
{
    RouteMap map{.title = tr("Serving cell"), .readings = report.bins, .cellColours = coloursOfCells(report)};
    const std::size_t named = std::min(cellPalette.size(), report.cells.size());
    std::vector<float> ranks(report.survey->cells.size(), toFloat(named));
    for (std::size_t rank = 0; rank < named; ++rank) {
        ranks[report.cells[rank].cell] = toFloat(rank);
        map.colours.push_back(
            {QString::fromStdString(report.survey->idOf(report.cells[rank].cell)), cellPalette.at(rank)});
    }
    map.colours.push_back({tr("Other cells"), otherCellsRgb});
    map.addDots([&](const Reading& reading,
                    int /*place*/) { return reading.cell == none ? noValue : ranks[reading.cell]; },
                tr("Not known"));
    return map;
}

RouteMap RouteMap::ofChanges(const SurveyReport& report)
{
    const std::vector<Difference>& squares = report.comparison.value().squares;
    std::vector<Reading> readings(squares.size());
    std::ranges::transform(squares, readings.begin(), &Difference::reading);
    RouteMap map{.title = tr("Change of %1 (dB)").arg(SurveyText::title(*report.metric)),
                 .readings = std::make_shared<const std::vector<Reading>>(std::move(readings))};
    map.setSteps({-10, -3, 3, 10}, changePalette);
    map.addDots([&](const Reading& /*reading*/, int place) { return squares[place].changeDb; }, {});
    return map;
}

} // namespace fadescope::survey
