#pragma once

#include "core/base/progress.h"
#include "core/measure/bursts/burst.h"
#include "core/measure/bursts/idle_floor.h"
#include "core/measure/spectrum.h"

namespace fadescope {

struct BoxSpectrum {
    Spectrum spectrum;
    bool clipped = false;
};

/// The spectrum of exactly the samples in `range`, all of the same weight but for short ramps at the ends,
/// which keep a strong neighbour from splattering. The FFT is sized to resolve a band of `bandwidthHz`.
BoxSpectrum boxSpectrum(const SampleSource& source, Range range, double bandwidthHz,
                        const Progress& progress);

/// Burst RSSI and CINR of a box that the user drew or a file names. It takes the box as it is, so a DC
/// offset inside it counts as power and as floor. With no floor, or nothing above it, there is no CINR.
Burst measureBox(const SampleSource& source, Range range, Band band, const std::optional<IdleFloor>& floor,
                 const Progress& progress = {});

} // namespace fadescope
