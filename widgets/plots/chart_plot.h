#pragma once

#include "core/engine/chart.h"
#include "widgets/plots/plot.h"

namespace fadescope {

/// Draws any Chart.
class ChartPlot : public Plot {
    Q_OBJECT

public:
    explicit ChartPlot(const QString& name, AxisKind horizontal = AxisKind::Other);

    void setChart(Chart chart);
    const Chart& chart() const { return m_chart; }

    Table table() const override { return m_chart.table(); }
    bool hasData() const override
    {
        return m_chart.message.isEmpty() && (m_chart.heat || !m_chart.series.empty());
    }
    bool isSpare() const override { return true; }

protected:
    void snapshotChanged(const Snapshot* /*previous*/) override {}
    bool hasSubject() const override { return true; }
    Caption refresh() override;
    QString cursorText(QPointF value) const override;
    bool zoomsBothAxes() const override { return m_chart.isSquare; }

private:
    void fitAxes();

    Chart m_chart;
};

/// Shows as many plots as it is given charts, in rows.
class ChartGrid : public QWidget {
    Q_OBJECT

public:
    ChartGrid(const QString& name, int mostCharts);

    void setCharts(const std::vector<Chart>& charts);

private:
    std::vector<ChartPlot*> m_plots;
    std::size_t m_shown = 0;
    bool m_startsWithColumn = false;
};

} // namespace fadescope
