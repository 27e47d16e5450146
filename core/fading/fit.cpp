#include "core/fading/fit.h"

#include "core/base/roots.h"
#include "core/fading/envelope.h"

#include <numeric>

namespace fadescope::fading {
namespace {

constexpr int fitBins = 272;
constexpr int jackknifeBlocks = 16;
/// Student's t for 95 % and one less than that many.
constexpr double jackknifeFactor = 2.131;

using Shares = std::array<double, fitBins>;

Shares normalised(Shares counts)
{
    const double sum = std::accumulate(counts.begin(), counts.end(), 1e-300);
    for (double& count : counts)
        count /= sum;
    return counts;
}

/// Histograms of ln p, and the models on the same bins.
class BinnedPowers {
public:
    BinnedPowers(std::span<const float> powers, const FitConditions& conditions)
    {
        const std::vector<float> logarithms = logarithmsOf(powers);
        m_variance = varianceOf(logarithms);
        m_stray = std::clamp(conditions.strayVariance, -0.1 * m_variance, 0.9 * m_variance);
        m_width = std::sqrt(m_variance) / 16;
        m_low = meanOf(logarithms) - 160 * m_width;
        m_firstTrusted = binOf(std::log(std::max(conditions.leastPower, 1e-300)));
        for (std::size_t at = 0; at < powers.size(); ++at) {
            if (std::isnan(powers[at]))
                continue;
            const std::size_t block = at * jackknifeBlocks / powers.size();
            m_blocks.at(block).at(std::max(m_firstTrusted, binOf(logarithms[at]))) += 1;
            m_blockSums.at(block) += powers[at];
        }
    }

    double ownVariance() const { return m_variance - m_stray; }

    /// The samples outside one block, or all, and the logarithm of their mean.
    std::pair<Shares, double> measured(int leftOut = -1) const
    {
        Shares counts{};
        double sum = 0;
        for (int block = 0; block < jackknifeBlocks; ++block) {
            if (block == leftOut)
                continue;
            std::ranges::transform(counts, m_blocks.at(block), counts.begin(), std::plus());
            sum += m_blockSums.at(block);
        }
        return {normalised(counts), std::log(sum / std::accumulate(counts.begin(), counts.end(), 0.0))};
    }

    Shares expected(const Distribution& distribution, double logMean) const
    {
        Shares shares{};
        for (int bin = 0; bin < fitBins; ++bin) {
            const double power = std::exp(m_low + (bin + 0.5) * m_width + m_stray / 2 - logMean);
            shares.at(bin) = distribution.density(power) * power;
        }
        shares = blurred(normalised(shares));
        for (int bin = 0; bin < m_firstTrusted; ++bin)
            shares.at(m_firstTrusted) += std::exchange(shares.at(bin), 0);
        return shares;
    }

private:
    int binOf(double logarithm) const
    {
        return toInt(std::clamp((logarithm - m_low) / m_width, 0.0, fitBins - 1.0));
    }

    Shares blurred(const Shares& shares) const
    {
        const double variance = std::abs(m_stray) / (m_width * m_width);
        const int reach = toInt(4 * std::sqrt(variance));
        if (reach < 2)
            return shares;
        Shares result{};
        for (int offset = -reach; offset <= reach; ++offset) {
            const double weight = std::exp(-offset * offset / (2 * variance));
            for (int bin = 0; bin < fitBins; ++bin)
                result[bin] += weight * shares[std::clamp(bin + offset, 0, fitBins - 1)];
        }
        result = normalised(result);
        // A small blur is undone by the same step the other way.
        for (int bin = 0; bin < fitBins && m_stray < 0; ++bin)
            result[bin] = shares[bin] * shares[bin] / std::max(result[bin], 1e-300);
        return normalised(result);
    }

