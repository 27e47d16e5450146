#include "core/dsp/windowed_fft.h"

#include "core/dsp/kernels.h"

namespace fadescope {

WindowedFft::WindowedFft(std::span<const float> window, int fftSize)
    : m_frameLength(toInt(window.size())), m_powers(fftSize)
{
    // Alternating signs move the spectrum by half its length, at no cost per frame.
    std::vector<float> weights(window.begin(), window.end());
    for (std::size_t at = 1; at < weights.size(); at += 2)
        weights[at] = -weights[at];
    if (m_frameLength == fftSize && FusedFft::handles(fftSize)) {
        m_fused.emplace(weights);
        return;
    }
    m_fftw.emplace(fftSize);
    for (const float weight : weights)
        m_weights.insert(m_weights.end(), 2, weight);
}

std::span<const float> WindowedFft::powersOf(std::span<const Sample> samples)
{
    run(samples, m_powers);
    return m_powers;
}

void WindowedFft::run(std::span<const Sample> samples, std::span<float> powers)
{
    if (m_fused) {
        m_fused->run(samples, powers);
        return;
    }
    kernels::multiply(m_weights, kernels::components(samples), kernels::components(m_fftw->input()));
    kernels::instantPower(m_fftw->run(), powers);
}

void WindowedFft::run(std::span<const ShortSample> samples, std::span<float> powers)
{
    if (m_fused) {
        m_fused->run(samples, powers);
        return;
    }
    kernels::decode(kernels::components(samples.first(m_frameLength)), kernels::components(m_fftw->input()));
    run(m_fftw->input(), powers);
}

} // namespace fadescope
