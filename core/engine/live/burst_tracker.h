#pragma once

#include "core/engine/live/channel_tap.h"
#include "core/engine/live/rolling_floor.h"
#include "core/measure/bursts/burst.h"

#include <map>

namespace fadescope {

/// The burst search of a file, run in steps along a stream. A burst comes out once nothing that follows
/// can still join it or show it to be a by-product. Times are the stream's, and bands the whole band's.
class BurstTracker {
public:
    BurstTracker(const ChannelTap& tap, std::optional<double> gapSeconds, int threads);

    /// Where measured() of the next run starts.
    void beginRun(double startSeconds);
    /// Searches up to `end` of `tape`, in steps that do not depend on how often it is called. With
    /// `isBehind` it leaves them out, to catch up.
    void advance(const Tape& tape, Index end, bool isBehind);
    void endRun(const Tape& tape);
    /// For the whole band's faults, which a channel's samples no longer show.
    void noteFaults(TimeSpan span, SampleFaults faults);

    std::vector<Burst> takeBursts() { return std::exchange(m_ripe, {}); }
    /// Every burst that ended before this has come out.
    double settledSeconds() const { return m_settledSeconds; }
    double takeSkippedSeconds() { return std::exchange(m_skippedSeconds, 0); }
    /// Nothing before this place on the tape will be read again.
    Index neededFrom() const;
    const std::optional<IdleFloor>& floor() const { return m_floor.floor(); }

private:
    struct FaultySpan {
        TimeSpan span;
        SampleFaults faults;
    };

    double secondsAt(Index position) const { return m_startSeconds + toDouble(position) / m_rateHz; }
    Index samplesIn(double seconds, Range rows) const;
    void search(const Tape& tape, Index end, bool isLast);
    void ripen(bool isLast);
    bool hasBecomeFloor(const Burst& burst) const;
    void release(Burst burst);

    double m_rateHz;
    double m_shiftHz;
    bool m_isFiltered;
    std::optional<double> m_gapSeconds;
    int m_threads;
    RollingFloor m_floor;

    double m_startSeconds = 0;
    /// The end of the last step, and of what it has dealt with for good.
    Index m_stepped = 0;
    Index m_searched = 0;
    /// Those of the bursts that are not ripe, and of the time before them.
    std::vector<Pulse> m_pulses;
    double m_contextSeconds = 0;
    /// No burst that ends before this is new. The later ones that are out already go by their starts.
    double m_oldSeconds = 0;
    std::multimap<double, Burst> m_released;
    std::deque<FaultySpan> m_faults;

    std::vector<Burst> m_ripe;
    double m_settledSeconds = 0;
    double m_skippedSeconds = 0;
};

} // namespace fadescope
