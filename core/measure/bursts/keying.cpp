#include "core/measure/bursts/keying.h"

#include "core/dsp/plateau.h"
#include "core/measure/bursts/switching.h"

#include <cmath>
#include <utility>

namespace fadescope {
namespace {

/// What a run needs, in nats, to count as more than noise.
constexpr double leastEvidence = 26;
constexpr double switchingCostNats = 9;
/// "Off" is the floor or this share of "on", which puts the edges of a strong burst 9 dB down.
constexpr double offShare = 1.0 / 30;
/// What is this much weaker than a burst and touches it is its tail or its lead-in.
constexpr double tailShare = 0.01;

using Runs = std::vector<Range>;

double meanOver(const Envelope& envelope, std::span<const Range> runs)
{
    double sum = 0;
    Index count = 0;
    for (const Range run : runs) {
        sum += envelope.sumOver(run);
        count += run.size();
    }
    return count > 0 ? sum / toDouble(count) : 0;
}

/// The mean of the window, of any length, that is least likely to be noise; zero if all could be.
double clearestLevel(const Envelope& envelope, Range part)
{
    double bestEvidence = 0.6 * leastEvidence;
    double level = 0;
    for (Index length = 2; length <= part.size(); length *= 2) {
        double highest = 0;
        // Short windows overlap less, which saves most of the time.
        for (Index first = part.begin; first + length <= part.end; first += length <= 8 ? length : length / 2)
            highest = std::max(highest, envelope.sumOver({first, first + length}));
        const double mean = highest / toDouble(length);
        const double evidence =
            excessEvidence(mean / envelope.floor, toDouble(length) * envelope.samplesPerPoint);
        if (evidence > bestEvidence) {
            bestEvidence = evidence;
            level = mean;
        }
    }
    return level;
}

/// The likeliest path through the states off and on, for exponentially distributed power (Viterbi).
Runs likeliestRuns(const Envelope& envelope, Range part, double onLevel)
{
    const double offLevel = std::max(envelope.floor, offShare * onLevel);
    double slope = envelope.samplesPerPoint * (1 / offLevel - 1 / onLevel);
    double offset = envelope.samplesPerPoint * std::log(onLevel / offLevel);
    // With two states, it comes down to the evidence against the present one. When that pays for a switch
    // there and back, the state changed where the evidence was last zero.
    const std::span<const float> power = envelope.power();
    std::vector<Index> switches;
    double evidence = 0;
    Index lastSure = part.begin - 1;
    for (Index at = part.begin; at < part.end; ++at) {
        const double sum = evidence + (slope * power[at] - offset);
        // Arithmetic in place of branches, which noise would make unpredictable.
        lastSure += (at - lastSure) * Index{sum <= 0};
        evidence = (sum + std::abs(sum)) / 2;
        if (evidence >= 2 * switchingCostNats) {
            switches.push_back(lastSure + 1);
            slope = -slope;
            offset = -offset;
            evidence = 0;
            lastSure = at;
        }
    }
    if (switches.size() % 2 == 1)
        switches.push_back(evidence > switchingCostNats ? lastSure + 1 : part.end);
    Runs runs;
    for (std::size_t at = 0; at < switches.size(); at += 2)
        runs.push_back({switches[at], switches[at + 1]});
    return runs;
}

/// A keyed carrier is either near its top or near nothing, where a noise-like signal is mostly in between.
/// Its pauses may be too short for likeliestRuns(), so it is cut at half its amplitude.
Runs cutKeyedCarrier(const Envelope& envelope, Runs runs, double level)
{
    if (level < 30 * envelope.floor)
        return runs;
    const auto lowLimit = toFloat(level / 12);
    const auto middleLimit = toFloat(level / 3);
    int low = 0;
    int lowOrMiddle = 0;
    for (const Range run : runs) {
        for (const float power : envelope.power().subspan(run.begin, run.size())) {
            low += int{power < lowLimit};
            lowOrMiddle += int{power < middleLimit};
        }
    }
    if (low < 2 * (lowOrMiddle - low) || low < 4)
        return runs;
    Runs pulses;
    for (const Range run : runs) {
        for (Index at = run.begin; at < run.end; ++at) {
            if (envelope.power()[at] <= middleLimit)
                continue;
            // A dip this brief is the zero crossing of a phase reversal.
            if (pulses.empty() || toDouble(at - pulses.back().end) * envelope.samplesPerPoint > 1.5)
                pulses.push_back({at, at});
            pulses.back().end = at + 1;
        }
    }
    return pulses;
}

/// A short dip that never gets near the floor is a fade or a quiet symbol, and no pause.
Runs bridgeDips(const Envelope& envelope, const Runs& runs, double level)
{
    Runs bridged;
    Index previousLength = 0;
    for (const Range run : runs) {
        const Range gap{bridged.empty() ? run.begin : bridged.back().end, run.begin};
        const bool isShort = !gap.empty() && 8 * gap.size() < previousLength + run.size() &&
                             toDouble(previousLength + run.size()) * envelope.samplesPerPoint > 200;
        if (isShort &&
            envelope.meanOver(gap.widened(-gap.size() / 4)) > std::max(2 * envelope.floor, level / 300))
            bridged.back().end = run.end;
        else
            bridged.push_back(run);
        previousLength = run.size();
    }
    return bridged;
}

/// The runs at the clearest level in `part`, then the weaker ones between them.
void collectRuns(const Envelope& envelope, Range part, int levelsLeft, Runs& found)
{
    double level = clearestLevel(envelope, part);
    Runs runs;
    for (int pass = 0; pass < 3 && level > 1.2 * envelope.floor; ++pass) {
        runs = likeliestRuns(envelope, part, level);
        const double assumed = std::exchange(level, meanOver(envelope, runs));
        if (std::abs(level - assumed) < 0.1 * (assumed - envelope.floor))
            break;
    }
    runs = bridgeDips(envelope, runs, level);
    const Runs pulses = cutKeyedCarrier(envelope, runs, level);
    std::ranges::copy_if(pulses, std::back_inserter(found), [&](Range run) {
        const double count = std::max(1.0, toDouble(run.size()) * envelope.samplesPerPoint);
        return excessEvidence(envelope.meanOver(run) / envelope.floor, count) >= leastEvidence &&
               switchesAbruptly(envelope, run);
    });
    if (runs.empty() || levelsLeft == 0 || offShare * level < envelope.floor)
        return;

    const Index ringing = Index(3 / envelope.samplesPerPoint) + 1;
    for (std::size_t at = 0; at <= runs.size(); ++at) {
        const bool hasBefore = at > 0;
        const bool hasAfter = at < runs.size();
        const Range gap{hasBefore ? runs[at - 1].end : part.begin, hasAfter ? runs[at].begin : part.end};
        const Range inner{gap.begin + (hasBefore ? ringing : 0), gap.end - (hasAfter ? ringing : 0)};
        Runs weaker;
        if (inner.size() > 8 * ringing)
            collectRuns(envelope, inner, levelsLeft - 1, weaker);
        for (Range run : weaker) {
            const bool touchesBefore = hasBefore && run.begin <= inner.begin + ringing;
            const bool touchesAfter = hasAfter && run.end >= inner.end - ringing;
            if ((touchesBefore || touchesAfter) &&
                (envelope.meanOver(run) < tailShare * level || run.size() < 8 * ringing))
                continue;
            found.push_back({touchesBefore ? gap.begin : run.begin, touchesAfter ? gap.end : run.end});
        }
    }
}

} // namespace

std::vector<Range> findOnRuns(const Envelope& envelope)
{
    constexpr int weakerLevels = 2;
    Runs runs;
    collectRuns(envelope, envelope.allPoints(), weakerLevels, runs);
    std::ranges::sort(runs, {}, &Range::begin);
    return runs;
}

} // namespace fadescope
