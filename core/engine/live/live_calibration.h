#pragma once

#include "core/engine/calibration_choice.h"

namespace fadescope {

/// A calibration that follows a radio's tuning.
class LiveCalibration {
public:
    /// None at all.
    LiveCalibration() = default;
    /// With nothing chosen, it takes the table that is stored for the radio. A full-scale level holds for
    /// the radio's present tuning. Throws Failure for a table that cannot be read.
    LiveCalibration(const CalibrationChoice& choice, const RadioInfo& radio);

    /// Where the tuning rules out a true level, there is none, and a warning says why.
    Calibration resolve(const RadioInfo& radio, Notices& warnings) const;

private:
    std::optional<double> m_fullScaleDbm;
    std::optional<CalibrationTable> m_table;
    /// For zero gain.
    std::optional<double> m_adcFullScaleDbm;
    bool m_isStored = false;
};

} // namespace fadescope
