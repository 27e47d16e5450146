#include "core/fading/doppler.h"

#include "core/dsp/fft.h"

#include <numbers>

namespace fadescope::fading {
namespace {

/// The level of the scattered rays: the one that many bins share, where a line is a few high ones.
double pedestalOf(const LineSpectrum& spectrum, Range bins)
{
    std::vector<double> levels(spectrum.power.begin() + bins.begin, spectrum.power.begin() + bins.end);
    std::ranges::sort(levels);
    double best = levels.back();
    double bestWeight = 0;
    std::size_t low = 0;
    for (std::size_t high = 0; high < levels.size(); ++high) {
        while (6 * levels[low] < levels[high])
            ++low;
        const double middle = levels[(low + high) / 2];
        const double weight = toDouble(high - low + 1) * std::sqrt(middle);
        if (high - low >= LineSpectrum::lineBins && weight > bestWeight) {
            bestWeight = weight;
            best = middle;
        }
    }
    return best;
}

struct Moments {
    double mean = 0;
    double deviation = 0;
};

Moments momentsOf(const LineSpectrum& spectrum, Range bins, double ceiling)
{
    // The window's own variance, in bins².
    constexpr double windowVariance = 0.63;
    double sum = 1e-300;
    double first = 0;
    double second = 0;
    for (Index bin = bins.begin; bin < bins.end; ++bin) {
        const double power = std::min(spectrum.power[bin], ceiling);
        const double offsetHz = spectrum.offsetHzOf(toDouble(bin));
        sum += power;
        first += power * offsetHz;
        second += power * offsetHz * offsetHz;
    }
    const double mean = first / sum;
    return {mean, std::sqrt(std::max(0.0, second / sum - mean * mean -
                                              windowVariance * spectrum.binHz * spectrum.binHz))};
}

} // namespace

Doppler dopplerOfGain(std::span<const Sample> gain, double rateHz, double widthHz, double noiseDensity)
{
    const int size = std::max(16, std::min(powerOfTwoAtLeast(300 * rateHz / widthHz),
                                           powerOfTwoAtLeast(toDouble(gain.size()) / 14)));
    Doppler doppler{.spectrum = LineSpectrum::of(gain, rateHz, size)};
    LineSpectrum& spectrum = doppler.spectrum;
    const double noise = noiseDensity * spectrum.binHz;
    for (double& power : spectrum.power)
        power = std::max(0.0, power - noise);
    const Range searched = spectrum.binsIn(Band::around(0, 1.1 * widthHz)).widened(4).within({0, size});
    const double pedestal = pedestalOf(spectrum, searched);
    const double edgeLevel = std::max(pedestal / 3, 4 * noise / std::sqrt(spectrum.frames));
    Range bins = searched;
    while (bins.size() > 1 && spectrum.power[bins.begin] < edgeLevel)
        ++bins.begin;
    while (bins.size() > 1 && spectrum.power[bins.end - 1] < edgeLevel)
        --bins.end;

    const Index fifth = std::max<Index>(1, bins.size() / 5);
    const double outer = std::min(spectrum.levelAt({bins.begin, bins.begin + fifth}, 0.5),
                                  spectrum.levelAt({bins.end - fifth, bins.end}, 0.5));
    doppler.edgeRatio =
        outer / spectrum.levelAt(bins.widened(-std::min(bins.size() / 4, (bins.size() - 1) / 2)), 0.45);
    doppler.shape = doppler.edgeRatio > 1.15 ? DopplerShape::Classical : DopplerShape::Flat;
    // The window carries an edge outwards, and further the higher it stands.
    const auto overshoot = [&](Range end) {
        return 0.8 * std::sqrt(2 * std::log(std::max(1.0, 0.7 * spectrum.levelAt(end.within(bins), 1) /
                                                              edgeLevel))) -
               0.3;
    };
    const Band edges = spectrum.bandOf(bins);
    const Band band{edges.lowHz + overshoot({bins.begin, bins.begin + 4}) * spectrum.binHz,
                    edges.highHz - overshoot({bins.end - 4, bins.end}) * spectrum.binHz};
    doppler.maxHz = std::max(band.widthHz(), spectrum.binHz) / 2;
    doppler.centerHz = band.centerHz();
    const Range counted = bins.widened(3).within({0, size});
    doppler.rmsHz = momentsOf(spectrum, counted, INFINITY).deviation;
    doppler.scatterHz = doppler.maxHz / std::sqrt(doppler.shape == DopplerShape::Classical ? 2 : 3);
    const auto strongest = std::ranges::max_element(spectrum.power) - spectrum.power.begin();
    doppler.directHz = spectrum.offsetHzOf(toDouble(strongest)) - doppler.centerHz;
    return doppler;
}

std::optional<Doppler> dopplerOfPower(std::span<const float> powers, double rateHz, double roughMaxHz,
                                      double scatteredShare, DopplerShape shape)
{
    const double perWavelength = rateHz / roughMaxHz;
    const Index lag = std::max<Index>(1, Index(perWavelength / 24));
    const double one = meanSquaredStep(powers, lag);
    const double two = meanSquaredStep(powers, 2 * lag);
    const double three = meanSquaredStep(powers, 3 * lag);
    // The k² term of the steps over k lags: past a constant for noise if the samples are dense, else past k⁶.
    const double perLag = perWavelength >= 15 ? (16 * (two - one) - 3 * (three - one)) / 24
                                              : 1.5 * one - 0.15 * two + three / 90;
    if (!(perLag > 0))
        return std::nullopt;
    const double rmsHz = std::sqrt(perLag / 8) * rateHz / toDouble(lag) / std::numbers::pi;
    const double scatterHz = rmsHz / std::sqrt(scatteredShare);
    return Doppler{.maxHz = scatterHz * std::sqrt(shape == DopplerShape::Classical ? 2 : 3),
                   .rmsHz = rmsHz,
                   .scatterHz = scatterHz,
                   .shape = shape};
}

} // namespace fadescope::fading
