#pragma once

#include "app/gui/live_control.h"
#include "widgets/views/start_page.h"

#include <QMainWindow>

class QStackedWidget;

namespace fadescope {

class ActivityBar;
class Exporter;
class CellFeed;
class FadingFeed;
class SimulatorControl;
class SurveyFeed;
class SweepFeed;
class TileFeed;
class LiveActions;
class MatrixFeed;
class MessageBar;
class ViewTabs;
class Workbench;

/// Joins the workspace, the start page and the workbench, and opens what the user asks for.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// With no user there, the window asks nothing and remembers nothing.
    enum class Attendance { User, Nobody };

    explicit MainWindow(Attendance attendance = Attendance::User);
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    LiveControl& live() { return m_live; }
    LiveActions& liveActions() const { return *m_liveActions; }
    SimulatorControl& simulator() const { return *m_simulator; }
    ViewTabs& views() const;
    Exporter& exporter() const { return *m_exporter; }
    ActivityBar& activity() const { return *m_activity; }
    /// No work is running or about to.
    bool isSettled() const;

    /// A view that needs no source shows even with nothing open. `name` is as --view takes it.
    void showView(const QString& name);
    bool showsViews() const;
    void open(const OpenRequest& request);
    /// With the present methods, but no selection, channel or calibration: those belong to a recording.
    void openSource(const QString& name);
    void openRadio(const RadioRequest& radio);
    void openDemo(const StartPage::Demo& demo);
    /// `request` is for the first of `names`. Logs open together; of recordings, only that one does.
    void openFirstOf(const QStringList& names, OpenRequest request);
    void chooseFile();
    void forgetRecentFiles();
    OpenRequest freshRequest(const QString& name) const;
    void showError(const QString& text);

signals:
    void errorShown(const QString& text);
    void pageChanged();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void connectStartPage();
    void connectResults();
    void connectLive();
    void connectFading();
    void connectCells();
    void connectSurvey();
    void connectMatrix();
    void connectSweeps();
    /// `view` is the one that shows it best.
    void takeOpenedLog(const OpenRequest& request, const QString& view);
    void showLinkFault();
    void takeOpenedSource();
    void askForDescription(const OpenRequest& request, const FileDescription& file);
    void listRecentFiles();
    void showSaved(const QString& path);

    Attendance m_attendance;
    Workspace m_workspace;
    LiveControl m_live;
    MessageBar* m_errors;
    MessageBar* m_linkFault;
    QStackedWidget* m_pages;
    StartPage* m_startPage;
    Workbench* m_workbench;
    Exporter* m_exporter;
    ActivityBar* m_activity;
    LiveActions* m_liveActions;
    FadingFeed* m_fading;
    CellFeed* m_cells;
    SimulatorControl* m_simulator;
    SurveyFeed* m_survey;
    TileFeed* m_tiles;
    MatrixFeed* m_matrix;
    SweepFeed* m_sweeps;
    /// The source that is being opened is to be seen, whatever view is showing.
    bool m_revealsSource = false;
};

} // namespace fadescope
