#pragma once

#include "core/measure/bursts/activity.h"

namespace fadescope {

/// One active stretch of a source, as the detector sees it.
struct Scene {
    Scene(const SampleSource& source, Range stretch, const IdleFloor& idleFloor);

    const IdleFloor& floor;
    PowerGrid frames;
    PowerGrid rows;
    ActivityMask mask;

    bool isActive(Index row, Range bins) const;
};

/// The energy above the floor in each bin, counted only where there is activity, so that a short burst
/// is not lost in a long scene.
struct EnergySpectrum {
    EnergySpectrum(const Scene& scene, Range rows, Range bins);

    /// Zero where it could be noise.
    std::array<double, frameBins> energy{};
    /// The deviation that noise gives it.
    std::array<double, frameBins> noise{};

    Index peakIn(Range bins) const;
    /// From the first to the last of `bins` that reaches `least`.
    Range hullAbove(Range bins, double least) const;
    /// Cuts `bins` at every valley that lies 6 dB under the peaks on both sides of it.
    std::vector<Range> humps(Range bins) const;
};

} // namespace fadescope
