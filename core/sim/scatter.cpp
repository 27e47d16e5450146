#include "core/sim/scatter.h"

#include "core/base/special_functions.h"
#include "core/sim/gaussian.h"

#include <numbers>

namespace fadescope::sim {
namespace {

constexpr int pointsPerWavelength = 16;
constexpr int scatterBlock = 16384;
constexpr int binsToEdge = scatterBlock / pointsPerWavelength;
/// The Gaussian spectra reach a little past the greatest shift.
constexpr int drawnBins = binsToEdge + binsToEdge / 8;
constexpr int placeBits = 40;

/// The power below `share` of the greatest shift, but for a constant.
double powerBelow(TapSpectrum spectrum, double share)
{
    const double x = std::clamp(share, -1.0, 1.0);
    switch (spectrum) {
    case TapSpectrum::Flat:
        return x;
    case TapSpectrum::Rounded:
        return x - 1.72 / 3 * std::pow(x, 3) + 0.785 / 5 * std::pow(x, 5);
    case TapSpectrum::Gauss1:
        return 5 * normalCdf((share + 0.8) / 0.05) + normalCdf((share - 0.4) / 0.1);
    case TapSpectrum::Gauss2:
        return 0.955 * normalCdf((share - 0.7) / 0.1) + 0.045 * normalCdf((share + 0.4) / 0.15);
    case TapSpectrum::Classical:
        break;
    }
    return std::asin(x);
}

/// Its squares add up to 1 at half overlap, so the sum of two blocks is as strong as one.
const std::vector<float>& sineWindow()
{
    static const std::vector<float> window = [] {
        std::vector<float> values(scatterBlock);
        for (int at = 0; at < scatterBlock; ++at)
            values[at] = toFloat(std::sin(std::numbers::pi * (at + 0.5) / scatterBlock));
        return values;
    }();
    return window;
}

} // namespace

Scatter::Scatter(TapSpectrum spectrum, Random random)
    : m_random(random), m_fft(scatterBlock, FftDirection::Inverse), m_bins(2 * drawnBins + 1),
      m_overlap(scatterBlock / 2), m_place(std::uint64_t(scatterBlock / 2 + 1) << placeBits)
{
    const auto below = [spectrum](double bin) { return powerBelow(spectrum, bin / binsToEdge); };
    const double whole = below(drawnBins + 0.5) - below(-drawnBins - 0.5);
    for (int bin = -drawnBins; bin <= drawnBins; ++bin)
        m_amplitudes.push_back(toFloat(std::sqrt((below(bin + 0.5) - below(bin - 0.5)) / whole)));
    std::ranges::fill(m_fft.input(), Sample());
}

void Scatter::extend()
{
    const auto passed = std::min(Index(m_place >> placeBits) - 1, std::ssize(m_points));
    m_points.erase(m_points.begin(), m_points.begin() + passed);
    m_place -= std::uint64_t(passed) << placeBits;
    fillGaussian(m_bins, 1, m_random);
    for (int bin = 0; bin < std::ssize(m_bins); ++bin)
        m_fft.input()[(bin - drawnBins) & (scatterBlock - 1)] = m_bins[bin] * m_amplitudes[bin];
    const std::span<const Sample> block = m_fft.run();
    const std::vector<float>& window = sineWindow();
    constexpr int half = scatterBlock / 2;
    m_points.resize(m_points.size() + half);
    const std::span<Sample> fresh = std::span(m_points).last(half);
    for (int at = 0; at < half; ++at) {
        fresh[at] = m_overlap[at] + block[at] * window[at];
        m_overlap[at] = block[half + at] * window[half + at];
    }
}

void Scatter::fill(std::span<Sample> out, double dopplerCycles)
{
    const auto step = std::uint64_t(std::ldexp(dopplerCycles * pointsPerWavelength, placeBits));
    for (std::size_t at = 0; at < out.size();) {
        while ((m_place >> placeBits) + 2 >= m_points.size())
            extend();
        const std::uint64_t end = std::uint64_t(m_points.size() - 2) << placeBits;
        std::uint64_t place = m_place;
        while (at < out.size() && place < end) {
            const std::uint64_t point = place >> placeBits;
            const Sample* const near = &m_points[point];
            const Sample square = (near[-1] + near[1]) * 0.5F - near[0];
            const Sample cube = (near[2] - near[-1]) * (1.0F / 6) + (near[0] - near[1]) * 0.5F;
            const Sample slope = near[1] - near[0] - square - cube;
            const Sample start = near[0];
            for (; at < out.size() && place >> placeBits == point; place += step) {
                const float t = toFloat(toInt(place >> (placeBits - 24) & 0xffffff)) * 0x1p-24F;
                out[at++] = start + t * (slope + t * (square + t * cube));
            }
        }
        m_place = place;
    }
}

} // namespace fadescope::sim
