#include "core/cells/excerpt.h"

#include "core/dsp/band_filter.h"
#include "core/dsp/fft.h"
#include "core/dsp/kernels.h"

#include <numeric>

namespace fadescope::cells {
namespace {

class ExcerptSource final : public SampleSource {
public:
    explicit ExcerptSource(const Excerpt& excerpt) : m_excerpt(excerpt) {}

    Index sampleCount() const override { return std::ssize(m_excerpt.samples); }
    double sampleRateHz() const override { return m_excerpt.rateHz; }

private:
    SampleFaults readInside(Index first, std::span<Sample> out) const override
    {
        std::copy_n(m_excerpt.samples.begin() + first, out.size(), out.begin());
        return {};
    }

    const Excerpt& m_excerpt;
};

void suppressSpurs(Excerpt& excerpt, double widthHz)
{
    constexpr double groupHz = 3e3;
    constexpr double mostOverMedian = 4;
    const int size = powerOfTwoAtLeast(toDouble(excerpt.samples.size()));
    const int groupBins =
        std::min(size, std::max(16, powerOfTwoAtLeast(groupHz / excerpt.rateHz * size / 2)));
    Fft forward(size);
    Fft inverse(size, FftDirection::Inverse);
    std::ranges::fill(forward.input(), Sample());
    std::ranges::copy(excerpt.samples, forward.input().begin());
    const std::span<const Sample> bins = forward.run();
    std::vector<double> powers(size / groupBins);
    for (int bin = 0; bin < size; ++bin)
        powers[bin / groupBins] += std::norm(bins[bin]);
    std::vector<double> sorted = powers;
    std::ranges::sort(sorted, std::greater());
    // The median of the band, which fills only a part of the spectrum.
    const double most =
        mostOverMedian *
        sorted[std::size_t(std::min(1.0, widthHz / excerpt.rateHz) * toDouble(sorted.size()) / 2)];
    for (int bin = 0; bin < size; ++bin) {
        const double power = powers[bin / groupBins];
        inverse.input()[bin] = bins[bin] * toFloat((power > most ? most / power : 1) / size);
    }
    std::copy_n(inverse.run().begin(), excerpt.samples.size(), excerpt.samples.begin());
}

} // namespace

Excerpt readExcerpt(const SampleSource& source, Range range, SampleFaults* faults)
{
    Excerpt excerpt{std::vector<Sample>(range.size()), source.sampleRateHz(),
                    source.timeOf(range).startSeconds};
    const SampleFaults found = source.read(range.begin, excerpt.samples);
    if (faults != nullptr)
        *faults += found;
    return excerpt;
}

Sample steadyOffsetOf(const Excerpt& excerpt)
{
    constexpr Index parts = 32;
    constexpr double leastOverScatter = 8;
    const Index length = std::ssize(excerpt.samples) / parts;
    std::complex<double> mean;
    double meanSquare = 0;
    for (Index part = 0; part < parts && length > 0; ++part) {
        const auto first = excerpt.samples.begin() + part * length;
        const std::complex<double> own =
            std::reduce(first, first + length, std::complex<double>(),
                        [](std::complex<double> one, std::complex<double> other) { return one + other; }) /
            toDouble(length);
        mean += own / toDouble(parts);
        meanSquare += std::norm(own) / parts;
    }
    return std::norm(mean) > leastOverScatter * (meanSquare - std::norm(mean)) / parts ? Sample(mean)
                                                                                       : Sample();
}

void subtractOffset(Excerpt& excerpt, Sample offset)
{
    if (offset != Sample())
        kernels::subtract(excerpt.samples, offset, excerpt.samples);
}

Excerpt narrowed(const Excerpt& wide, Band band, double mostSeconds)
{
    constexpr double edgeHz = 15e3;
    const ExcerptSource source(wide);
    const BandFilter filter(source, band.shifted(-wide.shiftHz), edgeHz);
    Excerpt narrow{
        std::vector<Sample>(std::min(filter.sampleCount(), Index(mostSeconds * filter.sampleRateHz()))),
        filter.sampleRateHz(), wide.startSeconds, wide.shiftHz + filter.shiftHz()};
    filter.read(0, narrow.samples);
    suppressSpurs(narrow, band.widthHz());
    return narrow;
}

} // namespace fadescope::cells
