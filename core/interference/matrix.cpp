#include "core/interference/matrix.h"

#include <numbers>

namespace fadescope::interference {
namespace {

std::pair<int, int> keyOf(const Pair& pair)
{
    return {pair.victim, pair.interferer};
}

} // namespace

std::optional<double> Pair::shown(Measure measure) const
{
    const double value = (*this)[measure];
    return std::isnan(value) || (isUnderNoise && measure != Measure::Samples) ? std::nullopt
                                                                              : std::optional(value);
}

double Pair::overlap() const
{
    return shown(Measure::Probability).value_or(0) * (std::isnan(outOf) ? 1 : outOf);
}

const Pair* Matrix::find(int victim, int interferer) const
{
    const std::pair key(victim, interferer);
    const auto found = std::ranges::lower_bound(pairs, key, {}, keyOf);
    return found != pairs.end() && keyOf(*found) == key ? &*found : nullptr;
}

std::span<const Observation> Matrix::observationsOf(const Pair& pair) const
{
    return pair.observations.empty()
               ? std::span<const Observation>()
               : std::span(*observations).subspan(pair.observations.begin, pair.observations.size());
}

void Matrix::sortPairs()
{
    std::ranges::stable_sort(pairs, {}, keyOf);
}

bool Matrix::setThreshold(double ratioDb)
{
    const auto hasLaw = [](const Pair& pair) {
        return !std::isnan(pair[Measure::MeanRatio] + pair.deviationDb);
    };
    if (!observations && std::ranges::none_of(pairs, hasLaw))
        return false;
    for (Pair& pair : pairs) {
        const auto below = std::ranges::count_if(observationsOf(pair), [&](const Observation& observation) {
            return observation.ratioDb < toFloat(ratioDb);
        });
        pair[Measure::Probability] =
            !pair.observations.empty() ? toDouble(below) / pair.outOf
            : hasLaw(pair)
                ? pair.heardShare() * normalShareBelow(ratioDb, pair[Measure::MeanRatio], pair.deviationDb)
                : unmeasured;
    }
    thresholdDb = ratioDb;
    return true;
}

Matrix Matrix::onCarrier(int channel) const
{
    Matrix part{origin, {}, {}, observations, {}, measures, thresholdDb, levelUnit, isUnlabelled};
    std::vector<int> numbers(nodes.size(), none);
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        if (nodes[node].cell.channel != channel)
            continue;
        numbers[node] = toInt(part.nodes.size());
        part.nodes.push_back(nodes[node]);
    }
    for (Pair pair : pairs) {
        pair.victim = numbers[pair.victim];
        pair.interferer = numbers[pair.interferer];
        if (pair.victim != none && pair.interferer != none)
            part.pairs.push_back(pair);
    }
    std::ranges::copy_if(collisions, std::back_inserter(part.collisions),
                         [&](const Collision& collision) { return collision.channel == channel; });
    return part;
}

void Observer::add(int victim, int interferer, double ratioDb, double level, int reading)
{
    Tally& tally = m_tallies[{victim, interferer}];
    if (std::ssize(m_tallies) > mostPairs)
        throw Failure(NoticeCode::MatrixTooLarge, {std::to_string(mostNodes), std::to_string(mostPairs)});
    // Levels that a log gives 6.0 dB apart must not come out as 5.99999.
    tally.observations.push_back({toFloat(std::round(1000 * ratioDb) / 1000), reading});
    tally.levelSum += level;
}

void Observer::renumber(std::span<const int> numbers)
{
    std::map<std::pair<int, int>, Tally> old = std::exchange(m_tallies, {});
    while (!old.empty()) {
        const auto entry = old.extract(old.begin());
        const Tally& part = entry.mapped();
        Tally& tally = m_tallies[{numbers[entry.key().first], numbers[entry.key().second]}];
        tally.observations.insert(tally.observations.end(), part.observations.begin(),
                                  part.observations.end());
        tally.levelSum += part.levelSum;
    }
}

void Observer::finish(Matrix& matrix)
{
    const auto all = std::make_shared<std::vector<Observation>>();
    matrix.pairs.reserve(m_tallies.size());
    while (!m_tallies.empty()) {
        const auto entry = m_tallies.extract(m_tallies.begin());
        const Tally& tally = entry.mapped();
        Pair& pair = matrix.pairs.emplace_back(Pair{entry.key().first, entry.key().second});
        summarise(pair, tally.observations);
        pair[Measure::Level] = tally.levelSum / pair[Measure::Samples];
        pair.outOf = toDouble(matrix.nodes[pair.victim].served);
        pair.observations = Range{0, std::ssize(tally.observations)}.shifted(std::ssize(*all));
        all->insert(all->end(), tally.observations.begin(), tally.observations.end());
    }
    matrix.observations = all;
    matrix.measures = {Measure::Probability, Measure::MeanRatio, Measure::Level, Measure::Samples};
    matrix.setThreshold(usualThresholdDb);
}

void summarise(Pair& pair, std::span<const Observation> observations)
{
    const double count = pair[Measure::Samples] = toDouble(observations.size());
    double sum = 0;
    for (const Observation& observation : observations)
        sum += observation.ratioDb;
    const double mean = pair[Measure::MeanRatio] = sum / count;
    double squares = 0;
    for (const Observation& observation : observations)
        squares += std::pow(observation.ratioDb - mean, 2);
    pair.deviationDb = count > 1 ? std::sqrt(squares / (count - 1)) : unmeasured;
}

double normalShareBelow(double value, double mean, double deviation)
{
    if (deviation <= 0)
        return mean < value ? 1 : 0;
    return std::erfc((mean - value) / (deviation * std::numbers::sqrt2)) / 2;
}

} // namespace fadescope::interference
