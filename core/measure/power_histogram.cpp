#include "core/measure/power_histogram.h"

#include <bit>
#include <limits>

namespace fadescope {
namespace {

/// A float's exponent and first six mantissa bits are a logarithmic scale that needs no logarithm.
constexpr unsigned droppedBits = 17;
constexpr unsigned binCount = 1U << (31 - droppedBits);

unsigned binOf(float power)
{
    return (std::bit_cast<std::uint32_t>(power) >> droppedBits) % binCount;
}

double lowerEdgeOf(unsigned bin)
{
    return std::bit_cast<float>(bin << droppedBits);
}

template <typename Stored>
Index countInto(std::span<Index> bins, std::span<const Stored> samples, Index position, Index stride)
{
    Index added = 0;
    for (Index at = (stride - position % stride) % stride; at < std::ssize(samples); at += stride, ++added) {
        const Sample sample = toSample(samples[at]);
        ++bins[binOf(sample.real() * sample.real() + sample.imag() * sample.imag())];
    }
    return added;
}

bool isPrime(Index number)
{
    for (Index divisor = 2; divisor * divisor <= number; ++divisor)
        if (number % divisor == 0)
            return false;
    return true;
}

} // namespace

PowerHistogram::PowerHistogram() : m_bins(binCount) {}

void PowerHistogram::add(std::span<const Sample> samples, Index position, Index stride)
{
    m_count += countInto(m_bins, samples, position, stride);
}

void PowerHistogram::add(std::span<const ShortSample> samples, Index position, Index stride)
{
    m_count += countInto(m_bins, samples, position, stride);
}

void PowerHistogram::merge(const PowerHistogram& other)
{
    std::ranges::transform(m_bins, other.m_bins, m_bins.begin(), std::plus());
    m_count += other.m_count;
}

std::vector<double> PowerHistogram::sharesBelow(std::span<const double> powers) const
{
    std::vector<double> shares;
    unsigned bin = 0;
    Index below = 0;
    for (const double power : powers) {
        for (const unsigned target = binOf(toFloat(std::min(power, 1e38))); bin < target; ++bin)
            below += m_bins[bin];
        const double inside = (power - lowerEdgeOf(bin)) / (lowerEdgeOf(bin + 1) - lowerEdgeOf(bin));
        shares.push_back((toDouble(below) + std::clamp(inside, 0.0, 1.0) * toDouble(m_bins[bin])) /
                         toDouble(std::max<Index>(m_count, 1)));
    }
    return shares;
}

Index PowerHistogram::strideFor(Index sampleCount)
{
    constexpr Index countedInFull = 1 << 24;
    if (sampleCount <= countedInFull)
        return 1;
    Index stride = std::max<Index>(7, sampleCount / (countedInFull / 4));
    while (!isPrime(stride))
        ++stride;
    return stride;
}

} // namespace fadescope
