#include "core/cells/wimax/search.h"

#include "core/cells/block.h"
#include "core/cells/wimax/matching.h"
#include "core/dsp/phasors.h"

#include <deque>

namespace fadescope::cells::wimax {
namespace {

constexpr double leastStepScore = 11;
/// The first cell is the best of far more tries than those that share its timing.
constexpr double leastFirstScore = 27;
constexpr double leastFurtherScore = 20;
constexpr int mostLooks = 24;
constexpr std::size_t mostSharingCells = 12;

SeriesMatch pathsAt(const Excerpt& excerpt, const Cell& cell, const Clock& clock, double cellSeconds = 0)
{
    const Numerology numerology = cell.numerology();
    std::vector<Sample> carriers(numerology.width());
    if (!Demodulator(excerpt, numerology, clock).run(cellSeconds + cell.symbolSeconds(0), carriers))
        return {};
    return matchPaths(std::array<const Sample*, 1>{&carriers[numerology.halfWidth]}, cell.preamble,
                      cell.spacingHz);
}

/// Every third carrier shows a delay only within a third of a symbol. The true one has the most power.
double trueDelaySeconds(const Excerpt& excerpt, const Cell& cell, const Clock& clock)
{
    double bestPower = 0;
    double bestSeconds = 0;
    const int framesAround = cell.frameSeconds ? 2 : 0;
    for (const int thirds : {0, -1, 1, -2, 2}) {
        Clock trial = clock;
        trial.originSeconds += thirds / (3 * cell.spacingHz);
        double power = 0;
        for (int frame = -framesAround; frame <= framesAround; ++frame)
            power += pathsAt(excerpt, cell, trial, frame * cell.frameSeconds.value_or(0)).power;
        if (power > bestPower) {
            bestPower = power;
            bestSeconds = trial.originSeconds - clock.originSeconds;
        }
    }
    return bestSeconds;
}

/// Looks at one symbol's time, for every series and frequency.
class PreambleSpotter {
public:
    PreambleSpotter(const Excerpt& excerpt, const CarrierSearch& search)
        : m_excerpt(excerpt), m_search(search),
          m_mostShift(toInt(std::ceil(search.offsets.widthHz() / 2 / search.spacingHz))),
          m_numerology{search.spacingHz, 0, search.preambles.front().halfWidth() + m_mostShift},
          m_carriers(m_numerology.width())
    {
        for (const double offsetHz : halfSteps())
            m_demodulators.emplace_back(excerpt, m_numerology, Clock{.offsetHz = offsetHz});
    }

    std::optional<Found> lookAt(double seconds)
    {
        SeriesMatch best;
        Clock clock;
        for (std::size_t half = 0; half < m_demodulators.size(); ++half) {
            if (!m_demodulators[half].run(seconds, m_carriers))
                return std::nullopt;
            const SeriesMatch match =
                matchSteps(m_carriers, m_search.preambles, m_mostShift, m_search.spacingHz);
            if (match.score > best.score) {
                best = match;
                clock.offsetHz = halfSteps().at(half) + match.shiftCarriers * m_search.spacingHz;
            }
        }
        if (best.score < leastStepScore)
            return std::nullopt;
        const Cell cell{*best.preamble, m_search.spacingHz, m_search.prefixRatio};
        clock.originSeconds = seconds + best.delaySeconds - cell.symbolSeconds(0);
        clock.originSeconds += pathsAt(m_excerpt, cell, clock).delaySeconds;
        clock.originSeconds += trueDelaySeconds(m_excerpt, cell, clock);
        Demodulator::PrefixMatch prefix;
        Demodulator(m_excerpt, cell.numerology(), clock).matchPrefix(cell.symbolSeconds(0), prefix);
        clock.offsetHz += std::arg(prefix.product) / radiansPerTurn * cell.spacingHz;
        if (pathsAt(m_excerpt, cell, clock).score < leastFirstScore)
            return std::nullopt;
        return Found{cell, ClockFilter(clock, 0, 100e-6)};
    }

private:
    std::array<double, 2> halfSteps() const
    {
        return {m_search.offsets.centerHz(), m_search.offsets.centerHz() + m_search.spacingHz / 2};
    }

