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

} // namespace

double IdleFloor::powerIn(Band band) const
{
    return noiseDensity > 0 ? sumInBand(power, band, sampleRateHz) : 0;
}

double IdleFloor::referenceIn(Band band) const
{
    return sumInBand(reference, band, sampleRateHz);
}

AlignedVector<float> IdleFloor::contrastScale() const
{
    AlignedVector<float> scale(frameBins);
    for (Index bin = bins.begin; bin < bins.end; ++bin)
        scale[bin] = toFloat(1 / reference[bin]);
    return scale;
}

} // namespace fadescope
