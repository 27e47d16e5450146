#include "core/cells/lte/search.h"

#include "core/cells/block.h"
#include "core/cells/lte/broadcast.h"
#include "core/cells/lte/secondary_sync.h"
#include "core/dsp/phasors.h"

namespace fadescope::cells::lte {
namespace {

constexpr std::size_t mostCells = 16;
constexpr double leastSyncScore = 12;
constexpr double leastPilotEvidence = 13;
/// Subframes 0 and 5 are always downlink, and in FDD 4 and 9 are never MBSFN.
constexpr unsigned certainInTdd = 0b0000100001;
constexpr unsigned certainInFdd = 0b1000110001;

BlockReading readAll(const Excerpt& excerpt, Follower& follower)
{
    return readBlock(excerpt, follower.plan.beatsIn(excerpt.span(), follower.clock.clock()),
                     std::array{&follower});
}

double evidenceFor(const Excerpt& excerpt, Follower& follower)
{
    const BlockReading block = readAll(excerpt, follower);
    return block.cells.empty() ? 0 : block.cells.front().channel.evidence;
}

/// The clocks that a match may stand for. Its own frequency is out where another cell shares its primary
/// signal.
std::vector<ClockFilter> clocksOf(const SyncMatch& match, const Excerpt& excerpt, const PilotPlan& plan,
                                  std::span<const Found> known)
{
    // Base stations keep their frequency to 0.05 ppm, so the cells of a carrier differ by their Doppler
    // shifts.
    constexpr double dopplerHz = 200;
    constexpr double mostApartHz = 1500;
    const TimeSpan span = excerpt.span();
    const double middle = match.clock.cellSecondsOf((span.startSeconds + span.endSeconds) / 2);
    const double driftDeviation = std::min(60e-6, 2e-6 / span.durationSeconds()) / (known.empty() ? 1 : 8);
    std::vector<ClockFilter> clocks;
    const auto add = [&](double offsetHz, double deviationHz) {
        clocks.emplace_back(Clock{match.clock.originSeconds, match.clock.drift, offsetHz}, middle,
                            driftDeviation, deviationHz);
    };
    std::optional<double> certainHz;
    if (!known.empty()) {
        certainHz = known.front().clock.clock().offsetHz;
        add(*certainHz, dopplerHz);
    } else if (const auto rest =
                   offsetOfPrefixes(excerpt, plan, match.clock, plan.beatsIn(span, match.clock))) {
        add(match.clock.offsetHz + rest->value, mostApartHz);
        if (std::sqrt(rest->variance) < mostApartHz / 4)
            certainHz = match.clock.offsetHz + rest->value;
    }
    const int mostAliases = match.cell.duplex == Duplex::Tdd ? 2 : 0;
    for (int aliases = -mostAliases; aliases <= mostAliases; ++aliases)
        if (const double offsetHz = match.clock.offsetHz + aliases * match.aliasHz();
            std::abs(offsetHz - certainHz.value_or(offsetHz)) < mostApartHz)
            add(offsetHz, mostApartHz);
    return clocks;
}

/// The synchronisation signals of strong cells, and noise, match many a cell that is not there.
std::optional<Found> confirmed(const Excerpt& excerpt, SyncMatch match, std::span<const Found> known)
{
    match.cell.subframes = match.cell.duplex == Duplex::Fdd ? certainInFdd : certainInTdd;
    PilotPlan plan = pilotPlan(match.cell, centralBlocks, 1);
    const std::vector<ClockFilter> clocks = clocksOf(match, excerpt, plan, known);
    Follower follower(std::move(plan), clocks.front());
    double bestEvidence = 0;
    ClockFilter best = clocks.front();
    for (const ClockFilter& clock : clocks) {
        follower.clock = clock;
        if (const double evidence = evidenceFor(excerpt, follower); evidence > bestEvidence) {
            bestEvidence = evidence;
            best = clock;
        }
    }
    if (bestEvidence < leastPilotEvidence / 2)
        return std::nullopt;
    follower.clock = best;
    const Range beats = follower.plan.beatsIn(excerpt.span(), follower.clock.clock());
    const Index frameBeats = std::min<Index>(subframesPerFrame, divideRoundingUp(beats.size(), 2));
    for (Index frame = 0; frame * frameBeats < beats.size(); ++frame)
        followBlock(excerpt, beats.piece(frame, frameBeats), std::array{&follower});
    if (evidenceFor(excerpt, follower) < leastPilotEvidence)
        return std::nullopt;
    return Found{match.cell, follower.clock};
}

/// In doubt, FDD has reference signals in every subframe, and TDD only in those that are certain.
std::bitset<subframesPerFrame> subframesWithPilots(const Excerpt& excerpt, const Found& found)
{
    Cell everywhere = found.cell;
    everywhere.subframes.set();
    Follower follower(pilotPlan(everywhere, centralBlocks, 1), found.clock);
    const BlockReading block = readAll(excerpt, follower);
    // The last row of a subframe is the first to be missing. Neighbours' products are free of noise.
    std::array<std::complex<double>, subframesPerFrame> products{};
    std::array<double, subframesPerFrame> counts{};
    const PilotPort& port = follower.plan.ports.front();
    const int columns = port.columns();
    double total = 0;
    for (std::size_t beat = 0; beat < block.grid.beats().size(); ++beat) {
        const Sample* const last = &block.cells.front().pilots[(beat + 1) * port.size() - columns];
        const Sample* const before = last - 2 * columns;
        const Index subframe = follower.plan.beatInFrame(block.grid.beats()[beat]);
        for (int column = 0; column < columns; ++column) {
            products.at(subframe) += timesConjugate(last[column], before[column]);
            total += found.cell.subframes[subframe] ? std::norm(last[column]) : 0;
        }
        counts.at(subframe) += columns;
    }
    double certain = 0;
    double certainCount = 0;
    for (int subframe = 0; subframe < subframesPerFrame; ++subframe) {
        certain += found.cell.subframes[subframe] ? products.at(subframe).real() : 0;
        certainCount += found.cell.subframes[subframe] ? counts.at(subframe) : 0;
    }
    const bool isFdd = found.cell.duplex == Duplex::Fdd;
    std::bitset<subframesPerFrame> subframes = found.cell.subframes;
    for (int subframe = 0; subframe < subframesPerFrame; ++subframe) {
        const double expected = certain * counts.at(subframe) / certainCount;
        const bool isClear = expected > 5 * total / certainCount * std::sqrt(counts.at(subframe)) / 2;
        const double seen = products.at(subframe).real();
        const bool mayBeSpecial = subframe % 5 == 1 || subframe == 2;
        if (isFdd ? !isClear || seen > 0.15 * expected : isClear && !mayBeSpecial && seen > 0.6 * expected)
            subframes.set(subframe);
    }
    return subframes;
}

void cancelReferenceSignals(Excerpt& excerpt, const Found& found)
{
    const Clock& clock = found.clock.clock();
    const PilotPlan plan = pilotPlan(found.cell, centralBlocks, found.cell.mib ? found.cell.mib->ports : 2);
    const Grid grid(excerpt, plan, clock, plan.beatsIn(excerpt.span(), clock));
    for (const PilotPort& port : plan.ports)
        if (!grid.beats().empty())
            cancelInSamples(excerpt, plan, clock, port, grid.beats(),
                            ChannelEstimator(plan, port).estimate(grid.pilotsOf(port)).response);
}

std::optional<Found> nextCell(const Excerpt& excerpt, std::span<const SyncPeak> peaks,
                              std::span<const Found> known)
{
    std::vector<int> knownIds;
    for (const Found& found : known)
        knownIds.push_back(found.cell.id);
    std::vector<SyncMatch> matches;
    for (SyncPeak peak : peaks) {
        SyncMatch match = matchSecondarySync(excerpt, peak, knownIds);
        if (match.score < leastSyncScore)
            continue;
        // Nearer the true frequency, the carriers leak less into each other.
        peak.clock.offsetHz = match.clock.offsetHz;
        if (const SyncMatch again = matchSecondarySync(excerpt, peak, knownIds); again.score > match.score)
            match = again;
        matches.push_back(match);
    }
    std::ranges::stable_sort(matches, std::greater(), &SyncMatch::score);
    for (const SyncMatch& match : matches)
        if (auto found = confirmed(excerpt, match, known))
            return found;
    return std::nullopt;
}

} // namespace

std::vector<Found> findCells(const Excerpt& wide, const CarrierSearch& search, const Progress& progress)
{
    const double widthHz = std::min(wide.rateHz, searchedWidthHz + search.offsets.widthHz() + 4 * spacingHz);
    Excerpt excerpt = narrowed(wide, Band::around(search.offsets.centerHz(), widthHz), search.mostSeconds);
    SyncSearch sync{search.offsets};
    if (search.isGlance)
        sync = {search.offsets, 10e3, 0.0};
    else if (search.offsets.widthHz() < 2 * spacingHz)
        sync.peaksEach = 3;
    std::vector<Found> cells;
    while (cells.size() < mostCells) {
        std::vector<SyncPeak> peaks = findSyncPeaks(excerpt, sync, progress);
        peaks.resize(std::min<std::size_t>(peaks.size(), search.isGlance ? 6 : 32));
        std::optional<Found> found = nextCell(excerpt, peaks, cells);
        if (!found)
            break;
        if (search.isGlance)
            return {*found};
        const Clock& clock = found->clock.clock();
        found->cell.subframes = subframesWithPilots(excerpt, *found);
        readAndCancelBroadcast(excerpt, found->cell, clock);
        cancelSync(excerpt, found->cell, clock);
        cancelReferenceSignals(excerpt, *found);

        if (cells.empty())
            sync = {Band::around(clock.offsetHz, 0), spacingHz, clock.drift, 4};

        cells.push_back(*found);
    }
    return cells;
}

} // namespace fadescope::cells::lte
