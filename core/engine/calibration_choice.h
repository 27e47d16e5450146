#pragma once

#include "core/io/iq/recording.h"
#include "core/measure/calibration.h"

namespace fadescope {

/// Where the dBm come from. At most one of the three sources is set.
struct CalibrationChoice {
    std::optional<double> fullScaleDbm;
    std::optional<AdcModel> adc;
    std::optional<Path> tablePath;
    std::optional<double> gainDb;

    /// Falls back on the recording's own calibration. Throws Failure.
    Calibration resolve(const Recording& recording, Notices& warnings) const;
};

} // namespace fadescope
