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
/// Far above the band's noise, a small cluster is a few fades that happen to be alike, and no floor.
constexpr double farAboveNoise = 10;
constexpr double leastSteadyShare = 0.4;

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
    probe.frames.reserve(stretches * stretchSamples / frameBins);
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

/// A strong burst can push the noise down, through clipping or a receiver's gain control. So where enough
/// lines are quiet over the whole band, only those count.
PowerGrid withoutLoudLines(const PowerGrid& grid)
{
    std::vector<float> levelsDb;
    for (Index line = 0; line < grid.lines(); ++line)
        levelsDb.push_back(flooredDb(std::accumulate(grid.line(line).begin(), grid.line(line).end(), 0.0)));
    const Plateau plateau = lowestPlateau(levelsDb, 0.5, 0.15);
    const auto isQuiet = [&](float levelDb) { return levelDb < plateau.levelDb + 15; };
    PowerGrid quiet(std::ranges::count_if(levelsDb, isQuiet));
    for (Index line = 0, kept = 0; line < grid.lines(); ++line)
        if (isQuiet(levelsDb[line]))
            std::ranges::copy(grid.line(line), quiet.line(kept++).begin());
    return quiet;
}

/// Sets `floors[bins]` from the cells in which those bins together sit on their lowest plateau.
/// Returns by how much that plateau is wider than steady noise would make it, in dB.
double floorFromIdleCells(const PowerGrid& cells, int framesPerCell, Range bins, double leastShare,
                          BinFloors& floors)
{
    std::vector<float> levelsDb;
    for (Index cell = 0; cell < cells.lines(); ++cell) {
        const auto powers = cells.line(cell).subspan(bins.begin, bins.size());
        levelsDb.push_back(flooredDb(std::accumulate(powers.begin(), powers.end(), 0.0)));
    }
    const double scatterDb = scatterOfMeanDb(framesPerCell * independentFrameBins(toInt(bins.size())));
    const Plateau plateau = lowestPlateau(levelsDb, scatterDb, leastShare);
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

double medianOf(const BinFloors& floors, Range bins)
{
    std::vector<BinFloor> sorted(floors.begin() + bins.begin, floors.begin() + bins.end);
    std::ranges::sort(sorted, {}, &BinFloor::power);
    return sorted[sorted.size() / 2].power;
}

/// Cells of another shape see other idle stretches. Takes their floor where it is under `gain` times ours.
void lowerByWiderCells(const PowerGrid& cells, int framesPerCell, int binsPerCell, double gain, double noise,
                       BinFloors& floors)
{
    BinFloors wider;
    for (Index first = 0; first < frameBins; first += binsPerCell) {
        const Range bins{first, first + binsPerCell};
        const double unsteadinessDb = floorFromIdleCells(cells, framesPerCell, bins, leastIdleShare, wider);
        if (unsteadinessDb < 1 && totalOf(wider, bins) < std::min(gain * totalOf(floors, bins),
                                                                  farAboveNoise * noise * binsPerCell))
            std::copy_n(wider.begin() + first, binsPerCell, floors.begin() + first);
    }
}

/// Pauses shorter than a frame show only in the power over time, and give a flat floor.
void lowerByShortPauses(const std::vector<float>& shortLevelsDb, BinFloors& floors)
{
    const Plateau plateau = lowestPlateau(shortLevelsDb, scatterOfMeanDb(12), leastIdleShare);
    double idle = 0;
    double idleAgain = 0;
    for (std::size_t at = 1; at < shortLevelsDb.size(); ++at) {
        idle += plateau.holds(shortLevelsDb[at]) ? 1 : 0;
        idleAgain += plateau.holds(shortLevelsDb[at]) && plateau.holds(shortLevelsDb[at - 1]) ? 1 : 0;
    }
    // Real pauses are rare and last. Coarsely quantised noise has quiet moments too, but scattered ones.
    const bool arePauses = idle < 0.25 * toDouble(shortLevelsDb.size()) && idleAgain > 0.6 * idle;
    if (arePauses && fromDb(plateau.levelDb) < 0.3 * totalOf(floors, {0, frameBins}))
        floors.fill({fromDb(plateau.levelDb) / frameBins, 1e4});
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
    // The median of the smoothed bins, since that of a few frames' means lies under the true level.
    BinFloors smoothed;
    std::ranges::transform(floor.power, smoothed.begin(), [](double power) { return BinFloor{power}; });
    const double median = medianOf(smoothed, floor.bins);
    floor.noiseDensity = median > 2 * IdleFloor::silence ? median * frameBins / floor.sampleRateHz : 0;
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
    const PowerGrid cells = withoutLoudLines(probe.frames.averaged(framesPerCell));

    IdleFloor floor{source.sampleRateHz(), frameBinsOf(band, source.sampleRateHz()), dcOffset};
    BinFloors floors;
    for (Index bin = 0; bin < frameBins; ++bin)
        floorFromIdleCells(cells, framesPerCell, {bin, bin + 1}, leastIdleShare, floors);
    const double noise = medianOf(floors, floor.bins);
    std::array<double, frameBins> unsteadinessDb{};
    for (Index bin = 0; bin < frameBins; ++bin)
        if (floors[bin].power > farAboveNoise * noise)
            unsteadinessDb[bin] =
                floorFromIdleCells(cells, framesPerCell, {bin, bin + 1}, leastSteadyShare, floors);
    if (cells.lines() >= 96)
        lowerByWiderCells(cells.averaged(4), 4 * framesPerCell, 2, 0.87, noise, floors);
    lowerByWiderCells(cells, framesPerCell, 8, 0.8, noise, floors);
    lowerByWiderCells(withoutLoudLines(probe.frames), 1, 16, 0.4, noise, floors);
    lowerByShortPauses(probe.shortLevelsDb, floors);
    for (int bin = 0; bin < frameBins; ++bin)
        if (floors[bin].power <= farAboveNoise * noise)
            unsteadinessDb[bin] = 0;

    publish(floors, unsteadinessDb, floor);
    measureAwayFromActivity(probe.frames.averaged(framesPerRow), floor, floors);
    publish(floors, unsteadinessDb, floor);
    return floor;
}

} // namespace fadescope
