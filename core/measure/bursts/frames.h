#pragma once

#include "core/base/sample_source.h"
#include "core/dsp/windowed_fft.h"

#include <functional>

namespace fadescope {

/// The detector has a spectrogram of its own, so that bursts do not depend on the spectrum's settings.
inline constexpr int frameBins = 256;
/// Frames are averaged in rows before they are tested.
inline constexpr int framesPerRow = 4;
inline constexpr int rowSamples = framesPerRow * frameBins;

/// The band that `bins` of a frame cover, and the bins that reach into a band.
Band bandOfFrameBins(Range bins, double sampleRateHz);
Range frameBinsOf(Band band, double sampleRateHz);

/// Cuts a stream into Hann frames, scaled so that a frame's bin powers add up to its power.
class FrameCutter {
public:
    using Listener = std::function<void(std::span<const float> powers)>;

    explicit FrameCutter(Sample dcOffset = {});
    void add(std::span<const Sample> samples, const Listener& listener);
    void restart();

private:
    void cutWholeFrames(const Listener& listener);

    Sample m_dcOffset;
    WindowedFft m_fft;
    /// The last frame that was cut, then the samples that wait.
    AlignedVector<Sample> m_buffer;
    AlignedVector<float> m_energy;
    Index m_filled = frameBins;
    bool m_hasPreviousFrame = false;
};

/// Bin powers, a frame or a row after another.
class PowerGrid {
public:
    explicit PowerGrid(Index lines = 0) : m_powers(lines * frameBins, 0) {}

    Index lines() const { return std::ssize(m_powers) / frameBins; }
    std::span<float> line(Index index) { return all().subspan(index * frameBins, frameBins); }
    std::span<const float> line(Index index) const { return {&m_powers[index * frameBins], frameBins}; }
    std::span<float> all() { return m_powers; }

    void reserve(Index lines) { m_powers.reserve(lines * frameBins); }
    /// Appends the whole frames of `range`.
    void appendFrames(const SampleSource& source, Range range, FrameCutter& cutter);
    /// The mean of each run of `count` lines. The last run may be shorter.
    PowerGrid averaged(int count) const;

private:
    ScratchVector<float> m_powers;
};

} // namespace fadescope
