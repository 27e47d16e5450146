#pragma once

#include "widgets/plots/plot.h"

#include <QApplication>
#include <QTimer>

namespace fadescope::bench {

/// Counts the times that a plot reaches the screen with something on it.
class FrameCounter : public QObject {
public:
    explicit FrameCounter(const Plot& plot) : m_plot(plot)
    {
        plot.findChild<QWidget*>()->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        frames += event->type() == QEvent::Paint && m_plot.hasData() ? 1 : 0;
        return false;
    }

    int frames = 0;

private:
    const Plot& m_plot;
};

inline void runUntil(const std::function<bool()>& isDone)
{
    QTimer wake;
    wake.start(5);
    while (!isDone())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

} // namespace fadescope::bench
