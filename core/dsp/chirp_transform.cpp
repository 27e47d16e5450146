#include "core/dsp/chirp_transform.h"

#include "core/dsp/phasors.h"

namespace fadescope {
namespace {

int quickSizeAtLeast(Index least)
{
    const int power = powerOfTwoAtLeast(toDouble(least));
    for (const int eighths : {5, 6})
        if (power / 8 * eighths >= least)
            return power / 8 * eighths;
    return power;
}

} // namespace

ChirpTransform::ChirpTransform(std::span<const float> weights, int outputs, double firstCycles,
                               double stepCycles)
    : m_forward(quickSizeAtLeast(std::ssize(weights) + outputs - 1)),
      m_inverse(m_forward.size(), FftDirection::Inverse), m_before(weights.size()), m_after(outputs)
{
    const int size = m_forward.size();
    const std::span<Sample> kernel = m_forward.input();
    std::ranges::fill(kernel, Sample());
    fillRamp(m_before, 0, -firstCycles);
    for (int at = 0; at < std::max(inputs(), outputs); ++at) {
        const Sample chirp = phasorOf(stepCycles * at * at / 2);
        if (at < outputs) {
            kernel[at] = chirp;
            m_after[at] = std::conj(chirp) / toFloat(size);
        }
        if (at < inputs()) {
            kernel[(size - at) % size] = chirp;
            m_before[at] = timesConjugate(m_before[at], chirp) * weights[at];
        }
    }
    const std::span<const Sample> spectrum = m_forward.run();
    m_kernel.assign(spectrum.begin(), spectrum.end());
    std::ranges::fill(kernel, Sample());
}

void ChirpTransform::run(std::span<const Sample> in, std::span<Sample> out)
{
    multiplyEach(in, m_before, m_forward.input());
    multiplyEach(m_forward.run(), m_kernel, m_inverse.input());
    multiplyEach(m_inverse.run(), m_after, out);
}

} // namespace fadescope
