#pragma once

#include "app/gui/job_lane.h"

#include <QTimer>

namespace fadescope {

class LessonsView;

/// Runs the lesson that is showing: again and again, and at once when a slider moves.
class LessonFeed : public QObject {
    Q_OBJECT

public:
    explicit LessonFeed(LessonsView& view);

private:
    void run();

    LessonsView& m_view;
    QTimer m_timer;
    int m_frame = 1;
    /// A slider has moved since the running frame began.
    bool m_isOutdated = false;
    JobLane m_lane{this};
};

} // namespace fadescope
