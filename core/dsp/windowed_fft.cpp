#include "core/dsp/windowed_fft.h"

#include "core/dsp/kernels.h"

namespace fadescope {

WindowedFft::WindowedFft(std::span<const float> window, int fftSize)
    : m_fft(fftSize), m_weights(2 * window.size())
{
    // Alternating signs move the spectrum by half its length, at no cost per frame.
    for (std::size_t at = 0; at < window.size(); ++at)
        m_weights[2 * at] = m_weights[2 * at + 1] = at % 2 == 0 ? window[at] : -window[at];
}

std::span<const Sample> WindowedFft::run(std::span<const Sample> samples)
{
    kernels::multiply(m_weights, kernels::components(samples), kernels::components(m_fft.input()));
    return m_fft.run();
}

} // namespace fadescope
