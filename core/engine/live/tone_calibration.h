#pragma once

#include "core/io/iq/recording.h"
#include "core/measure/calibration.h"

namespace fadescope {

struct ToneCalibration {
    double offsetHz = 0;
    double levelDbfs = 0;
    CalibrationPoint point;
};

/// The time that a tone is measured for.
inline constexpr double toneSeconds = 1;

/// Takes the strongest tone in `channel` of a stream's samples to be `levelDbm` at the connector. Throws a
/// Failure that says why not, unless the tuning is known and the tone is clear, steady and unclipped.
ToneCalibration calibrateOnTone(const Recording& stretch, std::optional<Band> channel, double levelDbm);

} // namespace fadescope
