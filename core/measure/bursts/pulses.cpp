#include "core/measure/bursts/pulses.h"

#include "core/measure/bursts/box_power.h"
#include "core/measure/bursts/dc_offset.h"
#include "core/measure/bursts/emissions.h"
#include "core/measure/bursts/keying.h"

#include <numeric>

namespace fadescope {
namespace {

/// −3 dB. Anything weaker is not reported.
constexpr double leastCinr = 0.5;

/// The run of `bins` with the largest sum of excess − margin·floor: where signal is likelier than noise.
Range likeliestBins(std::span<const double> excess, std::span<const double> floor, Range bins, double margin)
{
    Range best;
    double bestSum = 0;
    double sum = 0;
    Index first = bins.begin;
    for (Index bin = bins.begin; bin < bins.end; ++bin) {
        sum += excess[bin] - margin * floor[bin];
        if (sum > bestSum) {
            bestSum = sum;
            best = {first, bin + 1};
        } else if (sum <= 0) {
            sum = 0;
            first = bin + 1;
        }
    }
    return best;
}

/// The floor's spectrum is coarser than the pulse's, so a steady line in both leaves a spike in a trough
/// when they are subtracted. This spreads the line evenly in both. A line beside `strongBins` may also fade
/// and swell, which says nothing of the pulse, so it gets no more excess than lies on both sides of it.
void flattenSteadyLines(std::span<double> excess, std::span<double> floor, double noisePerBin,
                        Range strongBins)
{
    const double widestLine = 14.0 * toDouble(excess.size()) / frameBins;
    for (auto first = floor.begin(); first != floor.end();) {
        first = std::find_if(first, floor.end(), [=](double power) { return power > 1.5 * noisePerBin; });
        const auto end =
            std::find_if(first, floor.end(), [=](double power) { return power <= 1.5 * noisePerBin; });
        const auto lineExcess = excess.subspan(first - floor.begin(), end - first);
        const double bins = toDouble(lineExcess.size());
        const double floorSum = std::accumulate(first, end, 0.0);
        const double excessSum = std::accumulate(lineExcess.begin(), lineExcess.end(), 0.0);
        const Range line{first - floor.begin(), end - floor.begin()};
        const bool isBeside = line.within(strongBins).empty();
        const auto meanExcess = [&](Range side) {
            side = side.within({0, std::ssize(excess)});
            return std::accumulate(excess.begin() + side.begin, excess.begin() + side.end, 0.0) / bins;
        };
        if (bins > 0 && bins <= widestLine && (isBeside || floorSum > excessSum / 2)) {
            const double around =
                (meanExcess(line.shifted(-line.size())) + meanExcess(line.shifted(line.size()))) / 2;
            std::fill(first, end, floorSum / bins);
            std::ranges::fill(lineExcess, isBeside ? std::min(excessSum / bins, around) : excessSum / bins);
        }
        first = end;
    }
}

std::optional<Pulse> measurePulse(const SampleSource& source, Range range, Band ownBand, Band strongBand,
                                  const IdleFloor& floor, const Progress& progress)
{
    const auto [spectrum, clipped] = boxSpectrum(source, range, strongBand.widthHz(), progress);
    const Band searchedBand =
        Band::around(strongBand.centerHz(), 4 * strongBand.widthHz() + 8 * spectrum.binWidthHz())
            .within(ownBand);
    const Range searched = spectrum.binsIn(searchedBand);
    std::vector<double> excess(spectrum.size());
    std::vector<double> floorPowers(spectrum.size());
    const Range known = searched.widened(8 * spectrum.size() / frameBins).within({0, spectrum.size()});
    for (Index bin = known.begin; bin < known.end; ++bin) {
        floorPowers[bin] =
            floor.powerIn(Band::around(spectrum.offsetHzOf(toDouble(bin)), spectrum.binWidthHz()));
        excess[bin] = spectrum.average[bin] - floorPowers[bin];
    }
    flattenSteadyLines(excess, floorPowers, floor.noiseDensity * spectrum.binWidthHz(),
                       spectrum.binsIn(strongBand));
    // Low enough to follow the skirts, yet high enough to stop in the noise.
    const double strongRatio = spectrum.powerIn(strongBand) / floor.referenceIn(strongBand) - 1;
    const double margin =
        std::clamp(std::min(2 / std::sqrt(spectrum.independentFrames), 0.45 * strongRatio), 0.2, 2.0);
    const Range bins = likeliestBins(excess, floorPowers, searched, margin);
    if (bins.empty())
        return std::nullopt;

    const BinSpan occupied = occupiedBins(excess, bins);
    Pulse pulse{.box = {source.timeOf(range),
                        {spectrum.offsetHzOf(occupied.fromBin), spectrum.offsetHzOf(occupied.toBin)}},
                .resolutionSeconds = 1 / strongBand.widthHz()};
    Burst& box = pulse.box;
    box.band = box.band.within(source.wholeBand());
    box.floorPower = sumBetweenBins(floorPowers, occupied.fromBin, occupied.toBin);
    box.power = box.floorPower + sumBetweenBins(excess, occupied.fromBin, occupied.toBin);
    box.clipped = clipped;
    if (box.excessPower() <= leastCinr * box.floorPower)
        return std::nullopt;

    const auto signal = std::span(excess).subspan(bins.begin, bins.size());
    const double sum = std::accumulate(signal.begin(), signal.end(), 0.0);
    const double effectiveBins =
        sum * sum / std::inner_product(signal.begin(), signal.end(), signal.begin(), 0.0);
    pulse.isModulated =
        effectiveBins > 5 && effectiveBins * spectrum.binWidthHz() * box.span.durationSeconds() > 25;
    const Band reach =
        Band::around(box.band.centerHz(), 1.06 * box.band.widthHz()).within(source.wholeBand());
    pulse.leansOnNeighbour = reach.lowHz < searchedBand.lowHz || reach.highHz > searchedBand.highHz;
    return pulse;
}

} // namespace

std::vector<Pulse> findPulses(const SampleSource& input, Range stretch, const IdleFloor& floor,
                              const Progress& progress)
{
    const DcFreeSource source(input, floor.dcOffset);
    const double rateHz = source.sampleRateHz();
    const Scene scene(source, stretch, floor);
    std::vector<Pulse> pulses;
    for (const Emission& emission : findEmissions(scene)) {
        progress.throwIfCancelled();
        Range range = emission.rows.scaled(rowSamples).shifted(stretch.begin);
        // The samples after the last whole frame belong to the last row.
        if (emission.rows.end == scene.rows.lines())
            range.end = stretch.end;
        const Band strongBand = bandOfFrameBins(emission.strongBins, rateHz);
        const Envelope envelope(source, range, strongBand, floor.referenceIn(strongBand));
        for (const Range run : findOnRuns(envelope)) {
            const Range samples = envelope.samplesOf(run).within(range);
            if (const auto pulse = measurePulse(source, samples, bandOfFrameBins(emission.ownBins, rateHz),
                                                strongBand, floor, progress))
                pulses.push_back(*pulse);
        }
    }
    return pulses;
}

} // namespace fadescope
