#pragma once

#include "core/dsp/windowed_fft.h"
#include "core/measure/spectrum.h"

namespace fadescope {

struct WelchSettings {
    static constexpr int smallestFft = 16;
    static constexpr int largestFft = 1 << 18;

    /// Empty: 4096, or less where that would leave few frames to average.
    std::optional<int> fftSize;
    double overlap = 0.5;
    WindowKind window = WindowKind::Hann;

    /// Throws Failure, naming the broken rule.
    void check() const;
    bool operator==(const WelchSettings&) const = default;
};

/// How a stretch of `sampleCount` samples is cut into frames.
struct WelchPlan {
    WelchPlan(const WelchSettings& settings, Index sampleCount);

    int fftSize;
    int frameLength;
    int hop;
    WindowKind window;
};

/// Accumulates a Welch average with its max and min holds.
class WelchAccumulator {
public:
    WelchAccumulator(const WelchPlan& plan, double sampleRateHz);

    /// The bin powers of some frames, summed.
    struct FrameSum {
        std::span<const float> powers;
        Index frames = 0;
    };

    /// Returns the frames that ended in these samples, if they are 128 or fewer. It holds until the next
    /// call.
    FrameSum add(std::span<const Sample> samples);
    FrameSum add(std::span<const ShortSample> samples);
    bool hasFrames() const { return m_spectrum.frames + m_recentFrames > 0; }
    /// The spectrum of the whole frames so far. Starts afresh.
    Spectrum take();
    /// The same, but the next frame still starts where it would have.
    Spectrum takeFrames();

private:
    WelchAccumulator(const WelchPlan& plan, double sampleRateHz, const std::vector<float>& window);
    template <typename Stored>
    FrameSum addFrames(std::span<const Stored> samples);
    template <typename Stored>
    void addFrame(std::span<const Stored> samples);
    void hold(std::span<const Sample> samples);
    void hold(std::span<const ShortSample> samples);
    void addBatch();
    void flush();
    void reset();

    int m_hop;
    double m_independencePerFrame;
    WindowedFft m_fft;
    /// `average` holds sums until take().
    Spectrum m_spectrum;
    /// The powers of a few frames, which are quicker to add together.
    AlignedVector<float> m_batch;
    Index m_batchFrames = 0;
    AlignedVector<float> m_recentSum;
    Index m_recentFrames = 0;
    AlignedVector<float> m_lowest;
    AlignedVector<float> m_highest;
    /// The samples from the next frame's start on.
    AlignedVector<Sample> m_pending;
};

} // namespace fadescope
