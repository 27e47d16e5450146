// How the window passes cells and matrices between their views.

#include "app/gui/activity_bar.h"
#include "app/gui/cell_feed.h"
#include "app/gui/exporter.h"
#include "app/gui/fading_feed.h"
#include "app/gui/main_window.h"
#include "app/gui/matrix_feed.h"
#include "app/gui/survey_feed.h"
#include "core/engine/notice_text.h"
#include "widgets/panels/message_bar.h"
#include "widgets/settings/cell_section.h"
#include "widgets/settings/fading_section.h"
#include "widgets/settings/matrix_section.h"
#include "widgets/settings/sounding_section.h"
#include "widgets/views/cells_view.h"
#include "widgets/views/fading_view.h"
#include "widgets/views/interference_view.h"
#include "widgets/views/view_tabs.h"

namespace fadescope {

void MainWindow::connectCells()
{
    const CellsView& view = views().cellsView();
    connect(&view.section(), &Section::rejected, this, &MainWindow::showError);
    connect(&view.section(), &CellSection::edited, this, [this] { m_errors->setText({}); });
    connect(&view, &CellsView::fadingRequested, this, [this](int number) {
        views().fadingView().section().chooseCell(number);
        showView("fading");
    });
    m_activity->watch(m_cells->lane(), tr("Measuring the cells"));
}

void MainWindow::connectMatrix()
{
    const InterferenceView& view = views().interferenceView();
    connect(&m_workspace, &Workspace::matrixFound, m_matrix, &MatrixFeed::open);
    connect(&m_workspace, &Workspace::opened, this, [this] { m_matrix->expect(m_workspace.request()); });
    connect(m_survey, &SurveyFeed::opened, m_matrix, &MatrixFeed::expect);
    connect(m_survey, &SurveyFeed::measured, m_matrix, &MatrixFeed::takeSurvey);
    connect(m_fading, &FadingFeed::logOpened, this, [this](const OpenRequest& request) {
        m_matrix->expect(request);
        m_matrix->showInstead(noticeText({NoticeCode::NoNeighbours}));
    });
    connect(m_cells, &CellFeed::measured, m_matrix, &MatrixFeed::takeCells);
    connect(m_cells, &CellFeed::textShown, m_matrix, &MatrixFeed::showInstead);
    connect(m_matrix, &MatrixFeed::opened, this,
            [this](const OpenRequest& request) { takeOpened(request, Opened::Matrix); });
    connect(m_matrix, &MatrixFeed::failed, this, &MainWindow::showFailure);
    const auto dropError = [this] { m_errors->setText({}); };
    connect(&view.section(), &Section::rejected, this, &MainWindow::showError);
    connect(&view.section(), &MatrixSection::edited, this, dropError);
    connect(&view.soundingSection(), &Section::rejected, this, &MainWindow::showError);
    connect(&view.soundingSection(), &SoundingSection::simulationEdited, this, dropError);
    connect(&view, &InterferenceView::tableExportRequested, m_exporter, &Exporter::exportTable);
    connect(&view, &InterferenceView::recordingsRequested, m_exporter, &Exporter::saveSounding);
    m_activity->watch(m_matrix->openingLane(), tr("Opening"));
    m_activity->watch(m_matrix->measuringLane(), tr("Making the matrix"));
}

} // namespace fadescope
