#pragma once

#include "app/gui/live_control.h"
#include "core/engine/cells/cell_display.h"

namespace fadescope {

class CellsView;
class ViewTabs;

/// Measures the cells of what is open while a view needs them: a recording, or a stream's last moments.
class CellFeed : public QObject {
    Q_OBJECT

public:
    CellFeed(Workspace& workspace, const LiveControl& live, ViewTabs& views, QObject* parent);

    JobLane& lane() { return m_lane; }
    /// A stream has yet to give its first result.
    bool isWaiting() const { return m_isLiveResultDue; }

signals:
    void measured(const std::shared_ptr<const fadescope::CellDisplay>& display);
    /// In place of a result.
    void textShown(const QString& text);

private:
    /// What a result is of.
    struct Subject {
        std::shared_ptr<const Recording> recording;
        std::shared_ptr<const RadioInfo> radio;
        CellRequest request;

        bool operator==(const Subject&) const = default;
    };

    void takeSource();
    void update();
    void measureStream();
    void showFailure(const Notice& failure);

    const Workspace& m_workspace;
    const LiveControl& m_live;
    const ViewTabs& m_views;
    CellsView& m_view;
    OpenRequest::Identity m_source;
    std::optional<Subject> m_subject;
    QTimer m_liveTimer;
    /// One job at a time has it.
    std::shared_ptr<CellAnalyzer> m_liveAnalyzer;
    std::shared_ptr<const CellDisplay> m_lastLive;
    bool m_isLiveResultDue = false;
    JobLane m_lane{this};
    /// Its work is too frequent to show as activity.
    JobLane m_liveLane{this};
};

} // namespace fadescope
