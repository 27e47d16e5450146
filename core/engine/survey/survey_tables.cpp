#include "core/engine/survey/survey_tables.h"

#include "core/engine/notice_text.h"
#include "core/engine/planning/parameters.h"
#include "core/engine/planning/worksheet.h"
#include "core/engine/survey/survey_text.h"

namespace fadescope::survey {
namespace {

using Rows = std::vector<std::vector<TableCell>>;

TableColumn titled(std::string key, const QString& title, int decimals = 0, double displayScale = 1)
{
    return {std::move(key), title.toStdString(), decimals, displayScale};
}

TableCell textCell(const std::string& text)
{
    return text.empty() ? TableCell() : TableCell(text);
}

TableCell numberCell(std::optional<double> value)
{
    return cellOf(tidy(value));
}

/// Columns that are empty in every row are left out.
Table withoutEmptyColumns(std::vector<TableColumn> columns, Rows rows)
{
    for (Index column = std::ssize(columns) - 1; column > 0 && !rows.empty(); --column) {
        if (std::ranges::any_of(rows, [&](const auto& row) { return row[column] != TableCell(); }))
            continue;
        columns.erase(columns.begin() + column);
        for (std::vector<TableCell>& row : rows)
            row.erase(row.begin() + column);
    }
    return tableOfRows(std::move(columns), std::move(rows));
}

} // namespace

std::vector<float> stepsOf(const MetricRow& metric, const Distribution& values)
{
    if (metric.usualSteps)
        return {metric.usualSteps->begin(), metric.usualSteps->end()};
    const double low = values.quantile(0.02).value_or(0);
    const double high = values.quantile(0.98).value_or(0);
    const double step = high - low > 35 ? 10 : high - low > 15 ? 5 : 2;
    std::vector<float> steps;
    for (const int place : {-2, -1, 0, 1, 2})
        steps.push_back(toFloat(step * (std::round((low + high) / 2 / step) + place)));
    return steps;
}

Table SurveyTables::metrics(const SurveyReport& report)
{
    Rows rows;
    for (const auto& [metric, values] : report.shownMetrics()) {
        const double limit = report.settings.thresholds.limitOf(*metric);
        const bool isJudged =
            !std::isnan(limit) && (metric->slot != &Reading::rssi || metric == report.level);
        rows.push_back({SurveyText::titleWithUnit(*metric).toStdString(), toDouble(values.count())});
        for (const double share : {0.0, 0.05, 0.5, 0.95, 1.0})
            rows.back().push_back(numberCell(values.quantile(share)));
        rows.back().insert(
            rows.back().end(),
            {numberCell(values.mean()), isJudged ? TableCell(limit) : TableCell(),
             isJudged ? numberCell(toDouble(values.countMeeting(limit, *metric)) / toDouble(values.count()))
                      : TableCell()});
    }
    return tableOfRows(
        {titled("metric", tr("Metric")), titled("count", report.isBinned() ? tr("Bins") : tr("Samples")),
         titled("min", tr("Min"), 1), titled("p5", tr("5 %"), 1), titled("median", tr("Median"), 1),
         titled("p95", tr("95 %"), 1), titled("max", tr("Max"), 1), titled("mean", tr("Mean"), 1),
         titled("threshold", tr("Threshold"), 0), titled("share_meeting", tr("Meets it (%)"), 1, 100)},
        std::move(rows));
}

Table SurveyTables::coverage(const SurveyReport& report)
{
    if (report.metric == nullptr)
        return {};
    const MetricRow& metric = *report.metric;
    const Distribution& values = report.shownValues(metric);
    Rows rows;
    for (const float step : stepsOf(metric, values)) {
        const double count = toDouble(values.countMeeting(step, metric));
        rows.push_back({toDouble(step), numberCell(count / toDouble(values.count())), count});
    }
    return tableOfRows(
        {titled(keyWithUnit(metric), SurveyText::titleWithUnit(metric)),
         titled("share_meeting", metric.isBetterLow() ? tr("At most (%)") : tr("At least (%)"), 1, 100),
         titled("count", tr("Count"))},
        std::move(rows));
}

Table SurveyTables::cells(const SurveyReport& report)
{
    const Survey& survey = *report.survey;
    const std::string unit(report.level != nullptr ? report.level->unit : "dBm");
    std::vector<int> blamed(survey.cells.size());
    for (const Finding& finding : report.findings.ranked)
        if (finding.cell != none)
            ++blamed[finding.cell];
    Rows rows;
    for (const CellFigures& figures : report.cells) {
        const Cell& cell = survey.cells[figures.cell];
        const auto ifAny = [](bool isThere, auto count) {
            return isThere ? TableCell(toDouble(count)) : TableCell();
        };
        rows.push_back(
            {cell.id(),
             cell.technology == Technology::Unknown ? TableCell()
                                                    : SurveyText::title(cell.technology).toStdString(),
             toDouble(figures.served),
             numberCell(toDouble(figures.served) / toDouble(report.readings->size())),
             numberCell(figures.lowLevel), numberCell(figures.medianLevel), numberCell(figures.medianQuality),
             numberCell(figures.medianSinr), ifAny(!survey.heard.empty(), figures.heard),
             ifAny(!survey.heard.empty(), figures.heardClose),
             ifAny(!report.handovers.empty(), figures.handoversInto), toDouble(blamed[figures.cell]),
             textCell(figures.site == none ? "" : survey.sites[figures.site].name),
             numberCell(figures.medianSiteMeters)});
    }
    const QString shownUnit = QString::fromStdString(unit);
    return withoutEmptyColumns(
        {titled("id", tr("Cell")), titled("technology", tr("Tech.")), titled("samples", tr("Serves")),
         titled("share", tr("%"), 1, 100),
         titled("p5_level_" + toLowerAscii(unit), tr("5 % (%1)").arg(shownUnit), 1),
         titled("median_level_" + toLowerAscii(unit), tr("Median (%1)").arg(shownUnit), 1),
         titled("median_quality_db", tr("Quality (dB)"), 1), titled("median_sinr_db", tr("SINR (dB)"), 1),
         titled("heard", tr("Heard")),
         titled("heard_close", tr("Within %1 dB").arg(report.settings.thresholds.windowDb)),
         titled("handovers_into", tr("Handovers")), titled("findings", tr("Findings")),
         titled("site", tr("Site")), titled("median_site_distance_m", tr("Distance (m)"))},
        std::move(rows));
}

Table SurveyTables::findings(const SurveyReport& report)
{
    Rows rows;
    for (const Finding& finding : report.findings.ranked) {
        const Reading& first = (*report.readings)[finding.readings.front()];
        rows.push_back({toDouble(rows.size() + 1), SurveyText::title(finding.problem).toStdString(),
                        textCell(report.survey->idOf(finding.cell)),
                        SurveyText::detail(report, finding).toStdString(),
                        first.place.isKnown() && finding.problem != Problem::PingPong
                            ? TableCell(std::round(finding.meters))
                            : TableCell(),
                        SurveyText::timeOf(*report.survey, first).toStdString()});
    }
    return withoutEmptyColumns({titled("rank", tr("#")), titled("problem", tr("Problem")),
                                titled("cell", tr("Cell")), titled("worst", tr("At its worst")),
                                titled("length_m", tr("Length (m)")), titled("start", tr("Start"))},
                               std::move(rows));
}

Table SurveyTables::models(const SurveyReport& report)
{
    Rows rows;
    for (const ModelError& model : report.models) {
        const std::optional<double> meanDb = report.meanErrorDb(model);
        rows.push_back({Parameters::modelTitle(model.model).toStdString(), numberCell(model.deviationDb),
                        numberCell(meanDb),
                        meanDb ? numberCell(std::hypot(*meanDb, model.deviationDb)) : TableCell(),
                        report.level->scale == Scale::Dbm ? numberCell(model.fittingPowerDb) : TableCell(),
                        (model.isInRange ? tr("yes") : tr("no")).toStdString()});
    }
    return withoutEmptyColumns(
        {titled("model", tr("Model")), titled("deviation_db", tr("Error σ (dB)"), 1),
         titled("mean_error_db", tr("Mean error (dB)"), 1), titled("rms_error_db", tr("RMS error (dB)"), 1),
         titled("fitting_eirp_dbm", tr("EIRP that fits (dBm)"), 1), titled("in_range", tr("In its range"))},
        std::move(rows));
}

Table SurveyTables::readings(const SurveyReport& report, Readings listed)
{
    enum Fixed {
        LogNumber,
        Time,
        Seconds,
        Latitude,
        Longitude,
        Radio,
        CellId,
        Channel,
        Code,
        SiteDistance,
        FixedCount
    };
    Table table{{{"log"},
                 {"time"},
                 {"elapsed_s"},
                 {"latitude_deg"},
                 {"longitude_deg"},
                 {"technology"},
                 {"cell"},
                 {"channel"},
                 {"pci"},
                 {"site_distance_m"}},
                std::ssize(*listed)};
    std::vector<const MetricRow*> metrics;
    for (const MetricValues& one : report.metrics) {
        metrics.push_back(one.metric);
        table.columns.push_back({keyWithUnit(*one.metric)});
    }
    table.cell = [survey = report.survey, listed = std::move(listed), metrics](Index row,
                                                                               int column) -> TableCell {
        const Reading& reading = (*listed)[row];
        const auto known = [](int number) {
            return number == none ? TableCell() : TableCell(toDouble(number));
        };
        switch (column) {
        case LogNumber:
            return survey->streams[reading.stream].log + 1.0;
        case Time:
            return textCell(isoTimeOf(survey->logOf(reading), reading.seconds));
        case Seconds:
            return survey->logOf(reading).clock == Clock::None ? TableCell() : numberCell(reading.seconds);
        case Latitude:
        case Longitude:
            return !reading.place.isKnown() ? TableCell()
                   : column == Latitude     ? reading.place.latitudeDegrees()
                                            : reading.place.longitudeDegrees();
        case Radio:
            return textCell(reading.hasNoService ? "no service"
                            : reading.technology == Technology::Unknown
                                ? ""
                                : nameIn(technologyNames, reading.technology));
        case CellId:
            return textCell(survey->idOf(reading.cell));
        case Channel:
            return known(survey->channelOf(reading));
        case Code:
            return known(reading.cell == none ? none : survey->cells[reading.cell].code);
        case SiteDistance:
            return numberCell(std::round(100.0 * reading.siteMeters) / 100);
        default:
            return numberCell(metrics[column - FixedCount]->of(reading));
        }
    };
    return table;
}

Table SurveyTables::logs(const Survey& survey)
{
    Rows rows;
    for (const Log& log : survey.logs)
        rows.push_back({toDouble(rows.size() + 1), SurveyText::nameOf(log).toStdString(), log.dialect,
                        toDouble(log.rows), toDouble(log.rowsSkipped), toDouble(log.rowsWithPosition),
                        textCell(isoTimeOf(log, survey.readings[log.readings.begin].seconds))});
    return tableOfRows({titled("log", tr("#")), titled("name", tr("Log")), titled("dialect", tr("Dialect")),
                        titled("rows", tr("Rows")), titled("rows_skipped", tr("Skipped")),
                        titled("rows_with_position", tr("With a position")), titled("start", tr("Start"))},
                       std::move(rows));
}

Table SurveyTables::columns(const Survey& survey)
{
    Rows rows;
    for (double number = 1; const Log& log : survey.logs) {
        for (const ColumnUse& use : log.columns)
            rows.push_back({number, use.column, use.field});
        for (const auto& [kind, count] : log.records)
            rows.push_back({number, kind, tr("%1 records").arg(count).toStdString()});
        ++number;
    }
    return tableOfRows(
        {titled("log", tr("Log")), titled("column", tr("Column")), titled("field", tr("Read as"))},
        std::move(rows));
}

Table SurveyTables::skippedRows(const Survey& survey)
{
    Rows rows;
    for (double number = 1; const Log& log : survey.logs) {
        for (const SkippedRow& row : log.skipped)
            rows.push_back({number, toDouble(row.line), noticeText(row.reason).toStdString()});
        ++number;
    }
    return tableOfRows(
        {titled("log", tr("Log")), titled("line", tr("Line")), titled("reason", tr("Why it is skipped"))},
        std::move(rows));
}

} // namespace fadescope::survey
