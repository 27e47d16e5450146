#include "app/gui/fading_feed.h"

#include "core/engine/notice_text.h"
#include "core/io/live/running_simulation.h"
#include "widgets/result_widget.h"
#include "widgets/settings/fading_section.h"
#include "widgets/views/fading_view.h"

namespace fadescope {
namespace {

constexpr double longestLiveSeconds = 30;

using SharedDisplay = std::shared_ptr<const FadingDisplay>;

SharedDisplay displayOfLog(const OpenRequest& request, const FadingSettings& settings,
                           const Progress& progress)
{
    return std::make_shared<const FadingDisplay>(
        analyzeFadingOfLog(request.name, settings, request.analysis.selection, progress));
}

} // namespace

FadingFeed::FadingFeed(Workspace& workspace, const LiveControl& live, FadingView& view,
                       const CellSettings& cells, QObject* parent)
    : QObject(parent), m_workspace(workspace), m_live(live), m_view(view), m_cells(cells)
{
    m_liveTimer.setInterval(500);
    connect(&m_liveTimer, &QTimer::timeout, this, &FadingFeed::measureStream);
    connect(&workspace, &Workspace::opened, this, &FadingFeed::takeSource);
    connect(&workspace, &Workspace::snapshotChanged, this, &FadingFeed::update);
    connect(&view, &FadingView::shown, this, &FadingFeed::update);
    connect(&view, &FadingView::settingsEdited, this, &FadingFeed::update);
    connect(&m_opening, &JobLane::failed, this, &FadingFeed::failed);
    for (const JobLane* const lane : {&m_lane, &m_liveLane})
        connect(lane, &JobLane::failed, this, &FadingFeed::showFailure);
    connect(&m_lane, &JobLane::cancelled, this,
            [this] { m_view.showText(tr("Cancelled. Change a setting, or open the view again.")); });
    connect(&view, &FadingView::shown, this, [this] {
        if (!m_lane.isBusy() && !m_view.jsonWriter() && std::exchange(m_subject, std::nullopt))
            update();
    });
}

void FadingFeed::showFailure(const Notice& failure)
{
    m_isLiveResultDue = false;
    m_view.showText(noticeText(failure));
}

void FadingFeed::takeSource()
{
    for (JobLane* const lane : {&m_lane, &m_opening, &m_liveLane})
        lane->cancel();
    // A pause and its end open the same source anew.
    const OpenRequest& request = m_workspace.request();
    if (std::exchange(m_source, request.identity()) != request.identity() || m_log || m_survey)
        m_view.section().setSettings(request.fading, false);
    m_log.reset();
    m_survey.reset();
    m_subject.reset();
    m_firstLiveSample = m_live.status().samples >= m_firstLiveSample ? m_firstLiveSample : 0;
    m_view.showText(tr("Measuring…"));
}

void FadingFeed::openLog(const OpenRequest& request)
{
    FadingSettings settings = request.fading;
    settings.frequencyHz = settings.frequencyHz ? settings.frequencyHz : request.overrides.centerHz;
    settings.rowsPerSecond = settings.rowsPerSecond ? settings.rowsPerSecond : request.overrides.sampleRateHz;
    m_opening.start([this, request, settings](const JobLane::Job& job) -> JobLane::Delivery {
        SharedDisplay display;
        std::optional<Notice> question;
        std::vector<std::string> columns;
        try {
            display = displayOfLog(request, settings, job.progress);
        } catch (const UnknownLevelColumn& failure) {
            question = failure.notice();
            columns = failure.columns;
        }
        return [=, this] {
            m_lane.cancel();
            m_liveLane.cancel();
            m_log = request;
            m_survey.reset();
            m_view.section().setSettings(settings, true);
            m_view.section().showColumns(display ? display->report.columns : columns,
                                         display ? display->report.column : "");
            m_subject = {.settings = m_view.section().settings()};
            emit logOpened(request);
            if (display)
                m_view.showResult(display);
            else
                m_view.showText(noticeText(*question));
        };
    });
}

void FadingFeed::beginSurvey(const FadingSettings& settings)
{
    for (JobLane* const lane : {&m_lane, &m_opening, &m_liveLane})
        lane->cancel();
    m_log.reset();
    m_survey.reset();
    m_source = {};
    m_view.section().setSettings(settings, true);
    if (!settings.column.empty())
        m_view.section().showColumns({settings.column}, settings.column);
    m_view.showText(tr("Measuring…"));
}

void FadingFeed::close()
{
    beginSurvey({});
    m_view.View::dropSource();
}

void FadingFeed::takeSurvey(const SharedSurvey& display)
{
    if (!display)
        return;
    const std::optional<TimeSpan> span = display->report.settings.filter.span;
    // Of a table of levels, the survey has only the timeline's selection to add.
    if (m_log &&
        (!std::exchange(m_survey, display) || std::exchange(m_log->analysis.selection, span) == span))
        return;
    m_survey = display;
    m_subject.reset();
    update();
}

void FadingFeed::chooseColumn(const std::string& column)
{
    m_log.reset();
    m_view.section().showColumns({column}, column);
    m_subject.reset();
    update();
}

void FadingFeed::update()
{
    const SharedSnapshot& snapshot = m_workspace.snapshot();
    const bool isRunning = snapshot && snapshot->live;
    if (!isRunning || !m_view.isVisible()) {
        m_liveTimer.stop();
        m_isLiveResultDue = false;
    } else if (!m_liveTimer.isActive()) {
        m_view.showText(tr("Measuring…"));
        m_isLiveResultDue = true;
        m_liveTimer.start();
    }
    if (isRunning || !m_view.isVisible() || (!snapshot && !m_log && !m_survey))
        return;
    Subject subject{.settings = m_view.section().settings()};
    if (snapshot)
        subject = {snapshot->recording, snapshot->settings, snapshot->calibration(), subject.settings,
                   m_cells};
    if (std::exchange(m_subject, subject) == subject)
        return;
    if (!snapshot) {
        measureLog();
        return;
    }
    m_lane.start([this, subject, measured = snapshot->readout ? snapshot->readout->analysis : nullptr](
                     const JobLane::Job& job) {
        const auto display = std::make_shared<const FadingDisplay>(
            analyzeFading(*subject.recording,
                          {subject.analysis, subject.settings, subject.calibration, measured, subject.cells},
                          job.progress));
        return [this, display] { m_view.showResult(display); };
    });
    m_view.showText(tr("Measuring…"));
}

void FadingFeed::measureLog()
{
    m_lane.start([this, request = m_log, logs = m_survey,
                  settings = m_view.section().settings()](const JobLane::Job& job) {
        FadingSettings ofSurvey = settings;
        // The filters may have left nothing of the column that was shown.
        if (!request && std::ranges::count(seriesNamesOf(logs->report), settings.column) == 0)
            ofSurvey.column.clear();
        const SharedDisplay display = request ? displayOfLog(*request, settings, job.progress)
                                              : std::make_shared<const FadingDisplay>(analyzeFadingOfSurvey(
                                                    logs->report, ofSurvey, job.progress));
        return [this, display] { m_view.showResult(display); };
    });
    m_view.showText(tr("Measuring…"));
}

void FadingFeed::forgetLiveSamples()
{
    // The samples on their way were made before the change.
    constexpr double inFlightSeconds = 0.1;
    if (const auto& radio = m_live.status().radio)
        m_firstLiveSample = m_live.status().samples + Index(inFlightSeconds * radio->sampleRateHz());
    m_liveLane.cancel();
}

void FadingFeed::measureStream()
{
    const SharedSnapshot& snapshot = m_workspace.snapshot();
    const auto kept = m_live.keptStretch();
    if (m_liveLane.isBusy() || !kept || !snapshot || !snapshot->live || !m_live.status().radio)
        return;
    if (!snapshot->live->isCurrent) {
        m_isLiveResultDue = false;
        m_view.showText(ResultWidget::waitingTextOf(snapshot.get()));
        return;
    }
    const double seconds =
        toDouble(m_live.status().samples - m_firstLiveSample) / m_live.status().radio->sampleRateHz();
    if (seconds < 0.2)
        return;
    FadingRequest request{
        snapshot->settings, m_view.section().settings(), snapshot->calibration(), {}, m_cells};
    std::optional<sim::Truth> truth;
    if (const auto& simulation = m_workspace.request().stream.radio.simulation) {
        const sim::Scenario scenario = simulation->scenario();
        truth = scenario.truth();
        request.fading.frequencyHz = request.fading.frequencyHz.value_or(scenario.knobs.frequencyHz);
    }
    m_liveLane.start([this, kept, request, truth, seconds](const JobLane::Job& job) {
        Recording stretch = kept->recording(std::min(seconds, longestLiveSeconds)).value();
        stretch.info.truth = truth;
        return [this, display = std::make_shared<const FadingDisplay>(
                          analyzeFading(stretch, request, job.progress))] {
            m_isLiveResultDue = false;
            m_view.showResult(display);
        };
    });
}

} // namespace fadescope
