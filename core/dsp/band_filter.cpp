#include "core/dsp/band_filter.h"

#include "core/base/special_functions.h"
#include "core/dsp/fft.h"
#include "core/dsp/fused_fft.h"
#include "core/dsp/phasors.h"

#include <cmath>
#include <map>
#include <numbers>

namespace fadescope {
namespace {

constexpr double stopbandDeviations = 6.5;

/// The forward FFT is most of the filter's work. Null for sizes whose tables are not worth keeping.
FusedFft* quickFft(int size)
{
    thread_local std::map<int, FusedFft> bySize;
    if (size > 16384 || !FusedFft::handles(size))
        return nullptr;
    auto found = bySize.find(size);
    if (found == bySize.end())
        found = bySize.try_emplace(size, std::vector<float>(size, 1)).first;
    return &found->second;
}

} // namespace

BandFilter::BandFilter(const SampleSource& input, Band band, double edgeHz) : m_input(input)
{
    const double rateHz = input.sampleRateHz();
    while (rateHz / (2 * m_decimation) >= band.widthHz() + 2 * stopbandDeviations * edgeHz)
        m_decimation *= 2;
    m_guard = toInt(std::ceil(settlingSeconds(edgeHz) * rateHz / m_decimation));
    m_fftSize = std::max(2048, powerOfTwoAtLeast(8.0 * m_guard) * m_decimation);
    m_shiftBins = toInt(std::lround(band.centerHz() / rateHz * m_fftSize));

    const int outputSize = m_fftSize / m_decimation;
    m_response.resize(outputSize);
    for (int bin = 0; bin < outputSize; ++bin) {
        const int binsFromCenter = bin - outputSize / 2;
        const double distanceHz = std::abs(binsFromCenter * rateHz / m_fftSize + shiftHz() - band.centerHz());
        // The second term is the far edge, which a band nearly as wide as the input wraps around to.
        const double power = normalCdf((band.widthHz() / 2 - distanceHz) / edgeHz) +
                             normalCdf((band.widthHz() / 2 - (rateHz - distanceHz)) / edgeHz);
        m_response[bin] = toFloat(std::sqrt(power) / m_fftSize);
    }
}

SampleFaults BandFilter::readInside(Index first, std::span<Sample> out) const
{
    const int outputSize = toInt(m_response.size());
    const int hop = blockSamples();
    Fft forward(m_fftSize);
    Fft inverse(outputSize, FftDirection::Inverse);
    const std::span<Sample> block = forward.input();
    const std::span<Sample> kept = inverse.input();
    FusedFft* const quick = quickFft(m_fftSize);

    SampleFaults faults;
    for (Index done = 0; done < std::ssize(out); done += hop) {
        const Index count = std::min<Index>(hop, std::ssize(out) - done);
        const Index blockStart = (first + done - m_guard) * m_decimation;
        // Faults are counted again without the guards, which two blocks share.
        if (const SampleFaults all = m_input.read(blockStart, block); all.clipped + all.nonFinite > 0) {
            const Range own = Range{m_guard, m_guard + count}.scaled(m_decimation);
            faults += m_input.read(blockStart + own.begin, block.subspan(own.begin, own.size()));
        }

        if (quick != nullptr)
            quick->run(block, block);
        const std::span<const Sample> bins = quick != nullptr ? block : forward.run();
        // Taking bins from an offset mixes each block down from phase 0; this joins the blocks' phases.
        const double turns = toDouble(blockStart % m_fftSize * m_shiftBins % m_fftSize) / m_fftSize;
        const auto phase = Sample(std::polar(1.0, -2 * std::numbers::pi * turns));
        for (int bin = 0; bin < outputSize; ++bin) {
            const int fromCenter = bin - outputSize / 2;
            kept[fromCenter & (outputSize - 1)] =
                times(bins[(fromCenter + m_shiftBins) & (m_fftSize - 1)] * m_response[bin], phase);
        }
        std::copy_n(inverse.run().begin() + m_guard, count, out.begin() + done);
    }
    return faults;
}

} // namespace fadescope
