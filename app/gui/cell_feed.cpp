#include "app/gui/cell_feed.h"

#include "core/engine/notice_text.h"
#include "widgets/result_widget.h"
#include "widgets/settings/cell_section.h"
#include "widgets/views/cells_view.h"
#include "widgets/views/interference_view.h"
#include "widgets/views/view_tabs.h"

namespace fadescope {

CellFeed::CellFeed(Workspace& workspace, const LiveControl& live, ViewTabs& views, QObject* parent)
    : QObject(parent), m_workspace(workspace), m_live(live), m_views(views), m_view(views.cellsView())
{
    connect(this, &CellFeed::measured, &m_view, &CellsView::showResult);
    connect(this, &CellFeed::textShown, &m_view, &CellsView::showText);
    m_liveTimer.setInterval(400);
    connect(&m_liveTimer, &QTimer::timeout, this, &CellFeed::measureStream);
    connect(&workspace, &Workspace::opened, this, &CellFeed::takeSource);
    connect(&workspace, &Workspace::closed, this, &CellFeed::takeSource);
    connect(&workspace, &Workspace::snapshotChanged, this, &CellFeed::update);
    connect(&m_view.section(), &CellSection::edited, this, &CellFeed::update);
    for (const JobLane* const lane : {&m_lane, &m_liveLane})
        connect(lane, &JobLane::failed, this, &CellFeed::showFailure);
    connect(&m_lane, &JobLane::cancelled, this,
            [this] { emit textShown(tr("Cancelled. Change a setting, or open the view again.")); });
    const auto resume = [this] {
        if (!m_lane.isBusy() && !m_view.jsonWriter())
            m_subject.reset();
        update();
    };
    connect(&m_view, &CellsView::shown, this, resume);
    connect(&views.interferenceView(), &InterferenceView::shown, this, resume);
}

void CellFeed::showFailure(const Notice& failure)
{
    m_isLiveResultDue = false;
    emit textShown(noticeText(failure));
}

void CellFeed::takeSource()
{
    m_lane.cancel();
    m_liveLane.cancel();
    m_liveTimer.stop();
    // A pause and its end open the same source anew.
    const OpenRequest& request = m_workspace.request();
    if (std::exchange(m_source, request.identity()) != request.identity())
        m_view.section().setSettings(request.cells);
    m_subject.reset();
    m_isLiveResultDue = false;
    m_view.showText(tr("Searching for cells…"));
}

void CellFeed::update()
{
    const SharedSnapshot& snapshot = m_workspace.snapshot();
    if (!snapshot || !(m_view.isVisible() || m_views.interferenceView().isVisible())) {
        m_liveTimer.stop();
        m_isLiveResultDue = false;
        return;
    }
    if (snapshot->live && !m_liveTimer.isActive())
        m_liveTimer.start();
    // The spectrum's settings change nothing here.
    const AnalysisSettings& all = snapshot->settings;
    const Subject subject{snapshot->live ? nullptr : snapshot->recording,
                          snapshot->recording->info.radio,
                          {{.selection = all.selection, .channel = all.channel, .threads = all.threads},
                           m_view.section().settings(),
                           snapshot->calibration(),
                           snapshot->readoutSettings.alpha}};
    if (std::exchange(m_subject, subject) == subject)
        return;
    m_liveLane.cancel();
    m_lastLive.reset();
    m_isLiveResultDue = snapshot->live.has_value();
    if (snapshot->live) {
        m_liveAnalyzer = std::make_shared<CellAnalyzer>(subject.request);
    } else {
        m_liveTimer.stop();
        m_lane.start([this, subject](const JobLane::Job& job) {
            const auto showing = [this](CellReport report) {
                return [this, display = std::make_shared<const CellDisplay>(std::move(report))] {
                    emit measured(display);
                };
            };
            return showing(
                CellAnalyzer(subject.request).run(*subject.recording, job.progress, [&](CellReport soFar) {
                    job.deliver(showing(std::move(soFar)));
                }));
        });
    }
    emit textShown(tr("Searching for cells…"));
}

void CellFeed::measureStream()
{
    constexpr double lookSeconds = 0.2;
    const SharedSnapshot& snapshot = m_workspace.snapshot();
    const auto kept = m_live.keptStretch();
    if (m_liveLane.isBusy() || !m_subject || !snapshot || !snapshot->live)
        return;
    if (!snapshot->live->isCurrent) {
        m_isLiveResultDue = false;
        emit textShown(ResultWidget::waitingTextOf(snapshot.get()));
        return;
    }
    if (!kept || kept->pieces().empty() || kept->pieces().back().radio != m_subject->radio)
        return;
    m_liveLane.start([this, kept, analyzer = m_liveAnalyzer, last = m_lastLive,
                      historySeconds = snapshot->live->settings.historySeconds](const JobLane::Job& job) {
        const Piece& newest = kept->pieces().back();
        CellReport report = analyzer->runOnStream(kept->recording(lookSeconds).value(),
                                                  newest.secondsAt(newest.range.end), job.progress);
        if (last)
            report.continueFrom(last->report, historySeconds);
        return [this, display = std::make_shared<const CellDisplay>(std::move(report))] {
            m_isLiveResultDue = false;
            emit measured(m_lastLive = display);
        };
    });
}

} // namespace fadescope
