#include "core/measure/noise_level.h"

#include "core/measure/spectrum_figures.h"

namespace fadescope {

std::optional<NoiseLevel> noiseLevel(const Spectrum& spectrum, Band band)
{
    if (spectrum.empty())
        return std::nullopt;
    const SmoothedDensity smoothed(spectrum);
    const Range bins = spectrum.binsIn(band);
    const Range groups =
        Range{bins.begin / smoothed.binsPerGroup, divideRoundingUp(bins.end, smoothed.binsPerGroup)}.within(
            smoothed.allGroups());
    std::vector<double> densities(smoothed.density.begin() + groups.begin,
                                  smoothed.density.begin() + groups.end);
    if (densities.empty())
        return std::nullopt;
    std::ranges::sort(densities);
    const double median = densities[densities.size() / 2];
    const double spread = 1 + std::max(0.05, 5 / std::sqrt(smoothed.independentPowers));
    double sum = 0;
    int count = 0;
    for (const double density : densities) {
        if (density * spread >= median && density <= median * spread) {
            sum += density;
            ++count;
        }
    }
    if (!(sum > 0))
        return std::nullopt;
    const double widthHz = count * smoothed.binsPerGroup * spectrum.binWidthHz();
    const double independent = spectrum.independentFrames * std::max(1.0, widthHz / (1.3 * spectrum.rbwHz));
    return NoiseLevel{sum / count, 1 / std::sqrt(independent)};
}

} // namespace fadescope
