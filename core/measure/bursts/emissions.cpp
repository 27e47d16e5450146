#include "core/measure/bursts/emissions.h"

#include <cmath>
#include <numeric>

namespace fadescope {
namespace {

/// One or more humps of the spectrum that come from one transmitter.
struct Family {
    Range bins;
    Index peakBin = 0;
    /// Within 10 dB of the peak.
    Range core;
    /// The core's power above the floor, for each frame and each row.
    std::vector<double> framePower;
    std::vector<double> rowPower;
    /// The deviation that noise gives a row's power.
    double rowNoise = 0;
    /// Its power while it is on: the mean, weighted by power.
    double level = 0;
    double energy = 0;
    std::vector<bool> isOn;
    /// The rows in which any family of ten times its level is on.
    std::vector<bool> louderIsOn;
};

std::vector<double> excessOverTime(const PowerGrid& grid, Range lines, Range bins, double floorPower)
{
    std::vector<double> excess;
    for (Index line = lines.begin; line < std::min(lines.end, grid.lines()); ++line) {
        const auto powers = grid.line(line).subspan(bins.begin, bins.size());
        excess.push_back(std::reduce(powers.begin(), powers.end()) - floorPower);
    }
    return excess;
}

Family familyOf(const Scene& scene, const EnergySpectrum& spectrum, Range rows, Range bins)
{
    Family family{bins, spectrum.peakIn(bins)};
    family.core = spectrum.hullAbove(bins, spectrum.energy[family.peakBin] / 10);
    const Range core = family.core;
    const double floorPower =
        std::accumulate(scene.floor.power.begin() + core.begin, scene.floor.power.begin() + core.end, 0.0);
    family.framePower = excessOverTime(scene.frames, rows.scaled(framesPerRow), core, floorPower);
    family.rowPower = excessOverTime(scene.rows, rows, core, floorPower);
    family.rowNoise = floorPower / std::sqrt(framesPerRow * independentFrameBins(toInt(core.size())));

    double squares = 0;
    for (Index row = 0; row < rows.size(); ++row) {
        family.isOn.push_back(scene.isActive(rows.begin + row, core));
        const double power = family.isOn[row] ? std::max(family.rowPower[row], 0.0) : 0;
        family.energy += power;
        squares += power * power;
    }
    family.level = family.energy > 0 ? squares / family.energy : 0;
    if (family.level > 8 * family.rowNoise)
        for (Index row = 0; row < rows.size(); ++row)
            family.isOn[row] = family.isOn[row] && family.rowPower[row] > family.level / 10;
    return family;
}

/// Whether the spectrum between two families is empty enough for them to be two signals, whatever their
/// timing.
bool standApart(const EnergySpectrum& spectrum, const Family& strong, const Family& weak)
{
    const Index lowerPeak =
        spectrum.energy[weak.peakBin] < spectrum.energy[strong.peakBin] ? weak.peakBin : strong.peakBin;
    const double peak = spectrum.energy[lowerPeak];
    const auto longestRunUnder = [&](double limit) {
        Index longest = 0;
        Index run = 0;
        for (Index bin = std::min(strong.peakBin, weak.peakBin); bin < std::max(strong.peakBin, weak.peakBin);
             ++bin) {
            run = spectrum.energy[bin] <= limit ? run + 1 : 0;
            longest = std::max(longest, run);
        }
        return longest;
    };
    const bool isWellAboveNoise = peak > 12 * spectrum.noise[lowerPeak];
    const Index deepRun = longestRunUnder(peak / 100);
    const Index shallowRun = longestRunUnder(peak / 10);
    if (!isWellAboveNoise)
        return deepRun >= 12;
    // A guard band has a flat bottom, where the null between two sidelobes is a V.
    return (deepRun >= 3 && 2 * deepRun >= shallowRun) ||
           shallowRun >= std::max<Index>({7, strong.core.size(), weak.core.size()});
}

/// Whether `weak` is on only with `strong` or with louder ones, as a sidelobe or splatter is.
bool follows(const Family& weak, const Family& strong)
{
    const Index rows = std::ssize(weak.isOn);
    const auto otherIsOn = [&](Index row) { return strong.isOn[row] || weak.louderIsOn[row]; };
    double energyAlone = 0;
    double rowsAlone = 0;
    double strongRows = 0;
    double sharedRows = 0;
    double run = 0;
    double longestRun = 0;
    for (Index row = 0; row < rows; ++row) {
        const bool strongIsNear = otherIsOn(row) || otherIsOn(std::max<Index>(row - 1, 0)) ||
                                  otherIsOn(std::min(row + 1, rows - 1));
        if (weak.isOn[row] && !strongIsNear) {
            energyAlone += weak.rowPower[row];
            rowsAlone += 1;
        }
        run = weak.isOn[row] ? run + 1 : 0;
        longestRun = std::max(longestRun, run);
        strongRows += strong.isOn[row] ? 1 : 0;
        sharedRows += strong.isOn[row] && weak.isOn[row] ? 1 : 0;
    }
    const bool hasLifeOfItsOwn = energyAlone > 0.15 * weak.energy + 4 * weak.rowNoise * std::sqrt(rowsAlone);
    const bool isFaintFlicker = weak.level < strong.level / 100 && longestRun < std::max(4.0, sharedRows / 2);
    return !hasLifeOfItsOwn && (sharedRows + 2 > 0.6 * strongRows || isFaintFlicker);
}

/// Whether the power passes back and forth between two families, as between the tones of FSK.
bool takeTurns(const Family& first, const Family& second)
{
    const double level = std::max(first.level, second.level);
    if (std::min(first.level, second.level) <
        std::max(level / 8, 8 * std::max(first.rowNoise, second.rowNoise)))
        return false;
    // Over the frames with either on: if they take turns, their difference varies far more than their sum.
    std::vector<double> sums;
    std::vector<double> differences;
    int handovers = 0;
    bool wasOn = false;
    for (std::size_t frame = 0; frame < first.framePower.size(); ++frame) {
        const double sum = first.framePower[frame] + second.framePower[frame];
        const double difference = first.framePower[frame] - second.framePower[frame];
        const bool isOn = sum > level / 2;
        if (isOn) {
            handovers += wasOn && difference * differences.back() < 0 ? 1 : 0;
            sums.push_back(sum);
            differences.push_back(difference);
        }
        wasOn = isOn;
    }
    const auto variance = [](const std::vector<double>& values) {
        const double count = toDouble(values.size());
        const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
        return std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / count - mean * mean;
    };
    return handovers >= 3 && sums.size() >= 8 && variance(differences) > 4 * variance(sums);
}

void addTurns(Family& family, const Family& other)
{
    std::ranges::transform(family.framePower, other.framePower, family.framePower.begin(), std::plus());
    std::ranges::transform(family.rowPower, other.rowPower, family.rowPower.begin(), std::plus());
    for (std::size_t row = 0; row < family.isOn.size(); ++row)
        family.isOn[row] = family.isOn[row] || other.isOn[row];
    family.core = family.core.joined(other.core);
    family.energy += other.energy;
}

void noteLouderOnes(std::vector<Family>& families)
{
    for (Family& family : families) {
        family.louderIsOn.assign(family.isOn.size(), false);
        for (const Family& other : families)
            if (other.level > 10 * family.level)
                for (std::size_t row = 0; row < other.isOn.size(); ++row)
                    family.louderIsOn[row] = family.louderIsOn[row] || other.isOn[row];
    }
}

/// Merges neighbours that are one transmitter, starting from the strongest.
void mergeRelatives(const EnergySpectrum& spectrum, std::vector<Family>& families)
{
    const auto absorb = [&](Index strongAt, Index weakAt) {
        if (weakAt < 0 || weakAt >= std::ssize(families) ||
            families[weakAt].energy > families[strongAt].energy)
            return false;
        Family& strong = families[strongAt];
        const Family& weak = families[weakAt];
        if (takeTurns(strong, weak))
            addTurns(strong, weak);
        else if (standApart(spectrum, strong, weak) || !follows(weak, strong))
            return false;
        strong.bins = strong.bins.joined(weak.bins);
        families.erase(families.begin() + weakAt);
        return true;
    };
    for (bool merged = true; merged;) {
        std::vector<Index> order(families.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](Index at) { return families[at].energy; });
        merged =
            std::ranges::any_of(order, [&](Index at) { return absorb(at, at + 1) || absorb(at, at - 1); });
    }
}

Range strongBinsOf(const Scene& scene, const EnergySpectrum& spectrum, const Family& family)
{
    const double peak = spectrum.energy[family.peakBin];
    const double onRows = family.level > 0 ? family.energy / family.level : 0;
    const double valleys =
        std::max(family.bins.begin > scene.floor.bins.begin ? spectrum.energy[family.bins.begin] : 0,
                 family.bins.end < scene.floor.bins.end ? spectrum.energy[family.bins.end - 1] : 0);
    const double floorEnergy = scene.floor.noiseDensity * scene.floor.sampleRateHz / frameBins * onRows;
    const double least = std::max(peak / 3000, std::min(peak / 4, std::max(2 * valleys, floorEnergy)));
    return spectrum.hullAbove(family.bins, least).widened(1).within(family.bins);
}

void cutScene(const Scene& scene, Range rows, Range bins, int cutsLeft, std::vector<Emission>& emissions)
{
    const EnergySpectrum spectrum(scene, rows, bins);
    std::vector<Family> families;
    for (const Range hump : spectrum.humps(bins))
        families.push_back(familyOf(scene, spectrum, rows, hump));
    noteLouderOnes(families);
    mergeRelatives(spectrum, families);

    for (const Family& family : families) {
        const Range strongBins = strongBinsOf(scene, spectrum, family);
        std::vector<Range> runs;
        for (Index row = rows.begin; row < rows.end; ++row)
            if (scene.isActive(row, strongBins))
                addToUnion(runs, {row, row + 1});
        for (const Range run : runs) {
            if (runs.size() > 1 && cutsLeft > 0)
                cutScene(scene, run, family.bins, cutsLeft - 1, emissions);
            else
                emissions.push_back({run, family.bins, strongBins});
        }
    }
}

} // namespace

std::vector<Emission> findEmissions(const Scene& scene)
{
    constexpr int mostCuts = 4;
    std::vector<Emission> emissions;
    cutScene(scene, {0, scene.rows.lines()}, scene.floor.bins, mostCuts, emissions);
    return emissions;
}

} // namespace fadescope
