#pragma once

#include "app/gui/workspace.h"
#include "widgets/views/start_page.h"

#include <QMainWindow>

class QStackedWidget;

namespace fadescope {

class ActivityBar;
class Exporter;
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
    ViewTabs& views() const;
    Exporter& exporter() const { return *m_exporter; }
    ActivityBar& activity() const { return *m_activity; }
    /// No work is running or about to.
    bool isSettled() const;

    void open(const OpenRequest& request);
    /// With the present methods, but no selection, channel or calibration: those belong to a recording.
    void openSource(const QString& name);
    void openDemo(const StartPage::Demo& demo);
    /// `request` is for the first of `names`. The window says so if the others are other recordings.
    void openFirstOf(const QStringList& names, const OpenRequest& request);
    void chooseFile();
    void forgetRecentFiles();

signals:
    void errorShown(const QString& text);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    OpenRequest freshRequest(const QString& name) const;
    void connectStartPage();
    void connectResults();
    void takeOpenedSource();
    void askForDescription(OpenRequest request, RecordingInfo known);
    void listRecentFiles();
    void showError(const QString& text);

    Attendance m_attendance;
    Workspace m_workspace;
    MessageBar* m_errors;
    QStackedWidget* m_pages;
    StartPage* m_startPage;
    Workbench* m_workbench;
    Exporter* m_exporter;
    ActivityBar* m_activity;
};

} // namespace fadescope
