#include "widgets/views/view_tabs.h"

#include "widgets/plots/waterfall_plot.h"
#include "widgets/views/bursts_view.h"
#include "widgets/views/cells_view.h"
#include "widgets/views/fading_view.h"
#include "widgets/views/interference_view.h"
#include "widgets/views/lessons_view.h"
#include "widgets/views/planning_view.h"
#include "widgets/views/route_view.h"
#include "widgets/views/signal_view.h"

namespace fadescope {

ViewTabs::ViewTabs()
    : m_signal(new SignalView), m_fading(new FadingView), m_cells(new CellsView), m_route(new RouteView),
      m_interference(new InterferenceView), m_planning(new PlanningView),
      m_lessons(new LessonsView), m_views{m_signal, new BurstsView, m_fading,   m_cells,
                                          m_route,  m_interference, m_planning, m_lessons}
{
    setDocumentMode(true);
    for (View* const view : m_views) {
        addTab(view, view->title());
        connect(view, &View::burstPicked, this, &ViewTabs::pickBurst);
        connect(view, &View::changed, this, &ViewTabs::shownViewChanged);
    }
    connect(this, &QTabWidget::currentChanged, this, &ViewTabs::shownViewChanged);
    for (const WaterfallPlot* const waterfall : findChildren<WaterfallPlot*>())
        connect(waterfall, &WaterfallPlot::boxDrawn, this, &ViewTabs::boxDrawn);
    linkAxes();
}

ViewTabs::~ViewTabs()
{
    // The current tab changes as the views go.
    disconnect(this, &ViewTabs::shownViewChanged, nullptr, nullptr);
}

void ViewTabs::linkAxes()
{
    Axis* frequency = nullptr;
    for (const Plot* const plot : findChildren<Plot*>()) {
        for (Axis* const axis : {&plot->xAxis(), &plot->yAxis()}) {
            if (axis->kind() != AxisKind::Time && axis->kind() != AxisKind::Frequency)
                continue;
            Axis*& first = axis->kind() == AxisKind::Time ? m_time : frequency;
            if (first == nullptr)
                first = axis;
            else
                axis->linkTo(*first);
        }
    }
}

Axis& ViewTabs::timeAxis() const
{
    return *m_time;
}

void ViewTabs::showView(const QString& name)
{
    setCurrentWidget(findChild<View*>(name));
}

void ViewTabs::present(const SharedSnapshot& snapshot)
{
    const auto analysisOf = [](const SharedSnapshot& shown) {
        return shown && shown->readout ? shown->readout->analysis.get() : nullptr;
    };
    const SharedSnapshot previous = std::exchange(m_snapshot, snapshot);
    const Analysis* const before = analysisOf(previous);
    const Analysis* const now = analysisOf(snapshot);
    const bool isSameSource = previous && previous->isOfSameSource(*snapshot);
    const bool listGrows = snapshot->live && isSameSource && before != nullptr && now != nullptr &&
                           now->bursts.size() >= before->bursts.size();
    // A box that is drawn during a scan waits for its end.
    if (before != nullptr ? before != now && !listGrows : previous && !isSameSource)
        dropPick();
    for (View* const view : m_views)
        view->present(snapshot);
}

void ViewTabs::dropSource()
{
    dropPick();
    m_snapshot.reset();
    for (View* const view : m_views)
        view->dropSource();
}

void ViewTabs::showBox(const Burst& box)
{
    showPick({std::nullopt, box});
}

void ViewTabs::dropPick()
{
    pickBurst(std::nullopt);
}

void ViewTabs::pickBurst(std::optional<Index> burst)
{
    emit boxDropped();
    showPick(burst ? Pick{burst, m_snapshot->bursts()[*burst],
                          m_snapshot->readout->analysis->forgottenBursts + *burst + 1}
                   : Pick{});
}

void ViewTabs::showPick(const Pick& pick)
{
    m_drawnBox = pick.burst ? std::nullopt : pick.box;
    for (View* const view : m_views)
        view->showPick(pick);
}

} // namespace fadescope
