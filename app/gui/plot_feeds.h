#pragma once

#include "app/gui/workspace.h"
#include "core/measure/waterfall.h"

namespace fadescope {

class HistoryPlot;
class ViewTabs;
class WaterfallPlot;

/// Reads the source again for one plot, a few times a second at most while the user zooms and pans.
class PlotFeed : public QObject {
    Q_OBJECT

public:
    PlotFeed(const Workspace& workspace, QObject* parent);

    bool isWaiting() const { return m_throttle.isActive(); }

protected:
    void requestUpdate();
    virtual void update(const Snapshot& snapshot) = 0;
    /// Drops the work and what it was for, which belongs to a source that is no longer open.
    virtual void forget() = 0;

private:
    const Workspace& m_workspace;
    QTimer m_throttle;
};

class WaterfallFeed : public PlotFeed {
public:
    WaterfallFeed(const Workspace& workspace, WaterfallPlot& plot, QObject* parent);

private:
    struct Picture {
        std::optional<WaterfallRequest> request;
        JobLane* lane;
        bool isCloseUp;
    };

    void update(const Snapshot& snapshot) override;
    void forget() override;
    void render(Picture& picture, const Snapshot& snapshot);

    WaterfallPlot& m_plot;
    Picture m_whole;
    Picture m_closeUp;
};

class HistoryFeed : public PlotFeed {
public:
    HistoryFeed(const Workspace& workspace, HistoryPlot& plot, QObject* parent);

private:
    void update(const Snapshot& snapshot) override;
    void forget() override { m_lane.cancel(); }

    HistoryPlot& m_plot;
    std::optional<Band> m_channel;
    JobLane m_lane{this};
};

/// Measures the box that the user draws, as soon as the floor to compare it with is known.
class BoxFeed : public PlotFeed {
public:
    BoxFeed(const Workspace& workspace, ViewTabs& views, QObject* parent);

    JobLane& lane() { return m_lane; }

private:
    void update(const Snapshot& snapshot) override;
    void forget() override;

    ViewTabs& m_views;
    std::optional<Burst> m_waiting;
    JobLane m_lane{this};
};

} // namespace fadescope
