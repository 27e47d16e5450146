#include "widgets/plots/waterfall_plot.h"

#include "core/engine/figures.h"
#include "core/engine/tables.h"

#include <qcustomplot.h>

namespace fadescope {
namespace {

constexpr int scaleGapPixels = 6;
constexpr int scaleWidthPixels = 10;
/// More boxes than this would hide the picture, and slow it down.
constexpr int mostBoxes = 1500;

// The colour map is the same in both themes, so what is drawn on it is too.
const QColor burstColor(255, 255, 255, 200);
const QColor annotationColor(255, 170, 60);
const QColor chosenColor(255, 90, 190);

} // namespace

WaterfallPlot::WaterfallPlot(const QString& name)
    : Plot(name, tr("Waterfall"), AxisKind::Time, AxisKind::Frequency),
      m_colorAxis(new Axis(*canvas().yAxis2, AxisKind::Decibels))
{
    canvas().yAxis2->setOffset(scaleGapPixels + scaleWidthPixels);
    addPainter(Depth::Under, [this](QPainter& painter) { paintImages(painter); });
    addPainter(Depth::Over, [this](QPainter& painter) { paintBoxes(painter); });
    addPainter(Depth::Margin, [this](QPainter& painter) { paintColorScale(painter); });
    showGaps();
    for (const Axis* const axis : {&xAxis(), &yAxis()})
        connect(axis, &Axis::visibleChanged, this, &WaterfallPlot::pictureOutdated);
}

WaterfallRequest WaterfallPlot::wantedPicture(bool isCloseUp) const
{
    const QSize pixels = dataArea().size().boundedTo({2000, 800});
    return {.range =
                snapshot()->samples().rangeOf((isCloseUp ? xAxis().visible() : xAxis().limits()).asTime()),
            .band = (isCloseUp ? yAxis().visible() : yAxis().limits()).asBand(),
            .columns = std::max(16, pixels.width()),
            .rows = std::max(16, pixels.height()),
            .window = snapshot()->settings.welch.window};
}

bool WaterfallPlot::overviewSuffices() const
{
    const Waterfall& overview = m_overview.levels;
    return !overview.empty() &&
           overview.columns * xAxis().visible().size() / overview.span.durationSeconds() >= 500 &&
           overview.bins * yAxis().visible().size() / overview.band.widthHz() >= 200;
}

void WaterfallPlot::setPicture(Waterfall picture, bool isCloseUp)
{
    if (isCloseUp)
        m_closeUp = HeatImage(std::move(picture), m_overview.empty() ? &m_whole : &m_overview);
    else
        m_whole = HeatImage(std::move(picture));
    scheduleRedraw();
}

void WaterfallPlot::showBursts(bool shown)
{
    m_showsBursts = shown;
    scheduleRedraw();
}

void WaterfallPlot::highlight(std::optional<Burst> burst)
{
    m_highlighted = burst;
    scheduleRedraw();
}

void WaterfallPlot::setBox(std::optional<Burst> box)
{
    m_box = box;
    scheduleRedraw();
}

const HeatImage& WaterfallPlot::topImage() const
{
    return !m_closeUp.empty() ? m_closeUp : !m_overview.empty() ? m_overview : m_whole;
}

Table WaterfallPlot::table() const
{
    return ResultTables::waterfall(topImage().levels, snapshot()->calibration());
}

void WaterfallPlot::snapshotChanged(const Snapshot* previous)
{
    fitToSnapshot(xAxis());
    fitToSnapshot(yAxis());
    if (previous == nullptr) {
        m_whole = m_closeUp = {};
        resetZoom();
    }
    const Waterfall* const overview = snapshot()->overview();
    const bool hadOverview = !m_overview.empty();
    if (previous == nullptr || overview != previous->overview())
        m_overview = overview != nullptr ? HeatImage(*overview) : HeatImage();
    m_colorAxis->setLabel(withLevelUnit(tr("Level (%1)")));
    scheduleRedraw();
    if (previous == nullptr || hadOverview == m_overview.empty() ||
        previous->settings != snapshot()->settings)
        emit pictureOutdated();
}

Plot::Caption WaterfallPlot::refresh()
{
    canvas().yAxis2->setVisible(hasData());
    if (!hasData())
        return {.message = waitingText()};
    const Interval colors = topImage().colorRangeDb;
    const double offsetDb = snapshot()->calibration().offsetDb();
    m_colorAxis->setLimits({colors.low + offsetDb, colors.high + offsetDb}, 0);
    Caption caption{{{tr("RBW %1").arg(FigureText::quantity(topImage().levels.rbwHz, Unit::Hertz, 3))}},
                    isRunning() ? tr("Pause to zoom, or to measure a box") : dragHint(tr("measure a box"))};
    if (m_showsBursts && readout() != nullptr && !readout()->analysis->annotations.empty())
        caption.legend.push_back({tr("Annotations"), annotationColor});
    return caption;
}

void WaterfallPlot::paintImages(QPainter& painter) const
{
    for (const HeatImage* const image : {&m_whole, &m_overview, &m_closeUp})
        image->paint(painter, xAxis(), yAxis());
}

QRectF WaterfallPlot::rectOf(const Burst& box) const
{
    return {pixelOf({box.span.startSeconds, box.band.highHz}),
            pixelOf({box.span.endSeconds, box.band.lowHz})};
}

void WaterfallPlot::paintBoxes(QPainter& painter) const
{
    if (!hasData())
        return;
    const Interval visible = xAxis().visible();
    const auto outline = [&](const auto& items, auto boxOf, const QColor& color) {
        QVector<QRectF> rects;
        for (const auto& item : items) {
            const Burst& box = boxOf(item);
            if (box.span.endSeconds >= visible.low && box.span.startSeconds <= visible.high)
                rects.append(rectOf(box).adjusted(-1, -1, 0, 0));
            if (rects.size() > mostBoxes)
                return;
        }
        // Many outlines are drawn fainter, so that the picture still shows.
        painter.setPen(withAlpha(color, std::clamp(12'000 / (1 + toInt(rects.size())), 50, color.alpha())));
        painter.drawRects(rects);
    };
    if (m_showsBursts && readout() != nullptr) {
        outline(readout()->analysis->annotations, std::mem_fn(&MeasuredAnnotation::box), annotationColor);
        outline(snapshot()->bursts(), std::identity(), burstColor);
    }
    if (const auto channel = snapshot()->settings.channel) {
        const QColor shade(0, 0, 0, 110);
        painter.fillRect(QRectF(0, 0, width(), yAxis().pixelOf(channel->highHz)), shade);
        painter.fillRect(QRectF(0, yAxis().pixelOf(channel->lowHz), width(), 4e4), shade);
    }
    painter.setPen(QPen(chosenColor, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    if (m_highlighted)
        painter.drawRect(rectOf(*m_highlighted).adjusted(-2, -2, 2, 2));
    painter.setBrush(withAlpha(chosenColor, 40));
    if (m_box)
        painter.drawRect(rectOf(*m_box));
}

void WaterfallPlot::paintColorScale(QPainter& painter) const
{
    if (!hasData())
        return;
    const QRect area = dataArea();
    QLinearGradient gradient(area.bottomLeft(), area.topLeft());
    for (int step = 0; step <= 8; ++step)
        gradient.setColorAt(step / 8.0, heatColor(step / 8.0));
    painter.fillRect(QRect(area.right() + 1 + scaleGapPixels, area.top(), scaleWidthPixels, area.height()),
                     gradient);
}

QString WaterfallPlot::cursorText(QPointF value) const
{
    std::optional<double> levelDbfs;
    for (const HeatImage* const image : {&m_closeUp, &m_overview, &m_whole})
        levelDbfs = levelDbfs ? levelDbfs : image->levelAt(value.x(), value.y());
    return tr("%1 · %2 · %3")
        .arg(FigureText::quantity(value.x(), Unit::Seconds, 7),
             FigureText::frequency(value.y(), *snapshot()->recording),
             FigureText::levelOf(levelDbfs ? fromDb(*levelDbfs) : 0, snapshot()->calibration(), 1));
}

void WaterfallPlot::clicked(QPointF value, Qt::KeyboardModifiers /*modifiers*/)
{
    // Of boxes that overlap, the smallest is the hardest to hit.
    std::optional<Index> hit;
    double leastArea = std::numeric_limits<double>::max();
    const std::span<const Burst> bursts = snapshot()->bursts();
    for (Index at = 0; at < std::ssize(bursts); ++at) {
        const QRectF rect = rectOf(bursts[at]).adjusted(-3, -3, 3, 3);
        if (rect.contains(pixelOf(value)) && rect.width() * rect.height() < leastArea) {
            leastArea = rect.width() * rect.height();
            hit = at;
        }
    }
    emit burstClicked(hit);
}

void WaterfallPlot::dragged(const Drag& drag)
{
    // The last pick's figures go, so that they are not taken for the new box's.
    if (!std::exchange(m_isDrawingBox, !drag.isFinished))
        emit burstClicked(std::nullopt);
    const Burst box{Interval::between(drag.from.x(), drag.to.x()).asTime(),
                    Interval::between(drag.from.y(), drag.to.y()).asBand()};
    const bool holdsSomething = !snapshot()->samples().rangeOf(box.span).empty() && box.band.widthHz() > 0;
    setBox(holdsSomething ? std::optional(box) : std::nullopt);
    if (drag.isFinished && holdsSomething)
        emit boxDrawn(box.span, box.band);
}

bool WaterfallPlot::event(QEvent* event)
{
    const bool handled = Plot::event(event);
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show)
        emit pictureOutdated();
    return handled;
}

} // namespace fadescope
