#include "core/interference/sounding_matrix.h"

namespace fadescope::interference {
namespace {

/// One reading of a path, whichever way it went.
struct PathReading {
    std::pair<int, int> ends;
    double gain = 0;
    double cinr = 0;
    /// The gain at which its signal would equal the noise.
    double noiseGain = 0;
    /// Whether the victim itself was the listener.
    bool isDirect = true;
};

std::vector<PathReading> pathReadingsOf(const SoundingPlan& plan, const BandReadings& readings)
{
    std::vector<PathReading> paths;
    for (int listener = 0; listener < std::ssize(readings); ++listener) {
        for (const BandReading& reading : readings[listener]) {
            if (std::isnan(reading.rssiDbm) && std::isnan(reading.cinr))
                continue;
            const int sender = reading.signal.sender;
            const double gain = reading.signalMilliwatts() / fromDb(plan.stations[sender].powerDbm);
            const double noiseGain = reading.disturbanceMilliwatts() / fromDb(plan.stations[sender].powerDbm);
            paths.push_back({{listener, sender}, gain, reading.cinr, noiseGain});
            if (plan.reciprocity == Reciprocity::Assumed)
                paths.push_back({{sender, listener}, gain, reading.cinr, noiseGain, false});
        }
    }
    std::ranges::stable_sort(paths, {}, &PathReading::ends);
    return paths;
}

/// A weak sender's reading is mostly noise, and must not spoil a strong one's. Those whose noise lies well
/// under `roughGain` count alike.
double weightedMean(std::span<const PathReading> paths, double PathReading::*value, double roughGain)
{
    double sum = 0;
    double weights = 0;
    for (const PathReading& path : paths) {
        const double spread = roughGain + path.noiseGain;
        const double weight = spread > 0 ? 1 / (spread * spread) : 1;
        sum += weight * path.*value;
        weights += weight;
    }
    return sum / weights;
}

/// Its observations hold the interferer's levels so far.
Pair pairOf(const SoundingPlan& plan, std::span<const PathReading> paths,
            std::vector<Observation>& observations)
{
    Pair pair{paths.front().ends.first, paths.front().ends.second};
    const double powerDbm = plan.stations[pair.interferer].powerDbm;
    pair.observations.begin = std::ssize(observations);
    double directCinrs = 0;
    double directCount = 0;
    for (const PathReading& path : paths) {
        directCinrs += path.isDirect ? path.cinr : 0;
        directCount += path.isDirect ? 1 : 0;
        if (path.gain > 0 && !(path.cinr < 1))
            observations.push_back({toFloat(toDb(path.gain) + powerDbm)});
    }
    pair.observations.end = std::ssize(observations);
    pair[Measure::Samples] = pair.outOf = toDouble(paths.size());
    const double roughGain = std::max(weightedMean(paths, &PathReading::gain, 0), 0.0);
    pair[Measure::PathGain] =
        toDbIfPositive(weightedMean(paths, &PathReading::gain, roughGain)).value_or(unmeasured);
    pair[Measure::Level] = pair[Measure::PathGain] + powerDbm;
    pair[Measure::Cinr] = toDbIfPositive(directCinrs / directCount).value_or(unmeasured);
    pair.isUnderNoise = weightedMean(paths, &PathReading::cinr, roughGain) < 1;
    pair.isLink = plan.stations[pair.victim].parent == pair.interferer ||
                  plan.stations[pair.interferer].parent == pair.victim;
    return pair;
}

std::vector<double> wantedLevelsOf(const SoundingPlan& plan, const Matrix& matrix)
{
    std::vector<double> levels(plan.stations.size(), unmeasured);
    for (const Pair& pair : matrix.pairs) {
        const Station& victim = plan.stations[pair.victim];
        if (pair.isLink && (victim.isBase() || victim.parent == pair.interferer))
            levels[pair.victim] =
                std::fmin(levels[pair.victim], pair.shown(Measure::Level).value_or(unmeasured));
    }
    return levels;
}

} // namespace

Matrix matrixOfSounding(const SoundingPlan& plan, const BandReadings& readings)
{
    Matrix matrix{Origin::Sounding};
    matrix.nodes.reserve(plan.stations.size());
    for (const Station& station : plan.stations)
        matrix.nodes.push_back({station.name});
    const auto observations = std::make_shared<std::vector<Observation>>();
    matrix.observations = observations;
    const std::vector<PathReading> paths = pathReadingsOf(plan, readings);
    for (auto first = paths.begin(); first != paths.end();) {
        const auto last = std::find_if(first, paths.end(),
                                       [&](const PathReading& path) { return path.ends != first->ends; });
        matrix.pairs.push_back(pairOf(plan, {first, last}, *observations));
        first = last;
    }
    const std::vector<double> wantedDbm = wantedLevelsOf(plan, matrix);
    for (Pair& pair : matrix.pairs) {
        if (pair.isLink || std::isnan(wantedDbm[pair.victim]))
            pair.observations = {};
        else
            pair[Measure::MeanRatio] = wantedDbm[pair.victim] - pair[Measure::Level];
        for (Index at = pair.observations.begin; at < pair.observations.end; ++at)
            (*observations)[at].ratioDb = toFloat(wantedDbm[pair.victim] - (*observations)[at].ratioDb);
    }
    matrix.setThreshold(usualThresholdDb);
    for (const Measure measure : {Measure::PathGain, Measure::Level, Measure::MeanRatio, Measure::Probability,
                                  Measure::Cinr, Measure::Samples})
        if (measure == Measure::Samples ||
            std::ranges::any_of(matrix.pairs, [&](const Pair& pair) { return !std::isnan(pair[measure]); }))
            matrix.measures.push_back(measure);
    return matrix;
}

std::optional<double> bandNoiseMilliwatts(std::span<const BandReading> ofListener)
{
    std::vector<double> noises;
    // A report's CINR stops at 53 dB, and would make too much of the rest of a stronger signal.
    for (const BandReading& reading : ofListener)
        if (!std::isnan(reading.rssiDbm) && reading.cinr < fromDb(52.5))
            noises.push_back(reading.disturbanceMilliwatts());
    if (noises.empty())
        return std::nullopt;
    const auto middle = noises.begin() + std::ssize(noises) / 2;
    std::ranges::nth_element(noises, middle);
    return *middle;
}

} // namespace fadescope::interference
