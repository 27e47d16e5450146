#include "app/gui/main_window.h"

#include "app/gui/activity_bar.h"
#include "app/gui/cell_feed.h"
#include "app/gui/exporter.h"
#include "app/gui/fading_feed.h"
#include "app/gui/lesson_feed.h"
#include "app/gui/live_actions.h"
#include "app/gui/matrix_feed.h"
#include "app/gui/menus.h"
#include "app/gui/plot_feeds.h"
#include "app/gui/preferences.h"
#include "app/gui/simulator_control.h"
#include "app/gui/survey_feed.h"
#include "app/gui/sweep_feed.h"
#include "app/gui/tile_feed.h"
#include "app/gui/window_memory.h"
#include "app/gui/workbench.h"
#include "core/engine/notice_text.h"
#include "core/io/output_file.h"
#include "widgets/icons.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/message_bar.h"
#include "widgets/plots/plot.h"
#include "widgets/settings/cell_section.h"
#include "widgets/settings/radio_section.h"
#include "widgets/views/cells_view.h"
#include "widgets/views/fading_view.h"
#include "widgets/views/view_tabs.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>

namespace fadescope {

MainWindow::MainWindow(Attendance attendance)
    : m_attendance(attendance), m_live(m_workspace, attendance == Attendance::User),
      m_errors(new MessageBar(MessageBar::Severity::Error)),
      m_linkFault(new MessageBar(MessageBar::Severity::Fault)), m_pages(new QStackedWidget),
      m_startPage(new StartPage), m_workbench(new Workbench(m_workspace)), m_exporter(new Exporter(*this)),
      m_activity(new ActivityBar), m_liveActions(new LiveActions(*this)),
      m_fading(new FadingFeed(m_workspace, m_live, views().fadingView(),
                              views().cellsView().section().settings(), this)),
      m_cells(new CellFeed(m_workspace, m_live, views(), this)),
      m_simulator(new SimulatorControl(*this, m_workbench->simulatorSection())),
      m_survey(new SurveyFeed(views().routeView(), attendance == Attendance::User, this)),
      m_tiles(new TileFeed(views().routeView(), attendance == Attendance::User, this)),
      m_matrix(new MatrixFeed(views().interferenceView(), this)),
      m_sweeps(new SweepFeed(views().signalView(), this))
{
    setWindowTitle(tr("Fadescope"));
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    m_pages->addWidget(m_startPage);
    m_pages->addWidget(m_workbench);
    setCentralWidget(new QWidget);
    auto* const column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_errors);
    column->addWidget(m_linkFault);
    column->addWidget(m_pages, 1);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(4, 0, 8, 0);
    statusBar()->setMinimumHeight(fontMetrics().height() + 10);

    connect(&m_workspace, &Workspace::opened, this,
            [this] { takeOpened(m_workspace.request(), Opened::Samples); });
    connect(&m_workspace, &Workspace::workspaceFound, this, &MainWindow::takeWorkspace);
    connect(&m_workspace, &Workspace::snapshotChanged, this, &MainWindow::restoreMarkers);
    connect(&m_workspace, &Workspace::descriptionNeeded, this, &MainWindow::askForDescription);
    connect(&m_workspace, &Workspace::failed, this, &MainWindow::showFailure);
    connect(m_exporter, &Exporter::failed, this, &MainWindow::showFailure);
    connect(m_workbench, &Workbench::rejected, this, &MainWindow::showError);
    connect(m_workbench, &Workbench::edited, this, [this] { m_errors->setText({}); });
    connect(m_workbench, &Workbench::sourceChangeRequested, this,
            [this] { m_workspace.open(m_workspace.request(), true); });
    connectStartPage();
    connectResults();
    connectLive();
    connectFading();
    connectCells();
    connectSurvey();
    connectMatrix();
    connectSweeps();
    new LessonFeed(views().lessonsView());
    new Menus(*this);
    if (attendance == Attendance::User)
        rememberDividers(views());
}

MainWindow::~MainWindow()
{
    m_pages->disconnect(this);
    // These refer to the workspace, which goes before the window's children would.
    delete m_sweeps;
    delete m_matrix;
    delete m_tiles;
    delete m_survey;
    delete m_simulator;
    delete m_cells;
    delete m_fading;
    delete m_liveActions;
    delete m_exporter;
    delete m_workbench;
}

ViewTabs& MainWindow::views() const
{
    return m_workbench->views();
}

bool MainWindow::isSettled() const
{
    const auto lanes = findChildren<JobLane*>() + m_workspace.findChildren<JobLane*>();
    return m_live.isSettled() && !m_fading->isWaiting() && !m_cells->isWaiting() &&
           std::ranges::none_of(lanes, &JobLane::isBusy) &&
           std::ranges::none_of(findChildren<PlotFeed*>(), &PlotFeed::isWaiting);
}

