#pragma once

#include "core/engine/snapshot.h"

#include <QWidget>

class QSplitter;

namespace fadescope {

class FigurePanel;

/// What the user has picked out in any view: one of the bursts, or a box of their own.
struct Pick {
    /// Its place in the list of bursts. Empty for the user's box.
    std::optional<Index> burst;
    std::optional<Burst> box;
    /// As the table numbers the bursts.
    Index number = 0;
};

/// One tab. It hands each snapshot to the plots, tables and figures inside it.
class View : public QWidget {
    Q_OBJECT

public:
    /// `name` is what --view takes.
    View(const QString& name, const QString& title);

    QString title() const { return accessibleName(); }
    virtual void present(const SharedSnapshot& snapshot);
    virtual void showPick(const Pick& pick);

signals:
    /// Empty: the pick is dropped.
    void burstPicked(std::optional<fadescope::Index> burst);

protected:
    struct Pane {
        QWidget* widget;
        /// Its share of the room. A pane of 0 keeps its size when the window grows.
        int weight;
    };

    static QSplitter* split(Qt::Orientation orientation, std::initializer_list<Pane> panes);
    void setContent(QWidget* content);
    /// Adds the figures of the pick, which show only while there is one.
    void addPickFiguresTo(FigurePanel& panel);

private:
    Pick m_pick;
};

} // namespace fadescope
