#pragma once

#include "core/io/input_file.h"
#include "core/measure/calibration.h"

namespace fadescope {

inline constexpr int calibrationFormatVersion = 1;

/// The format is in docs/formats.md. Throws Failure.
CalibrationTable readCalibrationTable(const Path& path);

} // namespace fadescope
