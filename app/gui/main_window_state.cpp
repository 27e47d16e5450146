// How the window tells what is open and how it is set, and opens such a state again.

#include "app/gui/exporter.h"
#include "app/gui/main_window.h"
#include "app/gui/matrix_feed.h"
#include "app/gui/preferences.h"
#include "app/gui/survey_feed.h"
#include "app/gui/sweep_feed.h"
#include "app/gui/workbench.h"
#include "core/io/output_file.h"
#include "widgets/plots/spectrum_plot.h"
#include "widgets/settings/cell_section.h"
#include "widgets/settings/fading_section.h"
#include "widgets/settings/matrix_section.h"
#include "widgets/settings/plan_form.h"
#include "widgets/settings/spectrum_section.h"
#include "widgets/views/cells_view.h"
#include "widgets/views/fading_view.h"
#include "widgets/views/interference_view.h"
#include "widgets/views/planning_view.h"
#include "widgets/views/signal_view.h"
#include "widgets/views/sweep_page.h"
#include "widgets/views/view_tabs.h"

#include <QMessageBox>

namespace fadescope {
namespace {

/// What a radio reports of itself, less what it would not take back.
Tuning tuningToRestore(const RadioInfo& radio)
{
    Tuning tuning = radio.tuning;
    if (!radio.abilities)
        return tuning;
    if (tuning.agc == true)
        tuning.stageGains.clear();
    if (tuning.agc == true || tuning.stageGains.size() > 1)
        tuning.gainDb.reset();
    else
        tuning.stageGains.clear();
    if (tuning.bandwidthHz && !holds(radio.abilities->bandwidthHz, *tuning.bandwidthHz))
        tuning.bandwidthHz.reset();
    return tuning;
}

} // namespace

OpenRequest MainWindow::presentRequest() const
{
    OpenRequest request = m_opened == Opened::Samples  ? m_workspace.request()
                          : m_opened == Opened::Matrix ? m_matrix->request()
                          : m_opened == Opened::Sweeps ? m_sweeps->request()
                                                       : m_survey->request();
    if (m_opened == Opened::Samples) {
        request.logs = {};
        request.survey.reset();
        if (const SharedSnapshot& shown = m_workspace.snapshot(); shown && shown->recording->info.radio)
            request.stream.radio.tuning = tuningToRestore(*shown->recording->info.radio);
    }
    request.fading = views().fadingView().section().settings();
    request.cells = views().cellsView().section().settings();
    request.matrix = views().interferenceView().section().settings();
    // The side bar drops what the source has nothing for, which nobody would see.
    if (m_attendance == Attendance::Nobody)
        std::tie(request.survey, request.matrix) = std::tie(m_openedRequest.survey, m_openedRequest.matrix);
    return request;
}

Markers MainWindow::markers() const
{
    const SpectrumPlot& spectrum = views().signalView().spectrum();
    const SpectrumSection& section = m_workbench->spectrumSection();
    Markers placed{.showsMaxHold = section.showsMaxHold(), .showsMinHold = section.showsMinHold()};
    if (m_opened == Opened::Samples) {
        std::tie(placed.markerHz, placed.deltaHz) = spectrum.markerOffsetsHz();
        placed.box = views().drawnBox();
    }
    return placed;
}

std::vector<Path> MainWindow::inputs() const
{
    if (const SharedSnapshot& shown = m_workspace.snapshot())
        return shown->recording->info.files;
    return m_opened == Opened::Matrix   ? m_matrix->inputs()
           : m_opened == Opened::Sweeps ? std::vector<Path>{m_sweeps->request().name}
                                        : m_survey->inputs();
}

SavedWorkspace MainWindow::state() const
{
    const View& view = views().currentView();
    return {presentRequest(), markers(), view.objectName().toStdString(), view.pageName().toStdString(),
            views().planningView().form().plan()};
}

ReportOrder MainWindow::reportOrder() const
{
    ReportOrder request{presentRequest(), markers()};
    if (const SharedSnapshot& shown = m_workspace.snapshot()) {
        request.recording = shown->recording;
        request.analysis = shown->readout && !shown->live ? shown->readout->analysis : nullptr;
        request.calibrationWarnings = m_workspace.calibrationWarnings();
        if (const auto kept = m_live.keptStretch(); kept && shown->live)
            if (auto stretch = kept->recording(shown->live->settings.historySeconds))
                request.recording = std::make_shared<const Recording>(std::move(*stretch));
    }
    request.survey = m_survey->logs();
    request.isLevelTable = m_opened == Opened::Levels;
    request.wantsFadingOfSurvey = views().fadingView().jsonWriter() != nullptr;
    if (const auto& sweeps = views().signalView().sweepPage().display())
        request.sweeps = {sweeps, &sweeps->report};
    request.makeMatrix = m_matrix->shownSourceMaker();
    return request;
}

void MainWindow::takeWorkspace(const Path& path, SavedWorkspace saved)
{
    // A view that was chosen since, as by --view, counts more than the file's.
    if (!m_revealsSource)
        saved.view = views().currentView().objectName().toStdString();
    const std::string& source = saved.request.name;
    if (path != preferences::lastWorkspacePath())
        rememberFile(path, {});
    if (!reachesOut(saved))
        return restore(saved);
    auto* const question = new QMessageBox(
        QMessageBox::Question, tr("Open a Workspace"),
        tr("This workspace starts the live source %1. Start it?").arg(QString::fromStdString(source)),
        QMessageBox::Yes | QMessageBox::Cancel, this);
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question, &QDialog::finished, this, [this, saved](int answer) {
        if (answer == QMessageBox::Yes)
            restore(saved);
    });
    question->open();
}

