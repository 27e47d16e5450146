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
        {"warnings", ReportJson::array()}};
    for (const Notice& warning : warnings)
        report["warnings"].push_back(
            {{"code", noticeKey(warning.code)}, {"message", noticeText(warning).toStdString()}});
    if (info.radio)
        report["radio"] = radioJson(*info.radio);
    return report;
}

} // namespace fadescope
