#pragma once

#include "core/measure/spectrum_figures.h"

namespace fadescope {

/// OFDM without shaping spreads sidelobes over the whole band, and the floor beside it is then their sum
/// with the noise.
struct SidelobeFloor {
    /// The signal's groups, with its first skirts.
    Range groups;
    /// Zero where the sidelobes drown the noise.
    double noiseDensity = 0;
};

/// Fits noise plus sidelobes to all that lies beside the strongest signal. Empty unless that signal is flat
/// and steep-sided, the sidelobes matter, and the two explain the spectrum.
std::optional<SidelobeFloor> fitSidelobeFloor(const SmoothedDensity& smoothed);

} // namespace fadescope
