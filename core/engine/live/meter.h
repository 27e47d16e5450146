#pragma once

#include "core/engine/analysis.h"
#include "core/engine/live/burst_tracker.h"
#include "core/engine/live/stream_scanner.h"
#include "core/engine/live/strips.h"

namespace fadescope {

struct MeterSettings {
    /// Its selection does not count.
    AnalysisSettings analysis;
    /// The figures are of so many of the last seconds. Empty: of all since the last reset.
    std::optional<double> averageSeconds;
    /// What the history and the waterfall reach back.
    double historySeconds = 600;
    /// For a window: a waterfall, and no more cells and bursts than it can draw at every frame.
    bool isWatched = false;

    bool operator==(const MeterSettings&) const = default;
};

/// An analysis of a stream, as of a file. The recording describes the samples, and holds none.
struct LiveResult {
    std::shared_ptr<const Recording> recording;
    std::shared_ptr<const Analysis> analysis;
    /// Of the start of the analysis's span.
    std::optional<WallTime> time;
    /// The stretch that the history and the waterfall cover, or will when they are full.
    TimeSpan shown;
};

/// Measures every sample of one tuning of a stream. One thread owns it.
class Meter {
public:
    /// Throws Failure for settings that the stream cannot satisfy.
    Meter(const Piece& first, const MeterSettings& settings, std::optional<double> intervalSeconds);

    /// With `isBehind`, bursts are not sought in it.
    void add(const Piece& piece, bool isBehind);
    /// Measures what is waiting for samples that follow it.
    void finish();
    /// Starts the figures, the holds and the bursts afresh. The plots over time go on.
    void resetStatistics();
    /// From the next sample on. Empty: no intervals.
    void setInterval(std::optional<double> seconds);

    /// Lets takeIntervals() have all that is measured, without the bursts that are still to come.
    void closeIntervals();

    const std::shared_ptr<const RadioInfo>& radio() const { return m_last.radio; }
    /// Empty until the spectrum has a frame, unless the meter is finished.
    std::optional<LiveResult> result() const;
    /// The intervals that are complete, with the bursts that ended in them.
    std::vector<LiveResult> takeIntervals();

private:
    /// What has happened over a stretch, besides its totals.
    struct Tally {
        std::vector<Burst> bursts;
        Index forgottenBursts = 0;
        Losses losses;
        double skippedSeconds = 0;
    };
    struct Interval {
        Totals totals;
        Tally tally;
        PowerHistory history;
    };

    void beginRun(const Piece& first);
    void endRun();
    void measureReadySlices(bool isLast);
    void measureSlice(Range slice);
    void average(const Totals& slice);
    void collectBursts();
    void closeInterval();
    Index intervalEnd() const;
    LiveResult resultOf(const Totals& totals, const Tally& tally, std::span<const Burst> counted,
                        Analysis analysis) const;

    MeterSettings m_settings;
    double m_rateHz;
    std::unique_ptr<ChannelTap> m_tap;
    WelchPlan m_welch;
    Index m_sliceSamples;
    Index m_columnSamples;
    Index m_cellSamples;
    BurstTracker m_tracker;
    HistoryStrip m_history;
    WaterfallStrip m_waterfall;
    std::optional<StreamScanner> m_wideScanner;
    std::optional<StreamScanner> m_channelScanner;

    /// Positions in the stream.
    Index m_begin;
    Index m_runBegin = 0;
    Index m_measured = 0;
    Piece m_last;
    bool m_isBehind = false;
    bool m_isFinished = false;

    /// Each covers a part of the averaging time.
    std::deque<Totals> m_buckets;
    Spectrum m_holds;
    Tally m_tally;
    std::deque<TimeSpan> m_gaps;
    double m_resetSeconds = 0;
    Index m_samplesSinceReset = 0;

    std::optional<double> m_intervalSeconds;
    Index m_intervalsBegin = 0;
    /// The last one is being filled. The others wait for their bursts.
    std::deque<Interval> m_intervals{1};
    bool m_intervalsWait = true;
};

} // namespace fadescope
