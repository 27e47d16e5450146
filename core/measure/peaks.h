#pragma once

#include "core/measure/spectrum.h"

namespace fadescope {

struct Peak {
    double offsetHz = 0;
    double power = 0;
};

/// The average's reading at `bin`. Where that is a local maximum, it is the tone that would give this bin
/// and its neighbours through the window, so that a tone between bins reads true.
Peak peakAtBin(const Spectrum& spectrum, Index bin);

/// The highest point of the average in `band`. Empty where there is no power.
std::optional<Peak> highestPeak(const Spectrum& spectrum, Band band);
/// Empty with no marker.
std::optional<Peak> readingAtMarker(const Spectrum& spectrum, std::optional<double> offsetHz);

/// The peaks that stand 6 dB and more above their surroundings, strongest first.
std::vector<Peak> findPeaks(const Spectrum& spectrum, Band band, int mostPeaks);

} // namespace fadescope
