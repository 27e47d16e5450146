#include "widgets/plots/burst_plot.h"

#include "core/engine/figures.h"
#include "core/engine/tables.h"

#include <QPainter>

namespace fadescope {

BurstPlot::BurstPlot(Quantity quantity)
    : Plot(quantity == Quantity::Rssi ? "burst-rssi" : "burst-cinr",
           quantity == Quantity::Rssi ? tr("RSSI per burst") : tr("CINR per burst"), AxisKind::Time,
           AxisKind::Decibels),
      m_quantity(quantity)
{
    setMargins(4, 2, 1.5, 2.7);
    addPainter(Depth::Over, [this](QPainter& painter) { paintBursts(painter); });
}

void BurstPlot::highlight(std::optional<Burst> burst)
{
    m_highlighted = burst;
    scheduleRedraw();
}

Table BurstPlot::table() const
{
    return ResultTables::bursts(*readout());
}

std::optional<double> BurstPlot::valueOf(const Burst& burst) const
{
    return m_quantity == Quantity::Rssi ? snapshot()->calibration().level(burst.power) : burst.cinrDb();
}

void BurstPlot::snapshotChanged(const Snapshot* previous)
{
    fitToSnapshot(xAxis());
    if (previous == nullptr)
        resetZoom();
    yAxis().setLabel(m_quantity == Quantity::Rssi ? withLevelUnit(tr("RSSI (%1)")) : tr("CINR (dB)"));
    m_points.clear();
    Interval values{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
    for (const Burst& burst : snapshot()->bursts()) {
        const auto value = valueOf(burst);
        m_points.emplace_back(Interval::of(burst.span).center(), value.value_or(qQNaN()));
        if (value)
            values = {std::min(values.low, *value), std::max(values.high, *value)};
    }
    fitLevels(values);
    scheduleRedraw();
}

Plot::Caption BurstPlot::refresh()
{
    if (readout() == nullptr)
        return {.message = waitingText()};
    if (m_points.empty())
        return {.message = tr("No bursts")};
    if (std::ranges::all_of(m_points, [](QPointF point) { return std::isnan(point.y()); }))
        return {.message = tr("Not measurable: there is no noise between the bursts.")};
    return {};
}

void BurstPlot::paintBursts(QPainter& painter) const
{
    // Many bursts are drawn as plain dots, which is quick and keeps them apart.
    constexpr Index mostRoundDots = 500;
    std::vector<Index> shown;
    for (Index at = 0; at < std::ssize(m_points); ++at) {
        const TimeSpan span = snapshot()->bursts()[at].span;
        if (span.endSeconds >= xAxis().visible().low && span.startSeconds <= xAxis().visible().high &&
            !std::isnan(m_points[at].y()))
            shown.push_back(at);
    }
    const QColor color = m_quantity == Quantity::Rssi ? theme().trace : theme().thirdTrace;
    painter.setRenderHint(QPainter::Antialiasing, std::ssize(shown) <= mostRoundDots);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    for (const Index at : shown) {
        const QPointF center = pixelOf(m_points[at]);
        if (std::ssize(shown) > mostRoundDots) {
            painter.fillRect(QRect(center.toPoint() - QPoint(1, 1), QSize(2, 2)), color);
            continue;
        }
        const TimeSpan span = snapshot()->bursts()[at].span;
        painter.drawRect(QRectF(QPointF(xAxis().pixelOf(span.startSeconds), center.y() - 0.75),
                                QPointF(xAxis().pixelOf(span.endSeconds), center.y() + 0.75)));
        painter.drawEllipse(center, 3, 3);
    }
    if (const auto value = m_highlighted ? valueOf(*m_highlighted) : std::nullopt) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme().marker, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(pixelOf({Interval::of(m_highlighted->span).center(), *value}), 6, 6);
    }
}

std::optional<Index> BurstPlot::burstNear(QPointF value) const
{
    const QPointF pixel = pixelOf(value);
    double leastPixels = 16;
    std::optional<Index> nearest;
    for (Index at = 0; at < std::ssize(m_points); ++at) {
        if (const double pixels = (pixelOf(m_points[at]) - pixel).manhattanLength(); pixels < leastPixels) {
            leastPixels = pixels;
            nearest = at;
        }
    }
    return nearest;
}

QString BurstPlot::cursorText(QPointF value) const
{
    const auto at = burstNear(value);
    if (!at)
        return FigureText::quantity(value.x(), Unit::Seconds, 7);
    const Burst& burst = snapshot()->bursts()[*at];
    return tr("Burst %1 · RSSI %2 · CINR %3")
        .arg(QString::number(readout()->analysis->forgottenBursts + *at + 1),
             FigureText::levelOf(burst.power, snapshot()->calibration()),
             FigureText::decibels(burst.cinrDb(), "dB", 1));
}

void BurstPlot::clicked(QPointF value, Qt::KeyboardModifiers /*modifiers*/)
{
    emit burstClicked(burstNear(value));
}

} // namespace fadescope
