#pragma once

#include "app/gui/live_control.h"
#include "core/engine/language.h"
#include "core/engine/report/report.h"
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
    void showFailure(const Notice& failure);

    bool hasSource() const { return m_opened != Opened::Nothing; }
    /// What would open the source again as it is set now.
    OpenRequest presentRequest() const;
    /// Every file that is read, and that no export may replace.
    std::vector<Path> inputs() const;
    SavedWorkspace state() const;
    /// Only while it has a source.
    ReportOrder reportOrder() const;
    /// Tables keep their words, so a language needs a new start, unless that would end a live source.
    void chooseLanguage(Language language);
    /// Set once the window has closed in order to start again.
    const std::optional<std::vector<std::string>>& restartArguments() const { return m_restartArguments; }

signals:
    void failureShown(const fadescope::Notice& failure);
    void pageChanged();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    enum class Opened { Nothing, Samples, Drive, Levels, Matrix, Sweeps };

    static constexpr int statusMilliseconds = 10'000;

    void connectStartPage();
    void connectResults();
    void connectLive();
    void connectFading();
    void connectCells();
    void connectSurvey();
    void connectMatrix();
    void connectSweeps();
    /// Closes all that was open before.
    void takeOpened(const OpenRequest& request, Opened opened);
    void showLinkFault();
    void askForDescription(const OpenRequest& request, const FileDescription& file);
    Markers markers() const;
    void takeWorkspace(const Path& path, SavedWorkspace saved);
    void restore(SavedWorkspace saved);
    void restoreViews(const SavedWorkspace& saved);
    /// They need a first snapshot to lie on.
    void restoreMarkers();
    /// False if there is nothing to keep.
    bool keepLastWorkspace() const;
    void rememberFile(const Path& path, const SourceOverrides& overrides);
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
    Opened m_opened = Opened::Nothing;
    OpenRequest m_openedRequest;
    std::optional<SavedWorkspace> m_restoring;
    int m_restorations = 0;
    bool m_hasKeptWorkspace = false;
    std::optional<std::vector<std::string>> m_restartArguments;
};

} // namespace fadescope
