#include "core/cells/scanner.h"

#include "core/base/parallel.h"

namespace fadescope::cells {
namespace {

bool shareCarrier(const Clock& one, const Clock& other)
{
    return std::abs(one.offsetHz - other.offsetHz) < sameCarrierHz;
}

/// In the cell's time: how much later the other's frames start.
double framesApart(const Clock& clock, const Clock& other, double seconds)
{
    return clock.cellSecondsOf(seconds) - other.cellSecondsOf(seconds);
}

/// Whether one FFT serves both.
bool areAligned(const Follower& one, const Follower& other, double seconds)
{
    constexpr double mostApartHz = 2e3;
    const PilotPlan& plan = one.plan;
    const double apart = framesApart(one.clock.clock(), other.clock.clock(), seconds);
    return plan.numerology == other.plan.numerology && plan.beatSeconds == other.plan.beatSeconds &&
           std::abs(one.clock.clock().offsetHz - other.clock.clock().offsetHz) < mostApartHz &&
           std::abs(std::remainder(apart, plan.frameSeconds())) <
               std::min(16e-6, 1.4 * plan.numerology.prefixSeconds);
}

} // namespace

int Scanner::resourceBlocksFor(const FoundCell& found, std::span<const FoundCell> all, double rateHz) const
{
    std::optional<lte::Mib> mib = found.identity.asLte()->mib;
    // The cells of a carrier are equally wide.
    for (const FoundCell& other : all)
        if (!mib && other.identity.asLte() != nullptr &&
            shareCarrier(found.clock.clock(), other.clock.clock()))
            mib = other.identity.asLte()->mib;
    const double offsetHz = found.clock.clock().offsetHz;
    const auto blocksIn = [](double widthHz) { return toInt(std::min(widthHz / lte::blockHz, 1e3)); };
    const int wanted = std::min(m_settings.resourceBlocks.value_or(mib.value_or(lte::Mib()).resourceBlocks),
                                mib ? mib->resourceBlocks : lte::bandwidthsInBlocks.back());
    const int recorded = blocksIn(rateHz - 2 * std::abs(offsetHz));
    if (m_settings.resourceBlocks)
        return std::max(lte::centralBlocks, std::min(wanted, recorded));
    // A receiver's filter falls off towards the ends of its band, so of a wider cell only the middle counts.
    const Band& band = m_settings.search.band;
    const int chosen = blocksIn(band.widthHz() -
                                2 * std::max(0.0, std::abs(offsetHz - band.centerHz()) - mostTuningErrorHz));
    const int held =
        std::min(chosen, wanted <= recorded ? wanted : blocksIn(0.7 * rateHz - 2 * std::abs(offsetHz)));
    return std::max(lte::centralBlocks, held - (wanted - held) % 2);
}

void Scanner::take(const FoundCell& found, std::span<const FoundCell> all, double rateHz, double startSeconds)
{
    const Clock& clock = found.clock.clock();
    auto known = std::ranges::find_if(m_cells, [&](const Followed& cell) {
        return cell.track.identity.standard() == found.identity.standard() &&
               cell.track.identity.number() == found.identity.number() &&
               shareCarrier(cell.follower.clock.clock(), clock);
    });
    if (known == m_cells.end()) {
        const lte::Cell* const cell = found.identity.asLte();
        PilotPlan plan = cell != nullptr ? lte::pilotPlan(*cell, resourceBlocksFor(found, all, rateHz),
                                                          cell->mib && cell->mib->ports == 1 ? 1 : 2)
                                         : wimax::pilotPlan(*found.identity.asWimax());
        Track track(found.identity, plan, clock.offsetHz);
        known = m_cells.insert(m_cells.end(), {std::move(track), {std::move(plan), found.clock}});
    } else if (known->track.identity.asLte() != nullptr && !known->track.identity.asLte()->mib) {
        known->track.identity = found.identity;
    }
    // A clock that has been followed is better than a new one, unless samples were lost unannounced.
    const PilotPlan& plan = known->follower.plan;
    const double apart = framesApart(known->follower.clock.clock(), clock, startSeconds + searchSeconds / 2);
    if (known->silentStretches != 0 ||
        std::abs(std::remainder(apart, plan.frameSeconds())) > plan.numerology.prefixSeconds) {
        known->follower.clock = found.clock;
        known->nextBeat = plan.beatsIn({startSeconds, startSeconds}, clock).begin;
    }
    known->silentStretches = 0;
}

std::vector<std::vector<Scanner::Followed*>> Scanner::groups(double seconds)
{
    std::vector<Followed*> cells;
    for (Followed& cell : m_cells)
        if (cell.silentStretches)
            cells.push_back(&cell);
    std::ranges::stable_sort(cells, std::greater(), &Followed::recentPower);
    std::vector<std::vector<Followed*>> all;
    for (Followed* const cell : cells) {
        const auto group = std::ranges::find_if(all, [&](const std::vector<Followed*>& members) {
            return areAligned(members.front()->follower, cell->follower, seconds);
        });
        if (group == all.end()) {
            all.push_back({cell});
            continue;
        }
        // All of a group count their beats from one frame, and use those that all have.
        Follower& lead = group->front()->follower;
        const double frameSeconds = lead.plan.frameSeconds();
        const double apart = framesApart(lead.clock.clock(), cell->follower.clock.clock(), seconds);
        cell->follower.clock.rebase(-std::round(apart / frameSeconds) * frameSeconds);
        for (std::size_t beat = 0; beat < lead.plan.usedBeats.size(); ++beat)
            lead.plan.usedBeats[beat] = lead.plan.usedBeats[beat] && cell->follower.plan.usedBeats[beat];
        group->push_back(cell);
    }
    return all;
}

void Scanner::follow(std::span<Followed* const> group, const SampleSource& source, Range stretch, Range run,
                     const Progress& progress) const
{
    std::vector<Follower*> followers;
    for (Followed* const cell : group) {
        followers.push_back(&cell->follower);
        ++*cell->silentStretches;
    }
    const PilotPlan& plan = followers.front()->plan;
    const Clock& clock = followers.front()->clock.clock();
    const Range beats{group.front()->nextBeat, plan.beatsIn(source.timeOf(stretch), clock).end};
    const Index blocks = std::max<Index>(1, std::llround(toDouble(beats.size()) / plan.blockBeats));
    for (Index index = 0; index < blocks && !beats.empty(); ++index) {
        progress.throwIfCancelled();
        const Range own{beats.begin + index * beats.size() / blocks,
                        beats.begin + (index + 1) * beats.size() / blocks};
        const TimeSpan span{
            clock.secondsOf(toDouble(own.begin) * plan.beatSeconds - plan.numerology.prefixSeconds),
            clock.secondsOf(toDouble(own.end) * plan.beatSeconds)};
        Excerpt excerpt = readExcerpt(source, source.rangeOf(span).within(run));
        subtractOffset(excerpt, m_steadyOffset);
        const BlockReading block = followBlock(excerpt, own, followers);
        for (std::size_t member = 0; member < block.cells.size(); ++member) {
            Followed& cell = *group[member];
            cell.follower.plan.usedBeats = plan.usedBeats;
            if (!cell.track.add(cell.follower.plan, block, block.cells[member], cell.follower.clock.clock()))
                continue;
            cell.silentStretches = 0;
            cell.recentPower = block.cells[member].channel.signal;
            const wimax::Cell* const sender = cell.track.identity.asWimax();
            if (sender != nullptr && m_settings.allocation && m_settings.allocation->fits(*sender))
                cell.track.allocation.add(excerpt, *sender, cell.follower.clock.clock(), own.begin,
                                          *m_settings.allocation);
        }
        progress.report(toDouble(index + 1) / toDouble(blocks));
    }
    constexpr int mostSilentStretches = 2;
    for (Followed* const cell : group) {
        cell->nextBeat = std::max(beats.begin, beats.end);
        if (cell->silentStretches > mostSilentStretches)
            cell->silentStretches.reset();
    }
}

void Scanner::scan(const SampleSource& source, Range stretch, Range run, const Progress& progress)
{
    constexpr Index mostSearchedSamples = 1 << 24;
    constexpr int mostThreads = 8;
    constexpr int searchesPerSweep = 8;
    const double rateHz = source.sampleRateHz();
    const Range searched =
        Range{stretch.begin, run.end}.piece(0, std::min(mostSearchedSamples, Index(searchSeconds * rateHz)));
    Excerpt excerpt = readExcerpt(source, searched, &m_faults);
    m_steadyOffset = steadyOffsetOf(excerpt);
    subtractOffset(excerpt, m_steadyOffset);
    m_searchedSamples += searched.size();
    std::vector<FoundCell> found = searchCarriersOf(m_carriers, excerpt, m_settings.search, progress);
    if (found.empty()) {
        SearchSettings search = m_settings.search;
        search.sweeps = search.sweeps && m_emptySearches++ % searchesPerSweep == 0;
        found = searchCells(excerpt, search, progress.step(0, 0.2));
    }
    for (const FoundCell& cell : found)
        take(cell, found, rateHz, excerpt.startSeconds);
    // The first that was found on a carrier is the one that stays.
    std::ranges::reverse(found);
    for (const FoundCell& cell : found) {
        std::erase_if(m_carriers, [&](const FoundCell& old) {
            return shareCarrier(old.clock.clock(), cell.clock.clock());
        });
        m_carriers.push_back(cell);
    }

    const std::vector<std::vector<Followed*>> all = groups(excerpt.startSeconds);
    const Progress following = progress.step(0.2, 1);
    const Progress silent{progress.stop};
    forEachInOrder(
        std::ssize(all), threadCount(m_settings.search.threads, mostThreads), silent,
        [&] {
            return [&](Index group) {
                follow(all[group], source, stretch, run, group == 0 ? following : silent);
                return group;
            };
        },
        [](Index /*group*/) {});
}

void Scanner::loseTiming()
{
    for (Followed& cell : m_cells)
        cell.silentStretches.reset();
}

void Scanner::forgetCells()
{
    m_cells.clear();
    m_faults = {};
    m_searchedSamples = 0;
}

std::vector<const Track*> Scanner::tracks() const
{
    std::vector<const Track*> heard;
    for (const Followed& cell : m_cells)
        if (!cell.track.history.empty())
            heard.push_back(&cell.track);
    std::ranges::stable_sort(heard, std::greater(),
                             [](const Track* track) { return track->levels().signal; });
    return heard;
}

} // namespace fadescope::cells
