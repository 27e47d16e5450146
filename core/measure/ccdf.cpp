#include "core/measure/ccdf.h"

#include "core/base/units.h"

namespace fadescope {

std::optional<double> ProbabilityCurve::probabilityAt(double levelDb) const
{
    const auto level = std::ranges::lower_bound(levelsDb, levelDb - 1e-9);
    return level == levelsDb.end() ? std::nullopt : std::optional(measured[level - levelsDb.begin()]);
}

std::optional<double> ProbabilityCurve::levelDbAt(double probability) const
{
    if (probability * toDouble(sampleCount) < 10)
        return std::nullopt;
    for (std::size_t at = 1; at < measured.size(); ++at) {
        const double before = measured[at - 1] - probability;
        const double after = measured[at] - probability;
        if (before * after <= 0 && before != after)
            return std::lerp(levelsDb[at - 1], levelsDb[at], before / (before - after));
    }
    return std::nullopt;
}

double rayleighProbability(double levelDb)
{
    return -std::expm1(-fromDb(levelDb));
}

ProbabilityCurve powerCdf(const PowerHistogram& histogram, double meanPower, double lowDb, double highDb)
{
    constexpr int stepsPerDb = 10;
    ProbabilityCurve curve;
    if (!(meanPower > 0) || histogram.count() == 0)
        return curve;
    std::vector<double> powers;
    for (int step = toInt(lowDb * stepsPerDb); step <= toInt(highDb * stepsPerDb); ++step) {
        const double levelDb = toDouble(step) / stepsPerDb;
        curve.levelsDb.push_back(levelDb);
        curve.theory.push_back(rayleighProbability(levelDb));
        powers.push_back(meanPower * fromDb(levelDb));
    }
    curve.measured = histogram.sharesBelow(powers);
    curve.sampleCount = histogram.count();
    return curve;
}

ProbabilityCurve powerCcdf(const PowerHistogram& histogram, double meanPower)
{
    ProbabilityCurve curve = powerCdf(histogram, meanPower, -1, 50);
    for (std::size_t at = 0; at < curve.levelsDb.size(); ++at) {
        curve.measured[at] = 1 - curve.measured[at];
        curve.theory[at] = std::exp(-fromDb(curve.levelsDb[at]));
    }
    return curve;
}

} // namespace fadescope
