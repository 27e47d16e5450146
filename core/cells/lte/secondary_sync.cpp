#include "core/cells/lte/secondary_sync.h"

#include "core/cells/channel_estimator.h"
#include "core/dsp/phasors.h"

namespace fadescope::cells::lte {
namespace {

using SyncValues = std::array<Sample, syncCarriers>;

std::optional<SyncValues> syncSymbolAt(Demodulator& demodulator, double cellSeconds)
{
    std::array<Sample, syncCarriers + 1> carriers;
    if (!demodulator.run(cellSeconds, carriers))
        return std::nullopt;
    SyncValues values;
    for (int at = 0; at < syncCarriers; ++at)
        values[at] = carriers[syncCarriers / 2 + carrierOf(at, syncCarriers)];
    return values;
}

SyncValues smoothedChannel(const SyncValues& received, const SyncValues& sent)
{
    constexpr int reach = 4;
    SyncValues channel{};
    for (int at = 0; at < syncCarriers; ++at)
        for (int near = std::max(0, at - reach); near <= std::min(syncCarriers - 1, at + reach); ++near)
            channel[at] += timesConjugate(received[near], sent[near]);
    return channel;
}

/// The secondary signal over the primary's channel, summed over the even and over the odd half frames.
std::array<SyncValues, 2> equalisedHalves(Demodulator& demodulator,
                                          std::span<const std::optional<SyncValues>> channels,
                                          double leadSeconds)
{
    std::array<SyncValues, 2> sums{};
    for (std::size_t half = 0; half < channels.size(); ++half) {
        const auto received = syncSymbolAt(demodulator, toDouble(half) * halfFrameSeconds - leadSeconds);
        if (!received || !channels[half])
            continue;
        float energy = 1e-30F;
        for (const Sample value : *received)
            energy += std::norm(value);
        for (int at = 0; at < syncCarriers; ++at)
            sums.at(half % 2)[at] += timesConjugate((*received)[at], (*channels[half])[at]) / energy;
    }
    return sums;
}

Sample correlated(const SyncValues& values, const std::array<float, syncCarriers>& signs)
{
    // Sums that do not wait for each other.
    std::array<Sample, 4> sums{};
    for (int at = 0; at < syncCarriers; ++at)
        sums[at % 4] += values[at] * signs[at];
    return sums[0] + sums[1] + sums[2] + sums[3];
}

/// For each identity, those of the first and of the second half frame.
const std::vector<std::array<float, syncCarriers>>& allSecondarySyncs()
{
    static const auto all = [] {
        std::vector<std::array<float, syncCarriers>> signals(6 * cellGroups);
        for (int at = 0; at < 6 * cellGroups; ++at)
            signals[at] = secondarySync(at / 2, at % 2 == 1);
        return signals;
    }();
    return all;
}

} // namespace

SyncMatch matchSecondarySync(const Excerpt& excerpt, const SyncPeak& peak, std::span<const int> knownIds)
{
    Demodulator demodulator(excerpt, {spacingHz, Cell().prefixSeconds(1), syncCarriers / 2}, peak.clock);
    const SyncValues primary = primarySync(peak.idInGroup);
    std::vector<std::optional<SyncValues>> channels;
    for (int half = 0; half * halfFrameSeconds < excerpt.span().durationSeconds(); ++half) {
        const auto received = syncSymbolAt(demodulator, half * halfFrameSeconds);
        channels.push_back(received ? std::optional(smoothedChannel(*received, primary)) : std::nullopt);
    }

    SyncMatch best;
    for (int kind = 0; kind < 4; ++kind) {
        SyncMatch match{{.duplex = Duplex(kind / 2), .prefix = Prefix(kind % 2)}, peak.clock};
        const std::array<SyncValues, 2> halves = equalisedHalves(demodulator, channels, 1 / match.aliasHz());
        double energy = 0;
        for (const SyncValues& half : halves)
            for (const Sample value : half)
                energy += std::norm(value);
        for (int trial = 0; trial < 2 * cellGroups; ++trial) {
            const int id = trial / 2 * 3 + peak.idInGroup;
            const int firstHalf = trial % 2;
            const Sample sum = correlated(halves[0], allSecondarySyncs()[2 * id + firstHalf]) +
                               correlated(halves[1], allSecondarySyncs()[2 * id + 1 - firstHalf]);
            if (!(std::norm(sum) > best.score * energy) || std::ranges::count(knownIds, id) > 0)
                continue;
            best = match;
            best.score = std::norm(sum) / energy;
            best.cell.id = id;
            best.clock.originSeconds = peak.clock.secondsOf(
                -firstHalf * halfFrameSeconds - match.cell.symbolSeconds(match.cell.primarySyncSymbol()));
            best.clock.offsetHz -= std::arg(sum) / radiansPerTurn * match.aliasHz();
        }
    }
    return best;
}

void cancelSync(Excerpt& excerpt, const Cell& cell, const Clock& clock)
{
    // A third of all cells share the primary signal, so only the secondary shows this one's own channel.
    PilotPlan plan{
        {spacingHz, cell.prefixSeconds(1), syncCarriers / 2},
        halfFrameSeconds,
        {true, true},
        {cell.symbolSeconds(cell.secondarySyncSymbol()), cell.symbolSeconds(cell.primarySyncSymbol())},
        {},
        syncCarriers / 2};
    PilotRow row;
    for (int at = 0; at < syncCarriers; ++at)
        row.carriers.push_back(carrierOf(at, syncCarriers));
    PilotPort secondary{{row}};
    PilotPort primary{{{1, row.carriers}}};
    const SyncValues root = primarySync(cell.id % 3);
    for (const bool isSecondHalf : {false, true}) {
        const auto signs = secondarySync(cell.id, isSecondHalf);
        secondary.sent.emplace_back(signs.begin(), signs.end());
        primary.sent.emplace_back(root.begin(), root.end());
    }
    const Grid grid(excerpt, plan, clock, plan.beatsIn(excerpt.span(), clock));
    if (grid.beats().empty())
        return;
    const ChannelEstimate channel = ChannelEstimator(plan, secondary).estimate(grid.pilotsOf(secondary));
    for (const PilotPort* const port : {&secondary, &primary})
        cancelInSamples(excerpt, plan, clock, *port, grid.beats(), channel.response);
}

} // namespace fadescope::cells::lte
