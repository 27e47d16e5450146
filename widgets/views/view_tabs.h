#pragma once

#include "widgets/views/view.h"

#include <QTabWidget>

namespace fadescope {

class Axis;
class CellsView;
class FadingView;
class InterferenceView;
class LessonsView;
class PlanningView;
class RouteView;
class SignalView;

/// All views, on one time axis, one frequency axis and one pick.
class ViewTabs : public QTabWidget {
    Q_OBJECT

public:
    ViewTabs();
    ~ViewTabs() override;

    SignalView& signalView() const { return *m_signal; }
    FadingView& fadingView() const { return *m_fading; }
    CellsView& cellsView() const { return *m_cells; }
    RouteView& routeView() const { return *m_route; }
    InterferenceView& interferenceView() const { return *m_interference; }
    PlanningView& planningView() const { return *m_planning; }
    LessonsView& lessonsView() const { return *m_lessons; }
    const std::vector<View*>& views() const { return m_views; }
    View& currentView() const { return *m_views[currentIndex()]; }
    Axis& timeAxis() const;
    /// What --view takes.
    static QStringList viewNames()
    {
        return {"signal", "bursts", "fading", "cells", "route", "interference", "planning", "lessons"};
    }
    void showView(const QString& name);
    void present(const SharedSnapshot& snapshot);
    void dropSource();
    void showBox(const Burst& box);
    const std::optional<Burst>& drawnBox() const { return m_drawnBox; }
    void dropPick();

signals:
    /// The user's box is to be measured.
    void boxDrawn(fadescope::TimeSpan span, fadescope::Band band);
    void boxDropped();
    /// Another view is showing, or the one that shows has changed.
    void shownViewChanged();

private:
    void linkAxes();
    void pickBurst(std::optional<Index> burst);
    void showPick(const Pick& pick);

    SignalView* m_signal;
    FadingView* m_fading;
    CellsView* m_cells;
    RouteView* m_route;
    InterferenceView* m_interference;
    PlanningView* m_planning;
    LessonsView* m_lessons;
    std::vector<View*> m_views;
    Axis* m_time = nullptr;
    SharedSnapshot m_snapshot;
    std::optional<Burst> m_drawnBox;
};

} // namespace fadescope
