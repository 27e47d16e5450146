#include "core/engine/live_json.h"

#include "core/engine/json_parts.h"
#include "core/io/calibration_file.h"

#include <ostream>

namespace fadescope {

void writeDevicesJson(std::ostream& out, std::span<const FoundRadio> radios)
{
    ReportJson report{{"schema", 1}, {"warnings", ReportJson::array()}, {"devices", ReportJson::array()}};
    for (const FoundRadio& radio : radios) {
        const Path table = storedCalibrationPath(radio.device);
        std::error_code ignored;
        report["devices"].push_back(
            {{"source", radio.name},
             {"label", radio.label},
             {"device", radio.device},
             {"calibration",
              std::filesystem::exists(table, ignored) ? ReportJson(table.string()) : ReportJson()}});
    }
    out << toJsonText(report, 2) << '\n';
}

void writeRecordJson(std::ostream& out, const Recording& stream, const RecordStatus& recorded,
                     const Calibration& calibration, const Notices& warnings)
{
    ReportJson report = commonJson(stream, calibration, warnings);
    report["recording"] = {{"files", ReportJson::array()},
                           {"samples", recorded.samples},
                           {"duration_s", recorded.seconds},
                           {"triggers", recorded.events},
                           {"lost_samples", recorded.losses.samples},
                           {"gaps", recorded.losses.gaps}};
    for (const Path& file : recorded.files)
        report["recording"]["files"].push_back(file.string());
    out << toJsonText(report, 2) << '\n';
}

void writeCalibrationJson(std::ostream& out, const Recording& stream, const ToneCalibration& tone,
                          const Path& table, const Notices& warnings)
{
    ReportJson report = commonJson(stream, {tone.point.fullScaleDbm}, warnings);
    report["calibration"] = {
        {"file", table.string()},          {"frequency_hz", tone.point.frequencyHz},
        {"gain_db", tone.point.gainDb},    {"full_scale_dbm", decibelsJson(tone.point.fullScaleDbm)},
        {"tone_offset_hz", tone.offsetHz}, {"tone_dbfs", decibelsJson(tone.levelDbfs)}};
    out << toJsonText(report, 2) << '\n';
}

} // namespace fadescope
