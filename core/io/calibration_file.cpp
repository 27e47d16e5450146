#include "core/io/calibration_file.h"

#include "core/io/json_file.h"
#include "core/io/output_file.h"

#include <QStandardPaths>
#include <QUrl>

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

Path storedCalibrationPath(const std::string& device)
{
    const QByteArray name = QUrl::toPercentEncoding(QString::fromStdString(device).replace(' ', '_'));
    return toPath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) / "Fadescope" /
           "calibrations" / (name.toStdString() + ".json");
}

void addCalibrationPoint(const Path& path, const std::string& device, const CalibrationPoint& point)
{
    nlohmann::json root{{"fadescope_calibration", calibrationFormatVersion},
                        {"device", device},
                        {"points", nlohmann::json::array()}};
    std::error_code ignored;
    if (std::filesystem::exists(path, ignored)) {
        const CalibrationTable table = readCalibrationTable(path);
        if (!table.device.empty() && table.device != device)
            throw Failure(NoticeCode::OtherDevice, {table.device, device});
        root = JsonFile(path).root();
        for (Index at = std::ssize(table.points) - 1; at >= 0; --at)
            if (std::abs(table.points[at].frequencyHz - point.frequencyHz) < 1 &&
                std::abs(table.points[at].gainDb - point.gainDb) < 0.01)
                root["points"].erase(at);
    } else if (path == storedCalibrationPath(device)) {
        std::filesystem::create_directories(path.parent_path(), ignored);
    }
    root["points"].push_back({{"frequency_hz", point.frequencyHz},
                              {"gain_db", point.gainDb},
                              {"full_scale_dbm", std::round(1000 * point.fullScaleDbm) / 1000}});
    writeFile(path, toJsonText(root, 2) + '\n');
}

} // namespace fadescope
