#include "core/engine/interference/matrix_charts.h"

#include "core/dsp/phasors.h"
#include "core/engine/interference/matrix_text.h"

namespace fadescope::interference {
namespace {

using Point = std::pair<double, double>;

constexpr Index mostDots = 2500;

/// The colours' range leaves out the rarest values, so that one outlier does not darken the rest.
void fitColours(GridChart& grid, Measure measure)
{
    std::vector<float> values;
    for (const auto& row : grid.cells)
        for (const GridChart::Cell& cell : row)
            if (!std::isnan(cell.value))
                values.push_back(cell.value);
    if (values.empty())
        return;
    const auto quantile = [&](double share) {
        const auto place = values.begin() + std::lround(share * toDouble(values.size() - 1));
        std::ranges::nth_element(values, place);
        return toDouble(*place);
    };
    const bool isCount = measure == Measure::Samples || measure == Measure::Probability;
    grid.dark = isCount ? 0 : 5 * std::floor(quantile(0.005) / 5);
    grid.bright =
        std::max(grid.dark + 5, 5 * std::ceil(quantile(measure == Measure::Probability ? 1 : 0.995) / 5));
    if (measure == Measure::MeanRatio)
        std::swap(grid.dark, grid.bright);
}

void fitAround(Chart& chart)
{
    for (const auto& [axis, values] : {std::pair(&chart.x, &Series::x), {&chart.y, &Series::y}}) {
        axis->low = INFINITY;
        axis->high = -INFINITY;
        for (const Series& series : chart.series) {
            for (std::size_t at = 0; at < series.y.size(); ++at) {
                axis->low = std::fmin(axis->low, (series.*values)[at]);
                axis->high = std::fmax(axis->high, (series.*values)[at]);
            }
        }
        const double air = 0.02 + 0.1 * (axis->high - axis->low);
        axis->low -= air;
        axis->high += air;
    }
}

void addLinks(Chart& chart, const Stations& stations, std::span<const Point> places)
{
    Series& lines = chart.add({}, {}, Ink::Faint, Series::Style::Thin);
    for (std::size_t relay = 0; relay < stations.size(); ++relay)
        if (const int parent = stations[relay].parent; !stations[relay].isBase())
            lines.add(places[relay].first, places[relay].second)
                .add(places[parent].first, places[parent].second)
                .add(places[parent].first, NAN);
}

void dropEmptySeries(Chart& chart)
{
    std::erase_if(chart.series, [](const Series& series) { return series.x.empty(); });
}

} // namespace

GridChart MatrixCharts::heatMap(const SharedMatrix& report)
{
    const Matrix& matrix = report->matrix;
    const TableColumn format = MatrixText::columnOf(matrix, report->measure);
    GridChart grid{.title = tr("Matrix"),
                   .rowTitle = tr("Victim"),
                   .columnTitle = tr("Interferer"),
                   .scaleTitle = MatrixText::fullTitle(matrix, report->measure),
                   .emptyText = tr("not measured")};
    std::vector<int> rowOf(matrix.nodes.size(), none);
    std::vector<int> columnOf = rowOf;
    for (const Pair& pair : matrix.pairs)
        rowOf[pair.victim] = columnOf[pair.interferer] = 0;
    for (const int node : report->nodes) {
        const bool isRow = rowOf[node] == 0 || matrix.nodes[node].served > 0 || report->sounding() != nullptr;
        const bool isColumn = columnOf[node] == 0 || isRow;
        rowOf[node] = toInt(grid.rows.size());
        columnOf[node] = toInt(grid.columns.size());
        if (isRow)
            grid.rows.append(QString::fromStdString(report->idOf(node)));
        if (isColumn)
            grid.columns.append(QString::fromStdString(report->idOf(node)));
    }
    grid.cells.resize(grid.rows.size());
    for (int at = 0; at < std::ssize(matrix.pairs); ++at) {
        const Pair& pair = matrix.pairs[at];
        const auto value = pair.shown(report->measure);
        if (value || pair.isUnderNoise)
            grid.cells[rowOf[pair.victim]].push_back(
                {columnOf[pair.interferer], toFloat(value.value_or(NAN) * format.displayScale), at});
        if (!value && pair.isUnderNoise && grid.markText.isEmpty())
            grid.markText = tr("under the noise");
    }
    for (auto& row : grid.cells)
        std::ranges::sort(row, {}, &GridChart::Cell::column);
    fitColours(grid, report->measure);
    grid.decimals = std::abs(grid.bright - grid.dark) <= 20 ? format.decimals : 0;
    grid.describe = [report](const GridChart::Cell& cell) {
        return MatrixText::pairLine(*report, report->matrix.pairs[cell.item]);
    };
    grid.table = std::ssize(matrix.nodes) <= MatrixText::mostSquareNodes ? MatrixText::square(report)
                                                                         : MatrixText::pairs(report);
    return grid;
}

Chart MatrixCharts::distribution(const MatrixReport& report, const Pair& pair)
{
    const Matrix& matrix = report.matrix;
    const double thresholdDb = matrix.thresholdDb.value_or(usualThresholdDb);
    const std::span<const Observation> observations = matrix.observationsOf(pair);
    Chart chart{tr("C/I"),
                {.key = "ci_db", .label = tr("C/I (dB)"), .unit = Unit::Decibels},
                {"share_below_percent", tr("Share below (%)"), 0, 100}};
    if (!observations.empty() && !pair.isUnderNoise) {
        const auto [least, most] = std::ranges::minmax(observations, {}, &Observation::ratioDb);
        chart.x.low = std::floor(std::min<double>(least.ratioDb, thresholdDb) - 2);
        chart.x.high = std::ceil(std::max<double>(most.ratioDb, thresholdDb) + 2);
        constexpr double stepsPerDb = 10;
        std::map<Index, double> counts;
        for (const Observation& observation : observations)
            ++counts[Index(std::floor(stepsPerDb * observation.ratioDb + 1e-3))];
        Series& curve = chart.add(
            "measured", tr("heard in %1 of %2").arg(observations.size()).arg(pair.outOf, 0, 'f', 0));
        curve.add(chart.x.low, 0);
        for (const auto& [step, count] : counts) {
            const double below = curve.y.back();
            curve.add(toDouble(step) / stepsPerDb, below)
                .add(toDouble(step) / stepsPerDb, below + 100 * count / pair.outOf);
        }
        curve.add(chart.x.high, curve.y.back());
        chart.y.high = std::min(104.0, 1.15 * curve.y.back());
    } else if (const auto meanDb = pair.shown(Measure::MeanRatio); meanDb && pair.deviationDb > 0) {
        chart.x.low = std::min(*meanDb - 3 * pair.deviationDb, thresholdDb - 1);
        chart.x.high = std::max(*meanDb + 3 * pair.deviationDb, thresholdDb + 1);
        chart
            .add("normal", tr("normal, σ %1").arg(FigureText::decibels(pair.deviationDb, "dB", 1)), Ink::Main,
                 Series::Style::Dashed)
            .sample(evenlySpaced(chart.x.low, chart.x.high, 120), [&](double ratioDb) {
                return 100 * pair.heardShare() * normalShareBelow(ratioDb, *meanDb, pair.deviationDb);
            });
    } else {
        chart.message = pair.isLink         ? tr("One of the two serves the other, so they have no C/I.")
                        : pair.isUnderNoise ? tr("The interferer is under the noise.")
                                            : tr("The source has no distribution of C/I for this pair.");
    }
    chart.marks.push_back({.value = thresholdDb, .label = FigureText::quantity(thresholdDb, Unit::Decibels)});
    return chart;
}

Chart MatrixCharts::groundChart()
{
    return {.title = tr("Where"),
            .x = {"east_km", tr("East (km)")},
            .y = {"north_km", tr("North (km)")},
            .isSquare = true};
}

void MatrixCharts::addEnds(Chart& chart, const MatrixReport& report, const Pair& pair,
                           const std::function<std::optional<Point>(int)>& placeOf)
{
    for (const auto& [node, key, ink] :
         {std::tuple(pair.victim, "victim", Ink::Third), {pair.interferer, "interferer", Ink::Accent}})
        if (const auto place = placeOf(node))
            chart.add(key, {}, ink, Series::Style::Masts).add(place->first, place->second).labels = {
                QString::fromStdString(report.idOf(node)).section('@', 0, 0)};
    if (placeOf(pair.victim) && placeOf(pair.victim) == placeOf(pair.interferer)) {
        chart.series.end()[-2].labels.clear();
        chart.series.back().labels = {tr("both")};
    }
    dropEmptySeries(chart);
}

Chart MatrixCharts::onTheGround(const MatrixReport& report, const Pair& pair)
{
    const Matrix& matrix = report.matrix;
    std::optional<survey::MapPoint> origin;
    const auto pointOf = [&](survey::Place place) -> std::optional<Point> {
        if (!place.isKnown())
            return std::nullopt;
        origin = origin.value_or(survey::MapPoint::of(place));
        const survey::MapPoint point = survey::MapPoint::of(place, origin->x);
        return Point((point.x - origin->x) * origin->worldMeters() / 1000,
                     (origin->y - point.y) * origin->worldMeters() / 1000);
    };
    const auto addTo = [&](Series& series, survey::Place place) {
        if (const auto point = pointOf(place))
            series.add(point->first, point->second);
    };
    pointOf(matrix.nodes[pair.victim].place);
    Chart chart = groundChart();
    chart.add("others", {}, Ink::Faint, Series::Style::Dots);
    chart.add("above", tr("heard"), Ink::Main, Series::Style::Dots);
    chart.add("below", tr("under %1 dB").arg(matrix.thresholdDb.value_or(0)), Ink::Alarm,
              Series::Style::Dots);
    if (const survey::Survey* const logs = report.source->survey.get()) {
        const auto strideOf = [](const auto& items) { return std::size_t(1 + std::ssize(items) / mostDots); };
        for (std::size_t at = 0; at < logs->readings.size(); at += strideOf(logs->readings))
            addTo(chart.series[0], logs->readings[at].place);
        const std::span<const Observation> observations = matrix.observationsOf(pair);
        for (std::size_t at = 0; at < observations.size(); at += strideOf(observations))
            addTo(chart.series[observations[at].ratioDb < matrix.thresholdDb ? 2 : 1],
                  logs->readings[observations[at].reading].place);
    } else if (origin) {
        for (const Pair& other : matrix.pairs)
            if (other.victim == pair.victim)
                addTo(chart.series[0], matrix.nodes[other.interferer].place);
    }
    addEnds(chart, report, pair, [&](int node) { return pointOf(matrix.nodes[node].place); });
    fitAround(chart);
    return chart;
}

Chart MatrixCharts::onThePlan(const MatrixReport& report, const Pair& pair)
{
    const std::vector<Point> places = drawnPlaces(report.sounding()->plan.stations);
    Chart chart = groundChart();
    addLinks(chart, report.sounding()->plan.stations, places);
    Series& dots = chart.add("stations", {}, Ink::Muted, Series::Style::Dots);
    for (const auto& [east, north] : places)
        dots.add(east, north);
    Series& path = chart.add({}, {}, Ink::Alarm, Series::Style::Arrows);
    for (const int node : {pair.interferer, pair.victim})
        path.add(places[node].first, places[node].second);
    addEnds(chart, report, pair, [&](int node) { return places[node]; });
    fitAround(chart);
    return chart;
}

Chart MatrixCharts::overTime(const MatrixReport& report, const Pair& pair)
{
    const std::span<const Observation> observations = report.matrix.observationsOf(pair);
    const survey::Survey* const logs = report.source->survey.get();
    Chart chart{tr("When"),
                logs != nullptr ? ChartAxis{"time_s", tr("Time (s)")} : ChartAxis{"reading", tr("Reading")},
                {.key = "ci_db", .label = tr("C/I (dB)"), .unit = Unit::Decibels}};
    if (observations.empty()) {
        chart.message = tr("Add a table of sites to see where the two stand.");
        return chart;
    }
    Series& dots = chart.add("measured", {}, Ink::Main, Series::Style::Dots);
    for (Index at = 0; at < std::ssize(observations); at += 1 + std::ssize(observations) / mostDots)
        dots.add(logs != nullptr ? logs->readings[observations[at].reading].seconds : toDouble(at + 1),
                 observations[at].ratioDb);
    fitAround(chart);
    chart.marks.push_back(
        {ChartMark::Direction::Level, report.matrix.thresholdDb.value_or(usualThresholdDb)});
    chart.fitHeight();
    return chart;
}

Chart MatrixCharts::whereabouts(const MatrixReport& report, const Pair& pair)
{
    if (report.sounding() != nullptr)
        return onThePlan(report, pair);
    Chart chart = onTheGround(report, pair);
    return chart.series.empty() ? overTime(report, pair) : chart;
}

std::vector<Point> MatrixCharts::drawnPlaces(const Stations& stations)
{
    double extentMeters = 0;
    for (const Station& station : stations)
        extentMeters = std::max(extentMeters, station.metersTo(stations.front()));
    std::vector<Point> places;
    for (const Station& station : stations) {
        const double asideMeters = station.azimuthDegrees ? 0.12 * std::min(extentMeters, 2000.0) : 0;
        const double radians = station.azimuthDegrees.value_or(0) / 360 * radiansPerTurn;
        places.emplace_back((station.eastMeters + asideMeters * std::sin(radians)) / 1000,
                            (station.northMeters + asideMeters * std::cos(radians)) / 1000);
    }
    return places;
}

Chart MatrixCharts::network(const MatrixReport& report)
{
    constexpr std::size_t mostLabels = 40;
    const Stations& stations = report.sounding()->plan.stations;
    const std::vector<Point> places = drawnPlaces(stations);
    Chart chart = groundChart();
    chart.title = tr("Network");
    addLinks(chart, stations, places);
    for (int segment = none; segment < segmentCount; ++segment) {
        QString name = segment == none ? tr("Silent") : tr("Segment %1").arg(segment);
        const Ink ink =
            segment == none ? Ink::Muted : std::array{Ink::Main, Ink::Accent, Ink::Third}.at(segment);
        for (const bool areBases : {false, true}) {
            Series& series = chart.add((segment == none ? "silent" : "segment_" + std::to_string(segment)) +
                                           (areBases ? "_bases" : "_relays"),
                                       {}, ink, areBases ? Series::Style::Masts : Series::Style::Dots);
            for (const int station : stationsThat(stations, areBases)) {
                if ((report.prediction ? report.prediction->segments[station] : none) != segment)
                    continue;
                series.add(places[station].first, places[station].second);
                if (stations.size() <= mostLabels * (areBases ? 4 : 1))
                    series.labels.append(QString::fromStdString(stations[station].name));
            }
            if (!series.x.empty())
                series.name = std::exchange(name, {});
        }
    }
    dropEmptySeries(chart);
    fitAround(chart);
    return chart;
}

GridChart MatrixCharts::schedule(const ScheduleReport& report, const Stations& stations)
{
    GridChart grid{.title = tr("Which station sends"),
                   .rowTitle = tr("Band"),
                   .columnTitle = tr("Sounding symbol; six to a frame"),
                   .bright = toDouble(report.stations),
                   .emptyText = tr("unused"),
                   .columnsPerGroup = slotsPerFrame,
                   .table = SoundingText::sends(report.schedule)};
    for (int band = 0; band < report.senders; ++band)
        grid.rows.append(QString::number(band));
    grid.cells.resize(report.senders);
    for (int symbol = 0; symbol < report.symbols(); ++symbol) {
        grid.columns.append(QString::number(symbol));
        for (std::size_t band = 0; band < report.schedule[symbol].size(); ++band)
            grid.cells[band].push_back(
                {symbol, toFloat(report.schedule[symbol][band]), report.schedule[symbol][band]});
    }
    grid.describe = [stations,
                     isNamed = std::ssize(stations) == report.stations](const GridChart::Cell& cell) {
        return tr("Station %1 sends in symbol %2").arg(cell.item).arg(cell.column) +
               (isNamed ? " · " + QString::fromStdString(stations[cell.item].name) : QString());
    };
    return grid;
}

MatrixDisplay::MatrixDisplay(SharedMatrix shown, std::optional<int> plannedStations)
    : report(std::move(shown)), heatMap(std::make_shared<const GridChart>(MatrixCharts::heatMap(report))),
      headline(MatrixText::headline(report.get())), allPairs(MatrixText::pairs(report)),
      worstPairs(MatrixText::worstPairs(report)), conflicts(MatrixText::conflicts(report))
{
    const Sounding* const measured = report->sounding();
    if (measured == nullptr)
        return;
    const SoundingPlan& plan = measured->plan;
    ScheduleReport planned(plannedStations.value_or(toInt(plan.stations.size())), plan.zone.mostSenders(),
                           plan.reciprocity);
    // A plan that was read may have a schedule of its own.
    if (!plannedStations) {
        planned.schedule = plan.schedule;
        for (const std::vector<int>& senders : plan.schedule)
            planned.senders = std::max(planned.senders, toInt(senders.size()));
    }
    sounding = {planned, MatrixCharts::schedule(planned, plan.stations),
                SoundingText::typicalNetworks(planned.senders, plan.reciprocity),
                SoundingText::reports(*measured),
                measured->air ? SoundingText::errors({plan, measured->readings, *measured->air}) : Figures()};
}

} // namespace fadescope::interference
