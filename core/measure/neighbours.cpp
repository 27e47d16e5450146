#include "core/measure/neighbours.h"

namespace fadescope {
namespace {

Neighbour neighbourIn(const Spectrum& spectrum, Band band)
{
    const Range bins = spectrum.binsIn(band);
    double means = 0;
    double peaks = 0;
    double burstyPeaks = 0;
    // The greatest of n exponential values is ln n + 0.58 times their mean, and seldom twice that.
    const double steadyPeakRatio = 2 * (std::log(toDouble(spectrum.frames)) + 0.58);
    for (Index bin = bins.begin; bin < bins.end; ++bin) {
        means += spectrum.average[bin];
        peaks += spectrum.maxHold[bin];
        // A steady line never drops out, as a keyed one does.
        const bool dropsOut =
            spectrum.minHold[bin] < 1e-3 * spectrum.average[bin] / toDouble(spectrum.frames);
        if (dropsOut || spectrum.maxHold[bin] > steadyPeakRatio * spectrum.average[bin])
            burstyPeaks += spectrum.maxHold[bin];
    }
    const double meanPower = spectrum.powerIn(band);
    return {band, meanPower, burstyPeaks > 0.5 * peaks ? meanPower * peaks / means : meanPower};
}

std::optional<Neighbour> strongerOf(const Spectrum& spectrum, const std::vector<Band>& bands)
{
    std::optional<Neighbour> strongest;
    double mostPower = 0;
    for (const Band band : bands) {
        const Neighbour neighbour = neighbourIn(spectrum, band);
        mostPower = std::max(mostPower, neighbour.mostPower);
        if (!strongest || neighbour.meanPower > strongest->meanPower)
            strongest = neighbour;
    }
    if (strongest)
        strongest->mostPower = mostPower;
    return strongest;
}

} // namespace

std::optional<AdjacentNeighbour> adjacentNeighbour(const Spectrum& spectrum, Band channel, double spacingHz)
{
    std::vector<Band> bands{channel.shifted(-spacingHz), channel.shifted(spacingHz)};
    std::erase_if(bands, [&](Band band) {
        return spectrum.empty() || band.overlapHz(spectrum.wholeBand()) < band.widthHz() * (1 - 1e-9);
    });
    const auto strongest = strongerOf(spectrum, bands);
    return strongest ? std::optional(AdjacentNeighbour{*strongest, bands.size() == 2}) : std::nullopt;
}

std::optional<Neighbour> farNeighbour(const Spectrum& spectrum, Band channel, double spacingHz)
{
    const Band whole = spectrum.wholeBand();
    std::vector<Band> bands{{whole.lowHz, channel.lowHz - spacingHz},
                            {channel.highHz + spacingHz, whole.highHz}};
    std::erase_if(bands, [&](Band band) { return spectrum.empty() || band.widthHz() < 2 * spectrum.rbwHz; });
    return strongerOf(spectrum, bands);
}

} // namespace fadescope
