#include "core/measure/bursts/idle_floor.h"

#include "core/measure/spectrum.h"

namespace fadescope {
namespace {

double sumInBand(std::span<const double> powers, Band band, double sampleRateHz)
{
    const auto binAt = [=](double offsetHz) {
        return std::clamp(offsetHz / sampleRateHz + 0.5, 0.0, 1.0) * frameBins;
    };
    return sumBetweenBins(powers, binAt(band.lowHz), binAt(band.highHz));
}

double unlessSilent(double power)
{
    return power > 2 * frameBins * IdleFloor::silence ? power : 0;
}

} // namespace

double IdleFloor::powerIn(Band band) const
{
    return unlessSilent(sumInBand(power, band, sampleRateHz));
}

double IdleFloor::referenceIn(Band band) const
{
    return sumInBand(reference, band, sampleRateHz);
}

double IdleFloor::noiseDensity() const
{
    std::vector<double> sorted(power.begin() + bins.begin, power.begin() + bins.end);
    std::ranges::sort(sorted);
    return unlessSilent(sorted[sorted.size() / 2]) * frameBins / sampleRateHz;
}

AlignedVector<float> IdleFloor::contrastScale() const
{
    AlignedVector<float> scale(frameBins);
    for (Index bin = bins.begin; bin < bins.end; ++bin)
        scale[bin] = toFloat(1 / reference[bin]);
    return scale;
}

} // namespace fadescope
