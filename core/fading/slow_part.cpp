#include "core/fading/slow_part.h"

#include "core/dsp/fft.h"
#include "core/fading/envelope.h"

#include <numbers>
#include <numeric>

namespace fadescope::fading {
namespace {

/// The one-sided spectrum of block means, as the variance in each bin.
struct LowSpectrum {
    std::vector<double> variance;
    double binCycles = 0;
    /// The variance that the means leave out.
    double withinBlocks = 0;
};

LowSpectrum lowSpectrum(std::span<const float> logarithms, double flatCycles)
{
    const Index block = std::max<Index>(1, Index(1 / (8 * flatCycles)));
    const double mean = meanOf(logarithms);
    std::vector<float> means;
    std::vector<float> variances;
    for (Index first = 0; first + block <= std::ssize(logarithms); first += block) {
        means.push_back(toFloat(meanOf(logarithms.subspan(first, block)) - mean));
        variances.push_back(toFloat(varianceOf(logarithms.subspan(first, block))));
    }
    // Closing up a gap disturbs the spectrum less than any filling does.
    std::erase_if(means, [](float value) { return std::isnan(value); });
    // The differences have no step at the ends to leak from.
    Fft fft(powerOfTwoAtLeast(toDouble(means.size())));
    std::ranges::fill(fft.input(), Sample());
    for (std::size_t at = 1; at < means.size(); ++at)
        fft.input()[at] = means[at] - means[at - 1];
    const std::span<const Sample> bins = fft.run();
    LowSpectrum spectrum{std::vector<double>(fft.size() / 2), 1 / toDouble(fft.size() * block),
                         meanOf(variances)};
    for (int bin = 1; bin < fft.size() / 2; ++bin)
        spectrum.variance[bin] = 2 * std::norm(bins[bin]) / (toDouble(means.size()) * fft.size()) /
                                 std::pow(2 * std::sin(std::numbers::pi * bin / fft.size()), 2);
    return spectrum;
}

/// flat + tail·(bin/firstBin)^−slope
struct TailFit {
    double flat = 0;
    double tail = 0;
    double slope = 2;
    double misfit = INFINITY;
};

/// Whittle's likelihood, by least squares that are weighted afresh with each fit.
TailFit fitTail(std::span<const double> variance, Range bins, double slope)
{
    std::vector<double> shape;
    for (Index bin = bins.begin; bin < bins.end; ++bin)
        shape.push_back(std::pow(toDouble(bin) / toDouble(bins.begin), -slope));
    TailFit fit{1, 1, slope};
    for (int round = 0; round < 12; ++round) {
        double sumW = 0;
        double sumX = 0;
        double sumXX = 0;
        double sumY = 0;
        double sumXY = 0;
        fit.misfit = 0;
        for (Index at = 0; at < bins.size(); ++at) {
            const double expected = std::max(fit.flat + fit.tail * shape[at], 1e-30);
            const double weight = 1 / (expected * expected);
            const double seen = variance[bins.begin + at];
            sumW += weight;
            sumX += weight * shape[at];
            sumXX += weight * shape[at] * shape[at];
            sumY += weight * seen;
            sumXY += weight * shape[at] * seen;
            fit.misfit += std::log(expected) + seen / expected;
        }
        fit.tail =
            std::clamp((sumW * sumXY - sumX * sumY) / (sumW * sumXX - sumX * sumX), 0.0, sumXY / sumXX);
        fit.flat = std::max(0.0, (sumY - fit.tail * sumX) / sumW);
    }
    return fit;
}

} // namespace

VarianceSplit VarianceSplit::of(std::span<const float> logarithms, double flatCycles)
{
    constexpr Index leastBins = 24;
    const double total = varianceOf(logarithms);
    const LowSpectrum spectrum = lowSpectrum(logarithms, flatCycles);
    const Index top = std::min(std::ssize(spectrum.variance), Index(flatCycles / spectrum.binCycles));
    if (top < leastBins)
        return {0, total};
    const Range fitted{std::max<Index>(2, top / 14), top};
    TailFit best;
    for (const double slope : {2.0, 3.0, 4.0, 6.0})
        // Gudmundson's slope stands unless another is clearly better.
        if (const TailFit fit = fitTail(spectrum.variance, fitted, slope); fit.misfit < best.misfit - 2)
            best = fit;

    // All that lies above the cut is measured, and the rest of the fast part is the flat level.
    const Index cut = top / 3;
    const double tail = best.tail * std::pow(toDouble(cut) / toDouble(fitted.begin), -best.slope) *
                        toDouble(cut) / (best.slope - 1);
    const double above =
        std::accumulate(spectrum.variance.begin() + cut, spectrum.variance.end(), spectrum.withinBlocks);
    const double fast = std::clamp(above - tail + best.flat * toDouble(cut), 0.0, total);
    return {total - fast, fast, 0.15 * tail};
}

} // namespace fadescope::fading
