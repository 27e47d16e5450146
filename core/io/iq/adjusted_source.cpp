#include "core/io/iq/adjusted_source.h"

#include <array>
#include <numbers>
#include <vector>

namespace fadescope {
namespace {

bool hasFlatTop(std::span<const Sample> real)
{
    constexpr int flatSamples = 3;
    const float peak =
        std::abs(std::ranges::max(real, {}, [](Sample sample) { return std::abs(sample.real()); }).real());
    return std::ranges::any_of(std::array{Sample(peak), Sample(-peak)}, [&](Sample rail) {
        return std::search_n(real.begin(), real.end(), flatSamples, rail) != real.end();
    });
}

} // namespace

AdjustedSource::AdjustedSource(std::shared_ptr<const SampleSource> input, Adjustment adjustment)
    : m_input(std::move(input)), m_adjustment(adjustment)
{
    if (!adjustment.removesDc)
        return;
    std::vector<Sample> stretch(std::min<Index>(1 << 14, sampleCount()));
    const Index stretches = std::min<Index>(64, divideRoundingUp(sampleCount(), std::ssize(stretch)));
    std::complex<double> sum;
    double weights = 0;
    for (Index place = 0; place < stretches; ++place) {
        read((sampleCount() - std::ssize(stretch)) / std::max<Index>(stretches - 1, 1) * place, stretch);
        // The taper keeps a strong signal nearby out of the mean.
        for (std::size_t at = 0; at < stretch.size(); ++at) {
            const double weight =
                std::pow(std::sin(std::numbers::pi * (toDouble(at) + 0.5) / toDouble(stretch.size())), 2);
            sum += weight * std::complex<double>(stretch[at]);
            weights += weight;
        }
    }
    m_dcOffset = Sample(sum / weights);
}

SampleFaults AdjustedSource::readInside(Index first, std::span<Sample> out) const
{
    SampleFaults faults = m_input->read(first, out);
    if (m_adjustment.dropsQ || m_adjustment.isPolar) {
        for (Sample& sample : out)
            sample = sample.real() * (m_adjustment.dropsQ ? Sample(1) : std::polar(1.0F, sample.imag()));
        // The input tells clipping by samples outside the unit circle, which says nothing of these.
        faults.clipped = m_adjustment.dropsQ && faults.clipped > 0 && hasFlatTop(out) ? faults.clipped : 0;
    }
    for (Sample& sample : out)
        sample = sample * m_adjustment.scale - m_dcOffset;
    return faults;
}

} // namespace fadescope
