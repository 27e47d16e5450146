#pragma once

#include "core/engine/figures.h"
#include "core/engine/snapshot.h"

#include <QWidget>

class QMenu;
class QSplitter;
class QStackedLayout;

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
    /// Empty for a view that has no pages. A name that it lacks changes nothing.
    QString pageName() const;
    void showPageNamed(const QString& name);
    virtual void present(const SharedSnapshot& snapshot);
    virtual void showPick(const Pick& pick);

    /// Its own settings, for the side bar to take. It may have none.
    virtual QWidget* settings() const { return nullptr; }
    /// Whether what it shows now depends on what is open.
    virtual bool usesSource() const { return true; }
    /// Whether it is of use with nothing open.
    virtual bool standsAlone() const { return false; }
    /// What was shown is no longer open.
    virtual void dropSource();
    /// Its own main answers, in place of the source's figures and warnings.
    virtual std::optional<Figures> headline() const { return std::nullopt; }
    using JsonWriter = std::function<void(std::ostream&)>;
    /// For "All Figures as JSON", to be called on any thread. Empty while there are none.
    virtual JsonWriter jsonWriter() const;
    /// Those beyond its plots and tables.
    virtual void addExportActionsTo(QMenu& /*menu*/) {}

    struct Pane {
        QWidget* widget;
        /// Its share of the room. A pane of 0 keeps its size when the window grows.
        int weight;
    };

    static QSplitter* split(Qt::Orientation orientation, std::initializer_list<Pane> panes);

signals:
    /// What usesSource(), headline() or jsonWriter() give has changed.
    void changed();
    void openRequested();
    /// `source` is as `demo:NAME`.
    void demoRequested(const QString& source);
    /// Empty: the pick is dropped.
    void burstPicked(std::optional<fadescope::Index> burst);

protected:
    void setContent(QWidget* content);
    /// Until a source is open, the view says what to open, and offers this demo.
    void standInUntilOpened(const QString& whatToOpen, const QString& demoSource);
    void showContent();
    const SharedSnapshot& snapshot() const { return m_snapshot; }
    /// Adds the figures of the pick, which show only while there is one.
    void addPickFiguresTo(FigurePanel& panel);

private:
    Pick m_pick;
    SharedSnapshot m_snapshot;
    QStackedLayout* m_pages;
};

} // namespace fadescope