    double m_variance;
    double m_stray;
    double m_width;
    double m_low;
    int m_firstTrusted;
    std::array<Shares, jackknifeBlocks> m_blocks{};
    std::array<double, jackknifeBlocks> m_blockSums{};
};

double logLikelihoodOf(const Shares& measured, const Shares& expected)
{
    // The floor keeps one wild sample from deciding.
    double sum = 0;
    for (int bin = 0; bin < fitBins; ++bin)
        sum += measured[bin] > 0 ? measured[bin] * std::log(expected[bin] + 1e-7) : 0;
    return sum;
}

/// Shapes are searched, and their intervals found, on a scale on which their errors are about normal. For
/// Rice that is −ln of the power's variance.
double shapeAt(Model model, double place)
{
    if (model != Model::Rice)
        return std::exp(place);
    const double direct = std::sqrt(std::max(0.0, -std::expm1(-place)));
    return direct / (1 - direct);
}

double roughPlace(Model model, double logVariance)
{
    if (model == Model::Weibull)
        return std::log(2.565 / std::sqrt(logVariance));
    if (model == Model::Lognormal)
        return std::log(dbPerNeper * std::sqrt(logVariance));
    return std::log(1 / logVariance + 0.45);
}

double bestPlace(const BinnedPowers& binned, Model model, int leftOut, double near, double reach)
{
    const auto [shares, logMean] = binned.measured(leftOut);
    const auto misfit = [&, &measured = shares, mean = logMean](double place) {
        return -logLikelihoodOf(measured, binned.expected({model, shapeAt(model, place)}, mean));
    };
    const double low = model == Model::Rice ? std::max(0.0, near - reach) : near - reach;
    return placeOfMinimum(misfit, low, std::max(low, near) + reach);
}

/// Kolmogorov's series, with Stephens's allowance for few samples.
double chanceOfDistance(double distance, double samples)
{
    const double scaled = distance * (std::sqrt(samples) + 0.12 + 0.11 / std::sqrt(samples));
    double sum = 0;
    for (int term = 1; term <= 40; ++term)
        sum += (term % 2 == 1 ? 2 : -2) * std::exp(-2.0 * term * term * scaled * scaled);
    return scaled < 0.2 ? 1 : std::clamp(sum, 0.0, 1.0);
}

void findShape(Fit& fit, const BinnedPowers& binned, const FitConditions& conditions)
{
    const Model model = fit.distribution.model;
    const double place = bestPlace(binned, model, -1, roughPlace(model, binned.ownVariance()), 1);
    std::vector<float> places(jackknifeBlocks);
    const double chanceSpread = 1 / std::sqrt(conditions.independentSamples);
    for (int block = 0; block < jackknifeBlocks; ++block)
        places[block] = toFloat(bestPlace(binned, model, block, place, 0.02 + 3 * chanceSpread) - place);
    double deviation = std::sqrt((jackknifeBlocks - 1) * varianceOf(places));
    // At K = 0 the estimates pile up, and their spread says too little.
    if (model == Model::Rice && place < 4 * chanceSpread)
        deviation = std::max(deviation, 1.5 * chanceSpread);
    const double reach = jackknifeFactor * std::hypot(deviation, conditions.strayDoubt);
    fit.distribution.shape = shapeAt(model, place);
    fit.lowShape = shapeAt(model, place - reach);
    fit.highShape = shapeAt(model, place + reach);
}

Fit fitOf(Model model, const BinnedPowers& binned, const FitConditions& conditions)
{
    Fit fit{{model}};
    if (model != Model::Rayleigh)
        findShape(fit, binned, conditions);
    const auto [measured, logMean] = binned.measured();
    const Shares expected = binned.expected(fit.distribution, logMean);
    fit.logLikelihood = logLikelihoodOf(measured, expected);
    double gap = 0;
    for (int bin = 0; bin < fitBins; ++bin)
        fit.distance = std::max(fit.distance, std::abs(gap += measured[bin] - expected[bin]));
    fit.chance = chanceOfDistance(fit.distance, conditions.independentSamples);
    return fit;
}

/// The data must reject the simpler model, and the other must move the level of 1 % by enough to matter.
bool displaces(const Fit& other, const Fit& simpler, double independentSamples)
{
    const bool isFromRayleigh = simpler.distribution.model == Model::Rayleigh;
    const double moveDb = other.distribution.levelDbAt(0.01) - simpler.distribution.levelDbAt(0.01);
    return (other.logLikelihood - simpler.logLikelihood) * independentSamples > (isFromRayleigh ? 4 : 6) &&
           (std::abs(moveDb) > (isFromRayleigh ? 0.9 : 0.5) || (simpler.isPoor() && !other.isPoor()));
}

double withoutNoise(double k, double noiseShare)
{
    const double scatter = 1 / (k + 1);
    return k * scatter / std::max(scatter - noiseShare, scatter / 4);
}

} // namespace

Fits fitModels(std::span<const float> powers, const FitConditions& conditions)
{
    const BinnedPowers binned(powers, conditions);
    Fits fits;
    for (const Named<Model>& model : modelNames)
        fits.all.push_back(fitOf(model.value, binned, conditions));
    if (displaces(fits.of(Model::Rice), fits.ofBest(), conditions.independentSamples))
        fits.best = Model::Rice;
    const Fit& likeliest = *std::ranges::max_element(std::span(fits.all).subspan(2), {}, &Fit::logLikelihood);
    if (displaces(likeliest, fits.ofBest(), conditions.independentSamples))
        fits.best = likeliest.distribution.model;
    Fit& rice = fits.all.at(toInt(Model::Rice));
    for (double* const k : {&rice.distribution.shape, &rice.lowShape, &rice.highShape})
        *k = withoutNoise(*k, conditions.noiseShare);
    return fits;
}

} // namespace fadescope::fading
