#include "core/fading/line_spectrum.h"

#include "core/dsp/fft.h"
#include "core/dsp/window.h"

#include <numeric>

namespace fadescope::fading {

LineSpectrum LineSpectrum::of(std::span<const Sample> samples, double rateHz, int size)
{
    constexpr Index mostFrames = 600;
    const std::vector<float> window = makeWindow(WindowKind::BlackmanHarris, size);
    const Index room = std::ssize(samples) - size;
    const Index frames = std::clamp<Index>(3 * room / size + 1, 1, mostFrames);
    LineSpectrum spectrum{std::vector<double>(size), rateHz / size,
                          std::min(toDouble(frames), 1 + 2.5 * toDouble(room) / size)};
    const double scale = 1 / (toDouble(frames) * noiseBandwidthBins(window));
    Fft fft(size);
    for (Index frame = 0; frame < frames; ++frame) {
        const Index first = frames > 1 ? room * frame / (frames - 1) : 0;
        for (int at = 0; at < size; ++at)
            fft.input()[at] = first + at < std::ssize(samples) ? samples[first + at] * window[at] : Sample();
        const std::span<const Sample> bins = fft.run();
        for (int bin = 0; bin < size; ++bin)
            spectrum.power[bin ^ (size / 2)] += scale * std::norm(std::complex<double>(bins[bin]));
    }
    return spectrum;
}

Range LineSpectrum::binsIn(Band band) const
{
    const auto binAt = [this](double offsetHz) {
        return Index(std::clamp(std::ceil(offsetHz / binHz), -1e9, 1e9)) + size() / 2;
    };
    return Range{binAt(band.lowHz), binAt(band.highHz)}.within({0, size()});
}

Band LineSpectrum::bandOf(Range bins) const
{
    return {offsetHzOf(toDouble(bins.begin) - 0.5), offsetHzOf(toDouble(bins.end) - 0.5)};
}

double LineSpectrum::sumOver(Range bins) const
{
    return std::accumulate(power.begin() + bins.begin, power.begin() + bins.end, 0.0);
}

double LineSpectrum::levelAt(Range bins, double share) const
{
    if (bins.empty())
        return 0;
    std::vector<double> values(power.begin() + bins.begin, power.begin() + bins.end);
    const auto place = values.begin() + Index(share * toDouble(bins.size() - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

Band LineSpectrum::coreOf(Range bins, double share) const
{
    const double leftOut = share * sumOver(bins);
    for (double sum = 0; bins.size() > 1 && (sum += power[bins.begin]) < leftOut;)
        ++bins.begin;
    for (double sum = 0; bins.size() > 1 && (sum += power[bins.end - 1]) < leftOut;)
        --bins.end;
    return bandOf(bins);
}

} // namespace fadescope::fading
