#pragma once

#include <QObject>

class QAction;
class QMenu;
class QMenuBar;

namespace fadescope {

class MainWindow;

/// The window's menu bar, with the Open and Export buttons beside it.
class Menus : public QObject {
    Q_OBJECT

public:
    explicit Menus(MainWindow& window);

private:
    void addFileMenu();
    void addViewMenu();
    void addLanguageMenu(QMenu& menu);
    void addMeasureMenu();
    void addHelpMenu();
    void addButtons();
    void listRecentFiles(QMenu& menu);
    void listExports();
    void showControls();
    void enableActions();

    MainWindow& m_window;
    QMenuBar* m_bar;
    QMenu* m_export;
    QAction* m_open = nullptr;
    QAction* m_simulate = nullptr;
    QAction* m_report = nullptr;
    QAction* m_saveWorkspace = nullptr;
    QAction* m_saveSelection = nullptr;
    QAction* m_exportFigures = nullptr;
    /// These make sense only with something open.
    QList<QAction*> m_sourceActions;
    /// And these only if it is not a running stream.
    QList<QAction*> m_recordingActions;
};

} // namespace fadescope
