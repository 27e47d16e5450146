#include "core/measure/bursts/box_power.h"

#include "core/dsp/kernels.h"
#include "core/dsp/plateau.h"

#include <map>
#include <numbers>
#include <utility>

namespace fadescope {
namespace {

/// Thousands of pulses use the same few sizes, and a window costs more to make than to use.
WindowedFft& complementaryFft(int size)
{
    thread_local std::map<int, WindowedFft> bySize;
    auto found = bySize.find(size);
    if (found == bySize.end())
        found = bySize.try_emplace(size, makePowerComplementaryWindow(size), size).first;
    return found->second;
}

/// Reads a stretch through a gate: zero outside `open`, with a raised-cosine ramp inside each end.
struct Gate {
    Range open;
    Index rampSamples = 0;

    /// Σw², in samples.
    double weight() const { return toDouble(open.size()) - 2 * 0.625 * toDouble(rampSamples); }

    SampleFaults read(const SampleSource& source, Index first, std::span<Sample> out) const
    {
        const Range part = open.shifted(-first).within({0, std::ssize(out)});
        std::fill(out.begin(), out.begin() + part.begin, Sample{});
        std::fill(out.begin() + part.end, out.end(), Sample{});
        const SampleFaults faults = source.read(first + part.begin, out.subspan(part.begin, part.size()));
        for (const Range ramp :
             {Range{open.begin, open.begin + rampSamples}, Range{open.end - rampSamples, open.end}}) {
            const Range inside = ramp.shifted(-first).within(part);
            for (Index at = inside.begin; at < inside.end; ++at) {
                const Index depth = std::min(first + at - open.begin, open.end - 1 - first - at);
                out[at] *= (1 - std::cos(std::numbers::pi_v<float> * (toFloat(depth) + 0.5F) /
                                         toFloat(rampSamples))) /
                           2;
            }
        }
        return faults;
    }
};

} // namespace

BoxSpectrum boxSpectrum(const SampleSource& source, Range range, double bandwidthHz, const Progress& progress)
{
    const double samplesPerCycle = source.sampleRateHz() / bandwidthHz;
    const int size =
        std::clamp(powerOfTwoAtLeast(std::min(128 * samplesPerCycle, 2 * toDouble(range.size()))), 64, 16384);
    const Index hop = size / 2;
    const Gate gate{
        range, range.size() < 16 ? 0 : std::clamp<Index>(Index(3 * samplesPerCycle), 2, range.size() / 8)};
    WindowedFft& fft = complementaryFft(size);

    const Index frames = divideRoundingUp(range.size(), hop) + 1;
    const Index framesPerBlock = std::min(frames, std::max<Index>(1, 16384 / hop));
    ScratchVector<Sample> block((framesPerBlock + 1) * hop);
    std::fill_n(block.begin(), hop, Sample{});
    AlignedVector<float> blockSum(size);
    Spectrum spectrum{.sampleRateHz = source.sampleRateHz(),
                      .windowLength = size,
                      .rbwHz = source.sampleRateHz() / size,
                      .frames = frames,
                      .independentFrames = std::max(1.0, toDouble(range.size()) / size),
                      .average = std::vector<double>(size)};
    SampleFaults faults;
    for (Index done = 0; done < frames; done += framesPerBlock) {
        progress.throwIfCancelled();
        const Index count = std::min(framesPerBlock, frames - done);
        faults += gate.read(source, range.begin + done * hop, std::span(block).subspan(hop, count * hop));
        for (Index frame = 0; frame < count; ++frame)
            kernels::add(fft.powersOf(std::span(block).subspan(frame * hop)), blockSum);
        std::copy_n(block.begin() + count * hop, hop, block.begin());
        kernels::drain(blockSum, spectrum.average);
    }
    for (double& power : spectrum.average)
        power /= size * gate.weight();
    return {std::move(spectrum), faults.clipped > 1 + range.size() / 2000};
}

Burst measureBox(const SampleSource& source, Range range, Band band, const std::optional<IdleFloor>& floor,
                 const Progress& progress)
{
    Burst box{source.timeOf(range), band.within(source.wholeBand())};
    if (range.empty() || !(box.band.widthHz() > 0))
        return box;
    const BoxSpectrum measured = boxSpectrum(source, range, box.band.widthHz() / 4, progress);
    box.power = measured.spectrum.powerIn(box.band);
    if (floor)
        box.floorPower = floor->powerIn(box.band) + (box.band.contains(0) ? std::norm(floor->dcOffset) : 0);
    // A box of noise reads a little over the floor half of the time, which is no signal.
    constexpr double leastRatio = 1.1;
    constexpr double leastNats = 7;
    const double independentPowers = std::max(1.0, box.span.durationSeconds() * box.band.widthHz());
    if (box.power < box.floorPower * std::max(leastRatio, ratioForEvidence(leastNats, independentPowers)))
        box.floorPower = box.power;
    box.clipped = measured.clipped;
    return box;
}

} // namespace fadescope
