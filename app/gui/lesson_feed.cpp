#include "app/gui/lesson_feed.h"

#include "core/engine/notice_text.h"
#include "widgets/views/lessons_view.h"

namespace fadescope {

LessonFeed::LessonFeed(LessonsView& view) : QObject(&view), m_view(view)
{
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (!m_view.isShowing()) {
            m_timer.stop();
        } else if (!m_view.isPaused() && !m_lane.isBusy()) {
            ++m_frame;
            run();
        }
    });
    connect(&view, &LessonsView::restarted, this, &LessonFeed::run);
    // A drag would drop every frame before it is done, so the running one ends first.
    connect(&view, &LessonsView::valuesChanged, this, [this] {
        m_isOutdated = true;
        if (!m_lane.isBusy())
            run();
    });
    connect(
        &m_lane, &JobLane::busyChanged, this,
        [this] {
            if (m_isOutdated && !m_lane.isBusy())
                run();
        },
        Qt::QueuedConnection);
    connect(&m_lane, &JobLane::failed, this,
            [this](const Notice& failure) { m_view.showFrame({{{.message = noticeText(failure)}}}); });
}

void LessonFeed::run()
{
    m_isOutdated = false;
    if (!m_view.isShowing()) {
        m_lane.cancel();
        return;
    }
    const Lesson& lesson = m_view.lesson();
    m_timer.start(lesson.frameMilliseconds);
    m_lane.start([this, &lesson, values = m_view.values(), frame = m_frame](const JobLane::Job&) {
        return [this, result = std::make_shared<const LessonFrame>(lesson.run(values, frame))] {
            m_view.showFrame(*result);
        };
    });
}

} // namespace fadescope
