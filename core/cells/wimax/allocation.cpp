#include "core/cells/wimax/allocation.h"

#include <numbers>

namespace fadescope::cells::wimax {

bool Allocation::fits(const Cell& cell) const
{
    return std::ranges::all_of(subcarriers,
                               [&](int subcarrier) { return subcarrier < cell.preamble.fftSize; }) &&
           (std::ranges::max(symbols) + 1) * (1 + cell.prefixRatio) / cell.spacingHz <=
               cell.frameSeconds.value_or(usualFrameSeconds);
}

void AllocationMeter::add(const Excerpt& excerpt, const Cell& cell, const Clock& clock, Index frame,
                          const Allocation& allocation)
{
    Numerology numerology = cell.numerology();
    numerology.halfWidth = cell.preamble.fftSize / 2;
    Demodulator demodulator(excerpt, numerology, clock);
    std::vector<Sample> carriers(numerology.width());
    const Index count =
        allocation.subcarriers.empty() ? cell.preamble.fftSize : std::ssize(allocation.subcarriers);
    for (const int symbol : allocation.symbols) {
        const double frameStartSeconds = toDouble(frame) * cell.frameSeconds.value_or(usualFrameSeconds);
        if (!demodulator.run(frameStartSeconds + cell.symbolSeconds(symbol), carriers))
            continue;
        for (Index at = 0; at < count; ++at) {
            const Index subcarrier = allocation.subcarriers.empty() ? at : allocation.subcarriers[at];
            // Past the sampled band, a guard carrier would be a used one again.
            const double offsetHz = toDouble(subcarrier - numerology.halfWidth) * cell.spacingHz;
            const Sample value = std::abs(offsetHz) <= excerpt.rateHz / 2 ? carriers[subcarrier] : Sample();
            m_energy += std::norm(value);
            m_magnitudes += (std::abs(value.real()) + std::abs(value.imag())) / 2;
        }
        m_values += toDouble(count);
        ++m_symbols;
    }
}

double AllocationMeter::absoluteMeanPower() const
{
    return std::numbers::pi * m_values / m_symbols * std::pow(m_magnitudes / m_values, 2);
}

} // namespace fadescope::cells::wimax
