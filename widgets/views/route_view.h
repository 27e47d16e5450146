#pragma once

#include "core/engine/survey/survey_export.h"
#include "widgets/map/map_scene.h"
#include "widgets/settings/route_settings.h"
#include "widgets/views/view.h"

class QStackedWidget;
class QToolButton;

namespace fadescope {

class ChartPlot;
class DriveHistory;
class FigureList;
class MapPanel;
class MessageBar;
class PagePicker;
class StandIn;
class TablePanel;

/// A drive test: its map, histories, statistics, path loss and findings, all on one cursor.
class RouteView : public View {
    Q_OBJECT

public:
    RouteView();

    RouteSettings& section() const { return *m_settings; }
    std::array<MapPanel*, 2> maps() const { return {m_map, m_changes}; }
    /// Null while there is none.
    const SharedSurvey& display() const { return m_display; }
    /// `isNew` for other logs than before.
    void showResult(SharedSurvey display, bool isNew);
    /// Takes the place of the result. The logs stay open.
    void showText(const QString& text);
    void dropSurvey();

    void present(const SharedSnapshot& /*snapshot*/) override {}
    void dropSource() override {}
    QWidget* settings() const override { return m_sideBar; }
    bool usesSource() const override { return false; }
    std::optional<Figures> headline() const override;
    JsonWriter jsonWriter() const override;
    void addExportActionsTo(QMenu& menu) override;

signals:
    /// Another page may need other results.
    void pageChanged();
    /// A metric's name, or the residuals'.
    void fadingRequested(const QString& column);
    void routeExportRequested(fadescope::survey::RouteFormat format);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* newMapPage();
    QWidget* newStatisticsPage();
    QWidget* newPathLossPage();
    QWidget* newComparePage();
    QWidget* newImportPage();
    void connectCursor();
    void showPage();
    void showFinding(Index row);
    /// The cursor rests here while the mouse points at nothing.
    void pinCursor(double seconds);
    void showCursor();
    void setReplaying(bool isReplaying);
    void stepReplay();

    SharedSurvey m_display;
    RouteSettings* m_settings;
    QWidget* m_sideBar;
    MessageBar* m_warnings;
    PagePicker* m_picker;
    QStackedWidget* m_pages;
    StandIn* m_standIn;
    MapPanel* m_map;
    MapPanel* m_changes;
    DriveHistory* m_levels;
    DriveHistory* m_qualities;
    QLabel* m_cursorText;
    QToolButton* m_replay;
    QTimer* m_replayTimer;
    QWidget* m_fitSide = nullptr;
    QWidget* m_compareSide = nullptr;
    ChartPlot *m_distribution, *m_histogram, *m_pathLoss, *m_bothDrives;
    TablePanel *m_findings, *m_metrics, *m_coverage, *m_cells, *m_models, *m_logs, *m_columns, *m_skipped;
    FigureList *m_summary = nullptr, *m_fit = nullptr, *m_comparison = nullptr;
    std::optional<double> m_pinnedSeconds;
    /// Of the chosen finding, which may be on another carrier than the metric that is shown.
    std::optional<int> m_worstReading;
};

} // namespace fadescope
