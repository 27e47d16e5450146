#pragma once

#include "core/measure/bursts/frames.h"

#include <array>
#include <optional>

namespace fadescope {

/// What each bin of a frame holds while no burst is there: noise, and anything that never stops.
struct IdleFloor {
    /// Stands in for digital silence, so that there is something to divide by.
    static constexpr double silence = 1e-25;

    double sampleRateHz = 1;
    /// The bins in which bursts are sought.
    Range bins;
    /// Taken out of the samples first: none of the powers below includes it.
    Sample dcOffset;
    std::array<double, frameBins> power{};
    /// What a burst has to exceed: the floor, raised where it does not keep still.
    std::array<double, frameBins> reference{};

    /// The median density per hertz, which lines and continuous signals leave alone. Zero for silence.
    double noiseDensity = 0;

    /// Zero for digital silence.
    double powerIn(Band band) const;
    double referenceIn(Band band) const;
    /// What turns a bin's power into its ratio to the reference; zero outside `bins`.
    AlignedVector<float> contrastScale() const;
};

/// Looks at about a million samples, spread over `range`. Empty when the range is too short to tell.
std::optional<IdleFloor> estimateIdleFloor(const SampleSource& source, Range range, Band band);

} // namespace fadescope
