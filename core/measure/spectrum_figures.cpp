#include "core/measure/spectrum_figures.h"

#include "core/dsp/plateau.h"
#include "core/measure/sidelobe_floor.h"

#include <numeric>

namespace fadescope {

SmoothedDensity::SmoothedDensity(const Spectrum& spectrum)
{
    // Neighbouring bins are correlated over somewhat more than the noise bandwidth.
    const double correlatedBins = std::pow(spectrum.rbwHz / spectrum.binWidthHz(), 1.15) * 1.2;
    const double binsForSmoothness = 100 * correlatedBins / spectrum.independentFrames;
    binsPerGroup =
        std::max({1, spectrum.size() / 512, toInt(std::min(binsForSmoothness, spectrum.size() / 64.0))});
    independentPowers = spectrum.independentFrames * std::max(1.0, binsPerGroup / correlatedBins);
    for (int first = 0; first + binsPerGroup <= spectrum.size(); first += binsPerGroup) {
        const auto bins = std::span(spectrum.average).subspan(first, binsPerGroup);
        density.push_back(std::accumulate(bins.begin(), bins.end(), 0.0) / (binsPerGroup * spectrum.rbwHz));
    }
}

double SmoothedDensity::floorOf(Range groups) const
{
    // No receiver's floor is flatter than this.
    constexpr double leastScatterDb = 0.15;
    std::vector<float> levelsDb;
    for (Index group = groups.begin; group < groups.end; ++group)
        levelsDb.push_back(toFloat(toDb(std::max(density[group], 1e-50))));
    const Plateau plateau =
        lowestPlateau(levelsDb, std::max(leastScatterDb, scatterOfMeanDb(independentPowers)), 0.1);
    double sum = 0;
    int count = 0;
    for (Index group = groups.begin; group < groups.end; ++group) {
        if (plateau.holds(levelsDb[group - groups.begin])) {
            sum += density[group];
            ++count;
        }
    }
    return sum / std::max(count, 1);
}

double noiseDensity(const Spectrum& spectrum)
{
    if (spectrum.empty())
        return 0;
    const SmoothedDensity smoothed(spectrum);
    const auto underSidelobes = fitSidelobeFloor(smoothed);
    return underSidelobes && underSidelobes->noiseDensity > 0 ? underSidelobes->noiseDensity
                                                              : smoothed.floorOf(smoothed.allGroups());
}

std::optional<Band> occupiedBand(const Spectrum& spectrum, Band band)
{
    if (spectrum.empty() || spectrum.binsIn(band).empty() || !(spectrum.powerIn(band) > 0))
        return std::nullopt;
    const BinSpan bins = occupiedBins(spectrum.average, spectrum.binsIn(band));
    return Band{spectrum.offsetHzOf(bins.fromBin), spectrum.offsetHzOf(bins.toBin)}.within(band);
}

AdjacentChannels adjacentChannelRatios(const Spectrum& spectrum, Band channel, double spacingHz)
{
    const auto ratioDb = [&](Band neighbour) -> std::optional<double> {
        if (spectrum.empty() || neighbour.overlapHz(spectrum.wholeBand()) < neighbour.widthHz() * (1 - 1e-9))
            return std::nullopt;
        return toDbIfPositive(spectrum.powerIn(neighbour) / spectrum.powerIn(channel));
    };
    return {ratioDb(channel.shifted(-spacingHz)), ratioDb(channel.shifted(spacingHz))};
}

} // namespace fadescope
