#include "core/fading/carrier.h"

#include "core/dsp/fft.h"
#include "core/fading/line_spectrum.h"

#include <numbers>

namespace fadescope::fading {
namespace {

struct Hump {
    Range bins;
    double power = 0;

    bool isLine() const { return bins.size() <= LineSpectrum::lineBins + 1; }
};

/// Per bin. A signal of middling width lifts the median, and a filter's skirts lower the rest.
double floorOf(const LineSpectrum& spectrum, const EmissionSearch& search)
{
    const Range bins = spectrum.binsIn(search.within);
    const double median = spectrum.levelAt(bins, 0.5);
    const double low = spectrum.levelAt(bins, 0.08) * (1 + 1.4 / std::sqrt(spectrum.frames));
    double standingOut = 0;
    for (Index bin = bins.begin; bin < bins.end; ++bin)
        standingOut += spectrum.power[bin] > 4 * median ? spectrum.power[bin] : 0;
    const bool mayBeFilled = search.within.widthHz() < 4 * search.plausibleDopplerHz;
    return median < 3 * low || (standingOut > 0.5 * spectrum.sumOver(bins) && !mayBeFilled) ? median : low;
}

std::vector<Hump> humpsIn(const LineSpectrum& spectrum, Range bins, double floor)
{
    const double peak = spectrum.levelAt(bins, 1);
    const double least =
        std::max(floor * (1.3 + 5 / std::sqrt(spectrum.frames) + 8 / spectrum.frames), 1e-5 * peak);
    std::vector<Hump> humps;
    for (Index bin = bins.begin; bin < bins.end; ++bin) {
        if (spectrum.power[bin] <= least)
            continue;
        if (humps.empty() || bin - humps.back().bins.end > 1 + humps.back().bins.size() / 8)
            humps.push_back({{bin, bin}});
        humps.back().bins.end = bin + 1;
        humps.back().power += spectrum.power[bin] - floor;
    }
    return humps;
}

/// The strongest with what belongs to it: ragged parts of it, and, where it is made of lines, the further
/// rays.
Emission joined(const LineSpectrum& spectrum, std::vector<Hump> humps, const EmissionSearch& search)
{
    Hump whole = humps.front();
    const Hump seed = whole;
    int lines = seed.isLine() ? 1 : 0;
    humps.erase(humps.begin());
    const auto isRay = [&](const Hump& other) {
        const Range both = whole.bins.joined(other.bins);
        // A spread that lies far off, for its width, is another transmitter's.
        const bool isApart = !other.isLine() && both.size() - whole.bins.size() > 16 * other.bins.size();
        return other.power > 0.01 * seed.power && !isApart &&
               spectrum.bandOf(both).widthHz() < 2 * search.plausibleDopplerHz;
    };
    const bool takesRays = seed.isLine() || std::ranges::count_if(humps, isRay) >= 4;
    const auto belongs = [&](const Hump& other) {
        const Index gap = std::max(other.bins.begin - whole.bins.end, whole.bins.begin - other.bins.end);
        if (takesRays && isRay(other))
            return true;
        const bool isOtherCarrier = other.isLine() && other.power > 0.01 * seed.power;
        return gap < whole.bins.size() / (isOtherCarrier ? 8 : 3) && other.power > 1e-4 * seed.power;
    };
    for (auto other = std::ranges::find_if(humps, belongs); other != humps.end();
         other = std::ranges::find_if(humps, belongs)) {
        lines = lines > 0 && other->isLine() ? lines + 1 : 0;
        whole = {whole.bins.joined(other->bins), whole.power + other->power};
        humps.erase(other);
    }
    return {spectrum.bandOf(whole.bins), spectrum.coreOf(whole.bins, 0.05), whole.power, 0, lines};
}

} // namespace

std::optional<Emission> findEmission(std::span<const Sample> samples, double rateHz,
                                     const EmissionSearch& search, const Progress& progress)
{
    constexpr Index resolvedBins = 64;
    const int finest = std::max(16, powerOfTwoAtLeast(toDouble(samples.size()) / 12));
    std::optional<Emission> found;
    for (int size = std::min(1024, finest);; size = std::min(4 * size, finest)) {
        progress.throwIfCancelled();
        const LineSpectrum spectrum = LineSpectrum::of(samples, rateHz, size);
        const double floor = floorOf(spectrum, search);
        std::vector<Hump> humps = humpsIn(spectrum, spectrum.binsIn(search.within), floor);
        std::ranges::sort(humps, std::greater(), &Hump::power);
        // A line at DC is the receiver's own, unless there is nothing else.
        const auto dc = std::ranges::find_if(humps, [&](const Hump& hump) {
            return hump.isLine() &&
                   std::abs(spectrum.coreOf(hump.bins, 0.2).centerHz() - search.dcHz) < 0.6 * spectrum.binHz;
        });
        const bool isDcStrongest = dc != humps.end() && dc == humps.begin();
        if (dc != humps.end() && humps.size() > 1 && (!isDcStrongest || humps[1].power > 0.01 * dc->power) &&
            (size == finest || !isDcStrongest))
            humps.erase(dc);
        if (humps.empty() && (found || size == finest))
            return found;
        if (humps.empty())
            continue;
        found = joined(spectrum, humps, search);
        found->noiseDensity = floor / spectrum.binHz;
        if (size == finest || humps.front().bins.size() >= resolvedBins)
            return found;
    }
}

FilteredCarrier filterCarrier(std::span<const Sample> samples, double rateHz, Band band, double noiseDensity)
{
    constexpr double samplesPerCycle = 24;
    constexpr double skirtShare = 0.15;
    constexpr int mostSamples = 1 << 22;
    const double seconds = toDouble(samples.size()) / rateHz;
    // The filter must settle within a twentieth of the record.
    const double skirtHz = std::max(skirtShare * band.widthHz(), 40 / seconds);
    Fft forward(powerOfTwoAtLeast(toDouble(samples.size())));
    std::fill(std::ranges::copy(samples, forward.input().begin()).out, forward.input().end(), Sample());
    const std::span<const Sample> bins = forward.run();
    const int size = forward.size();
    const double binHz = rateHz / size;
    const int center = toInt(std::round(band.centerHz() / binHz));
    const int reach = std::min(size / 2 - 1, toInt((band.widthHz() / 2 + skirtHz) / binHz));
    Fft inverse(std::max(powerOfTwoAtLeast(2 * reach + 1),
                         std::min(mostSamples,
                                  powerOfTwoAtLeast(samplesPerCycle * (band.widthHz() + skirtHz) / binHz))),
                FftDirection::Inverse);
    std::ranges::fill(inverse.input(), Sample());
    double noiseHz = 0;
    for (int bin = -reach; bin <= reach; ++bin) {
        const double intoSkirt = std::clamp((std::abs(bin) * binHz - band.widthHz() / 2) / skirtHz, 0.0, 1.0);
        const double response = (1 + std::cos(std::numbers::pi * intoSkirt)) / 2;
        inverse.input()[bin & (inverse.size() - 1)] =
            bins[(center + bin) & (size - 1)] * toFloat(response / size);
        noiseHz += response * response * binHz;
    }
    const std::span<const Sample> filtered = inverse.run();
    const double outputRateHz = binHz * inverse.size();
    const auto settling = Index(2 / skirtHz * outputRateHz);
    Envelope envelope{toDouble(settling) / outputRateHz, outputRateHz};
    envelope.gain.assign(filtered.begin() + settling,
                         filtered.begin() + Index(seconds * outputRateHz) - settling);
    for (const Sample gain : envelope.gain)
        envelope.power.push_back(std::norm(gain));
    envelope.noisePower = noiseDensity * noiseHz;
    return {std::move(envelope), center * binHz, band};
}

} // namespace fadescope::fading
