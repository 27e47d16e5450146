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
    /// Levels stay in dBFS, whatever the recording says or is stored for the radio.
    bool isRefused = false;

    /// Falls back on the recording's own calibration. Throws Failure.
    Calibration resolve(const Recording& recording, Notices& warnings) const;
};

} // namespace fadescope
