#include "app/gui/plot_feeds.h"

#include "core/engine/close_up.h"
#include "core/measure/bursts/box_power.h"
#include "widgets/plots/history_plot.h"
#include "widgets/plots/waterfall_plot.h"
#include "widgets/views/view_tabs.h"

namespace fadescope {

PlotFeed::PlotFeed(const Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace)
{
    m_throttle.setSingleShot(true);
    m_throttle.setInterval(40);
    connect(&m_throttle, &QTimer::timeout, this, [this, &workspace] {
        if (workspace.snapshot() && !workspace.snapshot()->live)
            update(*workspace.snapshot());
    });
    connect(&workspace, &Workspace::opened, this, [this] { forget(); });
    connect(&workspace, &Workspace::snapshotChanged, this, &PlotFeed::requestUpdate);
}

void PlotFeed::requestUpdate()
{
    // A running stream brings its own pictures.
    if (!m_throttle.isActive() && !(m_workspace.snapshot() && m_workspace.snapshot()->live))
        m_throttle.start();
}

WaterfallFeed::WaterfallFeed(const Workspace& workspace, WaterfallPlot& plot, QObject* parent)
    : PlotFeed(workspace, parent),
      m_plot(plot), m_whole{{}, new JobLane(this), false}, m_closeUp{{}, new JobLane(this), true}
{
    connect(&plot, &WaterfallPlot::pictureOutdated, this, &WaterfallFeed::requestUpdate);
}

void WaterfallFeed::update(const Snapshot& snapshot)
{
    if (!m_plot.isVisible())
        return;
    render(m_whole, snapshot);
    if (m_plot.isZoomed() && !m_plot.overviewSuffices()) {
        render(m_closeUp, snapshot);
    } else if (std::exchange(m_closeUp.request, std::nullopt)) {
        m_closeUp.lane->cancel();
        m_plot.setPicture({}, true);
    }
}

void WaterfallFeed::forget()
{
    for (Picture* const picture : {&m_whole, &m_closeUp}) {
        picture->lane->cancel();
        picture->request.reset();
    }
}

void WaterfallFeed::render(Picture& picture, const Snapshot& snapshot)
{
    const WaterfallRequest wanted = m_plot.wantedPicture(picture.isCloseUp);
    if (std::exchange(picture.request, wanted) == wanted || wanted.range.empty())
        return;
    picture.lane->start([this, wanted, isCloseUp = picture.isCloseUp,
                         samples = snapshot.recording->samples](const JobLane::Job& job) {
        const auto delivery = [&](Index sampleBudget) {
            WaterfallRequest request = wanted;
            request.sampleBudget = sampleBudget;
            return [this, isCloseUp, levels = renderWaterfall(*samples, request, job.progress)] {
                m_plot.setPicture(levels, isCloseUp);
            };
        };
        // A frame a column is there at once. All frames follow, so that no short burst is left out;
        // for a longer range the scan's overview has them.
        constexpr Index quickSamples = 1 << 20;
        if (wanted.range.size() > overviewFromSamples && !isCloseUp)
            return delivery(0);
        if (wanted.range.size() > quickSamples)
            job.deliver(delivery(0));
        return delivery(overviewFromSamples);
    });
}

HistoryFeed::HistoryFeed(const Workspace& workspace, HistoryPlot& plot, QObject* parent)
    : PlotFeed(workspace, parent), m_plot(plot)
{
    connect(&plot.xAxis(), &Axis::visibleChanged, this, &HistoryFeed::requestUpdate);
    connect(&plot, &HistoryPlot::shown, this, &HistoryFeed::requestUpdate);
    connect(&workspace, &Workspace::snapshotChanged, this, [this](const SharedSnapshot& snapshot) {
        if (snapshot->settings.channel != m_channel)
            m_lane.cancel();
    });
}

void HistoryFeed::update(const Snapshot& snapshot)
{
    const auto span = m_plot.wantedCloseUp();
    if (!span)
        return;
    m_channel = snapshot.settings.channel;
    m_lane.start(
        [this, span, channel = m_channel, samples = snapshot.recording->samples](const JobLane::Job& job) {
            return [this, history = closeUpHistory(*samples, channel, *span, job.progress)] {
                m_plot.setCloseUp(history);
            };
        });
}

BoxFeed::BoxFeed(const Workspace& workspace, ViewTabs& views, QObject* parent)
    : PlotFeed(workspace, parent), m_views(views)
{
    connect(&views, &ViewTabs::boxDrawn, this, [this](TimeSpan span, Band band) {
        m_lane.cancel();
        m_waiting = Burst{span, band};
        requestUpdate();
    });
    connect(&views, &ViewTabs::boxDropped, this, &BoxFeed::forget);
    connect(&m_lane, &JobLane::failed, &workspace, &Workspace::failed);
}

void BoxFeed::update(const Snapshot& snapshot)
{
    if (!m_waiting || !snapshot.readout)
        return;
    m_lane.start([this, box = *std::exchange(m_waiting, std::nullopt), samples = snapshot.recording->samples,
                  analysis = snapshot.readout->analysis](const JobLane::Job& job) {
        const Burst measured =
            measureBox(*samples, samples->rangeOf(box.span), box.band, analysis->floor, job.progress);
        return [this, measured] { m_views.showBox(measured); };
    });
}

void BoxFeed::forget()
{
    m_lane.cancel();
    m_waiting.reset();
}

} // namespace fadescope
