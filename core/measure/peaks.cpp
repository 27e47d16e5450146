#include "core/measure/peaks.h"

#include "core/dsp/plateau.h"
#include "core/measure/spectrum_figures.h"

namespace fadescope {
namespace {

/// Whether the trace falls to `valley` on both sides of `bin` before it rises above it.
bool standsOut(const Spectrum& spectrum, Index bin, double valley)
{
    // Both sides are walked together, so that a bin on a long slope is dismissed at its first step.
    std::array<bool, 2> hasFallen{};
    for (Index distance = 1; distance < spectrum.size(); ++distance) {
        for (const Index step : {-1, 1}) {
            bool& fallen = hasFallen[step > 0 ? 1 : 0];
            const double power =
                spectrum.average[(bin + step * distance + spectrum.size()) % spectrum.size()];
            // Of two equal bins, the lower one is the peak.
            if (!fallen && (power > spectrum.average[bin] || (power == spectrum.average[bin] && step < 0)))
                return false;
            fallen = fallen || power <= valley;
        }
        if (hasFallen[0] && hasFallen[1])
            return true;
    }
    return false;
}

} // namespace

Peak peakAtBin(const Spectrum& spectrum, Index bin)
{
    const auto amplitude = [&](Index at) {
        return std::sqrt(spectrum.average[(at + spectrum.size()) % spectrum.size()]);
    };
    const double center = amplitude(bin);
    if (!(center > 0) || amplitude(bin - 1) > center || amplitude(bin + 1) > center)
        return {spectrum.offsetHzOf(toDouble(bin)), spectrum.average[bin]};

    const double windowBinsPerBin = toDouble(spectrum.windowLength) / spectrum.size();
    const auto response = [&](double bins) {
        return windowResponse(spectrum.window, bins * windowBinsPerBin);
    };
    const double tilt = (amplitude(bin + 1) - amplitude(bin - 1)) / center;
    // The neighbours' difference grows with the tone's distance from the bin, for every window.
    double nearBins = 0;
    double farBins = 0.5;
    for (int step = 0; step < 24; ++step) {
        const double bins = (nearBins + farBins) / 2;
        ((response(1 - bins) - response(1 + bins)) / response(bins) < std::abs(tilt) ? nearBins : farBins) =
            bins;
    }
    return {spectrum.offsetHzOf(toDouble(bin) + std::copysign(nearBins, tilt)),
            std::pow(center / response(nearBins), 2)};
}

std::optional<Peak> highestPeak(const Spectrum& spectrum, Band band)
{
    const Range bins = spectrum.empty() ? Range{} : spectrum.binsIn(band);
    if (bins.empty())
        return std::nullopt;
    const auto first = spectrum.average.begin();
    const auto highest = std::max_element(first + bins.begin, first + bins.end);
    return *highest > 0 ? std::optional(peakAtBin(spectrum, highest - first)) : std::nullopt;
}

std::vector<Peak> findPeaks(const Spectrum& spectrum, Band band, int mostPeaks)
{
    const auto highest = highestPeak(spectrum, band);
    if (!highest)
        return {};
    // Noise reaches this in one spectrum of a thousand. Far below the highest peak there is only the
    // rounding of floats.
    const double noisePeak = noiseDensity(spectrum) * spectrum.rbwHz *
                             ratioForEvidence(std::log(1000.0 * spectrum.size()), spectrum.independentFrames);
    const double leastPower = std::max(noisePeak, highest->power * 1e-12);
    const double excursion = fromDb(std::max(6.0, 7 * scatterOfMeanDb(spectrum.independentFrames)));
    const Range bins = spectrum.binsIn(band);
    std::vector<Index> candidates;
    for (Index bin = bins.begin; bin < bins.end; ++bin)
        if (spectrum.average[bin] > leastPower)
            candidates.push_back(bin);
    std::ranges::stable_sort(candidates, std::greater(), [&](Index bin) { return spectrum.average[bin]; });

    std::vector<Peak> peaks;
    for (const Index bin : candidates)
        if (std::ssize(peaks) < mostPeaks && standsOut(spectrum, bin, spectrum.average[bin] / excursion))
            peaks.push_back(peakAtBin(spectrum, bin));
    std::ranges::stable_sort(peaks, std::greater(), &Peak::power);
    return peaks;
}

std::optional<Peak> readingAtMarker(const Spectrum& spectrum, std::optional<double> offsetHz)
{
    // A little wider than a bin, so that a marker stays on its peak when the FFT size changes.
    return offsetHz && std::abs(*offsetHz) <= spectrum.binWidthHz() * toDouble(spectrum.size()) / 2
               ? highestPeak(spectrum, Band::around(*offsetHz, 2 * spectrum.binWidthHz()))
               : std::nullopt;
}

} // namespace fadescope
