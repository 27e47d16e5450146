#pragma once

#include "core/fading/doppler_shape.h"
#include "core/fading/envelope.h"
#include "core/fading/line_spectrum.h"

namespace fadescope::fading {

struct Doppler {
    double maxHz = 0;
    /// Of the whole spectrum, with its direct ray.
    double rmsHz = 0;
    /// Of the scattered rays alone.
    double scatterHz = 0;
    /// The middle of the spectrum, which is a tuning offset and no spread.
    double centerHz = 0;
    /// The strongest line, from that middle.
    double directHz = 0;
    /// The nearer of the two. An envelope alone cannot tell, and it is then assumed.
    DopplerShape shape = DopplerShape::Classical;
    /// The density in the outer fifths of the band over that in the middle: 1.9 if classical, 1 if flat.
    double edgeRatio = 1;
    /// Without the noise. Empty for an envelope alone.
    LineSpectrum spectrum;
};

/// From the edges of the spectrum of `gain`, which holds a signal about `widthHz` wide.
Doppler dopplerOfGain(std::span<const Sample> gain, double rateHz, double widthHz, double noiseDensity);

/// From how fast the power changes: E[p′²] = 8π²·B²·D, for a mean of 1 and a scattered share D.
std::optional<Doppler> dopplerOfPower(std::span<const float> powers, double rateHz, double roughMaxHz,
                                      double scatteredShare, DopplerShape shape);

} // namespace fadescope::fading
