#pragma once

#include "core/engine/survey/survey_display.h"
#include "widgets/plots/plot.h"

namespace fadescope {

/// A drive test against time: levels with the neighbours and the serving cell, or qualities.
class DriveHistory : public Plot {
    Q_OBJECT

public:
    enum class Kind { Level, Quality };

    explicit DriveHistory(Kind kind);

    /// Null for none.
    void setDisplay(std::shared_ptr<const survey::SurveyDisplay> display);
    void markSpan(std::optional<TimeSpan> span);

    Table table() const override;
    bool hasData() const override { return !m_metrics.empty(); }
    bool isSpare() const override { return true; }

signals:
    void timeClicked(double seconds);

protected:
    void snapshotChanged(const Snapshot* /*previous*/) override {}
    bool hasSubject() const override { return hasData(); }
    Caption refresh() override;
    QString cursorText(QPointF /*value*/) const override { return {}; }
    void clicked(QPointF value, Qt::KeyboardModifiers /*modifiers*/) override { emit timeClicked(value.x()); }

private:
    /// Calls `take` with each visible reading and its x in pixels.
    template <typename Take>
    void forEachVisible(Take take) const;
    QColor colorOfTrace(std::size_t trace) const;
    void paintTrace(QPainter& painter, std::size_t trace) const;
    void paintNeighbours(QPainter& painter) const;
    void paintCells(QPainter& painter) const;

    Kind m_kind;
    std::shared_ptr<const survey::SurveyDisplay> m_display;
    std::vector<const survey::MetricRow*> m_metrics;
    std::optional<TimeSpan> m_marked;
};

} // namespace fadescope
