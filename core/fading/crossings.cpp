#include "core/fading/crossings.h"

#include "core/base/units.h"

#include <array>
#include <numeric>

namespace fadescope::fading {
namespace {

constexpr int lowestThresholdDb = -40;
constexpr int thresholdCount = 51;
constexpr Index leastCrossings = 10;

/// Follows a level from one threshold to the next, which saves a logarithm a sample.
class Ladder {
public:
    explicit Ladder(double shiftDb)
    {
        for (int rung = 0; rung < thresholdCount; ++rung)
            m_thresholds.at(rung) = toFloat(fromDb(lowestThresholdDb + rung + shiftDb));
    }

    /// Without `counts`, the way there is not a fade's doing.
    void moveTo(float power, bool counts)
    {
        while (m_passed < thresholdCount && power >= m_thresholds[m_passed])
            ++m_passed;
        while (m_passed > 0 && power < m_thresholds[m_passed - 1])
            falls[--m_passed] += counts ? 1 : 0;
    }
    int thresholdsBelow() const { return m_passed; }

    std::array<Index, thresholdCount> falls{};

private:
    std::array<float, thresholdCount> m_thresholds{};
    int m_passed = 0;
};

/// Lagrange's weights for each place between the middle two of `points` samples.
std::vector<std::vector<float>> weightsBetween(int points, int parts)
{
    std::vector<std::vector<float>> rows;
    for (int part = 1; part < parts; ++part) {
        const double place = points / 2.0 - 1 + toDouble(part) / parts;
        std::vector<float>& weights = rows.emplace_back(points, 1.0F);
        for (int point = 0; point < points; ++point)
            for (int other = 0; other < points; ++other)
                weights[point] *= other == point ? 1 : toFloat((place - other) / (point - other));
    }
    return rows;
}

struct LevelCounts {
    void add(std::span<const float> powers, int points, int parts, double shiftDb)
    {
        const std::vector<std::vector<float>> rows = weightsBetween(points, parts);
        Ladder ladder(shiftDb);
        for (Index at = 0; at < std::ssize(powers); ++at) {
            if (std::isnan(powers[at]))
                continue;
            const bool continues = at > 0 && !std::isnan(powers[at - 1]);
            if (at >= points / 2 && at + points / 2 <= std::ssize(powers))
                for (const std::vector<float>& weights : rows)
                    ladder.moveTo(
                        std::inner_product(weights.begin(), weights.end(), &powers[at - points / 2], 0.0F),
                        true);
            ladder.moveTo(powers[at], continues);
            ++below.at(ladder.thresholdsBelow());
            ++samples;
            steps += continues ? 1 : 0;
        }
        std::ranges::transform(falls, ladder.falls, falls.begin(), std::plus());
    }

    std::array<Index, thresholdCount + 1> below{};
    std::array<Index, thresholdCount> falls{};
    Index samples = 0;
    Index steps = 0;
};

} // namespace

std::vector<LevelStatistics> levelStatistics(std::span<const float> powers, double rateHz, int parts,
                                             double leastRateDb, double stepDb)
{
    // A long polynomial follows sparse samples better, and carries the rounding of a peak into the next fade.
    const int points = stepDb > 0 || parts < 12 ? 4 : 12;
    const int passes = stepDb > 0 ? 4 : 1;
    LevelCounts counts;
    for (int pass = 0; pass < passes; ++pass)
        counts.add(powers, points, parts, stepDb * ((pass + 0.5) / passes - 0.5));

    std::vector<LevelStatistics> levels;
    Index below = 0;
    for (int rung = 0; rung < thresholdCount; ++rung) {
        below += counts.below.at(rung);
        LevelStatistics& level = levels.emplace_back(
            LevelStatistics{toDouble(lowestThresholdDb + rung), toDouble(below) / toDouble(counts.samples)});
        if (level.thresholdDb < leastRateDb || counts.falls.at(rung) < leastCrossings * passes)
            continue;
        level.crossingsPerSecond = toDouble(counts.falls.at(rung)) * rateHz / toDouble(counts.steps);
        level.fadeSeconds = level.probability / *level.crossingsPerSecond;
    }
    return levels;
}

} // namespace fadescope::fading
