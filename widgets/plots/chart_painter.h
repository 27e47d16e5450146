#pragma once

#include "core/engine/chart.h"
#include "widgets/plots/plot.h"

namespace fadescope {

/// Where a value lies on its axis: its logarithm, if the axis is logarithmic.
double placeOn(const ChartAxis& axis, double value);
QColor colorOf(const Series& series, const Theme& theme);

/// Paints a chart's series and marks into a plot's data area.
class ChartPainter {
public:
    ChartPainter(QPainter& painter, const Chart& chart, const Plot& plot, const Theme& theme);

    void paint();

private:
    QPointF pixelOf(double x, double y) const;
    /// The unbroken runs of a series, with no more than the extremes in each pixel of a long one.
    std::vector<QPolygonF> runsOf(const std::vector<double>& x, const std::vector<double>& y) const;
    void paintHeat(const HeatMap& heat);
    void paintSeries(const Series& series);
    void paintPoints(const Series& series);
    void paintArrows(const Series& series);
    void paintMark(const ChartMark& mark);
    void paintMarkLabel(const ChartMark& mark);
    void paintLabel(QRectF box, const QString& text, const QColor& color);

    QPainter& m_painter;
    const Chart& m_chart;
    const Plot& m_plot;
    const Theme& m_theme;
    QRectF m_area;
    /// Lines and dots grow with the type, for a projector.
    double m_scale;
    std::vector<QRectF> m_labelBoxes;
};

} // namespace fadescope
