#include "core/base/units.h"
#include "core/dsp/plateau.h"
#include "core/measure/bursts/activity.h"
#include "core/measure/bursts/dc_offset.h"
#include "core/measure/bursts/idle_floor.h"

#include <numbers>
#include <numeric>

namespace fadescope {
namespace {

/// Under the tenth of the time that bursts may leave idle, since some idle cells touch a burst.
constexpr double leastIdleShare = 0.03;

struct Probe {
    PowerGrid frames;
    /// The power of each 16 samples, for pauses shorter than a frame.
    std::vector<float> shortLevelsDb;
};

struct BinFloor {
    double power = 0;
    /// The number of frames that it is the mean of.
    double frames = 0;
};

using BinFloors = std::array<BinFloor, frameBins>;

float flooredDb(double power)
{
    return 10 * std::log10(toFloat(std::max(power, IdleFloor::silence)));
}

Probe takeProbe(const SampleSource& source, Range range)
{
    constexpr Index mostStretches = 128;
    constexpr Index stretchSamples = 8 * rowSamples;
    constexpr int shortSamples = 16;
    const bool takesAll = range.size() <= mostStretches * stretchSamples;
    const Index stretches = takesAll ? divideRoundingUp(range.size(), stretchSamples) : mostStretches;
    const Index spacing = takesAll ? stretchSamples : range.size() / stretches;

    Probe probe;
    FrameCutter cutter;
    std::vector<Sample> samples(stretches > 16 ? rowSamples : stretchSamples);
    for (Index index = 0; index < stretches; ++index) {
        // Uneven steps, so as not to fall in step with a frame structure.
        const double jitter = std::fmod(toDouble(index) * std::numbers::phi, 1.0);
        const Index first =
            range.begin + index * spacing + Index(jitter * toDouble(spacing - stretchSamples));
        const Range stretch = Range{first, first + stretchSamples}.within(range);
        probe.frames.appendFrames(source, stretch, cutter);
        source.read(first, samples);
        for (Index at = 0; at + shortSamples <= std::min(stretch.size(), std::ssize(samples));
             at += shortSamples) {
            double energy = 0;
            for (const Sample sample : std::span(samples).subspan(at, shortSamples))
                energy += std::norm(sample);
            probe.shortLevelsDb.push_back(flooredDb(energy / shortSamples));
        }
    }
    return probe;
}

/// Sets `floors[bins]` from the cells in which those bins together sit on their lowest plateau.
/// Returns by how much that plateau is wider than steady noise would make it, in dB.
double floorFromIdleCells(const PowerGrid& cells, int framesPerCell, Range bins, BinFloors& floors)
{
    std::vector<float> levelsDb;
    for (Index cell = 0; cell < cells.lines(); ++cell) {
        const auto powers = cells.line(cell).subspan(bins.begin, bins.size());
        levelsDb.push_back(flooredDb(std::accumulate(powers.begin(), powers.end(), 0.0)));
    }
    const double scatterDb = scatterOfMeanDb(framesPerCell * independentFrameBins(toInt(bins.size())));
    const Plateau plateau = lowestPlateau(levelsDb, scatterDb, leastIdleShare);
    std::fill(floors.begin() + bins.begin, floors.begin() + bins.end, BinFloor{});
    for (Index cell = 0; cell < cells.lines(); ++cell) {
        if (!plateau.holds(levelsDb[cell]))
            continue;
        for (Index bin = bins.begin; bin < bins.end; ++bin) {
            floors[bin].frames += framesPerCell;
            floors[bin].power +=
                (cells.line(cell)[bin] - floors[bin].power) * framesPerCell / floors[bin].frames;
        }
    }
    return std::sqrt(std::max(0.0, std::pow(plateau.lowerSpreadDb, 2) - std::pow(1.4 * scatterDb, 2)));
}

double totalOf(const BinFloors& floors, Range bins)
{
    double total = 0;
    for (Index bin = bins.begin; bin < bins.end; ++bin)
        total += floors[bin].power;
    return total;
}

/// Cells of another shape see other idle stretches. Takes their floor where it is under `gain` times ours.
void lowerByWiderCells(const PowerGrid& cells, int framesPerCell, int binsPerCell, double gain,
                       BinFloors& floors)
{
    BinFloors wider;
    for (Index first = 0; first < frameBins; first += binsPerCell) {
        const Range bins{first, first + binsPerCell};
        const double unsteadinessDb = floorFromIdleCells(cells, framesPerCell, bins, wider);
        if (unsteadinessDb < 1 && totalOf(wider, bins) < gain * totalOf(floors, bins))
            std::copy_n(wider.begin() + first, binsPerCell, floors.begin() + first);
    }
}

void lowerByShortPauses(const std::vector<float>& shortLevelsDb, BinFloors& floors)
{
    const double idlePower =
        fromDb(lowestPlateau(shortLevelsDb, scatterOfMeanDb(12), leastIdleShare).levelDb);
    if (idlePower < 0.05 * totalOf(floors, {0, frameBins}))
        floors.fill({idlePower / frameBins, 1e4});
}

/// Averages a bin with the neighbours that differ from it by chance alone. Lines keep their own level.
void publish(const BinFloors& floors, const std::array<double, frameBins>& unsteadinessDb, IdleFloor& floor)
{
    // Below this, a float's rounding is all there is.
    const double least = std::max(IdleFloor::silence, 1e-14 * totalOf(floors, {0, frameBins}));
    for (Index bin = 0; bin < frameBins; ++bin) {
        const Range near = Range{bin, bin + 1}.widened(3).within({0, frameBins});
        const double tolerance = 1 + 4 / std::sqrt(std::max(floors[bin].frames, 1.0));
        double sum = 0;
        double frames = 0;
        for (Index other = near.begin; other < near.end; ++other) {
            const BinFloor& neighbour = floors[other];
            if (neighbour.power <= tolerance * floors[bin].power &&
                floors[bin].power <= tolerance * neighbour.power) {
                sum += neighbour.power * neighbour.frames;
                frames += neighbour.frames;
            }
        }
        frames = std::max(frames, 1.0);
        const double marginDb =
            2.5 * *std::max_element(&unsteadinessDb[near.begin], &unsteadinessDb[near.end - 1] + 1);
        floor.power[bin] = std::max(sum / frames, least);
        floor.reference[bin] = floor.power[bin] * (1 + 1 / std::sqrt(frames)) * fromDb(marginDb);
    }
}

/// Weak bursts hide in one bin's plateau and lift it. This measures again where nothing is detected.
void measureAwayFromActivity(const PowerGrid& rows, const IdleFloor& floor, BinFloors& floors)
{
    const ActivityMask mask = activityMask(rows, floor);
    BinFloors quiet;
    for (Index row = 0; row < rows.lines(); ++row) {
        for (int bin = 0; bin < frameBins; ++bin) {
            const double weight = mask[row][bin] ? 0 : framesPerRow;
            quiet[bin].power += weight * rows.line(row)[bin];
            quiet[bin].frames += weight;
        }
    }
    for (int bin = 0; bin < frameBins; ++bin)
        if (quiet[bin].frames >= std::max(32.0, floors[bin].frames / 4) &&
            quiet[bin].power < 2 * floors[bin].power * quiet[bin].frames)
            floors[bin] = {quiet[bin].power / quiet[bin].frames, quiet[bin].frames};
}

} // namespace

std::optional<IdleFloor> estimateIdleFloor(const SampleSource& source, Range range, Band band)
{
    if (range.size() < 2 * rowSamples)
        return std::nullopt;
    const Sample dcOffset = estimateDcOffset(source, range);
    const Probe probe = takeProbe(DcFreeSource(source, dcOffset), range);
    const int framesPerCell = std::clamp(powerOfTwoAtLeast(toDouble(probe.frames.lines()) / 64), 2, 16);
    const PowerGrid cells = probe.frames.averaged(framesPerCell);

    BinFloors floors;
    std::array<double, frameBins> unsteadinessDb{};
    for (Index bin = 0; bin < frameBins; ++bin)
        unsteadinessDb[bin] = floorFromIdleCells(cells, framesPerCell, {bin, bin + 1}, floors);
    const BinFloors byBin = floors;
    lowerByWiderCells(cells, framesPerCell, 8, 0.8, floors);
    lowerByWiderCells(probe.frames, 1, 16, 0.4, floors);
    lowerByShortPauses(probe.shortLevelsDb, floors);
    for (int bin = 0; bin < frameBins; ++bin)
        if (floors[bin].power < 0.8 * byBin[bin].power)
            unsteadinessDb[bin] = 0;

    IdleFloor floor{source.sampleRateHz(), frameBinsOf(band, source.sampleRateHz()), dcOffset};
    publish(floors, unsteadinessDb, floor);
    measureAwayFromActivity(probe.frames.averaged(framesPerRow), floor, floors);
    publish(floors, unsteadinessDb, floor);
    return floor;
}

} // namespace fadescope
