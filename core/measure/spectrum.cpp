#include "core/measure/spectrum.h"

#include <numeric>

namespace fadescope {

Range Spectrum::binsIn(Band band) const
{
    const Band inside = band.within(wholeBand());
    return Range{Index(std::ceil(binAt(inside.lowHz))), Index(binAt(inside.highHz)) + 1}.within({0, size()});
}

double Spectrum::powerIn(Band band) const
{
    const Band inside = band.within(wholeBand());
    return sumBetweenBins(average, binAt(inside.lowHz), binAt(inside.highHz)) * binWidthHz() / rbwHz;
}

void Spectrum::merge(const Spectrum& other)
{
    if (other.empty())
        return;
    if (empty()) {
        *this = other;
        return;
    }
    frames += other.frames;
    independentFrames += other.independentFrames;
    const double weight = toDouble(other.frames) / toDouble(frames);
    for (std::size_t bin = 0; bin < average.size(); ++bin) {
        average[bin] += weight * (other.average[bin] - average[bin]);
        minHold[bin] = std::min(minHold[bin], other.minHold[bin]);
        maxHold[bin] = std::max(maxHold[bin], other.maxHold[bin]);
    }
}

double sumBetweenBins(std::span<const double> values, double fromBin, double toBin)
{
    double sum = 0;
    const Index count = std::ssize(values);
    for (Index bin = std::llround(fromBin); bin <= std::llround(toBin); ++bin) {
        const double share = std::min(toBin, toDouble(bin) + 0.5) - std::max(fromBin, toDouble(bin) - 0.5);
        sum += std::max(share, 0.0) * values[(bin + count) % count];
    }
    return sum;
}

BinSpan occupiedBins(std::span<const double> values, Range bins)
{
    const double tail = 0.005 * std::accumulate(values.begin() + bins.begin, values.begin() + bins.end, 0.0);
    const auto edge = [&](Index first, Index step) {
        double sum = 0;
        for (Index bin = first; bin >= bins.begin && bin < bins.end; bin += step) {
            if (values[bin] > 0 && sum + values[bin] > tail)
                return toDouble(bin) + toDouble(step) * (std::max(0.0, tail - sum) / values[bin] - 0.5);
            sum += values[bin];
        }
        return toDouble(first) - toDouble(step) / 2;
    };
    return {edge(bins.begin, 1), edge(bins.end - 1, -1)};
}

} // namespace fadescope