void MainWindow::connectStartPage()
{
    connect(m_startPage, &StartPage::openRequested, this, &MainWindow::chooseFile);
    connect(m_startPage, &StartPage::demoChosen, this, &MainWindow::openDemo);
    connect(m_startPage, &StartPage::recentFileChosen, this, &MainWindow::openSource);
    connect(m_startPage, &StartPage::liveRequested, m_liveActions, &LiveActions::chooseRadio);
    connect(m_pages, &QStackedWidget::currentChanged, this, &MainWindow::pageChanged);
    for (const View* const view : views().views()) {
        connect(view, &View::openRequested, this, &MainWindow::chooseFile);
        connect(view, &View::demoRequested, this, &MainWindow::openSource);
    }
    listRecentFiles();
}

void MainWindow::connectLive()
{
    RadioSection* const radio = &m_workbench->radioSection();
    connect(radio, &RadioSection::tuningChosen, &m_live, &LiveControl::tune);
    connect(m_workbench, &Workbench::toneCalibrationRequested, m_liveActions, &LiveActions::askForTone);
    connect(&m_live, &LiveControl::statusChanged, this, &MainWindow::showLinkFault);
    connect(&m_live, &LiveControl::saved, this, [this](const QString& path) {
        rememberFile(toPath(path), {});
        statusBar()->showMessage(tr("Saved %1. Ctrl+Shift+O opens it.").arg(path), 3 * statusMilliseconds);
    });
    connect(&m_live, &LiveControl::failed, this, [this, radio](const Notice& failure) {
        showFailure(failure);
        radio->showTuning();
    });
}

void MainWindow::showLinkFault()
{
    const LiveStatus& status = m_live.status();
    if (status.fault)
        m_linkFault->setText(tr("%1 Trying again…").arg(noticeText(*status.fault)));
    else if (status.link == LiveStatus::Link::Stalled)
        m_linkFault->setText(
            tr("The source has stalled: no samples are coming. The plots show the last that came."));
    else
        m_linkFault->setText({});
}

void MainWindow::showSaved(const QString& path)
{
    statusBar()->showMessage(tr("Saved %1").arg(path), statusMilliseconds);
    if (QFileInfo(path).suffix().toStdString() == workspaceSuffix)
        rememberFile(toPath(path), {});
}

void MainWindow::connectResults()
{
    QLabel* const cursorText = plainLabel();
    statusBar()->addPermanentWidget(cursorText);
    statusBar()->addPermanentWidget(m_activity);
    m_activity->hide();
    for (ResultWidget* const result : findChildren<ResultWidget*>()) {
        connect(result, &ResultWidget::exportRequested, this,
                [this, result](ExportFormat format) { m_exporter->exportResult(*result, format); });
        if (const auto* const plot = qobject_cast<Plot*>(result))
            connect(plot, &Plot::cursorTextChanged, cursorText, &QLabel::setText);
    }
    m_activity->watch(m_workspace.timelineLane(), tr("Drawing the timeline"));
    m_activity->watch(m_workspace.measuringLane(), tr("Measuring"));
    m_activity->watch(m_workbench->boxLane(), tr("Measuring the box"));
    m_activity->watch(m_workspace.openingLane(), tr("Opening"));
    connect(m_exporter, &Exporter::started, this,
            [this](JobLane& lane) { m_activity->watch(lane, tr("Saving")); });
    connect(m_exporter, &Exporter::saved, this, &MainWindow::showSaved);
}

void MainWindow::showView(const QString& name)
{
    m_revealsSource = false;
    views().showView(name);
    if (views().currentView().standsAlone())
        m_pages->setCurrentWidget(m_workbench);
}

bool MainWindow::showsViews() const
{
    return m_pages->currentWidget() == m_workbench;
}

void MainWindow::showError(const QString& text)
{
    m_errors->setText(text);
}

void MainWindow::showFailure(const Notice& failure)
{
    showError(noticeText(failure));
    emit failureShown(failure);
}

void MainWindow::chooseLanguage(Language language)
{
    preferences::setLanguage(language);
    if (m_live.isActive())
        statusBar()->showMessage(tr("The language changes at the next start."), statusMilliseconds);
    else if (close())
        m_restartArguments = m_hasKeptWorkspace ? std::vector{preferences::lastWorkspacePath().string()}
                                                : std::vector<std::string>();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (std::ranges::any_of(m_exporter->findChildren<JobLane*>(), &JobLane::isBusy)) {
        showError(tr("A file is still being saved. Wait for it, or cancel it, and then close the window."));
        event->ignore();
    } else if (m_attendance == Attendance::User) {
        rememberPlaceOf(*this);
        m_hasKeptWorkspace = keepLastWorkspace();
    }
}

} // namespace fadescope
