#pragma once

#include "app/gui/job_lane.h"

#include <QPointer>

class QAction;
class QBoxLayout;
class QMenu;

namespace fadescope {

class CalibrateDialog;
class LiveBadge;
class LiveControl;
class MainWindow;

/// The Live menu, its buttons, and the dialogs that they open.
class LiveActions : public QObject {
    Q_OBJECT

public:
    explicit LiveActions(MainWindow& window);

    void addTo(QMenu& menu) const;
    /// The state, which takes the row's spare room, then the buttons.
    void addTo(QBoxLayout& row) const;
    void chooseRadio();
    void askForTone();

private:
    QAction* newAction(const QString& name, const QKeySequence& keys, const std::function<void()>& work);
    void askForRecording();
    void askForLog();
    void showStatus();

    MainWindow& m_window;
    LiveControl& m_live;
    LiveBadge* m_badge;
    QAction* m_connect;
    QAction* m_stop;
    QAction* m_pause;
    QAction* m_reset;
    QAction* m_record;
    QAction* m_log;
    QAction* m_calibrate;
    QAction* m_openRecorded;
    QString m_recordedPath;
    QPointer<CalibrateDialog> m_calibrateDialog;
    JobLane m_search{this};
};

} // namespace fadescope
