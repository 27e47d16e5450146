#include "widgets/views/route_view.h"

#include "core/engine/notice_text.h"
#include "core/engine/survey/survey_json.h"
#include "core/engine/survey/survey_tables.h"
#include "core/engine/survey/survey_text.h"
#include "core/io/logs/survey_reader.h"
#include "widgets/map/map_panel.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/message_bar.h"
#include "widgets/panels/page_picker.h"
#include "widgets/panels/stand_in.h"
#include "widgets/panels/table_panel.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/plots/drive_history.h"

#include <QtWidgets>

namespace fadescope {
namespace {

constexpr int replayStepMilliseconds = 33;

QWidget* stackedParts(std::initializer_list<QWidget*> parts)
{
    auto* const whole = new QWidget;
    auto* const column = new QVBoxLayout(whole);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (QWidget* const part : parts)
        column->addWidget(part, part->sizePolicy().verticalPolicy() == QSizePolicy::Fixed ||
                                        qobject_cast<QLabel*>(part) != nullptr
                                    ? 0
                                    : 1);
    return whole;
}

FigurePanel* sidePanelWith(const QString& title, FigureList*& list)
{
    auto* const panel = new FigurePanel;
    panel->setMinimumWidth(37 * panel->fontMetrics().horizontalAdvance('0'));
    list = &panel->addList(title, {});
    return panel;
}

} // namespace

RouteView::RouteView()
    : View("route", tr("Route")), m_settings(new RouteSettings), m_sideBar(stackedParts({m_settings})),
      m_warnings(new MessageBar(MessageBar::Severity::Warning)), m_picker(new PagePicker),
      m_pages(new QStackedWidget), m_standIn(new StandIn), m_map(new MapPanel("route-map", tr("Route map"))),
      m_changes(new MapPanel("change-map", tr("Map of the change"))),
      m_levels(new DriveHistory(DriveHistory::Kind::Level)),
      m_qualities(new DriveHistory(DriveHistory::Kind::Quality)), m_cursorText(new ElidedLabel),
      m_replay(new QToolButton), m_replayTimer(new QTimer(this)), m_distribution(new ChartPlot("route-cdf")),
      m_histogram(new ChartPlot("route-histogram")), m_pathLoss(new ChartPlot("route-path-loss")),
      m_bothDrives(new ChartPlot("route-comparison")), m_findings(new TablePanel("findings", tr("Findings"))),
      m_metrics(new TablePanel("route-metrics", tr("Percentiles"))),
      m_coverage(new TablePanel("route-coverage", tr("Coverage"))),
      m_cells(new TablePanel("route-cells", tr("Cells"))),
      m_models(new TablePanel("route-models", tr("Planning models"))),
      m_logs(new TablePanel("route-logs", tr("Logs"))),
      m_columns(new TablePanel("route-fields", tr("Columns"))),
      m_skipped(new TablePanel("skipped-rows", tr("Skipped rows")))
{
    m_sideBar->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_warnings->setObjectName("route-warnings");
    m_picker->addPage("map", tr("Map"), tr("The route, its history, and where the problems are"));
    m_picker->addPage("statistics", tr("Statistics"), tr("CDF, histogram, percentiles and coverage"));
    m_picker->addPage("cells", tr("Cells"),
                      tr("A row for each cell. Double-click one to see only its samples"));
    m_picker->addPage("path-loss", tr("Path loss"),
                      tr("Level against distance, with the fit and the planning models"));
    m_picker->addPage("compare", tr("Compare"), tr("Two drives over the same ground"));
    m_picker->addPage("import", tr("Import"), tr("How each log was read, and which rows were skipped"));
    for (QWidget* const page :
         std::initializer_list<QWidget*>{newMapPage(), newStatisticsPage(), m_cells, newPathLossPage(),
                                         newComparePage(), newImportPage(), m_standIn})
        m_pages->addWidget(page);
    auto* const content = new QWidget;
    auto* const column = new QVBoxLayout(content);
    column->setContentsMargins(0, 3, 0, 0);
    column->setSpacing(2);
    column->addWidget(m_warnings);
    column->addWidget(m_picker);
    column->addWidget(m_pages, 1);
    setContent(content);
    standInUntilOpened(tr("Open or drop drive-test logs, with a table of sites if you have one, to see the "
                          "route and its problems."),
                       QString::fromUtf8(survey::demoDriveName));
    dropSurvey();

    connect(m_picker, &PagePicker::pageChosen, this, &RouteView::showPage);
    connect(m_picker, &PagePicker::pageChosen, this, &RouteView::pageChanged);
    connect(m_findings, &TablePanel::rowChosen, this, &RouteView::showFinding);
    connect(m_findings, &TablePanel::rowActivated, this, &RouteView::showFinding);
    connect(m_cells, &TablePanel::rowActivated, this, [this](Index row) {
        m_picker->setCurrentPage(toInt(RoutePage::Map));
        m_settings->filterByCell(
            QString::fromStdString(m_display->report.survey->idOf(m_display->report.cells[row].cell)));
    });
    connectCursor();
}

QWidget* RouteView::newMapPage()
{
    m_replay->setObjectName("replay");
    m_replay->setText(tr("Replay"));
    m_replay->setToolTip(tr("Run the cursor along the route"));
    m_replay->setCheckable(true);
    m_cursorText->setObjectName("route-cursor");
    m_findings->setEmptyText(tr("No problem is found by these thresholds."));
    auto* const bar = new QWidget;
    bar->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* const row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(m_replay);
    row->addWidget(m_cursorText, 1);
    QSplitter* const side = split(Qt::Vertical, {{m_levels, 37}, {m_qualities, 29}, {m_findings, 34}});
    return stackedParts({split(Qt::Horizontal, {{m_map, 47}, {side, 53}}), bar});
}

QWidget* RouteView::newStatisticsPage()
{
    return split(Qt::Vertical, {{split(Qt::Horizontal, {{m_distribution, 50}, {m_histogram, 50}}), 62},
                                {split(Qt::Horizontal, {{m_metrics, 72}, {m_coverage, 28}}), 38}});
}

QWidget* RouteView::newPathLossPage()
{
    auto* const toFading = new QPushButton(tr("Residuals to Fading"));
    toFading->setObjectName("residuals-to-fading");
    toFading->setToolTip(tr("What is left of the levels when the fit is taken off"));
    connect(toFading, &QPushButton::clicked, this,
            [this] { emit fadingRequested(QString::fromUtf8(survey::residualsName)); });
    m_fitSide = stackedParts({sidePanelWith(tr("Fit"), m_fit), toFading});
    m_models->setEmptyText(tr("Give the frequency to see the planning models here."));
    return split(Qt::Horizontal,
                 {{split(Qt::Vertical, {{m_pathLoss, 69}, {m_models, 31}}), 1}, {m_fitSide, 0}});
}

QWidget* RouteView::newComparePage()
{
    m_compareSide = split(
        Qt::Vertical, {{m_bothDrives, 62}, {sidePanelWith(tr("After against before"), m_comparison), 38}});
    return split(Qt::Horizontal, {{m_changes, 55}, {m_compareSide, 45}});
}

QWidget* RouteView::newImportPage()
{
    m_skipped->setEmptyText(tr("No row was skipped."));
    QSplitter* const tables =
        split(Qt::Vertical, {{m_logs, 25}, {split(Qt::Horizontal, {{m_columns, 50}, {m_skipped, 50}}), 75}});
    return split(Qt::Horizontal, {{tables, 1}, {sidePanelWith(tr("In all"), m_summary), 0}});
}

void RouteView::connectCursor()
{
    connect(&m_levels->xAxis(), &Axis::cursorChanged, this, &RouteView::showCursor);
    connect(m_map, &MapPanel::timePointed, &m_levels->xAxis(), &Axis::setCursor);
    connect(m_map, &MapPanel::timeClicked, this, &RouteView::pinCursor);
    for (const DriveHistory* const history : {m_levels, m_qualities})
        connect(history, &DriveHistory::timeClicked, this, &RouteView::pinCursor);
    m_replayTimer->setInterval(replayStepMilliseconds);
    connect(m_replay, &QToolButton::toggled, this, &RouteView::setReplaying);
    connect(m_replayTimer, &QTimer::timeout, this, &RouteView::stepReplay);
}

void RouteView::showResult(SharedSurvey display, bool isNew)
{
    using survey::SurveyTables;
    using survey::SurveyText;
    m_display = std::move(display);
    const survey::SurveyReport& report = m_display->report;
    m_pinnedSeconds.reset();
    m_worstReading.reset();
    m_replay->setChecked(false);
    constexpr std::size_t mostWarnings = 3;
    Notices warnings = report.warnings;
    warnings.resize(std::min(warnings.size(), mostWarnings));
    m_warnings->setText(
        noticeLines(warnings) +
        (report.warnings.size() > mostWarnings
             ? ' ' + tr("(Rest the mouse here for %1 more.)").arg(report.warnings.size() - mostWarnings)
             : QString()));
    m_warnings->setToolTip(plainToolTip(noticeLines(report.warnings)));
    m_settings->offerMetrics(report);
    m_map->setRoute(m_display, &m_display->map);
    m_map->setVisible(m_map->hasData());
    m_changes->setAccessibleDescription(m_display->changes
                                            ? tr("The two drives have no ground in common.")
                                            : tr("A comparison needs two different logs. Add another."));
    m_changes->setRoute(m_display, m_display->changes ? &*m_display->changes : nullptr);
    m_compareSide->setVisible(report.comparison.has_value());
    for (DriveHistory* const history : {m_levels, m_qualities}) {
        history->setDisplay(m_display);
        history->setVisible(history->hasData());
    }
    m_distribution->setChart(m_display->distribution);
    m_histogram->setChart(m_display->histogram);
    m_pathLoss->setChart(m_display->pathLoss);
    m_bothDrives->setChart(m_display->comparison);
    m_findings->selectRow(std::nullopt);
    m_findings->setTable(m_display->findings);
    m_cells->setEmptyText(tr("These samples name no cell."));
    m_cells->setTable(m_display->cells);
    m_metrics->setTable(SurveyTables::metrics(report));
    m_coverage->setTable(SurveyTables::coverage(report));
    m_models->setTable(SurveyTables::models(report));
    m_models->setMaximumHeight(report.models.empty() ? 3 * fontMetrics().height() : QWIDGETSIZE_MAX);
    m_models->setVisible(report.pathFit.has_value());
    m_fitSide->setVisible(report.pathFit.has_value());
    m_fit->setFigures(SurveyText::pathLoss(report));
    m_comparison->setFigures(SurveyText::comparison(report));
    m_summary->setFigures(SurveyText::summary(report));
    if (isNew) {
        m_logs->setTable(SurveyTables::logs(*report.survey));
        m_columns->setTable(SurveyTables::columns(*report.survey));
        m_skipped->setTable(SurveyTables::skippedRows(*report.survey));
        m_map->showAll();
        m_changes->showAll();
    }
    if (isNew && !m_map->hasData() && report.pathFit)
        m_picker->setCurrentPage(toInt(RoutePage::PathLoss));
    m_settings->show();
    showContent();
    showPage();
    showCursor();
    emit changed();
}

void RouteView::showText(const QString& text)
{
    m_replay->setChecked(false);
    m_display.reset();
    m_pinnedSeconds.reset();
    for (MapPanel* const map : maps())
        map->setRoute(nullptr, nullptr);
    for (DriveHistory* const history : {m_levels, m_qualities})
        history->setDisplay(nullptr);
    m_warnings->setText({});
    m_standIn->setText(text);
    showContent();
    showPage();
    emit changed();
}

void RouteView::dropSurvey()
{
    showText({});
    m_settings->hide();
    m_picker->setCurrentPage(toInt(RoutePage::Map));
    View::dropSource();
}

void RouteView::showPage()
{
    m_pages->setCurrentIndex(m_display ? m_picker->currentPage() : m_pages->indexOf(m_standIn));
    m_settings->showSectionsOf(static_cast<RoutePage>(m_picker->currentPage()));
}

void RouteView::showFinding(Index row)
{
    const survey::Finding& finding = m_display->report.findings.ranked[row];
    m_replay->setChecked(false);
    m_map->showFinding(&finding);
    const double marginSeconds = std::max(15.0, finding.span.durationSeconds() / 2);
    m_levels->xAxis().setVisible(
        {finding.span.startSeconds - marginSeconds, finding.span.endSeconds + marginSeconds});
    for (DriveHistory* const history : {m_levels, m_qualities})
        history->markSpan(finding.span);
    m_worstReading = finding.worstReading;
    pinCursor((*m_display->report.readings)[finding.worstReading].seconds);
}

void RouteView::pinCursor(double seconds)
{
    m_pinnedSeconds = seconds;
    m_levels->xAxis().setCursor(seconds);
    showCursor();
}

void RouteView::showCursor()
{
    if (!m_display)
        return;
    const std::optional<double> seconds = m_levels->xAxis().cursor();
    // Not at once: the linked axes are still passing on that there is no cursor.
    if (!seconds && m_pinnedSeconds)
        QTimer::singleShot(0, this, [this] {
            m_levels->xAxis().setCursor(m_levels->xAxis().cursor() ? m_levels->xAxis().cursor()
                                                                   : m_pinnedSeconds);
        });
    const bool isAtWorst =
        m_worstReading && seconds == (*m_display->report.readings)[*m_worstReading].seconds;
    const int reading = isAtWorst ? *m_worstReading : seconds ? m_display->readingAt(*seconds) : survey::none;
    m_map->setCursorReading(reading, m_replay->isChecked());
    m_cursorText->setText(
        reading != survey::none
            ? survey::SurveyText::line(*m_display->report.survey, (*m_display->report.readings)[reading])
        : m_map->hasData() ? tr("Point at the route or the history, or click a finding. The wheel zooms, and "
                                "a double click shows all.")
                           : tr("This log has no positions. Add a GPX or NMEA track to see it on a map."));
    m_cursorText->setForegroundRole(reading != survey::none ? QPalette::WindowText
                                                            : QPalette::PlaceholderText);
}

void RouteView::setReplaying(bool isReplaying)
{
    if (!isReplaying || !m_display)
        return m_replayTimer->stop();
    const Interval visible = m_levels->xAxis().visible();
    if (!(m_pinnedSeconds >= visible.low && m_pinnedSeconds < visible.high))
        m_pinnedSeconds = visible.low;
    m_replayTimer->start();
}

void RouteView::stepReplay()
{
    constexpr double wholeSeconds = 30;
    const Interval visible = m_levels->xAxis().visible();
    const double step = visible.size() / wholeSeconds * replayStepMilliseconds / 1e3;
    double next = m_pinnedSeconds.value_or(visible.low) + step;
    while (next < visible.high && m_display->readingAt(next) == survey::none)
        next += step;
    pinCursor(std::min(next, visible.high));
    m_replay->setChecked(next < visible.high);
}

std::optional<Figures> RouteView::headline() const
{
    return m_display ? m_display->headline : Figures{};
}

View::JsonWriter RouteView::jsonWriter() const
{
    if (!m_display)
        return {};
    return [display = m_display](std::ostream& out) { writeSurveyJson(out, display->report); };
}

void RouteView::addExportActionsTo(QMenu& menu)
{
    using survey::RouteFormat;
    for (const auto& [text, name, format] :
         {std::tuple(tr("Samples as &CSV…"), "export-csv", RouteFormat::Csv),
          std::tuple(tr("Route as &GeoJSON…"), "export-geojson", RouteFormat::GeoJson),
          std::tuple(tr("Route as &KML…"), "export-kml", RouteFormat::Kml)}) {
        QAction* const action =
            menu.addAction(text, this, [this, chosen = format] { emit routeExportRequested(chosen); });
        action->setObjectName(name);
        action->setEnabled(m_display && (format == RouteFormat::Csv || m_map->hasData()));
    }
}

void RouteView::hideEvent(QHideEvent* /*event*/)
{
    m_replay->setChecked(false);
    m_pinnedSeconds.reset();
    m_levels->xAxis().setCursor(std::nullopt);
}

} // namespace fadescope
