#include "widgets/plots/chart_painter.h"

#include <QPainter>

namespace fadescope {
namespace {

QColor inkColor(Ink ink, const Theme& theme)
{
    const std::array roles{theme.trace,     theme.secondTrace, theme.thirdTrace, theme.marker,
                           theme.mutedText, theme.frame,       theme.error};
    if (ink < Ink::FirstFurther)
        return roles.at(toInt(ink));
    const std::array further{theme.secondTrace, theme.thirdTrace, QColor(0x8f6bd6), QColor(0xd55e00),
                             theme.text,        QColor(0x9aa81e), QColor(0x17b3c1), QColor(0xa9744f),
                             QColor(0xe377c2),  theme.mutedText};
    return further.at((toInt(ink) - toInt(Ink::FirstFurther)) % further.size());
}

} // namespace

double placeOn(const ChartAxis& axis, double value)
{
    return axis.scale == ChartAxis::Scale::Linear ? value : std::log10(std::max(value, 1e-300));
}

QColor colorOf(const Series& series, const Theme& theme)
{
    return withAlpha(inkColor(series.ink, theme), series.style == Series::Style::Band ? 48 : 255);
}

ChartPainter::ChartPainter(QPainter& painter, const Chart& chart, const Plot& plot, const Theme& theme)
    : m_painter(painter), m_chart(chart), m_plot(plot), m_theme(theme), m_area(plot.dataArea()),
      m_scale(std::max(1.0, painter.fontMetrics().height() / 15.0))
{
}

void ChartPainter::paintHeat(const HeatMap& heat)
{
    QImage image(toInt(heat.values.size()) / heat.columns, heat.columns, QImage::Format_RGB32);
    for (int at = 0; at < image.width() * image.height(); ++at)
        image.setPixel(at / heat.columns, heat.columns - 1 - at % heat.columns,
                       heatColor((heat.values[at] - heat.low) / (heat.high - heat.low)));
    m_painter.setRenderHint(QPainter::SmoothPixmapTransform);
    m_painter.drawImage(
        QRectF(pixelOf(m_chart.x.low, m_chart.y.high), pixelOf(m_chart.x.high, m_chart.y.low)), image);
}

void ChartPainter::paint()
{
    if (m_chart.heat)
        paintHeat(*m_chart.heat);
    for (const ChartMark& mark : m_chart.marks)
        paintMark(mark);
    for (const Series& series : m_chart.series)
        paintSeries(series);
    for (const ChartMark& mark : m_chart.marks)
        if (!mark.label.isEmpty())
            paintMarkLabel(mark);
}

QPointF ChartPainter::pixelOf(double x, double y) const
{
    return m_plot.pixelOf({placeOn(m_chart.x, x), placeOn(m_chart.y, y)});
}

std::vector<QPolygonF> ChartPainter::runsOf(const std::vector<double>& x, const std::vector<double>& y) const
{
    Range shown{0, std::ssize(x)};
    const bool isLong = toDouble(shown.size()) > 3 * m_area.width() &&
                        m_chart.x.scale == ChartAxis::Scale::Linear && !m_chart.isSquare;
    if (const Interval visible = m_plot.xAxis().visible(); isLong)
        shown = Range{std::ranges::lower_bound(x, visible.low) - x.begin(),
                      std::ranges::lower_bound(x, visible.high) - x.begin()}
                    .widened(1)
                    .within(shown);
    const Index perPixel = isLong ? std::max<Index>(1, shown.size() / std::max(1, toInt(m_area.width()))) : 1;
    std::vector<QPolygonF> runs(1);
    for (Index first = shown.begin; first < shown.end; first += perPixel) {
        Index lowest = first;
        Index highest = first;
        for (Index at = first + 1; at < std::min(first + perPixel, shown.end); ++at) {
            lowest = y[at] < y[lowest] || std::isnan(y[lowest]) ? at : lowest;
            highest = y[at] > y[highest] || std::isnan(y[highest]) ? at : highest;
        }
        if (std::isnan(y[lowest])) {
            if (!runs.back().isEmpty())
                runs.emplace_back();
            continue;
        }
        runs.back() << pixelOf(x[std::min(lowest, highest)], y[std::min(lowest, highest)]);
        if (lowest != highest)
            runs.back() << pixelOf(x[std::max(lowest, highest)], y[std::max(lowest, highest)]);
    }
    return runs;
}

void ChartPainter::paintSeries(const Series& series)
{
    using enum Series::Style;
    const QColor color = colorOf(series, m_theme);
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.setBrush(color);
    if (series.style == Dots || series.style == Masts || series.style == Stems) {
        paintPoints(series);
    } else if (series.style == Bars) {
        const double half = series.x.size() > 1 ? 0.45 * (series.x[1] - series.x[0]) : 0.5;
        for (std::size_t bar = 0; bar < series.x.size(); ++bar)
            m_painter.fillRect(
                QRectF(pixelOf(series.x[bar] - half, series.y[bar]), pixelOf(series.x[bar] + half, 0)),
                color);
    } else if (series.style == Arrows) {
        paintArrows(series);
    } else if (series.style == Band) {
        QPolygonF outline = runsOf(series.x, series.upper).front();
        std::ranges::reverse(outline);
        m_painter.setPen(Qt::NoPen);
        m_painter.drawPolygon(outline + runsOf(series.x, series.y).front());
    } else {
        const Qt::PenStyle dashes = series.style == Dashed   ? Qt::DashLine
                                    : series.style == Dotted ? Qt::DotLine
                                                             : Qt::SolidLine;
        // A hairline is quickest, but would all but vanish from an enlarged export.
        const bool isHairline = series.style == Thin && m_painter.worldTransform().m11() <= 1;
        const double width = isHairline               ? 0
                             : series.style == Thin   ? 0.9
                             : series.style == Dotted ? 1.4 * m_scale
                                                      : 2 * m_scale;
        m_painter.setPen(QPen(color, width, dashes, dashes == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap));
        for (const QPolygonF& run : runsOf(series.x, series.y)) {
            if (dashes != Qt::SolidLine || isHairline) {
                m_painter.drawPolyline(run);
                continue;
            }
            // A wide polyline that doubles back on itself takes a hundred times as long.
            for (qsizetype point = 1; point < run.size(); ++point)
                m_painter.drawLine(run[point - 1], run[point]);
        }
    }
}

void ChartPainter::paintPoints(const Series& series)
{
    const QColor color = colorOf(series, m_theme);
    const bool areMasts = series.style == Series::Style::Masts;
    const double radius = m_scale * (areMasts                ? 7
                                     : series.x.size() > 200 ? 1.3
                                     : series.x.size() > 20  ? 2.4
                                                             : 4);
    for (int point = 0; point < std::ssize(series.x); ++point) {
        if (std::isnan(series.y[point]))
            continue;
        const QPointF center = pixelOf(series.x[point], series.y[point]);
        m_painter.setPen(QPen(color, 1.5 * m_scale));
        if (series.style == Series::Style::Stems)
            m_painter.drawLine(center, QPointF(center.x(), m_area.bottom()));
        m_painter.setPen(Qt::NoPen);
        if (areMasts)
            m_painter.drawPolygon(QPolygonF({{0, -radius}, {radius, 0.7 * radius}, {-radius, 0.7 * radius}})
                                      .translated(center));
        else
            m_painter.drawEllipse(center, radius, radius);
        if (point >= series.labels.size())
            continue;
        const QSizeF size = m_painter.fontMetrics().size(0, series.labels[point]);
        // Clear of the line that comes down to the point.
        const bool falls = !m_chart.isSquare && point > 0 && series.y[point] < series.y[point - 1];
        paintLabel(
            {center + QPointF(falls ? radius + 2 : -size.width() / 2, -size.height() - radius - 2), size},
            series.labels[point], m_theme.text);
    }
}

void ChartPainter::paintArrows(const Series& series)
{
    for (std::size_t point = 1; point < series.x.size(); ++point) {
        const QLineF shaft(pixelOf(series.x[point], series.y[point]),
                           pixelOf(series.x[point - 1], series.y[point - 1]));
        m_painter.setPen(QPen(colorOf(series, m_theme), 2 * m_scale, Qt::SolidLine, Qt::RoundCap));
        m_painter.drawLine(shaft);
        const double length = std::min(9 * m_scale, shaft.length() / 2);
        const auto barb = [&](double degrees) {
            return QLineF::fromPolar(length, shaft.angle() + degrees).p2() + shaft.p1();
        };
        m_painter.drawPolygon(QPolygonF({shaft.p1(), barb(20), barb(-20)}));
    }
}

void ChartPainter::paintMark(const ChartMark& mark)
{
    const bool isUpright = mark.direction == ChartMark::Direction::Upright;
    const auto across = [&](double value) {
        const QPointF at = pixelOf(value, value);
        return isUpright ? QLineF(at.x(), m_area.top(), at.x(), m_area.bottom())
                         : QLineF(m_area.left(), at.y(), m_area.right(), at.y());
    };
    const QColor color = inkColor(mark.ink, m_theme);
    m_painter.setRenderHint(QPainter::Antialiasing, false);
    if (mark.shadedTo)
        m_painter.fillRect(QRectF(across(mark.value).p1(), across(*mark.shadedTo).p2()).normalized(),
                           withAlpha(color, 30));
    m_painter.setPen(QPen(color, 1, mark.shadedTo ? Qt::SolidLine : Qt::DashLine));
    m_painter.drawLine(across(mark.value));
}

void ChartPainter::paintMarkLabel(const ChartMark& mark)
{
    const QSizeF size = m_painter.fontMetrics().size(0, mark.label) + QSize(6, 0);
    const QPointF at = pixelOf(mark.value, mark.value);
    const bool isUpright = mark.direction == ChartMark::Direction::Upright;
    if (!m_area.contains(isUpright ? QPointF(at.x(), m_area.center().y())
                                   : QPointF(m_area.center().x(), at.y())))
        return;
    QRectF box(isUpright ? QPointF(at.x() + 2, m_area.bottom() - size.height() - 3)
                         : QPointF(m_area.left() + 4, at.y() - size.height() - 1),
               size);
    if (box.right() > m_area.right())
        box.moveRight(at.x() - 2);
    if (box.top() < m_area.top())
        box.moveTop(at.y() + 2);
    while (std::ranges::any_of(m_labelBoxes, [&](const QRectF& taken) { return taken.intersects(box); }))
        box.translate(0, -size.height() - 1);
    paintLabel(box, mark.label, inkColor(mark.ink, m_theme));
}

void ChartPainter::paintLabel(QRectF box, const QString& text, const QColor& color)
{
    box.moveTop(std::max(box.top(), m_area.top()));
    m_labelBoxes.push_back(box);
    m_painter.fillRect(box, withAlpha(m_theme.surface, 200));
    m_painter.setPen(color);
    m_painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace fadescope
