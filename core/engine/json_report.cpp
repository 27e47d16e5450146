#include "core/engine/json_report.h"

#include "core/engine/cells/cell_json.h"
#include "core/engine/json_parts.h"
#include "core/engine/live/metering.h"
#include "core/engine/notice_text.h"
#include "core/fading/rayleigh_plot.h"
#include "core/measure/reports.h"

#include <ostream>

namespace fadescope {
namespace {

using Json = ReportJson;

Json runningJson(const RunningReport& report, const std::string& suffix = {})
{
    return {{"mean" + suffix, decibelsJson(report.mean)},
            {"deviation" + suffix, decibelsJson(report.deviation)},
            {"code", orNull(report.code)}};
}

Json rssiJson(const Readout& readout)
{
    const Analysis& analysis = *readout.analysis;
    const auto rssi = readout.rssi();
    return {
        {"mean", decibelsJson(rssi)},
        {"peak", decibelsJson(readout.level(analysis.power.peakPower()))},
        {"papr_db", decibelsJson(readout.paprDb())},
        {"method", nameIn(rssiMethodNames, readout.settings.rssiMethod)},
        {"exact", decibelsJson(readout.level(analysis.power.meanPower()))},
        {"abs_mean", decibelsJson(readout.level(analysis.power.absoluteMeanPower()))},
        {"abs_mean_error_db", decibelsJson(readout.absoluteMeanErrorDb())},
        {"code", rssi && readout.settings.calibration.fullScaleDbm ? Json(rssiReportCode(*rssi)) : Json()},
        {"clipped_samples", analysis.faults.clipped},
        {"non_finite_samples", analysis.faults.nonFinite}};
}

Json spectrumJson(const Readout& readout)
{
    const Analysis& analysis = *readout.analysis;
    const auto& peak = analysis.peak;
    Json peaks = Json::array();
    for (const Peak& each : analysis.peaks)
        peaks.push_back({{"offset_hz", each.offsetHz}, {"level", decibelsJson(readout.level(each.power))}});
    return {
        {"fft", analysis.spectrum.size()},
        {"window", nameIn(windowNames, analysis.spectrum.window)},
        {"overlap", analysis.settings.welch.overlap},
        {"frames", analysis.spectrum.frames},
        {"rbw_hz", analysis.spectrum.rbwHz},
        {"noise_density", decibelsJson(readout.level(analysis.noiseDensity))},
        {"peak_offset_hz", peak ? Json(peak->offsetHz) : Json()},
        {"peak_level", peak ? decibelsJson(readout.level(peak->power)) : Json()},
        {"occupied_bandwidth_hz", analysis.occupiedBand ? Json(analysis.occupiedBand->widthHz()) : Json()},
        {"channel_power", decibelsJson(readout.level(analysis.spectrum.powerIn(analysis.band)))},
        {"lower_adjacent_db", decibelsJson(analysis.adjacent.lowerDb)},
        {"upper_adjacent_db", decibelsJson(analysis.adjacent.upperDb)},
        {"peaks", peaks}};
}

Json estimateJson(const Cinr& cinr)
{
    return {{"db", decibelsJson(cinr.db)},
            {"bandwidth_hz", cinr.db ? Json(cinr.bandwidthHz) : Json()},
            {"code", cinr.db ? Json(cinrReportCode(*cinr.db)) : Json()},
            {"reason", cinr.db ? Json() : Json(noticeText({cinr.reason}).toStdString())}};
}

Json cinrJson(const Readout& readout)
{
    const Cinr& chosen = readout.cinr();
    Json cinr = estimateJson(chosen);
    cinr["method"] =
        chosen.db || readout.settings.cinrMethod ? Json(nameIn(cinrMethodNames, chosen.method)) : Json();
    for (const auto& [method, name] : cinrMethodNames)
        cinr["by_method"][std::string(name)] = estimateJson(readout.analysis->cinr.by(method));
    return cinr;
}

void addDistributions(Json& report, const Analysis& analysis)
{
    for (const double probability : quotedPeakProbabilities)
        report["ccdf"].push_back({{"probability", probability},
                                  {"over_mean_db", decibelsJson(analysis.ccdf.levelDbAt(probability))}});
    for (const double levelDb : quotedFadeLevelsDb)
        report["envelope_cdf"].push_back({{"threshold_db", levelDb},
                                          {"probability", orNull(analysis.rayleigh.probabilityAt(levelDb))},
                                          {"rayleigh_probability", rayleighProbability(levelDb)}});
}

Json boxJson(const Burst& box, const Readout& readout)
{
    return {{"start_s", box.span.startSeconds},
            {"duration_s", box.span.durationSeconds()},
            {"offset_hz", box.band.centerHz()},
            {"bandwidth_hz", box.band.widthHz()},
            {"rssi", decibelsJson(readout.level(box.power))},
            {"cinr_db", decibelsJson(box.cinrDb())},
            {"clipped", box.clipped}};
}

Json burstJson(const Burst& burst, const Readout& readout)
{
    const auto rssi = readout.level(burst.power);
    Json item = boxJson(burst, readout);
    item["duty_cycle"] = burst.dutyCycle;
    item["pulses"] = burst.pulseCount;
    item["rssi_code"] =
        rssi && readout.settings.calibration.fullScaleDbm ? Json(burstRssiReportCode(*rssi)) : Json();
    item["cinr_code"] = burst.cinrDb() ? Json(cinrReportCode(*burst.cinrDb())) : Json();
    return item;
}

/// All but the lists of boxes.
Json figuresJson(const Readout& readout)
{
    const Analysis& analysis = *readout.analysis;
    Json report = commonJson(*readout.recording, readout.settings.calibration, readout.warnings);
    report["selection"] = {{"start_s", analysis.span.startSeconds},
                           {"duration_s", analysis.span.durationSeconds()},
                           {"offset_hz", analysis.band.centerHz()},
                           {"bandwidth_hz", analysis.band.widthHz()}};
    report["rssi"] = rssiJson(readout);
    report["spectrum"] = spectrumJson(readout);
    report["cinr"] = cinrJson(readout);
    report["running"] = {{"alpha", readout.settings.alpha},
                         {"report_s", readout.reportSeconds},
                         {"rssi", runningJson(readout.runningRssi)},
                         {"burst_rssi", runningJson(readout.runningBurstRssi)},
                         {"burst_cinr", runningJson(readout.runningBurstCinr, "_db")}};
    addDistributions(report, analysis);
    return report;
}

/// An item at a time, so that a long list takes no memory.
template <typename Item, typename ToJson>
void writeList(std::ostream& out, std::string_view key, const std::vector<Item>& items, ToJson toJson)
{
    out << ",\n  \"" << key << "\": [";
    for (const Item& item : items)
        out << (&item == items.data() ? "\n    " : ",\n    ") << toJsonText(toJson(item));
    out << (items.empty() ? "]" : "\n  ]");
}

} // namespace

void writeInfoJson(std::ostream& out, const Recording& recording, const Calibration& calibration,
                   const Notices& warnings)
{
    out << toJsonText(commonJson(recording, calibration, warnings), 2) << '\n';
}

void writeAnalysisJson(std::ostream& out, const Readout& readout)
{
    const Analysis& analysis = *readout.analysis;
    const std::string head = toJsonText(figuresJson(readout), 2);
    out << std::string_view(head).substr(0, head.rfind('\n'));
    writeList(out, "bursts", analysis.bursts, [&](const Burst& burst) { return burstJson(burst, readout); });
    writeList(out, "annotations", analysis.annotations, [&](const MeasuredAnnotation& annotation) {
        Json item = boxJson(annotation.box, readout);
        item["label"] = annotation.label;
        return item;
    });
    out << "\n}\n";
}

void writeIntervalJson(std::ostream& out, const IntervalReport& interval, bool wantsCells)
{
    const Readout& readout = interval.readout;
    const std::optional<Position>& position = interval.position;
    Json report = figuresJson(readout);
    report["bursts"] = Json::array();
    for (const Burst& burst : readout.analysis->bursts)
        report["bursts"].push_back(burstJson(burst, readout));
    report["position"] = position ? Json{{"latitude", position->latitudeDegrees},
                                         {"longitude", position->longitudeDegrees},
                                         {"altitude_m", orNull(position->altitudeMetres)},
                                         {"speed_m_per_s", orNull(position->speedMetresPerSecond)}}
                                  : Json();
    if (wantsCells)
        report["cells"] = interval.cells ? cellsJson(*interval.cells, false) : Json();
    out << toJsonText(report) << '\n';
}

void writeFilesJson(std::ostream& out, const std::vector<Path>& files, const Notices& warnings)
{
    out << toJsonText({{"schema", 1},
                       {"files", std::vector<std::string>(files.begin(), files.end())},
                       {"warnings", warningsJson(warnings)}},
                      2)
        << '\n';
}

void writeErrorJson(std::ostream& out, const std::string& code, const std::string& message)
{
    out << toJsonText({{"schema", 1},
                       {"error", {{"code", code}, {"message", message}}},
                       {"warnings", Json::array()}})
        << '\n';
}

} // namespace fadescope
