#include "core/engine/survey/survey_report.h"

#include "core/io/logs/cells.h"
#include "core/radio/lte_bands.h"

#include <set>

namespace fadescope::survey {
namespace {

/// TS 38.104 section 5.4.2.1, and TS 25.101 section 5.4.4 for bands I, II, V and VIII.
std::optional<double> downlinkHzOf(const Cell& cell)
{
    const int number = cell.channel;
    if (cell.technology == Technology::Lte && radio::lteChannel(number))
        return radio::lteChannel(number)->frequencyHz;
    if (cell.technology == Technology::Nr && number > 100'000)
        return number < 600'000     ? 5e3 * number
               : number < 2'016'667 ? 3e9 + 15e3 * (number - 600'000)
                                    : 24'250.08e6 + 60e3 * (number - 2'016'667);
    const auto isIn = [&](int first, int last) {
        return cell.technology == Technology::Umts && number >= first && number <= last;
    };
    if (isIn(10'562, 10'838) || isIn(9662, 9938) || isIn(4357, 4458) || isIn(2937, 3088))
        return 200e3 * number + (isIn(2937, 3088) ? 340e6 : 0);
    return std::nullopt;
}

std::vector<std::string> namesOfMetrics(const std::vector<MetricValues>& metrics)
{
    std::vector<std::string> names;
    std::ranges::transform(metrics, std::back_inserter(names),
                           [](const MetricValues& one) { return std::string(one.metric->name); });
    return names;
}

void chooseMetrics(SurveyReport& report)
{
    // A scanner has all its technologies all the way, so the newest is shown.
    const bool isScan = report.survey->streams[report.readings->front().stream].isScan;
    const auto bestLevelFor = [&](unsigned technologies) {
        const auto rank = [&](const MetricValues& one) {
            const bool isMain = one.metric->slot == &Reading::level;
            return std::tuple(one.metric->isLevel(), (one.metric->technologies & technologies) != 0, isMain,
                              isScan ? -toInt(one.metric->value) : one.values.count());
        };
        const auto best = std::ranges::max_element(report.metrics, {}, rank);
        return best != report.metrics.end() && best->metric->isLevel() ? best->metric : nullptr;
    };
    const MetricRow* const wanted = report.settings.metric ? &rowOf(*report.settings.metric) : nullptr;
    const bool isThere = std::ranges::count(report.metrics, wanted, &MetricValues::metric) > 0;
    report.level = isThere && wanted->isLevel() ? wanted : bestLevelFor(isThere ? wanted->technologies : ~0U);
    report.metric = isThere ? wanted : report.level;
    if (wanted != nullptr && !isThere)
        report.warnings.push_back({NoticeCode::NoSuchMetric,
                                   {std::string(wanted->name), listOfNames(namesOfMetrics(report.metrics))}});
}

void measureRoute(SurveyReport& report)
{
    // A log's streams all travel the same way.
    std::vector<double> streamMeters(report.survey->streams.size());
    for (const Reading& reading : *report.readings) {
        streamMeters[reading.stream] += reading.stepMeters;
        report.noService += reading.hasNoService ? 1 : 0;
    }
    std::vector<double> logMeters(report.survey->logs.size());
    for (std::size_t stream = 0; stream < streamMeters.size(); ++stream) {
        double& meters = logMeters[report.survey->streams[stream].log];
        meters = std::max(meters, streamMeters[stream]);
    }
    for (const double meters : logMeters)
        report.meters += meters;

    Index judged = std::ranges::count(*report.bins, true, &Reading::hasNoService);
    Index covered = 0;
    const bool hasOnlyRssi = report.level != nullptr && report.level->slot == &Reading::rssi;
    for (const auto& [metric, values] : report.shownMetrics()) {
        const double limit = report.settings.thresholds.limitOf(*metric);
        if (std::isnan(limit) || (hasOnlyRssi ? metric != report.level : metric->slot != &Reading::level))
            continue;
        judged += values.count();
        covered += values.countMeeting(limit, *metric);
    }
    if (judged > 0)
        report.coverage = toDouble(covered) / toDouble(judged);
}

void fitPathLoss(SurveyReport& report)
{
    const Survey& survey = *report.survey;
    report.path = report.settings.path;
    report.rangedLevels = rangedLevelsOf(*report.bins, *report.level);
    report.pathFit = fitPath(report.rangedLevels);
    if (!report.pathFit)
        return;
    std::map<int, Index> cellCounts;
    std::vector<float> heights;
    for (const Reading& reading : *report.bins) {
        if (!(reading.siteMeters > 0) || !report.level->covers(reading))
            continue;
        ++cellCounts[reading.cell];
        if (reading.site != none && survey.sites[reading.site].heightMeters)
            heights.push_back(toFloat(*survey.sites[reading.site].heightMeters));
    }
    cellCounts.erase(none);
    std::set<int> channels;
    for (const auto& [cell, count] : cellCounts)
        channels.insert(survey.cells[cell].channel);
    if (channels.size() > 1)
        report.pathFit->warnings.push_back({NoticeCode::FitMixesCarriers, {std::to_string(channels.size())}});
    std::ranges::copy(report.pathFit->warnings, std::back_inserter(report.warnings));

    PathSettings& path = report.path;
    if (!path.frequencyHz && !cellCounts.empty())
        path.frequencyHz = downlinkHzOf(
            survey.cells[std::ranges::max_element(cellCounts, {}, &std::pair<const int, Index>::second)
                             ->first]);
    path.frequencyHz = path.frequencyHz ? path.frequencyHz : survey.logOf(report.bins->front()).frequencyHz;
    path.baseHeightMeters = path.baseHeightMeters.value_or(Distribution(heights).median().value_or(30));
    path.mobileHeightMeters = path.mobileHeightMeters.value_or(1.5);
    if (path.frequencyHz)
        report.models = modelErrors(report.rangedLevels, *report.pathFit,
                                    {.frequencyHz = path.frequencyHz,
                                     .baseHeightMeters = path.baseHeightMeters,
                                     .mobileHeightMeters = path.mobileHeightMeters});
}

void compareDrives(SurveyReport& report)
{
    const auto [first, second] = report.settings.compared.value();
    if (first == second || std::max(first, second) >= std::ssize(report.survey->logs))
        throw Failure(NoticeCode::NeedsTwoLogs);
    const auto readingsOf = [&](int log) {
        Filter filter = report.settings.filter;
        filter.log = log;
        filter.span.reset();
        return filtered(*report.survey, filter);
    };
    const std::vector<Reading> before = readingsOf(first);
    const std::vector<Reading> after = readingsOf(second);
    const Binning& binning = report.settings.binning;
    const Binning grid{BinKind::Grid, binning.kind == BinKind::Grid ? binning.sizeOrUsual() : 50,
                       binning.averaging};
    const auto valuesOf = [&](const std::vector<Reading>& readings) {
        return report.isBinned() ? Distribution(binned(*report.survey, readings, binning), *report.metric)
                                 : Distribution(readings, *report.metric);
    };
    Comparison& comparison =
        report.comparison.emplace(Comparison{valuesOf(before),
                                             valuesOf(after),
                                             differencesBetween(before, after, *report.metric, grid),
                                             {},
                                             *grid.size});
    std::vector<float> changes(comparison.squares.size());
    std::ranges::transform(comparison.squares, changes.begin(), &Difference::changeDb);
    comparison.changesDb = Distribution(std::move(changes));
}

} // namespace

const Distribution& SurveyReport::shownValues(const MetricRow& wanted) const
{
    static const Distribution nothing;
    const auto found = std::ranges::find(shownMetrics(), &wanted, &MetricValues::metric);
    return found != shownMetrics().end() ? found->values : nothing;
}

std::optional<double> SurveyReport::meanErrorDb(const ModelError& model) const
{
    const std::optional<double> powerDb = level->scale == Scale::Loss  ? 0.0
                                          : level->scale == Scale::Dbm ? path.eirpDbm
                                                                       : std::nullopt;
    return powerDb ? std::optional(model.fittingPowerDb - *powerDb) : std::nullopt;
}

SurveyReport analyzeSurvey(std::shared_ptr<const Survey> survey, const SurveySettings& settings,
                           const Progress& progress)
{
    SurveyReport report{.survey = std::move(survey), .settings = settings};
    const Survey& all = *report.survey;
    report.warnings = all.warnings;
    const Index secondary = std::ranges::count(all.readings, true, &Reading::isSecondary);
    const Filter& filter = settings.filter;
    report.readings = filter == Filter{} && secondary == 0
                          ? Readings(report.survey, &all.readings)
                          : std::make_shared<const std::vector<Reading>>(filtered(all, filter));
    if (report.readings->empty())
        throw Failure(NoticeCode::NothingPasses);
    if (secondary > 0 && !filter.technology && !filter.channel && filter.cell.empty())
        report.warnings.push_back({NoticeCode::SecondTechnology, {std::to_string(secondary)}});
    report.metrics = metricsOf(*report.readings);
    progress.throwIfCancelled();
    report.bins = report.readings;
    if (report.isBinned()) {
        report.bins =
            std::make_shared<const std::vector<Reading>>(binned(all, *report.readings, settings.binning));
        if (report.bins->empty())
            throw Failure(NoticeCode::BinsNeedPositions);
        report.binnedMetrics = metricsOf(*report.bins);
    }
    progress.report(0.4);
    chooseMetrics(report);
    measureRoute(report);
    report.handovers = handoversIn(all, *report.readings);
    report.cells = figuresOfCells(all, *report.readings, report.handovers, settings.thresholds.windowDb);
    report.findings =
        findProblems(all, *report.readings, report.handovers, settings.thresholds, progress.step(0.6, 0.9));
    if (report.level != nullptr)
        fitPathLoss(report);
    progress.throwIfCancelled();
    if (settings.compared && report.metric != nullptr)
        compareDrives(report);
    return report;
}

std::vector<std::string> seriesNamesOf(const SurveyReport& report)
{
    std::vector<std::string> names;
    for (const MetricValues& one : report.metrics)
        if (one.metric->isLevel() || one.metric->slot == &Reading::sinr)
            names.emplace_back(one.metric->name);
    if (report.pathFit)
        names.emplace_back(residualsName);
    return names;
}

FadingReport analyzeFadingOfSurvey(const SurveyReport& report, const FadingSettings& settings,
                                   const Progress& progress)
{
    LevelColumn series{.columns = seriesNamesOf(report)};
    const std::string& name = settings.column;
    const Log& first = report.survey->logOf(report.readings->front());
    series.column =
        name.empty() && report.level != nullptr ? std::string(report.level->name) : toLowerAscii(name);
    if (std::ranges::count(series.columns, series.column) == 0)
        throw UnknownLevelColumn(NoticeCode::NoSuchColumn, {first.name, name, listOfNames(series.columns)},
                                 series.columns);
    const bool isResidual = series.column == residualsName;
    const MetricRow& metric =
        isResidual ? *report.level : *std::ranges::find(metricRows(), series.column, &MetricRow::name);
    std::vector<std::vector<fading::TimedLevel>> streams(report.survey->streams.size());
    for (const Reading& reading : *report.readings)
        if (!std::isnan(metric.of(reading)) && (!isResidual || reading.siteMeters > 0))
            streams[reading.stream].push_back(
                {reading.seconds,
                 reading.*metric.slot - (isResidual ? report.pathFit->levelAt(reading.siteMeters) : 0)});
    const auto longest = std::ranges::max_element(streams, {}, &std::vector<fading::TimedLevel>::size);
    series.levels = std::move(*longest);
    series.unit = isResidual ? "dB" : metric.unit;
    series.hasTimes =
        report.survey->logs[report.survey->streams[longest - streams.begin()].log].clock != Clock::None;
    if (series.levels.size() < 2)
        throw Failure(NoticeCode::FadingNeedsSamples, {first.name, std::to_string(series.levels.size())});
    for (std::size_t row = 0; settings.rowsPerSecond && row < series.levels.size(); ++row)
        series.levels[row].seconds = toDouble(row) / *settings.rowsPerSecond;
    series.hasTimes = series.hasTimes || settings.rowsPerSecond;
    FadingReport fading = analyzeFading(series, settings, progress);
    fading.name = first.name;
    return fading;
}

} // namespace fadescope::survey
