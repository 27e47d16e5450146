#include "core/engine/fading/iq_envelopes.h"

#include "core/dsp/channel.h"

namespace fadescope {
namespace {

constexpr Index envelopeReadSamples = 1 << 16;

Range settledPart(const Channel& channel, TimeSpan span)
{
    const Range wanted = channel.samples().rangeOf(span);
    const Range settled = wanted.within(channel.settledRange());
    return settled.empty() ? wanted : settled;
}

} // namespace

BandSamples::BandSamples(const SampleSource& source, TimeSpan wanted, std::optional<Band> chosen,
                         const Progress& progress)
{
    const Channel channel(source, chosen);
    const Range range = settledPart(channel, wanted);
    const Range kept = range.piece(0, mostSamples);
    samples.resize(kept.size());
    for (Index piece = 0; piece * envelopeReadSamples < kept.size(); ++piece) {
        progress.throwIfCancelled();
        progress.report(toDouble(piece * envelopeReadSamples) / toDouble(kept.size()));
        const Range part = kept.piece(piece, envelopeReadSamples);
        faults += channel.samples().read(part.begin,
                                         std::span(samples).subspan(part.begin - kept.begin, part.size()));
    }
    rateHz = channel.samples().sampleRateHz();
    shiftHz = channel.shiftHz();
    band = channel.band().shifted(-shiftHz);
    span = channel.samples().timeOf(kept);
    isWhole = kept == range;
}

fading::Envelope powerEnvelope(const SampleSource& source, TimeSpan span, std::optional<Band> band,
                               double noiseDensity, const Progress& progress)
{
    constexpr double leastCycles = 12;
    constexpr Index mostMeans = 1 << 21;
    const Channel channel(source, band);
    const Range range = settledPart(channel, span);
    const double rateHz = channel.samples().sampleRateHz();
    const Index perMean =
        std::max(Index(leastCycles * rateHz / channel.band().widthHz()), range.size() / mostMeans);
    fading::Envelope envelope{.startSeconds = toDouble(range.begin + perMean / 2) / rateHz,
                              .rateHz = rateHz / toDouble(perMean),
                              .noisePower = noiseDensity * channel.band().widthHz()};
    std::vector<Sample> block(divideRoundingUp(envelopeReadSamples, perMean) * perMean);
    for (Index first = range.begin; first + perMean <= range.end; first += std::ssize(block)) {
        progress.throwIfCancelled();
        progress.report(toDouble(first - range.begin) / toDouble(range.size()));
        const auto samples =
            std::span(block).first(std::min(std::ssize(block), (range.end - first) / perMean * perMean));
        channel.samples().read(first, samples);
        for (Index at = 0; at < std::ssize(samples); at += perMean) {
            float sum = 0;
            for (const Sample sample : samples.subspan(at, perMean))
                sum += std::norm(sample);
            const double power = sum / toDouble(perMean);
            envelope.power.push_back(sum > 0 ? toFloat(std::max(power - envelope.noisePower, power / 4))
                                             : NAN);
        }
    }
    return envelope;
}

std::vector<TimeSpan> breaksIn(const Recording& recording, const BandSamples& read)
{
    std::vector<TimeSpan> breaks;
    for (const Gap& gap : recording.info.gaps)
        breaks.push_back(recording.samples->timeOf({gap.position, gap.position}));
    // A few bits round a deep fade to zero too, but reach it gently.
    constexpr Index leastZeros = 8;
    double sum = 0;
    for (const Sample sample : read.samples)
        sum += std::norm(sample);
    const double loud = 0.003 * sum / toDouble(read.samples.size());
    const Index count = std::ssize(read.samples);
    for (Index first = 0, end = 0; first < count; first = end + 1) {
        for (end = first; end < count && read.samples[end] == Sample();)
            ++end;
        const bool isAbrupt =
            end - first >= leastZeros && ((first > 0 && std::norm(read.samples[first - 1]) > loud) ||
                                          (end < count && std::norm(read.samples[end]) > loud));
        if (isAbrupt)
            breaks.push_back(TimeSpan{toDouble(first) / read.rateHz, toDouble(end) / read.rateHz}.shifted(
                read.span.startSeconds));
    }
    return breaks;
}

void blankOut(fading::Envelope& envelope, std::span<const TimeSpan> stretches, double marginSeconds)
{
    const auto placeOf = [&](double seconds) {
        return std::llround((seconds - envelope.startSeconds) * envelope.rateHz);
    };
    for (const TimeSpan stretch : stretches) {
        const Range range = Range{placeOf(stretch.startSeconds - marginSeconds),
                                  placeOf(stretch.endSeconds + marginSeconds) + 1}
                                .within({0, std::ssize(envelope.power)});
        std::fill(envelope.power.begin() + range.begin, envelope.power.begin() + range.end, NAN);
    }
}

std::vector<Burst> longestTrain(std::span<const Burst> bursts)
{
    constexpr Index mostSeeds = 64;
    std::vector<Burst> longest;
    for (Index seed = 0; seed < std::ssize(bursts); seed += std::ssize(bursts) / mostSeeds + 1) {
        const Band band = bursts[seed].band;
        std::vector<Burst> train;
        std::ranges::copy_if(bursts, std::back_inserter(train), [band](const Burst& burst) {
            return burst.band.overlapHz(band) > 0.4 * std::max(band.widthHz(), burst.band.widthHz()) &&
                   burst.excessPower() > 0;
        });
        if (train.size() > longest.size())
            longest = std::move(train);
    }
    return longest;
}

} // namespace fadescope
