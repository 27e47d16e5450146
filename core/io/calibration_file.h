#pragma once

#include "core/io/input_file.h"
#include "core/measure/calibration.h"

namespace fadescope {

inline constexpr int calibrationFormatVersion = 1;

/// The format is in docs/formats.md. Throws Failure.
CalibrationTable readCalibrationTable(const Path& path);

/// Where a radio's own table is kept, among the user's data.
Path storedCalibrationPath(const std::string& device);

/// Adds `point` to the table, in place of one with the same frequency and gain, and keeps all else in the
/// file. With no file it makes one. Throws Failure, also for the table of another device.
void addCalibrationPoint(const Path& path, const std::string& device, const CalibrationPoint& point);

} // namespace fadescope
