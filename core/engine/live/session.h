#pragma once

#include "core/engine/live/metering.h"
#include "core/engine/live/receiver.h"
#include "core/engine/live/stream_recorder.h"

namespace fadescope {

struct SessionPlan {
    RadioRequest radio;
    CalibrationChoice calibration;
    ReadoutSettings readout;
    /// The samples before this time are passed over, and the session ends when it has taken `seconds`.
    double startSeconds = 0;
    std::optional<double> seconds;
    /// With a user there, a lost radio is tried again and again, and no error ends the session. Without,
    /// it also ends when its recording does.
    bool isAttended = false;
    /// The silence after which the radio counts as lost. Empty: 3 seconds, or 10 for a source that can wait.
    std::optional<double> timeoutSeconds;

    std::optional<MeterSettings> meter;
    std::optional<IntervalPlan> intervals;
    std::optional<RecordPlan> record;
    /// The limits of keptStretch().
    double keptSeconds = 0;
    Index keptBytes = 0;
};

struct LiveStatus {
    enum class Link { Connecting, Running, Stalled, Lost, Ended };

    Link link = Link::Connecting;
    /// As of the last samples. Null before the first.
    std::shared_ptr<const RadioInfo> radio;
    /// Why the radio is lost, or the session has ended.
    std::optional<Notice> fault;
    std::optional<WallTime> startTime;
    Index samples = 0;
    /// Before the samples reached the recorder. The meter counts its own.
    Losses losses;
    double secondsBehind = 0;
    Index retunes = 0;
    /// The source itself has ended, as a pipe or a replayed file does.
    bool isAtStreamEnd = false;
    Index leftoverBytes = 0;
    RecordStatus record;
};

/// A live source from connection to end: watched over, recorded and measured, on threads of its own.
/// Any thread may call its functions, and only wait() and the destructor wait.
class LiveSession {
public:
    explicit LiveSession(SessionPlan plan);

    LiveStatus status() const { return m_status.get(); }
    LiveBoard& board() { return m_board; }
    /// Only with a meter in the plan.
    Metering& metering() { return m_metering.value(); }
    KeptStretch keptStretch() const { return m_kept.get(); }

    /// What is refused, or fails, comes out among the board's errors.
    void tune(const Tuning& change);
    /// `choice` serves if another radio is found after a loss.
    void calibrate(const CalibrationChoice& choice, const LiveCalibration& calibration);
    /// Ends the present recording, if there is one. Empty: starts no other.
    void record(const std::optional<RecordPlan>& plan);

    /// All that has been received is still recorded and measured.
    void stop() { m_thread.request_stop(); }
    /// For the end.
    void wait() { m_thread.join(); }

private:
    void run(const std::stop_token& stop);
    /// Returns at the end of the stream or of the plan. Throws the Failure that lost the radio.
    void follow(Receiver& receiver, const std::stop_token& stop);
    void watchOver(const Receiver& receiver);
    /// False when the plan is fulfilled.
    bool take(const Piece& received, const std::stop_token& stop);
    void obeyOrders();
    void beginRecording(const std::optional<RecordPlan>& plan);
    void attempt(const std::function<void()>& work);
    bool isWorthAnotherTry(const Notice& fault) const;
    void takeForNextTry(const std::vector<Tuning>& changes);
    void setLink(LiveStatus::Link link, const std::optional<Notice>& fault = {});

    SessionPlan m_plan;
    LiveBoard m_board;
    Guarded<LiveStatus> m_status;
    Guarded<KeptStretch> m_kept;
    Guarded<std::vector<std::function<void()>>> m_orders;
    Guarded<std::vector<Tuning>> m_changes;
    std::optional<Metering> m_metering;

    /// The rest is the thread's own.
    std::optional<StreamRecorder> m_recorder;
    std::optional<StreamEnd> m_streamEnd;
    Piece m_last;
    double m_takenSeconds = 0;
    std::jthread m_thread;
};

} // namespace fadescope
