#include "core/measure/bursts/pulses.h"

#include "core/dsp/band_filter.h"
#include "core/dsp/kernels.h"
#include "core/measure/bursts/box_power.h"
#include "core/measure/bursts/dc_offset.h"
#include "core/measure/bursts/emissions.h"
#include "core/measure/bursts/keying.h"

#include <numeric>

namespace fadescope {
namespace {

/// −3 dB. Anything weaker is not reported.
constexpr double leastCinr = 0.5;

struct BandPower {
    Index firstSample = 0;
    Index samplesPerPoint = 1;
    std::vector<float> power;
};

BandPower bandPowerOverTime(const SampleSource& source, Range range, Band band)
{
    const double binHz = source.sampleRateHz() / frameBins;
    const BandFilter filter(source, band, std::max(binHz / 2, band.widthHz() / 32));
    const int decimation = filter.decimation();
    const Index group = std::max(1, 4 / decimation);
    const Range outputs{divideRoundingUp(range.begin, decimation), divideRoundingUp(range.end, decimation)};

    BandPower result{outputs.begin * decimation - decimation / 2, group * decimation,
                     std::vector<float>(outputs.size() / group)};
    const Index blockLength = std::min<Index>(outputs.size(), 65536 / decimation);
    AlignedVector<Sample> block(blockLength);
    AlignedVector<float> power(blockLength);
    for (Index done = 0; done < std::ssize(result.power) * group; done += blockLength) {
        const Index count = std::min(blockLength, std::ssize(result.power) * group - done);
        filter.read(outputs.begin + done, std::span(block).first(count));
        kernels::instantPower(std::span(block).first(count), power);
        for (Index at = 0; at < count; at += group)
            result.power[(done + at) / group] =
                std::accumulate(&power[at], &power[at] + group, 0.0F) / toFloat(group);
    }
    return result;
}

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

std::optional<Pulse> measurePulse(const SampleSource& source, Range range, Band ownBand, Band strongBand,
                                  const IdleFloor& floor, const Progress& progress)
{
    const auto [spectrum, clipped] = boxSpectrum(source, range, strongBand.widthHz(), progress);
    const Range searched = spectrum.binsIn(
        Band::around(strongBand.centerHz(), 4 * strongBand.widthHz() + 8 * spectrum.binWidthHz())
            .within(ownBand));
    std::vector<double> excess(spectrum.size());
    std::vector<double> floorPowers(spectrum.size());
    for (Index bin = searched.begin; bin < searched.end; ++bin) {
        floorPowers[bin] =
            floor.powerIn(Band::around(spectrum.offsetHzOf(toDouble(bin)), spectrum.binWidthHz()));
        excess[bin] = spectrum.average[bin] - floorPowers[bin];
    }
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
    box.power = spectrum.powerIn(box.band);
    box.floorPower = floor.powerIn(box.band);
    box.clipped = clipped;
    if (box.excessPower() <= leastCinr * box.floorPower)
        return std::nullopt;

    const auto signal = std::span(excess).subspan(bins.begin, bins.size());
    const double sum = std::accumulate(signal.begin(), signal.end(), 0.0);
    const double effectiveBins =
        sum * sum / std::inner_product(signal.begin(), signal.end(), signal.begin(), 0.0);
    pulse.isModulated =
        effectiveBins > 5 && effectiveBins * spectrum.binWidthHz() * box.span.durationSeconds() > 25;
    const double meanDensity = box.power / box.band.widthHz();
    const auto isHighAt = [&](double edgeHz) {
        const Band rim = Band::around(edgeHz, box.band.widthHz() / 4).within(ownBand);
        return std::abs(edgeHz) < source.sampleRateHz() * 0.499 &&
               spectrum.powerIn(rim) > meanDensity * rim.widthHz() / 2 && rim.overlapHz(box.band) > 0;
    };
    pulse.leansOnNeighbour = isHighAt(ownBand.lowHz) || isHighAt(ownBand.highHz);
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
        const BandPower band = bandPowerOverTime(source, range, strongBand);
        const Envelope envelope{band.power, floor.referenceIn(strongBand),
                                strongBand.widthHz() * toDouble(band.samplesPerPoint) / rateHz};
        for (const Range run : findOnRuns(envelope)) {
            const Range samples = run.scaled(band.samplesPerPoint).shifted(band.firstSample).within(range);
            if (const auto pulse = measurePulse(source, samples, bandOfFrameBins(emission.ownBins, rateHz),
                                                strongBand, floor, progress))
                pulses.push_back(*pulse);
        }
    }
    return pulses;
}

} // namespace fadescope
