#pragma once

#include "app/gui/workspace.h"
#include "core/engine/live/session.h"
#include "core/engine/live/tone_calibration.h"

namespace fadescope {

/// Runs the window's live source, and shows it in the workspace: as it comes, or its last stretch.
class LiveControl : public QObject {
    Q_OBJECT

public:
    /// Without `isAttended`, a lost radio is not tried again, and a replay does not loop.
    LiveControl(Workspace& workspace, bool isAttended);

    /// What is open stays until the first samples have come.
    void start(const OpenRequest& request);
    /// Ends any recording and log. With `showsStretch`, the last stretch stays open as a recording would.
    void stop(bool showsStretch);
    /// The radio, a recording and a log go on during a pause.
    void setPaused(bool isPaused);
    void resetStatistics();
    void tune(const Tuning& change);
    /// Empty: ends the one that is running.
    void record(const std::optional<RecordPlan>& plan);
    void log(const std::optional<IntervalPlan>& plan);
    void calibrateOnTone(double levelDbm);

    /// The last samples, since the last retune. Empty before the first.
    std::optional<KeptStretch> keptStretch() const
    {
        return m_session ? std::optional(m_session->keptStretch()) : std::nullopt;
    }
    bool isActive() const { return m_session || m_waitingRequest; }
    bool isPaused() const { return m_isPaused; }
    /// Nothing is about to start or to end, and there has been time to show something.
    bool isSettled() const;
    const LiveStatus& status() const { return m_status; }
    const LogStatus& logStatus() const { return m_log; }

signals:
    /// Many times a second.
    void statusChanged();
    void failed(const fadescope::Notice& failure);
    void saved(const QString& path);
    void toneCalibrated(const fadescope::ToneCalibration& calibration);
    void toneRefused(const fadescope::Notice& reason);

private:
    void poll();
    void begin(const OpenRequest& request);
    void followSession();
    /// Passes on its errors, and what it has saved.
    LiveStatus hearFrom(LiveSession& session, const LiveStatus& before);
    void showFrame(bool hasChanged);
    static MeterSettings wantedSettings(const OpenRequest& request);

    struct Retiring {
        std::unique_ptr<LiveSession> session;
        LiveStatus status;
    };

    Workspace& m_workspace;
    bool m_isAttended;
    QTimer m_timer;
    std::unique_ptr<LiveSession> m_session;
    /// A radio may take a while to close, and cannot be opened again before.
    std::optional<Retiring> m_retiring;
    std::optional<OpenRequest> m_waitingRequest;

    OpenRequest m_request;
    LiveStatus m_status;
    LogStatus m_log;
    MeterSettings m_settings;
    std::optional<LiveResult> m_result;
    QElapsedTimer m_sinceFirstSamples;
    bool m_isPaused = false;
    JobLane m_calibrating{this};
};

} // namespace fadescope
