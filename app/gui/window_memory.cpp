#include "app/gui/window_memory.h"

#include "app/gui/preferences.h"
#include "widgets/views/view_tabs.h"

#include <QSplitter>
#include <QTimer>

namespace fadescope {

void rememberDividers(const ViewTabs& views)
{
    for (const View* const view : views.views()) {
        const QList<QSplitter*> splitters = view->findChildren<QSplitter*>();
        for (int index = 0; QSplitter* const splitter : splitters) {
            // With the count in the key, a release that rearranges a view starts it afresh.
            const QString key =
                QStringLiteral("%1-%2-of-%3").arg(view->objectName()).arg(++index).arg(splitters.size());
            splitter->restoreState(preferences::layout(key));
            auto* const pause = new QTimer(splitter);
            pause->setSingleShot(true);
            pause->setInterval(300);
            QObject::connect(splitter, &QSplitter::splitterMoved, pause, qOverload<>(&QTimer::start));
            QObject::connect(pause, &QTimer::timeout, splitter,
                             [splitter, key] { preferences::setLayout(key, splitter->saveState()); });
        }
    }
}

bool restorePlaceOf(QWidget& window)
{
    return window.restoreGeometry(preferences::layout("window"));
}

void rememberPlaceOf(const QWidget& window)
{
    preferences::setLayout("window", window.saveGeometry());
}

} // namespace fadescope
