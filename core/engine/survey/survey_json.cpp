#include "core/engine/survey/survey_json.h"

#include "core/engine/json_parts.h"
#include "core/engine/notice_text.h"
#include "core/engine/survey/survey_text.h"
#include "core/radio/path_loss.h"

namespace fadescope::survey {
namespace {

ReportJson tidyJson(std::optional<double> value)
{
    return orNull(tidy(value));
}

ReportJson textOrNull(const std::string& text)
{
    return text.empty() ? ReportJson() : ReportJson(text);
}

ReportJson metricsJson(const std::vector<MetricValues>& metrics)
{
    ReportJson all = ReportJson::object();
    for (const auto& [metric, values] : metrics) {
        ReportJson& one = all[std::string(metric->name)] = {{"count", values.count()}};
        for (const auto& [key, share] :
             {std::pair("min", 0.0), {"p5", 0.05}, {"median", 0.5}, {"p95", 0.95}, {"max", 1.0}})
            one[key] = tidyJson(values.quantile(share));
        one["mean"] = tidyJson(values.mean());
        one["unit"] = textOrNull(std::string(metric->unit));
    }
    // A script that asks for the RSSI of a log with only one kind need not know which.
    for (const char* const other : {"wifi_rssi", "lora_rssi", "rssi_dbfs", "umts_rssi"})
        if (!all.contains("rssi") && !all.contains("rsrp") && all.contains(other))
            all["rssi"] = ReportJson(all[other]);
    return all;
}

ReportJson technologiesJson(const SurveyReport& report)
{
    std::array<Index, technologyNames.size()> counts{};
    for (const Reading& reading : report.survey->readings)
        counts.at(toInt(reading.technology)) += reading.hasNoService ? 0 : 1;
    const bool hasOne = std::ranges::count(counts, std::ssize(*report.readings)) > 0 &&
                        report.readings->size() == report.survey->readings.size();
    ReportJson all = ReportJson::object();
    for (const auto& [technology, name] : technologyNames) {
        Filter filter = report.settings.filter;
        if (counts.at(toInt(technology)) == 0 || filter.technology.value_or(technology) != technology)
            continue;
        filter.technology = technology;
        std::vector<Reading> own = hasOne ? std::vector<Reading>() : filtered(*report.survey, filter);
        std::erase_if(own, [](const Reading& reading) { return reading.hasNoService; });
        all[std::string(name)] = {{"samples", hasOne ? report.readings->size() : own.size()},
                                  {"metrics", metricsJson(hasOne ? report.metrics : metricsOf(own))}};
    }
    return all;
}

ReportJson logJson(const Survey& survey, const Log& log)
{
    ReportJson columns = ReportJson::array();
    for (const ColumnUse& use : log.columns)
        columns.push_back({{"field", use.field}, {"column", use.column}});
    return {{"name", log.name},
            {"dialect", log.dialect},
            {"rows", log.rows},
            {"rows_skipped", log.rowsSkipped},
            {"rows_with_position", log.rowsWithPosition},
            {"start_time", textOrNull(isoTimeOf(log, survey.readings[log.readings.begin].seconds))},
            {"start_s", tidyJson(survey.readings[log.readings.begin].seconds)},
            {"columns", columns},
            {"records", log.records}};
}

ReportJson cellsJson(const SurveyReport& report)
{
    ReportJson cells = ReportJson::array();
    for (const CellFigures& figures : report.cells) {
        const Cell& cell = report.survey->cells[figures.cell];
        cells.push_back(
            {{"id", cell.id()},
             {"samples", figures.served},
             {"technology", nameIn(technologyNames, cell.technology)},
             {"channel", cell.channel == none ? ReportJson() : ReportJson(cell.channel)},
             {"code", cell.code == none ? ReportJson() : ReportJson(cell.code)},
             {"p5_level", tidyJson(figures.lowLevel)},
             {"median_level", tidyJson(figures.medianLevel)},
             {"median_quality_db", tidyJson(figures.medianQuality)},
             {"median_sinr_db", tidyJson(figures.medianSinr)},
             {"heard", figures.heard},
             {"heard_close", figures.heardClose},
             {"handovers_into", figures.handoversInto},
             {"site", textOrNull(figures.site == none ? "" : report.survey->sites[figures.site].name)},
             {"median_site_distance_m", tidyJson(figures.medianSiteMeters)}});
    }
    return cells;
}

ReportJson findingsJson(const SurveyReport& report)
{
    const Survey& survey = *report.survey;
    ReportJson findings = ReportJson::array();
    for (const Finding& finding : report.findings.ranked) {
        const Reading& worst = (*report.readings)[finding.worstReading];
        const bool isPlaced = worst.place.isKnown();
        std::vector<std::string> rivals;
        std::ranges::transform(finding.rivals, std::back_inserter(rivals),
                               [&](int cell) { return survey.idOf(cell); });
        findings.push_back(
            {{"kind", nameIn(problemNames, finding.problem)},
             {"cell", textOrNull(survey.idOf(finding.cell))},
             {"other_cells", rivals},
             {"detail", SurveyText::detail(report, finding).toStdString()},
             {"log", survey.streams[worst.stream].log + 1},
             {"start_s", tidyJson(finding.span.startSeconds)},
             {"duration_s", tidyJson(finding.span.durationSeconds())},
             {"samples", finding.readings.size()},
             {"length_m", isPlaced ? tidyJson(finding.meters) : ReportJson()},
             {"latitude", isPlaced ? ReportJson(worst.place.latitudeDegrees()) : ReportJson()},
             {"longitude", isPlaced ? ReportJson(worst.place.longitudeDegrees()) : ReportJson()},
             {"severity", tidyJson(finding.severity)}});
    }
    return findings;
}

ReportJson pathLossJson(const SurveyReport& report)
{
    if (!report.pathFit)
        return {};
    const PathFit& fit = *report.pathFit;
    const auto fine = [](double value) { return std::round(value * 1e6) / 1e6; };
    const auto interval = [&](const Estimate& estimate) {
        return ReportJson{fine(estimate.value - estimate.margin), fine(estimate.value + estimate.margin)};
    };
    ReportJson models = ReportJson::array();
    for (const ModelError& model : report.models)
        models.push_back({{"model", radio::rowOf(model.model).name},
                          {"deviation_db", tidyJson(model.deviationDb)},
                          {"mean_error_db", tidyJson(report.meanErrorDb(model))},
                          {"fitting_eirp_dbm",
                           report.level->scale == Scale::Dbm ? tidyJson(model.fittingPowerDb) : ReportJson()},
                          {"in_range", model.isInRange}});
    return {{"exponent", fine(fit.exponent.value)},
            {"level_at_1m", fine(fit.levelAtOneMeter.value)},
            {"shadowing_db", fine(fit.shadowingDb.value)},
            {"exponent_interval", interval(fit.exponent)},
            {"level_at_1m_interval", interval(fit.levelAtOneMeter)},
            {"shadowing_interval_db", interval(fit.shadowingDb)},
            {"r_squared", tidyJson(fit.explainedShare)},
            {"metric", report.level->name},
            {"samples", fit.count},
            {"nearest_m", tidyJson(fit.nearestMeters)},
            {"farthest_m", tidyJson(fit.farthestMeters)},
            {"floor_level", tidyJson(fit.floorLevel)},
            {"frequency_hz", orNull(report.path.frequencyHz)},
            {"models", models}};
}

ReportJson comparisonJson(const SurveyReport& report)
{
    if (!report.comparison)
        return {};
    const Comparison& compared = *report.comparison;
    return {{"metric", report.metric->name},
            {"median_before", tidyJson(compared.first.median())},
            {"median_after", tidyJson(compared.second.median())},
            {"square_m", compared.squareMeters},
            {"squares", compared.changesDb.count()},
            {"mean_change_db", tidyJson(compared.changesDb.mean())},
            {"median_change_db", tidyJson(compared.changesDb.median())}};
}

ReportJson binningJson(const SurveyReport& report)
{
    if (!report.isBinned())
        return {};
    const Binning& binning = report.settings.binning;
    return {{"by", nameIn(binKindNames, binning.kind)},
            {binning.kind == BinKind::Time ? "size_s" : "size_m", binning.sizeOrUsual()},
            {"average", nameIn(averagingNames, binning.averaging)},
            {"bins", report.bins->size()},
            {"metrics", metricsJson(report.binnedMetrics)}};
}

} // namespace

void writeSurveyJson(std::ostream& out, const SurveyReport& report)
{
    const Survey& survey = *report.survey;
    Log total{.dialect = survey.logs.front().dialect};
    ReportJson logs = ReportJson::array();
    ReportJson skipped = ReportJson::array();
    for (const Log& log : survey.logs) {
        total.dialect = total.dialect == log.dialect ? total.dialect : "mixed";
        for (const auto count : {&Log::rows, &Log::rowsSkipped, &Log::rowsWithPosition})
            total.*count += log.*count;
        logs.push_back(logJson(survey, log));
        for (const SkippedRow& row : log.skipped)
            skipped.push_back({{"log", logs.size()},
                               {"line", row.line},
                               {"code", noticeKey(row.reason.code)},
                               {"reason", noticeText(row.reason).toStdString()}});
    }
    const Findings& findings = report.findings;
    const ReportJson json{{"schema", 1},
                          {"dialect", total.dialect},
                          {"rows", total.rows},
                          {"rows_skipped", total.rowsSkipped},
                          {"rows_with_position", total.rowsWithPosition},
                          {"samples", report.readings->size()},
                          {"samples_no_service", report.noService},
                          {"level_unit", report.level != nullptr ? report.level->unit : "dBm"},
                          {"route_m", report.meters > 0 ? tidyJson(report.meters) : ReportJson()},
                          {"coverage", tidyJson(report.coverage)},
                          {"handovers", report.handovers.size()},
                          {"sites", survey.sites.size()},
                          {"metrics", metricsJson(report.metrics)},
                          {"technologies", technologiesJson(report)},
                          {"binning", binningJson(report)},
                          {"cells", cellsJson(report)},
                          {"path_loss", pathLossJson(report)},
                          {"findings", findingsJson(report)},
                          {"pollution",
                           {{"samples", findings.pollutedReadings},
                            {"logged_events", findings.loggedPollution},
                            {"logged_events_found", findings.loggedPollutionFound}}},
                          {"comparison", comparisonJson(report)},
                          {"logs", logs},
                          {"skipped", skipped},
                          {"warnings", warningsJson(report.warnings)}};
    out << toJsonText(json, 2) << '\n';
}

} // namespace fadescope::survey
