#include "core/dsp/plateau.h"

#include "core/base/samples.h"

#include <cmath>
#include <numbers>
#include <numeric>
#include <vector>

namespace fadescope {
namespace {

/// Counts the readings between any two levels at once, to an eighth of their scatter.
class LevelCounts {
public:
    LevelCounts(std::span<const float> levelsDb, double scatterDb) : m_stepsPerDb(8 / scatterDb)
    {
        const auto [lowest, highest] = std::ranges::minmax(levelsDb);
        lowestDb = lowest;
        highestDb = highest;
        m_below.resize(std::size_t((highestDb - lowestDb) * m_stepsPerDb) + 2);
        for (const float levelDb : levelsDb)
            ++m_below[std::size_t((levelDb - lowestDb) * m_stepsPerDb) + 1];
        std::partial_sum(m_below.begin(), m_below.end(), m_below.begin());
    }

    double between(double lowDb, double highDb) const { return below(highDb) - below(lowDb); }

    double lowestDb = 0;
    double highestDb = 0;

private:
    int below(double levelDb) const
    {
        return m_below[std::clamp<Index>(std::lround((levelDb - lowestDb) * m_stepsPerDb), 0,
                                         std::ssize(m_below) - 1)];
    }

    double m_stepsPerDb;
    std::vector<int> m_below;
};

/// The middle of the lowest cluster, to within `scatterDb`.
double findCluster(std::span<const float> levelsDb, double scatterDb, double leastShare)
{
    const LevelCounts counts(levelsDb, scatterDb);
    const double leastCount = std::max(3.0, 0.6 * leastShare * toDouble(levelsDb.size()));
    double bestDb = counts.lowestDb;
    double bestCount = 0;
    for (double centerDb = counts.lowestDb; centerDb <= counts.highestDb + scatterDb;
         centerDb += scatterDb / 2) {
        const double count = counts.between(centerDb - scatterDb, centerDb + scatterDb);
        if (count > bestCount) {
            bestCount = count;
            bestDb = centerDb;
        }
        const bool isValley = bestCount > 2 * count + 3 * std::sqrt(count);
        if (isValley && bestCount >= leastCount &&
            counts.between(bestDb - 6 * scatterDb, bestDb - 2.5 * scatterDb) < 0.3 * bestCount)
            break;
    }
    return bestDb;
}

/// The mean of (reading − levelDb)^order, over the readings whose difference lies in [fromDb, toDb].
template <int order>
double momentAbout(std::span<const float> levelsDb, double levelDb, double fromDb, double toDb)
{
    double sum = 0;
    double count = 0;
    for (const float readingDb : levelsDb) {
        const double difference = readingDb - levelDb;
        const auto weight = toDouble(int{difference >= fromDb} & int{difference <= toDb});
        sum += weight * (order == 1 ? difference : difference * difference);
        count += weight;
    }
    return sum / std::max(count, 1.0);
}

} // namespace

Plateau lowestPlateau(std::span<const float> levelsDb, double scatterDb, double leastShare)
{
    double levelDb = findCluster(levelsDb, scatterDb, leastShare);
    for (int step = 0; step < 3; ++step)
        levelDb += momentAbout<1>(levelsDb, levelDb, -1.5 * scatterDb, 1.5 * scatterDb);
    // Readings far below are dropouts, and say nothing of the plateau.
    return {levelDb, levelDb - 5 * scatterDb, levelDb + 3 * scatterDb,
            std::sqrt(momentAbout<2>(levelsDb, levelDb, -25, 0))};
}

double scatterOfMeanDb(double count)
{
    // The logarithm of a gamma variate has variance ψ′(n) ≈ 1/n + 1/2n² + 1/6n³.
    return 10 / std::numbers::ln10 * std::sqrt((1 + (0.5 + 1 / (6 * count)) / count) / count);
}

double excessEvidence(double ratio, double count)
{
    return ratio > 1 ? count * (ratio - 1 - std::log(ratio)) : 0;
}

double ratioForEvidence(double nats, double count)
{
    // Newton's method, from above.
    double ratio = 2 + 2 * nats / count;
    for (int step = 0; step < 20; ++step)
        ratio -= (excessEvidence(ratio, count) - nats) / (count * (1 - 1 / ratio));
    return ratio;
}

} // namespace fadescope
