#include "core/io/calibration_file.h"

#include "core/io/json_file.h"

namespace fadescope {

CalibrationTable readCalibrationTable(const Path& path)
{
    const JsonFile file(path);
    const Index version = file.count(file.root(), "fadescope_calibration");
    if (version == 0)
        file.reject("fadescope_calibration");
    if (version > calibrationFormatVersion)
        throw Failure(NoticeCode::NewerFormat, {path.string(), std::to_string(version)});
    const nlohmann::json& points = memberOf(file.root(), "points");
    if (!points.is_array())
        file.reject("points");

    CalibrationTable table{textOf(file.root(), "device")};
    for (const nlohmann::json& point : points) {
        const auto required = [&](const std::string& key) {
            const auto value = file.number(point, key);
            if (!value)
                file.reject(key);
            return *value;
        };
        table.points.push_back({required("frequency_hz"), file.number(point, "gain_db").value_or(0),
                                required("full_scale_dbm")});
    }
    return table;
}

} // namespace fadescope
