#include "core/engine/live/burst_tracker.h"

#include "core/engine/burst_search.h"
#include "core/engine/scan.h"
#include "core/measure/bursts/by_products.h"
#include "core/measure/bursts/packets.h"
#include "core/measure/bursts/pulses.h"

namespace fadescope {

BurstTracker::BurstTracker(const ChannelTap& tap, std::optional<double> gapSeconds, int threads)
    : m_rateHz(tap.measured().sampleRateHz()), m_shiftHz(tap.channel().shiftHz()),
      m_isFiltered(tap.channel().isFiltered()), m_gapSeconds(gapSeconds), m_threads(threads),
      m_floor(m_rateHz, tap.channel().band().shifted(-m_shiftHz))
{
}

Index BurstTracker::samplesIn(double seconds, Range rows) const
{
    return std::clamp<Index>(std::llround(seconds * m_rateHz / rowSamples), rows.begin, rows.end) *
           rowSamples;
}

Index BurstTracker::neededFrom() const
{
    // For the filters that look back past a stretch, and for the first floors.
    constexpr Index marginSamples = 1 << 17;
    return m_searched - marginSamples;
}

void BurstTracker::beginRun(double startSeconds)
{
    m_startSeconds = m_contextSeconds = m_oldSeconds = startSeconds;
    m_stepped = m_searched = 0;
}

void BurstTracker::advance(const Tape& tape, Index end, bool isBehind)
{
    while (true) {
        // The first step is longer, so that the floor is not taken from inside one burst.
        const Index step = floor() ? samplesIn(0.1, {4, 2048}) : samplesIn(0.5, {8, 8192});
        if (m_stepped + step > end)
            return;
        m_floor.update(tape, {m_stepped, m_stepped + step});
        m_stepped += step;
        if (isBehind)
            m_skippedSeconds += toDouble(m_stepped - std::exchange(m_searched, m_stepped)) / m_rateHz;
        else
            search(tape, m_stepped, false);
        ripen(false);
    }
}

void BurstTracker::endRun(const Tape& tape)
{
    m_floor.update(tape, {m_stepped, tape.sampleCount()});
    search(tape, tape.sampleCount(), true);
    ripen(true);
}

void BurstTracker::search(const Tape& tape, Index end, bool isLast)
{
    const Range range{std::exchange(m_searched, end), end};
    if (!floor() || range.size() < frameBins)
        return;
    std::vector<Range> activity =
        scanRange(tape, {.range = range, .floor = floor(), .threads = 1}, {}).activity;
    if (!isLast) {
        // The end is searched again with what follows: a weak burst shows only once enough of it is there.
        const Index longestWait = samplesIn(0.5, {8, longestStretchSamples / rowSamples});
        m_searched = std::max(range.begin, end - samplesIn(0.2, {2, 64}));
        auto open = std::ranges::upper_bound(activity, m_searched, {}, &Range::end);
        if (open != activity.end() && open->begin < m_searched) {
            const bool hasEnded = open->end < end;
            m_searched = hasEnded || open->size() >= longestWait ? (open++)->end : open->begin;
        }
        activity.erase(open, activity.end());
    }
    Notices neverReached;
    for (Pulse& pulse : searchPulses(tape, *floor(), activity, m_threads, neverReached, {})) {
        pulse.box.span = pulse.box.span.shifted(m_startSeconds);
        m_pulses.push_back(pulse);
    }
}

void BurstTracker::ripen(bool isLast)
{
    // Longer than any pause inside a keyed packet, and its next pulse.
    constexpr double guardSeconds = 0.15;
    constexpr double contextSeconds = 1;
    constexpr std::size_t mostPulsesHeld = 20'000;
    const bool takesAll = isLast || m_pulses.size() > mostPulsesHeld;
    const double nowSeconds = secondsAt(m_searched);
    const double ripeSeconds =
        takesAll ? nowSeconds + 1 : nowSeconds - guardSeconds - m_gapSeconds.value_or(0);
    const TimeSpan searched{m_contextSeconds, nowSeconds};
    const std::vector<Pulse> packets = joinIntoPackets(m_pulses, searched, m_gapSeconds);
    for (const Burst& burst : withoutByProducts(packets, searched, -m_shiftHz))
        if (burst.span.endSeconds > m_oldSeconds && burst.span.endSeconds <= ripeSeconds)
            release(burst);
    m_settledSeconds = std::min(ripeSeconds, nowSeconds);

    double openSeconds = m_settledSeconds;
    for (const Pulse& packet : packets)
        if (packet.box.span.endSeconds > ripeSeconds)
            openSeconds = std::min(openSeconds, packet.box.span.startSeconds);
    m_oldSeconds = std::max(m_oldSeconds, openSeconds);
    m_contextSeconds = takesAll ? nowSeconds : std::max(m_contextSeconds, m_oldSeconds - contextSeconds);
    // A packet goes as a whole, or what is left of it would look like a new one.
    double keptSeconds = m_contextSeconds;
    for (const Pulse& packet : packets)
        if (packet.box.span.endSeconds > m_contextSeconds)
            keptSeconds = std::min(keptSeconds, packet.box.span.startSeconds);
    std::erase_if(m_pulses,
                  [&](const Pulse& pulse) { return takesAll || pulse.box.span.endSeconds < keptSeconds; });
    std::erase_if(m_released,
                  [&](const auto& entry) { return entry.second.span.endSeconds < m_contextSeconds; });
    while (!m_faults.empty() && m_faults.front().span.endSeconds < m_contextSeconds)
        m_faults.pop_front();
}

/// A signal that stays on seems to end when it has been on for most of the time that the floor remembers.
bool BurstTracker::hasBecomeFloor(const Burst& burst) const
{
    // The floor's bins are coarser than a narrow signal.
    const Band band = Band::around(burst.band.centerHz(), burst.band.widthHz() + 4 * m_rateHz / frameBins);
    const double rise = floor()->referenceIn(band) - burst.floorPower * band.widthHz() / burst.band.widthHz();
    return burst.span.durationSeconds() > m_floor.memorySeconds() / 4 && rise > burst.excessPower() / 4;
}

void BurstTracker::release(Burst burst)
{
    const auto [first, last] = m_released.equal_range(burst.span.startSeconds);
    if (std::any_of(first, last,
                    [&](const auto& entry) { return entry.second.band.overlapHz(burst.band) > 0; }))
        return;
    m_released.emplace(burst.span.startSeconds, burst);
    if (hasBecomeFloor(burst))
        return;
    SampleFaults faults;
    for (const FaultySpan& faulty : m_faults)
        if (faulty.span.endSeconds > burst.span.startSeconds &&
            faulty.span.startSeconds < burst.span.endSeconds)
            faults += faulty.faults;
    if (faults.nonFinite >= burst.pulseCount && isAsShortAsClicks(burst, m_rateHz))
        return;
    burst.clipped = burst.clipped || (m_isFiltered && faults.clipped > 0);
    burst.band = burst.band.shifted(m_shiftHz);
    m_ripe.push_back(burst);
}

void BurstTracker::noteFaults(TimeSpan span, SampleFaults faults)
{
    if (faults.nonFinite > 0 || (m_isFiltered && faults.clipped > 0))
        m_faults.push_back({span, faults});
}

} // namespace fadescope
