#include "core/cells/wimax/matching.h"

#include "core/dsp/kernels.h"
#include "core/dsp/phasors.h"

#include <numeric>

namespace fadescope::cells::wimax {
namespace {

/// The places of the greatest values, each at least `apart` from a greater one.
std::vector<Index> summitsOf(std::vector<float> values, Index apart, int count)
{
    std::vector<Index> places;
    while (std::ssize(places) < count && !values.empty()) {
        const Index place = std::ranges::max_element(values) - values.begin();
        if (!(values[place] > 0))
            break;
        places.push_back(place);
        const Range around = Range{place, place + 1}.widened(apart).within({0, std::ssize(values)});
        std::fill_n(values.begin() + around.begin, around.size(), 0.0F);
    }
    return places;
}

} // namespace

std::vector<double> likelyPreambleSeconds(const Excerpt& excerpt, double spacingHz)
{
    constexpr int groupsPerThird = 4;
    constexpr int groupsPerSymbol = 3 * groupsPerThird;
    constexpr int summitsEach = 48;
    const Index lag = std::llround(excerpt.rateHz / spacingHz / 3);
    const Index group = std::max<Index>(1, lag / groupsPerThird);
    std::vector<Sample> products;
    std::vector<float> energies;
    for (Index first = 0; first + group + lag <= std::ssize(excerpt.samples); first += group) {
        Sample product;
        float energy = 0;
        for (Index at = first; at < first + group; ++at) {
            product += timesConjugate(excerpt.samples[at + lag], excerpt.samples[at]);
            energy += std::norm(excerpt.samples[at]);
        }
        products.push_back(product);
        energies.push_back(energy);
    }
    std::vector<float> likenesses;
    std::vector<float> powers;
    for (Index first = 0; first + groupsPerSymbol <= std::ssize(products); ++first) {
        const auto from = products.begin() + first;
        powers.push_back(std::reduce(energies.begin() + first, energies.begin() + first + groupsPerSymbol));
        likenesses.push_back(std::abs(std::reduce(from, from + 2 * groupsPerThird)) /
                             (powers.back() + 1e-30F));
    }
    const std::array lists{summitsOf(likenesses, groupsPerSymbol, summitsEach),
                           summitsOf(powers, groupsPerSymbol, summitsEach)};
    std::vector<double> seconds;
    for (std::size_t rank = 0; rank < summitsEach; ++rank)
        for (const std::vector<Index>& places : lists)
            if (rank < places.size())
                seconds.push_back(excerpt.startSeconds +
                                  (toDouble(places[rank]) + 0.5) * toDouble(group) / excerpt.rateHz);
    return seconds;
}

SeriesMatch matchSteps(std::span<const Sample> carriers, std::span<const Preamble> preambles, int mostShift,
                       double spacingHz)
{
    std::vector<Sample> steps(carriers.size());
    std::array<double, 3> energies{};
    for (std::size_t at = 0; at + 3 < carriers.size(); ++at) {
        steps[at] = timesConjugate(carriers[at], carriers[at + 3]);
        energies.at(at % 3) += std::norm(std::complex<double>(steps[at]));
    }
    SeriesMatch best;
    std::vector<Sample> sums(2 * mostShift + 1);
    const std::span<float> sumParts = kernels::components(std::span(sums));
    for (const Preamble& preamble : preambles) {
        std::ranges::fill(sums, Sample());
        const float* parts = kernels::components(std::span(steps).subspan(preamble.segment())).data();
        for (std::size_t bit = 0; bit + 1 < preamble.signs.size(); ++bit, parts += 6) {
            const float sign = preamble.signs[bit] * preamble.signs[bit + 1];
            for (std::size_t part = 0; part < sumParts.size(); ++part)
                sumParts[part] += sign * parts[part];
        }
        for (int shift = 0; shift <= 2 * mostShift; ++shift) {
            const std::complex<double> sum = sums[shift];
            if (const double score = std::norm(sum) / energies.at((preamble.segment() + shift) % 3);
                score > best.score)
                best = {&preamble, score, std::arg(sum) / radiansPerTurn / (3 * spacingHz),
                        shift - mostShift};
        }
    }
    return best;
}

SeriesMatch matchPaths(std::span<const Sample* const> symbols, const Preamble& preamble, double spacingHz)
{
    Fft inverse(powerOfTwoAtLeast(2 * toDouble(preamble.signs.size())), FftDirection::Inverse);
    std::ranges::fill(inverse.input(), Sample());
    std::vector<float> powers(inverse.size());
    std::vector<float> own(inverse.size());
    const int lowest = preamble.carrierOf(0);
    for (const Sample* const center : symbols) {
        for (int bit = 0; bit < std::ssize(preamble.signs); ++bit)
            inverse.input()[bit] = center[lowest + 3 * bit] * preamble.signs[bit];
        kernels::instantPower(inverse.run(), own);
        kernels::add(own, powers);
    }
    const auto peak = std::ranges::max_element(powers);
    const double mean = std::reduce(powers.begin(), powers.end(), 0.0) / inverse.size();
    const double turns = std::remainder(toDouble(peak - powers.begin()) / inverse.size(), 1.0);
    return {&preamble, mean > 0 ? *peak / mean : 0, turns / (3 * spacingHz), 0, *peak};
}

} // namespace fadescope::cells::wimax
