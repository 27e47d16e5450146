#include "core/dsp/plateau.h"

#include "core/base/samples.h"

#include <cmath>
#include <numbers>
#include <numeric>
#include <span>

namespace fadescope {
namespace {

std::span<const float> readingsWithin(std::span<const float> sortedDb, double lowDb, double highDb)
{
    return {std::ranges::lower_bound(sortedDb, lowDb), std::ranges::upper_bound(sortedDb, highDb)};
}

/// The middle of the lowest cluster, to within `scatterDb`.
double findCluster(std::span<const float> sortedDb, double scatterDb, double leastShare)
{
    const double leastCount = std::max(3.0, 0.6 * leastShare * toDouble(sortedDb.size()));
    double bestDb = sortedDb[sortedDb.size() / 2];
    double bestCount = 0;
    for (double centerDb = sortedDb.front(); centerDb <= sortedDb.back() + scatterDb;
         centerDb += scatterDb / 2) {
        const double count =
            toDouble(readingsWithin(sortedDb, centerDb - scatterDb, centerDb + scatterDb).size());
        if (count > bestCount) {
            bestCount = count;
            bestDb = centerDb;
        }
        const double below =
            toDouble(readingsWithin(sortedDb, bestDb - 6 * scatterDb, bestDb - 2.5 * scatterDb).size());
        const bool isValley = bestCount > 2 * count + 3 * std::sqrt(count) && centerDb > bestDb;
        if (isValley && bestCount >= leastCount && below < 0.3 * bestCount)
            break;
    }
    return bestDb;
}

} // namespace

Plateau lowestPlateau(std::vector<float> levelsDb, double scatterDb, double leastShare)
{
    std::ranges::sort(levelsDb);
    double levelDb = findCluster(levelsDb, scatterDb, leastShare);
    for (int step = 0; step < 4; ++step) {
        const auto near = readingsWithin(levelsDb, levelDb - 1.5 * scatterDb, levelDb + 1.5 * scatterDb);
        if (!near.empty())
            levelDb = std::accumulate(near.begin(), near.end(), 0.0) / toDouble(near.size());
    }
    // Readings far below are dropouts, and say nothing of the plateau.
    const auto lower = readingsWithin(levelsDb, levelDb - 25, levelDb);
    double sumOfSquares = 0;
    for (const double readingDb : lower)
        sumOfSquares += (readingDb - levelDb) * (readingDb - levelDb);
    return {levelDb, levelDb - 5 * scatterDb, levelDb + 3 * scatterDb,
            std::sqrt(sumOfSquares / std::max(1.0, toDouble(lower.size())))};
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

} // namespace fadescope
