#pragma once

#include "core/dsp/fft.h"

namespace fadescope {

/// Window and FFT in one step, with the bins in order of frequency: bin size/2 is 0 Hz.
class WindowedFft {
public:
    /// `fftSize` is even. A window shorter than that is padded with zeros.
    WindowedFft(std::span<const float> window, int fftSize);

    int frameLength() const { return toInt(m_weights.size() / 2); }
    int size() const { return m_fft.size(); }
    /// Transforms the first frameLength() samples.
    std::span<const Sample> run(std::span<const Sample> samples);

private:
    Fft m_fft;
    /// One weight for I and one for Q.
    AlignedVector<float> m_weights;
};

} // namespace fadescope
