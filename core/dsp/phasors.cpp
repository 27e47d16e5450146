#include "core/dsp/phasors.h"

namespace fadescope {

void fillRamp(std::span<Sample> out, double firstTurns, double stepTurns)
{
    if (out.empty())
        return;
    // Doubling keeps both the rounding errors and the chain of dependent products short.
    out[0] = phasorOf(firstTurns);
    for (std::size_t done = 1; done < out.size(); done *= 2) {
        const Sample step = phasorOf(stepTurns * toDouble(done));
        const std::size_t count = std::min(done, out.size() - done);
        for (std::size_t at = 0; at < count; ++at)
            out[done + at] = times(out[at], step);
    }
}

void multiplyEach(std::span<const Sample> left, std::span<const Sample> right, std::span<Sample> out)
{
    const auto* const one = reinterpret_cast<const float*>(left.data());
    const auto* const other = reinterpret_cast<const float*>(right.data());
    auto* const product = reinterpret_cast<float*>(out.data());
    for (std::size_t at = 0; at < 2 * right.size(); at += 2) {
        const float real = one[at] * other[at] - one[at + 1] * other[at + 1];
        const float imag = one[at] * other[at + 1] + one[at + 1] * other[at];
        product[at] = real;
        product[at + 1] = imag;
    }
}

} // namespace fadescope
