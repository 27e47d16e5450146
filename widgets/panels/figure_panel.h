#pragma once

#include "core/engine/figures.h"
#include "core/engine/snapshot.h"

#include <QScrollArea>

class QGridLayout;
class QLabel;
class QVBoxLayout;

namespace fadescope {

/// Labelled values under a heading. Each has a tooltip that says how it was obtained.
class FigureList : public QWidget {
    Q_OBJECT

public:
    explicit FigureList(const QString& title);

    void setTitle(const QString& title);
    /// The list hides while it has none.
    void setFigures(Figures figures);
    /// Keeps the labels, so that nothing jumps while new values are on their way.
    void blankValues(const QString& placeholder);
    const Figures& figures() const { return m_figures; }

private:
    void copyToClipboard() const;

    QGridLayout* m_grid;
    QLabel* m_heading;
    std::vector<std::pair<QLabel*, QLabel*>> m_rows;
    Figures m_figures;
};

/// A scrolling column of figure lists.
class FigurePanel : public QScrollArea {
    Q_OBJECT

public:
    using FigureMaker = std::function<Figures(const Readout&)>;

    FigurePanel();

    /// With no `makeFigures`, the list is filled by its owner.
    FigureList& addList(const QString& title, FigureMaker makeFigures);
    void addNote(const QString& text);
    void present(SharedSnapshot snapshot);
    /// For when something other than the snapshot changes the figures.
    void refresh();

private:
    QVBoxLayout* m_column;
    /// Says why there are no values.
    QLabel* m_waiting;
    std::vector<std::pair<FigureList*, FigureMaker>> m_lists;
    SharedSnapshot m_snapshot;
};

/// What stands in for a value that `snapshot` does not have.
QString missingValueText(const Snapshot& snapshot);

} // namespace fadescope
