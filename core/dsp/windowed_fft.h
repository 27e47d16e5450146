#pragma once

#include "core/dsp/fft.h"
#include "core/dsp/fused_fft.h"

#include <optional>

namespace fadescope {

/// Window, FFT and power in one step, with the bins in order of frequency: bin size/2 is 0 Hz.
class WindowedFft {
public:
    /// `fftSize` is even. A window shorter than that is padded with zeros.
    WindowedFft(std::span<const float> window, int fftSize);

    int frameLength() const { return m_frameLength; }
    int size() const { return toInt(m_powers.size()); }
    /// Of the first frameLength() samples. The result holds until the next call.
    std::span<const float> powersOf(std::span<const Sample> samples);
    void run(std::span<const Sample> samples, std::span<float> powers);
    void run(std::span<const ShortSample> samples, std::span<float> powers);

private:
    int m_frameLength;
    AlignedVector<float> m_powers;
    /// One of the two is set.
    std::optional<FusedFft> m_fused;
    std::optional<Fft> m_fftw;
    /// For FFTW: one weight for I and one for Q.
    AlignedVector<float> m_weights;
};

} // namespace fadescope
