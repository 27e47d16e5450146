#include "core/measure/bursts/keying.h"

#include "core/dsp/plateau.h"
#include "core/measure/bursts/switching.h"

#include <cmath>
#include <numeric>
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

double sumOver(const Envelope& envelope, Range run)
{
    return std::accumulate(envelope.power.begin() + run.begin, envelope.power.begin() + run.end, 0.0);
}

double meanOver(const Envelope& envelope, std::span<const Range> runs)
{
    double sum = 0;
    Index count = 0;
    for (const Range run : runs) {
        sum += sumOver(envelope, run);
        count += run.size();
    }
    return count > 0 ? sum / toDouble(count) : 0;
}

double meanOver(const Envelope& envelope, Range run)
{
    return meanOver(envelope, {&run, 1});
}

/// The mean of the window, of any length, that is least likely to be noise; zero if all could be.
double clearestLevel(const Envelope& envelope, Range part)
{
    std::vector<float> sums(envelope.power.begin() + part.begin, envelope.power.begin() + part.end);
    double bestEvidence = 0.6 * leastEvidence;
    double level = 0;
    for (double length = 2; sums.size() >= 2; length *= 2) {
        float highest = 0;
        for (std::size_t at = 1; at < sums.size(); ++at)
            highest = std::max(highest, sums[at - 1] + sums[at]);
        const double evidence =
            excessEvidence(highest / length / envelope.floor, length * envelope.samplesPerPoint);
        if (evidence > bestEvidence) {
            bestEvidence = evidence;
            level = highest / length;
        }
        for (std::size_t at = 0; at < sums.size() / 2; ++at)
            sums[at] = sums[2 * at] + sums[2 * at + 1];
        sums.resize(sums.size() / 2);
    }
    return level;
}

/// The likeliest path through the states off and on, for exponentially distributed power (Viterbi).
Runs likeliestRuns(const Envelope& envelope, Range part, double onLevel)
{
    const double offLevel = std::max(envelope.floor, offShare * onLevel);
    const double slope = envelope.samplesPerPoint * (1 / offLevel - 1 / onLevel);
    const double offset = envelope.samplesPerPoint * std::log(onLevel / offLevel);
    // With two states, the lead of "on" over "off" is all that the path needs, and it is decided each time
    // that the lead reaches the cost of a switch.
    Runs runs;
    bool isOn = false;
    double lead = -switchingCostNats;
    Index undecidedFrom = part.begin;
    for (Index at = part.begin; at < part.end; ++at) {
        lead += slope * envelope.power[at] - offset;
        if (std::abs(lead) < switchingCostNats)
            continue;
        if (lead > 0 && !isOn)
            runs.push_back({undecidedFrom, at + 1});
        isOn = lead > 0;
        if (isOn)
            runs.back().end = at + 1;
        lead = std::copysign(switchingCostNats, lead);
        undecidedFrom = at + 1;
    }
    if (isOn && lead > 0)
        runs.back().end = part.end;
    return runs;
}

/// A keyed carrier is either near its top or near nothing, where a noise-like signal is mostly in between.
/// Its pauses may be too short for likeliestRuns(), so it is cut at half its amplitude.
Runs cutKeyedCarrier(const Envelope& envelope, Runs runs, double level)
{
    if (level < 30 * envelope.floor)
        return runs;
    Index low = 0;
    Index middle = 0;
    for (const Range run : runs) {
        for (const float power : envelope.power.subspan(run.begin, run.size())) {
            low += power < level / 12 ? 1 : 0;
            middle += power >= level / 12 && power < level / 3 ? 1 : 0;
        }
    }
    if (low < 2 * middle || low < 4)
        return runs;
    Runs pulses;
    for (const Range run : runs) {
        for (Index at = run.begin; at < run.end; ++at) {
            if (envelope.power[at] <= level / 3)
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
            meanOver(envelope, gap.widened(-gap.size() / 4)) > std::max(2 * envelope.floor, level / 300))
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
        return excessEvidence(meanOver(envelope, run) / envelope.floor, count) >= leastEvidence &&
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
                (meanOver(envelope, run) < tailShare * level || run.size() < 8 * ringing))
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
    collectRuns(envelope, {0, std::ssize(envelope.power)}, weakerLevels, runs);
    std::ranges::sort(runs, {}, &Range::begin);
    return runs;
}

} // namespace fadescope
