#include "widgets/plots/history_plot.h"

#include "core/engine/figures.h"
#include "core/engine/tables.h"
#include "widgets/plots/reduced_trace.h"

#include <QEvent>
#include <QPainter>

namespace fadescope {

std::optional<Interval> levelRangeOf(const PowerHistory& history, const Calibration& calibration)
{
    float lowest = std::numeric_limits<float>::max();
    float highest = 0;
    for (const PowerCell& cell : history.slice(history.span(), 1000).cells) {
        lowest = cell.mean > 0 ? std::min(lowest, cell.mean) : lowest;
        highest = std::max(highest, cell.highest);
    }
    const auto highDb = calibration.level(highest);
    if (!highDb)
        return std::nullopt;
    return Interval{std::clamp(*calibration.level(lowest), *highDb - 100, *highDb - 5), *highDb};
}

HistoryPlot::HistoryPlot(Kind kind)
    : Plot(kind == Kind::Rssi ? "history" : "envelope",
           kind == Kind::Rssi ? tr("RSSI history") : tr("Envelope of the samples"), AxisKind::Time,
           AxisKind::Decibels),
      m_kind(kind)
{
    addPainter(Depth::Under, [this](QPainter& painter) { paintRange(painter); });
    showGaps();
}

bool HistoryPlot::closeUpCovers(TimeSpan visible) const
{
    const double slackSeconds = visible.durationSeconds() / 50;
    return !m_closeUp.empty() && m_closeUp.span().startSeconds <= visible.startSeconds + slackSeconds &&
           m_closeUp.span().endSeconds >= visible.endSeconds - slackSeconds;
}

std::optional<TimeSpan> HistoryPlot::wantedCloseUp() const
{
    if (readout() == nullptr || !xAxis().isZoomed() || !isVisible())
        return std::nullopt;
    const Interval visible = xAxis().visible();
    const double cellSeconds = visibleSlice().cellSeconds;
    const bool isSharp = cellSeconds * dataArea().width() < 2 * visible.size() ||
                         cellSeconds * readout()->analysis->band.widthHz() < 1.01;
    if (isSharp)
        return std::nullopt;
    // With room to pan.
    return Interval{visible.low - visible.size(), visible.high + visible.size()}
        .fittedInto(xAxis().limits())
        .asTime();
}

void HistoryPlot::setCloseUp(PowerHistory history)
{
    m_closeUp = std::move(history);
    scheduleRedraw();
}

Table HistoryPlot::table() const
{
    return ResultTables::history(*readout());
}

void HistoryPlot::snapshotChanged(const Snapshot* previous)
{
    fitToSnapshot(xAxis());
    if (previous == nullptr)
        resetZoom();
    if (previous == nullptr || previous->settings.channel != snapshot()->settings.channel)
        m_closeUp = {};
    yAxis().setLabel(withLevelUnit(tr("RSSI (%1)")));
    if (const PowerHistory* const history = snapshot()->history())
        if (const auto levels = levelRangeOf(*history, snapshot()->calibration()))
            fitLevels({levels->low - (m_kind == Kind::Envelope ? 15 : 4), levels->high});
    scheduleRedraw();
}

PowerHistory::Slice HistoryPlot::visibleSlice(double cellsPerPixel) const
{
    const PowerHistory* const history = snapshot() != nullptr ? snapshot()->history() : nullptr;
    if (history == nullptr)
        return {};
    const TimeSpan visible = xAxis().visible().asTime();
    const bool isFiner =
        closeUpCovers(visible) && m_closeUp.finest().cellSeconds < history->finest().cellSeconds;
    return (isFiner ? m_closeUp : *history).slice(visible, toInt(cellsPerPixel * 2 * dataArea().width() / 3));
}

Plot::Caption HistoryPlot::refresh()
{
    const PowerHistory::Slice slice = traceSlice();
    if (snapshot()->history() == nullptr)
        return {.message = waitingText()};
    if (readout() != nullptr && !(readout()->analysis->power.meanPower() > 0))
        return {.message = tr("Every sample is zero.")};
    const auto draw = [&](Index count, double startSeconds, double stepSeconds, auto powerAt,
                          const QColor& color) {
        const ReducedTrace trace(count, startSeconds, stepSeconds, powerAt, xAxis().visible(),
                                 dataArea().width(), snapshot()->calibration());
        addTrace(trace.x, trace.y, color);
    };
    draw(
        std::ssize(slice.cells), slice.startSeconds + slice.cellSeconds / 2, slice.cellSeconds,
        [&](Index at) { return slice.cells[at].mean; }, theme().trace);
    Caption caption{
        {{tr("Mean over %1").arg(FigureText::quantity(slice.cellSeconds, Unit::Seconds, 3)), theme().trace},
         {tr("Range"), withAlpha(theme().trace, 70)}},
        isRunning() ? tr("Pause to zoom") : tr("Wheel: zoom · Double-click: reset")};
    if (readout() != nullptr && m_kind == Kind::Rssi) {
        // A running mean is known when its report ends.
        const std::vector<double>& means = readout()->runningMeanPowers;
        draw(
            std::ssize(means), readout()->analysis->history.span().startSeconds + readout()->reportSeconds,
            readout()->reportSeconds, [&](Index at) { return means[at]; }, theme().secondTrace);
        caption.legend.push_back({tr("Running mean"), theme().secondTrace});
    }
    return caption;
}

void HistoryPlot::paintRange(QPainter& painter) const
{
    const PowerHistory::Slice slice = visibleSlice();
    const auto pixelOfPower = [&](float power) {
        return yAxis().pixelOf(snapshot()->calibration().level(power).value_or(ReducedTrace::bottomlessDb));
    };
    double startSeconds = slice.startSeconds;
    for (const PowerCell& cell : slice.cells) {
        const QPointF topLeft(xAxis().pixelOf(startSeconds), pixelOfPower(cell.highest));
        startSeconds += slice.cellSeconds;
        if (cell.isKnown())
            painter.fillRect(
                QRectF(topLeft, QPointF(xAxis().pixelOf(startSeconds), pixelOfPower(cell.lowest))),
                withAlpha(theme().trace, 50));
    }
}

QString HistoryPlot::cursorText(QPointF value) const
{
    const PowerHistory::Slice slice = traceSlice();
    QString time = FigureText::quantity(value.x(), Unit::Seconds, 7);
    const Index at =
        slice.cells.empty() ? -1 : Index(std::floor((value.x() - slice.startSeconds) / slice.cellSeconds));
    if (at < 0 || at >= std::ssize(slice.cells))
        return time;
    return tr("%1 · RSSI %2").arg(time, FigureText::levelOf(slice.cells[at].mean, snapshot()->calibration()));
}

bool HistoryPlot::event(QEvent* event)
{
    if (event->type() == QEvent::Show)
        emit shown();
    return Plot::event(event);
}

} // namespace fadescope
