#pragma once

#include "core/engine/live/cell_sampler.h"
#include "core/engine/live/guarded.h"
#include "core/engine/live/level_log.h"
#include "core/engine/live/live_calibration.h"
#include "core/engine/live/meter.h"
#include "core/engine/live/piece_queue.h"

#include <thread>

namespace fadescope {

struct IntervalReport {
    Readout readout;
    std::optional<WallTime> time;
    std::optional<Position> position;
    /// Empty if they were not looked for.
    std::optional<CellReport> cells;
};

/// What is done with the measurements of each interval.
struct IntervalPlan {
    static constexpr double shortestSeconds = 0.01;

    double seconds = 1;
    std::optional<Path> logPath;
    std::optional<HostAndPort> gpsd;
    /// Whether a missing position is worth a warning.
    bool needsPosition = false;
    /// Called on the meter's thread. A Failure from it ends the intervals.
    std::function<void(const IntervalReport&)> listener;
    /// Empty: no cells are measured.
    std::optional<CellSettings> cells;
};

struct LogStatus {
    /// Empty while nothing is logged.
    std::optional<Path> path;
    Index rows = 0;
    bool hasPosition = false;
};

/// What the threads of a session share with each other and with its user.
struct LiveBoard {
    Guarded<LiveCalibration> calibration;
    Guarded<ReadoutSettings> readout;
    Guarded<LogStatus> log;
    /// What went wrong without harm to the stream.
    Guarded<Notices> errors;

    void report(const Notice& error)
    {
        errors.with([&](Notices& all) { all.push_back(error); });
    }
};

/// Runs a meter for each tuning of a stream, on a thread of its own, so that it never holds up a recording.
/// Any thread may call its functions.
class Metering {
public:
    Metering(const MeterSettings& settings, const std::optional<IntervalPlan>& intervals, LiveBoard& board);

    PieceQueue& pieces() { return m_pieces; }
    /// Each takes effect before the next piece. New settings start everything afresh.
    void setSettings(const MeterSettings& settings);
    void setIntervals(const std::optional<IntervalPlan>& plan);
    void resetStatistics();
    /// The newest result, if there is a new one. An unwatched meter has one only when it is finished.
    std::optional<LiveResult> takeResult() { return m_result.take(); }
    /// Measures all that is queued, and waits for it.
    void finish();

private:
    struct Reporter {
        IntervalPlan plan;
        std::optional<LevelLog> log;
        std::optional<GpsdClient> gpsd;
        std::unique_ptr<CellSampler> cells;
    };

    void run(const std::stop_token& stop);
    void order(std::function<void()> work);
    void measure(const Piece& piece);
    void sampleCells(const Piece& piece);
    void endMeter();
    void beginIntervals(const std::optional<IntervalPlan>& plan);
    void reportIntervals();
    void report(const LiveResult& interval);
    void offerResult();

    LiveBoard& m_board;
    PieceQueue m_pieces;
    Guarded<std::vector<std::function<void()>>> m_orders;
    Guarded<std::optional<LiveResult>> m_result;

    /// The rest is the thread's own.
    MeterSettings m_settings;
    std::optional<Meter> m_meter;
    /// The tuning that the settings did not suit.
    std::shared_ptr<const RadioInfo> m_refusedRadio;
    std::unique_ptr<Reporter> m_reporter;
    std::chrono::steady_clock::time_point m_nextResult;
    std::jthread m_thread;
};

} // namespace fadescope
