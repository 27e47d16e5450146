#include "widgets/plots/chart_plot.h"

#include "widgets/plots/chart_painter.h"

#include <QGridLayout>

namespace fadescope {
namespace {

QString cursorValueText(const ChartAxis& axis, double value)
{
    if (!axis.categories.isEmpty())
        return QString(axis.categories[std::clamp<qsizetype>(qRound(value), 0, axis.categories.size() - 1)])
            .replace('\n', ' ');
    const Unit unit = axis.scale == ChartAxis::Scale::Probability ? Unit::Fraction : axis.unit;
    return QString::fromStdString(formatQuantity(value, unit)).trimmed();
}

} // namespace

ChartPlot::ChartPlot(const QString& name, AxisKind horizontal) : Plot(name, {}, horizontal, AxisKind::Other)
{
    setMargins(5, 2, 1.4, 3);
    wrapLegend();
    addPainter(Depth::Under, [this](QPainter& painter) {
        if (m_chart.message.isEmpty())
            ChartPainter(painter, m_chart, *this, theme()).paint();
    });
}

void ChartPlot::setChart(Chart chart)
{
    if (chart.title != title())
        resetZoom();
    m_chart = std::move(chart);
    setAccessibleName(m_chart.title);
    xAxis().describe(m_chart.x);
    yAxis().describe(m_chart.y);
    fitAxes();
    scheduleRedraw();
}

void ChartPlot::fitAxes()
{
    const auto limitsOf = [](const ChartAxis& axis) {
        return Interval{placeOn(axis, axis.low), placeOn(axis, axis.high)};
    };
    Interval x = limitsOf(m_chart.x);
    Interval y = limitsOf(m_chart.y);
    if (const QRectF area = dataArea(); m_chart.isSquare && area.isValid()) {
        const double perPixel = std::max(x.size() / area.width(), y.size() / area.height());
        x = {x.center() - perPixel * area.width() / 2, x.center() + perPixel * area.width() / 2};
        y = {y.center() - perPixel * area.height() / 2, y.center() + perPixel * area.height() / 2};
    }
    const auto leastOf = [](const ChartAxis& axis, Interval limits) {
        return axis.scale == ChartAxis::Scale::Linear ? limits.size() * 1e-5 : 0.5;
    };
    xAxis().setLimits(x, leastOf(m_chart.x, x));
    yAxis().setLimits(y, leastOf(m_chart.y, y));
}

Plot::Caption ChartPlot::refresh()
{
    fitAxes();
    Caption caption{.message = m_chart.message};
    for (const Series& series : m_chart.series)
        if (!series.name.isEmpty() && m_chart.message.isEmpty())
            caption.legend.push_back({series.name, colorOf(series, theme())});
    if (const std::optional<HeatMap>& heat = m_chart.heat)
        for (const double share : {0.0, 0.5, 1.0})
            caption.legend.push_back(
                {heat->name.arg(std::lerp(heat->low, heat->high, share)), heatColor(share)});
    return caption;
}

QString ChartPlot::cursorText(QPointF value) const
{
    constexpr int mostValues = 4;
    if (!hasData())
        return {};
    const auto valueOn = [](const ChartAxis& axis, double place) {
        return axis.scale == ChartAxis::Scale::Linear ? place : std::pow(10.0, place);
    };
    const double x = m_chart.x.categories.isEmpty() ? valueOn(m_chart.x, value.x()) : std::round(value.x());
    QStringList parts{cursorValueText(m_chart.x, x)};
    for (const Series& series : m_chart.series) {
        const bool isCurve =
            series.style != Series::Style::Band && !m_chart.isSquare && !series.name.isEmpty();
        if (const auto y = isCurve ? series.valueAt(x) : std::nullopt; y && parts.size() <= mostValues)
            parts.append(tr("%1: %2").arg(series.name, cursorValueText(m_chart.y, *y)));
    }
    if (parts.size() == 1)
        parts.append(cursorValueText(m_chart.y, valueOn(m_chart.y, value.y())));
    return parts.join(" · ");
}

ChartGrid::ChartGrid(const QString& name, int mostCharts)
{
    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    for (int index = 0; index < mostCharts; ++index) {
        ChartPlot* const plot = m_plots.emplace_back(new ChartPlot(name + '-' + QString::number(index + 1)));
        plot->setParent(this);
        plot->hide();
    }
}

void ChartGrid::setCharts(const std::vector<Chart>& charts)
{
    const std::size_t count = std::min(charts.size(), m_plots.size());
    for (std::size_t index = 0; index < count; ++index)
        m_plots[index]->setChart(charts[index]);
    // Of an odd number, the first has a row to itself, or a column if it is square.
    const int odd = toInt(count % 2);
    const bool startsWithColumn = count == 3 && charts.front().isSquare;
    if (m_shown == count && m_startsWithColumn == startsWithColumn)
        return;
    m_shown = count;
    m_startsWithColumn = startsWithColumn;
    auto& grid = static_cast<QGridLayout&>(*layout());
    for (int index = 0; index < std::ssize(m_plots); ++index) {
        ChartPlot* const plot = m_plots[index];
        grid.removeWidget(plot);
        const int across = index == 0 ? 0 : (index + odd) % 2;
        const int span = index == 0 ? 1 + odd : 1;
        if (index < toInt(count) && startsWithColumn)
            grid.addWidget(plot, across, (index + odd) / 2, span, 1);
        else if (index < toInt(count))
            grid.addWidget(plot, (index + odd) / 2, across, 1, span);
        plot->setVisible(index < toInt(count));
    }
}

} // namespace fadescope