    const Excerpt& m_excerpt;
    const CarrierSearch& m_search;
    int m_mostShift;
    Numerology m_numerology;
    std::vector<Sample> m_carriers;
    std::vector<Demodulator> m_demodulators;
};

/// How far from the one that was found another of its preambles is, if there is one about so far off.
std::optional<double> sightingNear(const Excerpt& excerpt, const Found& found, double apartSeconds)
{
    Clock clock = found.clock.clock();
    clock.originSeconds += apartSeconds;
    const SeriesMatch match = pathsAt(excerpt, found.cell, clock);
    if (match.score < 0.75 * leastFurtherScore)
        return std::nullopt;
    clock.originSeconds += match.delaySeconds;
    return apartSeconds + match.delaySeconds + trueDelaySeconds(excerpt, found.cell, clock);
}

/// One of the standard's lengths, or else the way to the nearest preamble, as from a signal generator.
std::optional<double> frameSecondsOf(const Excerpt& excerpt, const Found& found,
                                     std::span<const double> likelySeconds)
{
    const auto isAt = [&](double apartSeconds) {
        const std::optional<double> seen = sightingNear(excerpt, found, apartSeconds);
        return seen && std::abs(*seen - apartSeconds) < found.cell.numerology().prefixSeconds;
    };
    std::optional<double> nearest;
    for (const double seconds : frameLengthsSeconds)
        if (!nearest && (isAt(seconds) || isAt(-seconds)))
            nearest = seconds;
    const double symbolSeconds = found.cell.symbolSeconds(1) - found.cell.symbolSeconds(0);
    for (const double seconds : likelySeconds) {
        const double apart = found.clock.clock().cellSecondsOf(seconds) - found.cell.symbolSeconds(0);
        if (std::abs(apart) < 1.5 * symbolSeconds || std::abs(apart) > 0.75 * nearest.value_or(INFINITY))
            continue;
        if (const std::optional<double> seen = sightingNear(excerpt, found, apart))
            nearest = std::abs(*seen);
    }
    return nearest;
}

std::optional<SeriesMatch> nextSharingSeries(const Excerpt& excerpt, const CarrierSearch& search,
                                             std::span<Follower* const> group, std::span<const Found> known)
{
    constexpr Index mostFrames = 8;
    const Range beats = group.front()->plan.beatsIn(excerpt.span(), group.front()->clock.clock());
    const BlockReading block = readBlock(excerpt, beats.within(Range{0, 1}.widened(mostFrames / 2)), group);
    std::vector<const Sample*> symbols(block.grid.beats().size());
    for (Index beat = 0; beat < std::ssize(symbols); ++beat)
        symbols[beat] = block.grid.symbol(beat, 0);
    SeriesMatch best;
    for (const Preamble& preamble : search.preambles) {
        const SeriesMatch match = matchPaths(symbols, preamble, search.spacingHz);
        const auto isIt = [&](const Found& found) { return found.cell.preamble.index == preamble.index; };
        if (match.score > leastFurtherScore && match.power > best.power && std::ranges::none_of(known, isIt))
            best = match;
    }
    return best.preamble != nullptr ? std::optional(best) : std::nullopt;
}

void addWithSharingCells(const Excerpt& excerpt, const CarrierSearch& search, Found first,
                         std::vector<Found>& cells)
{

    std::deque<Follower> followers{{pilotPlan(first.cell), first.clock}};
    std::vector<Follower*> group{&followers.front()};
    // Outwards from the preamble that was seen, so that the drift is learnt before it matters.
    const Range beats = group.front()->plan.beatsIn(excerpt.span(), first.clock.clock());
    for (Index beat = 0; beat < beats.end; ++beat)
        followBlock(excerpt, {beat, beat + 1}, group);
    for (Index beat = -1; beat >= beats.begin; --beat)
        followBlock(excerpt, {beat, beat + 1}, group);
    first.clock = group.front()->clock;
    cells.push_back(first);
    while (group.size() < mostSharingCells) {
        const std::optional<SeriesMatch> match = nextSharingSeries(excerpt, search, group, cells);
        if (!match)
            return;
        Found& found = cells.emplace_back(Found{first.cell, first.clock.delayed(match->delaySeconds)});
        found.cell.preamble = *match->preamble;
        group.push_back(&followers.emplace_back(pilotPlan(found.cell), found.clock));
        found.clock = found.clock.delayed(trueDelaySeconds(excerpt, found.cell, found.clock.clock()));
    }
}

} // namespace

std::vector<Found> findCells(const Excerpt& excerpt, const CarrierSearch& search, const Progress& progress)
{
    PreambleSpotter spotter(excerpt, search);
    std::vector<Found> cells;
    int looks = 0;
    const std::vector<double> likelySeconds = likelyPreambleSeconds(excerpt, search.spacingHz);
    for (const double seconds : likelySeconds) {
        progress.throwIfCancelled();
        const auto sendsThen = [&](const Found& found) {
            return std::abs(std::remainder(found.clock.clock().cellSecondsOf(seconds),
                                           found.cell.frameSeconds.value_or(usualFrameSeconds))) <
                   1 / search.spacingHz;
        };
        if (std::ranges::any_of(cells, sendsThen))
            continue;
        if (++looks > mostLooks)
            break;
        std::optional<Found> spotted = spotter.lookAt(seconds);
        const auto isKnown = [&](const Found& found) {
            return found.cell.preamble == spotted->cell.preamble;
        };
        if (!spotted || std::ranges::any_of(cells, isKnown))
            continue;
        spotted->cell.frameSeconds = frameSecondsOf(excerpt, *spotted, likelySeconds);
        addWithSharingCells(excerpt, search, *spotted, cells);
    }
    return cells;
}

} // namespace fadescope::cells::wimax