void MainWindow::restore(SavedWorkspace saved)
{
    saved.request.restoration = ++m_restorations;
    if (saved.request.name.empty())
        return restoreViews(saved);
    m_restoring = saved;
    open(saved.request);
}

void MainWindow::restoreViews(const SavedWorkspace& saved)
{
    if (saved.plan)
        views().planningView().form().setPlan(*saved.plan);
    m_workbench->spectrumSection().setHolds(saved.markers.showsMaxHold, saved.markers.showsMinHold);
    if (const QString view = QString::fromStdString(saved.view); ViewTabs::viewNames().contains(view)) {
        showView(view);
        views().currentView().showPageNamed(QString::fromStdString(saved.page));
    }
}

void MainWindow::restoreMarkers()
{
    if (!m_restoring || m_opened != Opened::Samples ||
        m_workspace.request().restoration != m_restoring->request.restoration)
        return;
    const Markers placed = std::exchange(m_restoring, std::nullopt)->markers;
    views().signalView().spectrum().setMarkers(placed.markerHz, placed.deltaHz);
    const SampleSource& samples = m_workspace.snapshot()->samples();
    if (placed.box && !samples.rangeOf(placed.box->span).empty() &&
        placed.box->band.lowHz >= samples.wholeBand().lowHz &&
        placed.box->band.highHz <= samples.wholeBand().highHz)
        emit views().boxDrawn(placed.box->span, placed.box->band);
}

bool MainWindow::keepLastWorkspace() const
{
    if (!showsViews())
        return false;
    const Path path = preferences::lastWorkspacePath();
    try {
        std::filesystem::create_directories(path.parent_path());
        SavedWorkspace kept = state();
        // A visit to the lessons or the calculators is no reason to forget the last source.
        if (!hasSource() && std::filesystem::exists(path)) {
            const SavedWorkspace before = readWorkspace(path);
            std::tie(kept.request, kept.markers) = std::tie(before.request, before.markers);
        }
        writeWorkspace(path, kept);
        return true;
    } catch (const std::exception&) {
        // A full or locked home folder is no reason to keep the window open.
        return false;
    }
}

} // namespace fadescope
