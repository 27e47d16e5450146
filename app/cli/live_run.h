#pragma once

#include "core/engine/live/session.h"

#include <QCoreApplication>

namespace fadescope {

/// A live session from start to end, which Ctrl-C brings about early. A terminal shows how it is going.
class LiveRun {
    Q_DECLARE_TR_FUNCTIONS(LiveRun)

public:
    /// Returns at the end. Throws the Failure that kept it from getting any samples.
    explicit LiveRun(const SessionPlan& plan);

    LiveSession& session() { return *m_session; }
    const LiveStatus& status() const { return m_status; }
    /// For the last tuning.
    Calibration calibration(Notices& warnings);
    /// What is to be said of how the stream ended.
    const Notices& endWarnings() const { return m_endWarnings; }
    Recording description(Index samples) const;
    /// With what cut it short, so that a script that reads only the JSON learns of it too.
    Notices withFault(Notices warnings) const;
    /// For when the results so far are out.
    void throwFault() const;

private:
    static QString progressText(const LiveStatus& status);

    std::optional<LiveSession> m_session;
    LiveStatus m_status;
    std::optional<Notice> m_fault;
    Notices m_endWarnings;
};

} // namespace fadescope
