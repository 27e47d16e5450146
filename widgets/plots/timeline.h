#pragma once

#include "widgets/plots/plot.h"

namespace fadescope {

/// The power of the whole source. The stretch selected on it is what every view measures.
class Timeline : public Plot {
    Q_OBJECT

public:
    Timeline();

    /// Marks the stretch that `axis` is zoomed to, and shares its cursor.
    void follow(Axis& axis);

    Table table() const override;
    bool hasData() const override { return snapshot() != nullptr && snapshot()->timeline; }

signals:
    /// Empty: all of the source.
    void selectionChosen(std::optional<fadescope::TimeSpan> selection);

protected:
    void snapshotChanged(const Snapshot* previous) override;
    Caption refresh() override;
    QString cursorText(QPointF value) const override;
    void dragged(const Drag& drag) override;
    void doubleClicked() override { emit selectionChosen(std::nullopt); }
    bool measuresByDrag() const override { return true; }
    void addOwnActionsTo(QMenu& menu) override;

private:
    /// A drag moves the selection's edge or its middle, or else makes a new one.
    Interval selectionAfter(const Drag& drag) const;
    void paintPower(QPainter& painter) const;
    void paintSelection(QPainter& painter) const;

    const Axis* m_followed = nullptr;
    std::optional<Interval> m_draggedSelection;
};

} // namespace fadescope
