#include "core/engine/json_parts.h"

#include "core/engine/notice_text.h"
#include "core/engine/tables.h"

namespace fadescope {
namespace {

ReportJson radioJson(const RadioInfo& radio)
{
    const Tuning& tuning = radio.tuning;
    ReportJson stages = ReportJson::array();
    for (const StageGain& stage : tuning.stageGains)
        stages.push_back({{"name", stage.name}, {"gain_db", stage.gainDb}});
    return {{"device", radio.device.empty() ? ReportJson() : ReportJson(radio.device)},
            {"gain_db", orNull(tuning.gainDb)},
            {"stages", stages},
            {"agc", orNull(tuning.agc)},
            {"antenna", orNull(tuning.antenna)},
            {"bandwidth_hz", orNull(tuning.bandwidthHz)},
            {"ppm", orNull(tuning.ppm)}};
}

} // namespace

ReportJson cellJson(const TableCell& cell)
{
    if (const auto* const number = std::get_if<double>(&cell)) {
        const bool isWhole = std::abs(*number) < 1e15 && *number == std::floor(*number);
        return isWhole ? ReportJson(std::llround(*number)) : ReportJson(*number);
    }
    const auto* const text = std::get_if<std::string>(&cell);
    return text != nullptr ? ReportJson(*text) : ReportJson();
}

ReportJson rowsJson(const Table& table)
{
    ReportJson rows = ReportJson::array();
    for (Index row = 0; row < table.rows; ++row) {
        ReportJson& object = rows.emplace_back();
        for (int column = 0; column < std::ssize(table.columns); ++column)
            object[table.columns[column].key] = cellJson(table.cell(row, column));
    }
    return rows;
}

ReportJson warningsJson(const Notices& warnings)
{
    ReportJson list = ReportJson::array();
    for (const Notice& warning : warnings)
        list.push_back({{"code", noticeKey(warning.code)}, {"message", noticeText(warning).toStdString()}});
    return list;
}

ReportJson decibelsJson(std::optional<double> decibels)
{
    return orNull(roundedDb(decibels));
}

ReportJson commonJson(const Recording& recording, const Calibration& calibration, const Notices& warnings)
{
    const RecordingInfo& info = recording.info;
    const SampleSource& samples = *recording.samples;
    const bool hasLength = samples.sampleCount() > 0;
    ReportJson report{
        {"schema", 1},
        {"source",
         {{"name", recording.name},
          {"container", info.container},
          {"format", info.format->name()},
          {"sample_rate_hz", samples.sampleRateHz()},
          {"center_hz", orNull(info.centerHz)},
          {"samples", hasLength ? ReportJson(samples.sampleCount()) : ReportJson()},
          {"duration_s",
           hasLength ? ReportJson(samples.timeOf(samples.wholeRange()).durationSeconds()) : ReportJson()},
          {"start_time", info.startTime.empty() ? ReportJson() : ReportJson(info.startTime)},
          {"annotation_count", info.annotations.size()},
          {"lost_samples", info.losses.samples},
          {"gaps", info.losses.gaps}}},
        {"level_unit", calibration.unit()},
        {"warnings", warningsJson(warnings)}};
    ReportJson& source = report["source"];
    source["streams"] = info.streams;
    source["captures"] = ReportJson::array();
    for (const TunedStretch& capture : info.captures)
        source["captures"].push_back({{"start_s", toDouble(capture.position) / samples.sampleRateHz()},
                                      {"center_hz", orNull(capture.centerHz)}});
    source["position"] = info.place ? ReportJson{{"latitude", info.place->latitudeDegrees},
                                                 {"longitude", info.place->longitudeDegrees},
                                                 {"altitude_m", orNull(info.place->altitudeMeters)}}
                                    : ReportJson();
    if (info.radio)
        report["radio"] = radioJson(*info.radio);
    return report;
}

} // namespace fadescope
