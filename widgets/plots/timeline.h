#pragma once

#include "core/engine/survey/survey_display.h"
#include "widgets/plots/plot.h"

namespace fadescope {

/// The power of the whole source. The stretch selected on it is what every view measures.
class Timeline : public Plot {
    Q_OBJECT

public:
    Timeline();

    /// Marks the stretch that `axis` is zoomed to, and shares its cursor.
    void follow(Axis& axis);

    /// A drive test's levels take the place of a recording's power. Null for none.
    void setSurvey(std::shared_ptr<const survey::SurveyDisplay> display);
    bool showsSurvey() const { return m_survey != nullptr; }

    Table table() const override;
    bool hasData() const override { return m_survey || (snapshot() != nullptr && snapshot()->timeline); }

signals:
    /// Empty: all of the source.
    void selectionChosen(std::optional<fadescope::TimeSpan> selection);

protected:
    void snapshotChanged(const Snapshot* previous) override;
    bool hasSubject() const override { return m_survey || snapshot() != nullptr; }
    Caption refresh() override;
    QString cursorText(QPointF value) const override;
    void dragged(const Drag& drag) override;
    void doubleClicked() override { emit selectionChosen(std::nullopt); }
    bool measuresByDrag() const override { return true; }
    void addOwnActionsTo(QMenu& menu) override;

private:
    /// A drag moves the selection's edge or its middle, or else makes a new one.
    Interval selectionAfter(const Drag& drag) const;
    bool countsRows() const;
    std::optional<Interval> selection() const;
    void paintPower(QPainter& painter) const;
    void paintLevels(QPainter& painter) const;
    void paintSelection(QPainter& painter) const;

    std::shared_ptr<const survey::SurveyDisplay> m_survey;
    const Axis* m_followed = nullptr;
    std::optional<Interval> m_draggedSelection;
};

} // namespace fadescope
