#include "core/measure/bursts/humps.h"

#include <cmath>

namespace fadescope {
namespace {

constexpr double significantDeviations = 4;

PowerGrid framesOf(const SampleSource& source, Range stretch)
{
    FrameCutter cutter;
    PowerGrid frames;
    frames.appendFrames(source, stretch, cutter);
    return frames;
}

} // namespace

Scene::Scene(const SampleSource& source, Range stretch, const IdleFloor& idleFloor)
    : floor(idleFloor), frames(framesOf(source, stretch)), rows(frames.averaged(framesPerRow)),
      mask(activityMask(rows, idleFloor))
{
}

bool Scene::isActive(Index row, Range bins) const
{
    return (mask[row] >> bins.begin << (frameBins - bins.size())).any();
}

EnergySpectrum::EnergySpectrum(const Scene& scene, Range rows, Range bins)
{
    std::array<double, frameBins> excess{};
    std::array<double, frameBins> activeRows{};
    for (Index row = rows.begin; row < rows.end; ++row) {
        const auto powers = scene.rows.line(row);
        for (Index bin = bins.begin; bin < bins.end; ++bin) {
            if (scene.mask[row][bin]) {
                excess[bin] += powers[bin] - scene.floor.power[bin];
                activeRows[bin] += 1;
            }
        }
    }
    for (Index bin = bins.begin; bin < bins.end; ++bin) {
        // The second term allows for an error in the floor itself, which does not average out.
        const double count = std::max(activeRows[bin], 1.0);
        noise[bin] = scene.floor.reference[bin] * (std::sqrt(count / framesPerRow) + 0.02 * count);
    }
    // A weak wide burst is significant only over several bins. Strong bins are capped for this, so that
    // they do not smear into the valleys.
    for (Index bin = bins.begin; bin < bins.end; ++bin) {
        if (excess[bin] >= significantDeviations * noise[bin]) {
            energy[bin] = excess[bin];
            continue;
        }
        const auto sideIsRaised = [&](Range side) {
            side = side.within(bins);
            double deviations = 0;
            for (Index other = side.begin; other < side.end; ++other)
                deviations += std::min(excess[other] / noise[other], significantDeviations);
            return deviations * std::sqrt(independentFrameBins(toInt(side.size()))) / toDouble(side.size()) >
                   2;
        };
        for (const Index reach : {3, 12})
            if (sideIsRaised({bin - reach, bin + 1}) && sideIsRaised({bin, bin + reach + 1}))
                energy[bin] = std::max(excess[bin], 2 * noise[bin]);
    }
}

Index EnergySpectrum::peakIn(Range bins) const
{
    return std::max_element(energy.begin() + bins.begin, energy.begin() + bins.end) - energy.begin();
}

Range EnergySpectrum::hullAbove(Range bins, double least) const
{
    const auto isBelow = [&](Index bin) { return energy[bin] < least || energy[bin] == 0; };
    while (!bins.empty() && isBelow(bins.begin))
        ++bins.begin;
    while (!bins.empty() && isBelow(bins.end - 1))
        --bins.end;
    return bins;
}

std::vector<Range> EnergySpectrum::humps(Range bins) const
{
    const Range hull = hullAbove(bins, 0);
    if (hull.empty())
        return {};
    std::array<double, frameBins + 1> highestFrom{};
    for (Index bin = hull.end - 1; bin >= hull.begin; --bin)
        highestFrom[bin] = std::max(highestFrom[bin + 1], energy[bin]);

    Index valley = -1;
    double deepest = 4;
    double highestBefore = 0;
    for (Index bin = hull.begin; bin < hull.end; ++bin) {
        const double depth =
            std::min(highestBefore, highestFrom[bin + 1]) / std::max(energy[bin], noise[bin] / 2);
        if (depth > deepest) {
            deepest = depth;
            valley = bin;
        }
        highestBefore = std::max(highestBefore, energy[bin]);
    }
    if (valley < 0)
        return {bins};
    if (energy[valley] == 0)
        valley = (hullAbove({hull.begin, valley}, 0).end + hullAbove({valley, hull.end}, 0).begin) / 2;
    std::vector<Range> result = humps({bins.begin, valley});
    std::ranges::copy(humps({valley, bins.end}), std::back_inserter(result));
    return result;
}

} // namespace fadescope
