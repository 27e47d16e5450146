#include "core/survey/path_fit.h"

#include "core/base/special_functions.h"
#include "core/radio/path_loss.h"
#include "core/survey/statistics.h"

namespace fadescope::survey {
namespace {

/// Of x = 10·log₁₀ d and y, the level.
struct LineSums {
    double count = 0, x = 0, y = 0, xx = 0, xy = 0, yy = 0;

    void add(const LineSums& other, double times = 1)
    {
        for (const auto sum :
             {&LineSums::count, &LineSums::x, &LineSums::y, &LineSums::xx, &LineSums::xy, &LineSums::yy})
            this->*sum += times * other.*sum;
    }
    double spreadOfX() const { return xx - x * x / count; }
    double spreadOfY() const { return yy - y * y / count; }
    double slope() const { return (xy - x * y / count) / spreadOfX(); }
    double intercept() const { return (y - slope() * x) / count; }
    double deviation() const
    {
        return std::sqrt(std::max(0.0, spreadOfY() - slope() * slope() * spreadOfX()) / count);
    }
};

/// `independentError` is the standard error that independent levels would give. It is never less than that.
Estimate jackknifed(const LineSums& all, std::span<const LineSums> blocks, double (LineSums::*figure)() const,
                    double independentError)
{
    const double count = toDouble(blocks.size());
    double sum = 0;
    double squares = 0;
    for (const LineSums& block : blocks) {
        LineSums rest = all;
        rest.add(block, -1);
        const double change = rest.spreadOfX() > 1e-6 ? (rest.*figure)() - (all.*figure)() : 0;
        sum += change;
        squares += change * change;
    }
    const double error = std::sqrt(std::max(0.0, (count - 1) / count * (squares - sum * sum / count)));
    return {(all.*figure)(), studentQuantile(count - 1, 0.975) * std::max(error, independentError)};
}

/// A receiver reports nothing, or one same value, for what lies under its floor.
std::optional<double> floorOfLevels(std::span<const RangedLevel> levels, const PathFit& fit)
{
    std::vector<float> values(levels.size());
    std::ranges::transform(levels, values.begin(), &RangedLevel::level);
    const Distribution distribution(std::move(values));
    const double lowest = distribution.quantile(0.002).value();
    const std::size_t stride = 1 + levels.size() / 5000;
    double expectedShare = 0;
    for (std::size_t at = 0; at < levels.size(); at += stride)
        expectedShare += normalCdf((lowest - 0.5 - fit.levelAt(levels[at].meters)) / fit.shadowingDb.value) *
                         toDouble(stride) / toDouble(levels.size());
    const bool isCut = expectedShare > 0.02 && expectedShare * toDouble(levels.size()) > 5;
    const Index atLowest = distribution.countBelow(lowest + 0.01);
    const bool isHeaped = atLowest > 5 && toDouble(atLowest) > 0.02 * toDouble(levels.size()) &&
                          atLowest > distribution.countBelow(lowest + 2.01) - atLowest;
    return isCut || isHeaped ? std::optional(lowest) : std::nullopt;
}

} // namespace

std::vector<RangedLevel> rangedLevelsOf(std::span<const Reading> readings, const MetricRow& metric)
{
    std::vector<RangedLevel> levels;
    for (const Reading& reading : readings)
        if (reading.siteMeters > 0 && !std::isnan(metric.of(reading)))
            levels.push_back({reading.siteMeters, reading.*metric.slot, reading.seconds});
    return levels;
}

double PathFit::levelAt(double meters) const
{
    return levelAtOneMeter.value - exponent.value * toDb(meters);
}

std::optional<PathFit> fitPath(std::span<const RangedLevel> levels)
{
    constexpr std::size_t mostBlocks = 16;
    if (levels.size() < 3)
        return std::nullopt;
    std::vector<LineSums> blocks(std::min(mostBlocks, levels.size()));
    PathFit fit{.count = std::ssize(levels), .nearestMeters = INFINITY};
    for (std::size_t at = 0; at < levels.size(); ++at) {
        const double x = toDb(levels[at].meters);
        const double y = levels[at].level;
        blocks[at * blocks.size() / levels.size()].add({1, x, y, x * x, x * y, y * y});
        fit.nearestMeters = std::min<double>(fit.nearestMeters, levels[at].meters);
        fit.farthestMeters = std::max<double>(fit.farthestMeters, levels[at].meters);
    }
    if (fit.farthestMeters < 1.05 * fit.nearestMeters)
        return std::nullopt;
    LineSums all;
    for (const LineSums& block : blocks)
        all.add(block);
    const double scatter = all.deviation() * std::sqrt(all.count / (all.count - 2));
    const double slopeError = scatter / std::sqrt(all.spreadOfX());
    fit.exponent = jackknifed(all, blocks, &LineSums::slope, slopeError);
    fit.exponent.value = -fit.exponent.value;
    fit.levelAtOneMeter =
        jackknifed(all, blocks, &LineSums::intercept, slopeError * std::sqrt(all.xx / all.count));
    fit.shadowingDb = jackknifed(all, blocks, &LineSums::deviation, scatter / std::sqrt(2 * all.count));
    fit.explainedShare =
        all.spreadOfY() > 0 ? 1 - std::pow(all.deviation(), 2) * all.count / all.spreadOfY() : 0;
    if (fit.explainedShare < 0.3 || fit.exponent.value < 1.2 || fit.exponent.value > 7 ||
        fit.exponent.margin > 1.5)
        fit.warnings.push_back({NoticeCode::PoorPathFit,
                                {formatFixed(100 * fit.explainedShare, 0), formatFixed(fit.exponent.value, 2),
                                 formatFixed(fit.exponent.margin, 2)}});
    if (fit.shadowingDb.value > 0.1)
        fit.floorLevel = floorOfLevels(levels, fit);
    if (fit.floorLevel)
        fit.warnings.push_back({NoticeCode::LevelsCutOff});
    return fit;
}

std::vector<ModelError> modelErrors(std::span<const RangedLevel> levels, const PathFit& fit,
                                    const radio::Plan& plan)
{
    using radio::PathModel;
    constexpr int steps = 128;
    const double spanDb = toDb(fit.farthestMeters / fit.nearestMeters);
    std::vector<double> places(levels.size());
    std::ranges::transform(levels, places.begin(), [&](const RangedLevel& level) {
        return std::clamp(steps * toDb(level.meters / fit.nearestMeters) / spanDb, 0.0, steps - 1e-9);
    });
    std::vector<ModelError> errors;
    for (const PathModel model : {PathModel::FreeSpace, PathModel::Microcell, PathModel::Hata,
                                  PathModel::Cost231, PathModel::Erceg}) {
        radio::Plan chosen = plan;
        chosen.model = model;
        chosen.distanceMeters = std::sqrt(fit.nearestMeters * fit.farthestMeters);
        const radio::Uses uses = radio::rowOf(model).uses(chosen);
        chosen = withFallbacks(chosen, uses);
        ModelError error{.model = model, .isInRange = usesOutOfRange(chosen, uses).empty()};
        for (int step = 0; step <= steps; ++step) {
            error.meters.push_back(fit.nearestMeters * fromDb(spanDb * step / steps));
            error.lossDb.push_back(pathLoss(chosen, error.meters.back()).value());
        }
        double sum = 0;
        double squares = 0;
        for (std::size_t at = 0; at < levels.size(); ++at) {
            const int step = toInt(places[at]);
            const double powerDb =
                levels[at].level + std::lerp(error.lossDb[step], error.lossDb[step + 1], places[at] - step);
            sum += powerDb;
            squares += powerDb * powerDb;
        }
        error.fittingPowerDb = sum / toDouble(levels.size());
        error.deviationDb =
            std::sqrt(std::max(0.0, squares / toDouble(levels.size()) - std::pow(error.fittingPowerDb, 2)));
        errors.push_back(std::move(error));
    }
    std::ranges::stable_sort(errors, {}, &ModelError::deviationDb);
    return errors;
}

} // namespace fadescope::survey
