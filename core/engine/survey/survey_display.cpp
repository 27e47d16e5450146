#include "core/engine/survey/survey_display.h"

#include "core/engine/planning/parameters.h"
#include "core/engine/survey/survey_tables.h"
#include "core/engine/survey/survey_text.h"

namespace fadescope::survey {
namespace {

ChartAxis axisOver(const MetricRow& metric, std::initializer_list<const Distribution*> all)
{
    ChartAxis axis{keyWithUnit(metric), SurveyText::titleWithUnit(metric), INFINITY, -INFINITY};
    for (const Distribution* const values : all) {
        axis.low = std::min(axis.low, std::floor(values->quantile(0).value_or(INFINITY)) - 2);
        axis.high = std::max(axis.high, std::ceil(values->quantile(1).value_or(-INFINITY)) + 2);
    }
    return axis;
}

void addCumulative(Series& series, const Distribution& values)
{
    for (const double share : evenlySpaced(0, 1, values.count() > 0 ? 501 : 0))
        series.add(tidy(values.quantile(share)).value(), 100 * share);
}

} // namespace

SurveyDisplay::SurveyDisplay(SurveyReport analyzed, bool coloursByCell)
    : report(std::move(analyzed)), headline(SurveyText::headline(report)),
      map(coloursByCell ? RouteMap::ofCells(report) : RouteMap::ofMetric(report)),
      cellColours(coloursOfCells(report)), distribution(distributionChart()), histogram(histogramChart()),
      pathLoss(pathLossChart()), comparison(comparisonChart()), findings(SurveyTables::findings(report)),
      cells(SurveyTables::cells(report))
{
    if (report.comparison)
        changes = RouteMap::ofChanges(report);
    makeOverview();
}

int SurveyDisplay::readingAt(double seconds) const
{
    constexpr Index nearReadings = 16;
    const std::vector<Reading>& readings = *report.readings;
    const Survey& survey = *report.survey;
    int best = none;
    double leastSeconds = std::max(30.0, survey.span.durationSeconds() / 300);
    for (int log = 0; log < std::ssize(survey.logs); ++log) {
        const Index after = std::ranges::lower_bound(readings, std::pair(log, seconds), {},
                                                     [&](const Reading& reading) {
                                                         return std::pair(survey.streams[reading.stream].log,
                                                                          reading.seconds);
                                                     }) -
                            readings.begin();
        const Range near = Range{after, after}.widened(nearReadings).within({0, std::ssize(readings)});
        for (Index at = near.begin; at < near.end; ++at) {
            // A scanner's other carriers lie between those of the metric that is shown.
            const bool isAside = survey.streams[readings[at].stream].isScan && report.metric != nullptr &&
                                 !report.metric->covers(readings[at]);
            if (const double off = std::abs(readings[at].seconds - seconds) + (isAside ? 1 : 0);
                off < leastSeconds) {
                leastSeconds = off;
                best = toInt(at);
            }
        }
    }
    return best;
}

Chart SurveyDisplay::distributionChart() const
{
    Chart chart{.title = tr("CDF"), .y = {"percent_below", tr("Share below (%)"), 0, 101}};
    if (report.metric == nullptr || report.shownValues(*report.metric).count() == 0) {
        chart.message = tr("These samples have no values.");
        return chart;
    }
    const Distribution& values = report.shownValues(*report.metric);
    chart.x = axisOver(*report.metric, {&values});
    addCumulative(chart.add("all", report.isBinned() ? tr("Bins") : tr("Samples")), values);
    if (report.isBinned())
        addCumulative(chart.add("samples", tr("Samples"), Ink::Muted, Series::Style::Dashed),
                      std::ranges::find(report.metrics, report.metric, &MetricValues::metric)->values);
    const double limit = report.settings.thresholds.limitOf(*report.metric);
    if (limit > chart.x.low && limit < chart.x.high)
        chart.marks.push_back({ChartMark::Direction::Upright, limit, tr("Threshold"), Ink::Alarm});
    return chart;
}

Chart SurveyDisplay::histogramChart() const
{
    Chart chart{tr("Histogram"),    distribution.x,      {"percent", tr("Share (%)")}, {},
                distribution.marks, distribution.message};
    if (!chart.message.isEmpty())
        return chart;
    const Distribution& values = report.shownValues(*report.metric);
    // Phones report in steps of one or two decibels, which narrower bars would comb.
    const double step = chart.x.high - chart.x.low > 35 ? 2 : 1;
    Series& bars = chart.add("all", tr("In steps of %1").arg(step), Ink::Main, Series::Style::Bars);
    for (const double place : evenlySpaced(0, std::ceil((chart.x.high - chart.x.low) / step),
                                           toInt(std::ceil((chart.x.high - chart.x.low) / step)) + 1)) {
        const double low = chart.x.low - 0.5 + place * step;
        bars.add(low + step / 2, 100 * toDouble(values.countBelow(low + step) - values.countBelow(low)) /
                                     toDouble(values.count()));
    }
    chart.fitHeight();
    chart.y.low = 0;
    return chart;
}

Chart SurveyDisplay::pathLossChart() const
{
    constexpr std::size_t mostDots = 12'000;
    Chart chart{tr("Path loss")};
    if (!report.pathFit) {
        chart.message = report.rangedLevels.empty() ? tr("Path loss needs each sample’s distance from its "
                                                         "site. Add a site table, type the site’s position, "
                                                         "or right-click the map where it stands.")
                                                    : tr("These samples all lie at about one distance.");
        return chart;
    }
    const PathFit& fit = *report.pathFit;
    const double sign = report.level->scale == Scale::Loss ? -1 : 1;
    chart.x = {"distance_m",
               tr("Distance from the site"),
               fit.nearestMeters / 1.1,
               fit.farthestMeters * 1.1,
               ChartAxis::Scale::Log,
               Unit::Meters};
    chart.y = {keyWithUnit(*report.level), SurveyText::titleWithUnit(*report.level)};
    const std::size_t stride = divideRoundingUp(std::ssize(report.rangedLevels), mostDots);
    std::vector<RangedLevel> drawn;
    for (std::size_t at = 0; at < report.rangedLevels.size(); at += stride)
        drawn.push_back(report.rangedLevels[at]);
    std::ranges::sort(drawn, {}, &RangedLevel::meters);
    Series& dots = chart.add("measured", stride > 1 ? tr("One in %1").arg(stride) : tr("Measured"),
                             Ink::Muted, Series::Style::Dots);
    for (const RangedLevel& level : drawn)
        dots.add(tidy(level.meters).value(), tidy(sign * level.level).value());
    const std::vector<double> meters = logSpaced(fit.nearestMeters, fit.farthestMeters, 64);
    Series& band = chart.add("shadowing", tr("±σ"), Ink::Main, Series::Style::Band);
    band.sample(meters, [&](double at) { return sign * fit.levelAt(at) - fit.shadowingDb.value; });
    std::ranges::transform(band.y, std::back_inserter(band.upper),
                           [&](double low) { return low + 2 * fit.shadowingDb.value; });
    chart.add("fit", tr("Fit, n = %1").arg(fit.exponent.value, 0, 'f', 2)).sample(meters, [&](double at) {
        return sign * fit.levelAt(at);
    });
    if (fit.floorLevel)
        chart.marks.push_back(
            {ChartMark::Direction::Level, sign * *fit.floorLevel, tr("Receiver’s floor"), Ink::Alarm});
    chart.fitHeight();
    for (int index = 0; const ModelError& model : report.models) {
        Series& line = chart.add("model" + std::to_string(index + 1), Parameters::modelTitle(model.model),
                                 furtherInk(index), Series::Style::Dashed);
        ++index;
        for (std::size_t at = 0; at < model.meters.size(); ++at)
            line.add(model.meters[at], sign * (model.fittingPowerDb - report.meanErrorDb(model).value_or(0) -
                                               model.lossDb[at]));
    }
    return chart;
}

Chart SurveyDisplay::comparisonChart() const
{
    Chart chart{.title = tr("CDF of both"), .y = distribution.y};
    if (!report.comparison || report.comparison->first.count() + report.comparison->second.count() == 0) {
        chart.message = tr("Neither log has this metric.");
        return chart;
    }
    const Comparison& compared = *report.comparison;
    chart.x = axisOver(*report.metric, {&compared.first, &compared.second});
    addCumulative(chart.add("before", tr("Before"), Ink::Second), compared.first);
    addCumulative(chart.add("after", tr("After")), compared.second);
    return chart;
}

void SurveyDisplay::makeOverview()
{
    constexpr int steps = 4096;
    const Survey& survey = *report.survey;
    overview.assign(steps, 0);
    std::vector<float> counts(steps);
    for (const Reading& reading : survey.readings) {
        const float level = std::isnan(reading.level) ? reading.rssi : reading.level;
        if (std::isnan(level))
            continue;
        const int step = std::clamp(toInt(steps * reading.seconds / survey.span.endSeconds), 0, steps - 1);
        overview[step] += level;
        ++counts[step];
    }
    for (int step = 0; step < steps; ++step)
        overview[step] = counts[step] > 0 ? overview[step] / counts[step] : noValue;
}

} // namespace fadescope::survey
