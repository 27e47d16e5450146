#pragma once

#include "app/gui/job_lane.h"

#include <QPointer>
#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace fadescope {

/// The progress of long work and its Cancel button. Work that is over in a moment never shows.
class ActivityBar : public QWidget {
    Q_OBJECT

public:
    ActivityBar();

    /// Of several busy lanes, the one that was added last is shown.
    void watch(JobLane& lane, const QString& text);
    void cancelShownWork();

private:
    struct Watched {
        QPointer<JobLane> lane;
        QString text;
    };

    const Watched* shownWork() const;
    void refresh();

    std::vector<Watched> m_watched;
    QLabel* m_text;
    QProgressBar* m_progress;
    QTimer m_delay;
};

} // namespace fadescope
