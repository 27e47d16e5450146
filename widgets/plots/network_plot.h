#pragma once

#include "core/engine/interference/matrix_report.h"
#include "widgets/plots/chart_plot.h"

namespace fadescope {

/// The plan of a sounded network. A click makes a station send or keep silent, and a drag moves its mast.
class NetworkPlot : public ChartPlot {
    Q_OBJECT

public:
    NetworkPlot();

    /// For a report of a sounding.
    void setReport(interference::SharedMatrix report);

signals:
    void stationClicked(int station);
    void stationsMoved(const fadescope::interference::Stations& stations);

protected:
    Caption refresh() override;
    QString cursorText(QPointF value) const override;
    void clicked(QPointF value, Qt::KeyboardModifiers modifiers) override;
    void dragged(const Drag& drag) override;
    bool measuresByDrag() const override;

private:
    std::optional<int> stationNear(QPointF value) const;

    interference::SharedMatrix m_report;
    std::vector<std::pair<double, double>> m_places;
    /// From where a station is drawn to where it is being dragged.
    std::optional<QLineF> m_move;
};

} // namespace fadescope
