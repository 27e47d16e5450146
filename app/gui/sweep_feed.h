#pragma once

#include "app/gui/workspace.h"

namespace fadescope {

class SignalView;
struct Sweeps;

/// Owns a file of sweeps that is open, and measures it for the Signal view.
class SweepFeed : public QObject {
    Q_OBJECT

public:
    SweepFeed(SignalView& view, QObject* parent);

    JobLane& lane() { return m_lane; }
    const OpenRequest& request() const { return m_request; }
    /// What was open stays until this has succeeded.
    void open(const OpenRequest& request) { measure(request, nullptr); }
    void close();

signals:
    void opened(const fadescope::OpenRequest& request);
    void channelEdited();

private:
    /// With no sweeps, they are read first.
    void measure(const OpenRequest& request, const std::shared_ptr<const Sweeps>& known);

    SignalView& m_view;
    OpenRequest m_request;
    std::shared_ptr<const Sweeps> m_sweeps;
    JobLane m_lane{this};
};

} // namespace fadescope
