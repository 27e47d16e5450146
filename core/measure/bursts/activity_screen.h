#pragma once

#include "core/measure/bursts/idle_floor.h"
#include "core/measure/welch.h"

namespace fadescope {

/// Stands in for ActivityDetector on a long recording, and costs next to nothing: it tests the spectrum and
/// the power that the scan computes anyway. It sees each block less sharply, so it sounds the alarm more
/// readily, and leaves the verdict to the second stage.
class ActivityScreen {
public:
    /// Whether the Welch frames leave nothing unseen that the power over time would not show.
    static bool suits(const WelchPlan& welch, const IdleFloor& floor);

    ActivityScreen(const WelchPlan& welch, const IdleFloor& floor);

    /// `spectrumSum` is the sum of the `frames` Welch frames that ended in `block`, and `energies` holds the
    /// sum of each 64 of its samples' powers.
    void add(Range block, std::span<const float> spectrumSum, Index frames, std::span<const float> energies);
    /// The stretches to look at, in order. Starts afresh.
    std::vector<Range> take();

private:
    /// Sums the contrast of `blocks` blocks before it is tested.
    struct Average {
        int blocks = 1;
        std::array<float, 4> thresholds{};
        AlignedVector<float> sum = AlignedVector<float>(frameBins);
        Range covered;
        int count = 0;
    };

    bool anySumExceeds(std::span<const float> values, std::span<const float> thresholds);

    AlignedVector<float> m_contrastScale;
    std::array<float, 4> m_energyThresholds{};
    std::array<Average, 2> m_averages{{{1}, {4}}};
    AlignedVector<float> m_contrast;
    AlignedVector<float> m_scratch;
    std::vector<Range> m_active;
};

/// The length of the blocks that a scan hands to its accumulators.
inline constexpr Index scanBlockSamples = 16384;

} // namespace fadescope
