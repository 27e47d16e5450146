#include "core/fading/modulation_signs.h"

#include "core/dsp/fft.h"
#include "core/fading/line_spectrum.h"

namespace fadescope::fading {
namespace {

/// The gain at three to six samples a cycle of its width, and that rate.
std::pair<std::vector<Sample>, double> thinned(const FilteredCarrier& carrier)
{
    constexpr std::size_t mostSamples = 1 << 17;
    const Envelope& envelope = carrier.envelope;
    const Index step = std::max<Index>(1, Index(envelope.rateHz / (3 * carrier.band.widthHz())));
    std::vector<Sample> samples;
    for (Index at = 0; at < std::ssize(envelope.gain) && samples.size() < mostSamples; at += step)
        samples.push_back(envelope.gain[at]);
    return {std::move(samples), envelope.rateHz / toDouble(step)};
}

} // namespace

bool hasPowerLine(const FilteredCarrier& carrier)
{
    auto [samples, rateHz] = thinned(carrier);
    if (samples.size() < 512)
        return false;
    for (Sample& sample : samples)
        sample = std::norm(sample);
    const int size = std::min(4096, powerOfTwoAtLeast(toDouble(samples.size()) / 16));
    const LineSpectrum spectrum = LineSpectrum::of(samples, rateHz, size);
    const Range bins = spectrum.binsIn({0.03 * carrier.band.widthHz(), 1.1 * carrier.band.widthHz()});
    std::vector<double> lines{0, 0};
    const double least = 1e-4 * spectrum.levelAt(bins, 0.9);
    for (Index bin = std::max<Index>(bins.begin, size / 2 + 16); bin < std::min<Index>(bins.end, size - 16);
         ++bin) {
        const double power = spectrum.power[bin];
        if (power > least && power == spectrum.levelAt({bin - 4, bin + 5}, 1) &&
            power > 20 * std::max(spectrum.levelAt({bin - 15, bin - 4}, 0.5),
                                  spectrum.levelAt({bin + 5, bin + 16}, 0.5)))
            lines.push_back(power);
    }
    // A few dozen rays beat with each other in many lines, all much alike.
    std::ranges::sort(lines, std::greater());
    return lines[0] > 0 && lines.size() < 8 && lines[0] > 3 * lines[1];
}

bool hasCyclicPrefix(const FilteredCarrier& carrier)
{
    const auto [samples, rateHz] = thinned(carrier);
    const double perCycle = rateHz / carrier.band.widthHz();
    const Range lags{Index(30 * perCycle), std::min(Index(8000 * perCycle), std::ssize(samples) / 8)};
    if (lags.size() < lags.begin)
        return false;
    Fft forward(powerOfTwoAtLeast(toDouble(std::ssize(samples) + lags.end)));
    Fft inverse(forward.size(), FftDirection::Inverse);
    std::fill(std::ranges::copy(samples, forward.input().begin()).out, forward.input().end(), Sample());
    std::ranges::transform(forward.run(), inverse.input().begin(), [](Sample bin) { return std::norm(bin); });
    const std::span<const Sample> correlation = inverse.run();
    double peak = 0;
    double sum = 0;
    for (Index lag = lags.begin; lag < lags.end; ++lag) {
        const double squared = std::norm(correlation[lag] / correlation[0].real());
        peak = std::max(peak, squared);
        sum += squared;
    }
    return peak > 0.025 * 0.025 && peak > 30 * sum / toDouble(lags.size());
}

bool isKeyed(const Envelope& envelope)
{
    const double mean = meanOf(envelope.power);
    const double off = 4 * std::max(envelope.noisePower, 1e-3 * mean);
    const auto countBelow = [&](double power) {
        return toDouble(
            std::ranges::count_if(envelope.power, [power](float value) { return value < power; }));
    };
    // Fading spends longer between 6 and 12 dB over the noise than below.
    return off < mean / 4 && countBelow(off) > 0.1 * toDouble(envelope.power.size()) &&
           countBelow(4 * off) < 1.25 * countBelow(off);
}

bool repeatsItself(std::span<const float> powers, double scale)
{
    const Autocorrelation correlation(logarithmsOf(powers), std::ssize(powers) / 20'000);
    double lowest = 1;
    const auto step = std::max<Index>(1, Index(scale / 3));
    for (Index lag = step; lag < std::min(std::ssize(powers) / 3, 400 * step); lag += step) {
        const double now = correlation.at(lag);
        lowest = std::min(lowest, now);
        if (toDouble(lag) > 12 * scale && now > lowest + 0.6)
            return true;
    }
    return false;
}

} // namespace fadescope::fading
