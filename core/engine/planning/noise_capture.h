#pragma once

#include "core/engine/readout.h"
#include "core/measure/noise_level.h"

namespace fadescope {

/// What a noise figure needs of one measurement. It outlives the source.
struct NoiseCapture {
    /// In the channel, or else in the middle four fifths of the band.
    static NoiseCapture of(const Readout& readout);

    std::string name;
    /// Empty for digital silence.
    std::optional<NoiseLevel> level;
    Calibration calibration;
    std::optional<double> centerHz;
    double sampleRateHz = 0;
    std::optional<double> gainDb;
    /// What makes it a poor capture of noise.
    Notices warnings;
};

} // namespace fadescope
