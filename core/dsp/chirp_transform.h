#pragma once

#include "core/dsp/fft.h"

#include <vector>

namespace fadescope {

/// A Fourier transform at any evenly spaced frequencies (Bluestein):
/// out[m] = Σ weights[n]·in[n]·exp(−j2π·(firstCycles + m·stepCycles)·n). One object serves one thread.
class ChirpTransform {
public:
    ChirpTransform(std::span<const float> weights, int outputs, double firstCycles, double stepCycles);

    int inputs() const { return toInt(m_before.size()); }
    int outputs() const { return toInt(m_after.size()); }
    void run(std::span<const Sample> in, std::span<Sample> out);

private:
    Fft m_forward;
    Fft m_inverse;
    std::vector<Sample> m_before;
    std::vector<Sample> m_kernel;
    std::vector<Sample> m_after;
};

} // namespace fadescope
