// How the window passes logs between the workspace, the Route view and the Fading view.

#include "app/gui/activity_bar.h"
#include "app/gui/exporter.h"
#include "app/gui/fading_feed.h"
#include "app/gui/main_window.h"
#include "app/gui/matrix_feed.h"
#include "app/gui/simulator_control.h"
#include "app/gui/survey_feed.h"
#include "app/gui/sweep_feed.h"
#include "app/gui/tile_feed.h"
#include "app/gui/workbench.h"
#include "core/engine/notice_text.h"
#include "widgets/panels/message_bar.h"
#include "widgets/settings/source_section.h"
#include "widgets/views/fading_view.h"
#include "widgets/views/route_view.h"
#include "widgets/views/view_tabs.h"

namespace fadescope {

void MainWindow::connectFading()
{
    connect(m_fading, &FadingFeed::logOpened, this, [this](const OpenRequest& request) {
        m_survey->openBesideFading(request);
        takeOpened(request, Opened::Levels);
    });
    connect(m_fading, &FadingFeed::failed, this, &MainWindow::showFailure);
    connect(&views().fadingView(), &FadingView::rejected, this, &MainWindow::showError);
    connect(&views().fadingView(), &FadingView::settingsEdited, this, [this] { m_errors->setText({}); });
    connect(m_simulator, &SimulatorControl::knobsTurned, m_fading, &FadingFeed::forgetLiveSamples);
    m_activity->watch(m_fading->lane(), tr("Measuring the fading"));
}

void MainWindow::connectSurvey()
{
    RouteView* const route = &views().routeView();
    connect(&m_workspace, &Workspace::logFound, m_survey, &SurveyFeed::open);
    connect(m_survey, &SurveyFeed::levelsFound, m_fading, &FadingFeed::openLog);
    connect(m_survey, &SurveyFeed::opened, this, [this](const OpenRequest& request) {
        takeOpened(request, Opened::Drive);
        m_fading->beginSurvey(request.fading);
    });
    connect(m_survey, &SurveyFeed::measured, this, [this](const SharedSurvey& display) {
        m_workbench->showSurvey(display);
        m_fading->takeSurvey(display);
    });
    connect(m_survey, &SurveyFeed::failed, this, &MainWindow::showFailure);
    connect(m_tiles, &TileFeed::failed, this, &MainWindow::showFailure);
    connect(m_workbench, &Workbench::surveySpanChosen, m_survey, &SurveyFeed::select);
    connect(&route->section(), &RouteSettings::rejected, this, &MainWindow::showError);
    connect(&route->section(), &RouteSettings::edited, this, [this] { m_errors->setText({}); });
    connect(route, &RouteView::routeExportRequested, this,
            [this, route](survey::RouteFormat format) { m_exporter->exportRoute(route->display(), format); });
    connect(route, &RouteView::fadingRequested, this, [this](const QString& column) {
        m_fading->chooseColumn(column.toStdString());
        showView("fading");
    });
    m_activity->watch(m_survey->openingLane(), tr("Reading the logs"));
    m_activity->watch(m_survey->measuringLane(), tr("Measuring the route"));
}

void MainWindow::connectSweeps()
{
    connect(&m_workspace, &Workspace::sweepsFound, m_sweeps, &SweepFeed::open);
    connect(m_sweeps, &SweepFeed::opened, this, [this](const OpenRequest& request) {
        takeOpened(request, Opened::Sweeps);
        m_matrix->expect(request);
        m_matrix->showInstead(
            noticeText({NoticeCode::SweepsAreNoSamples, {shortSourceName(request.name).toStdString()}}));
    });
    connect(m_sweeps, &SweepFeed::channelEdited, this, [this] { m_errors->setText({}); });
    connect(&m_sweeps->lane(), &JobLane::failed, this, &MainWindow::showFailure);
    m_activity->watch(m_sweeps->lane(), tr("Reading the sweeps"));
}

} // namespace fadescope
