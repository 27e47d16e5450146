#include "widgets/plots/spectrum_plot.h"

#include "core/engine/figures.h"
#include "core/engine/tables.h"
#include "widgets/plots/reduced_trace.h"

#include <QMenu>
#include <QPainter>

namespace fadescope {
namespace {

/// A click this near to a peak means the peak.
constexpr int snapPixels = 6;

} // namespace

SpectrumPlot::SpectrumPlot() : Plot("spectrum", tr("Spectrum"), AxisKind::Frequency, AxisKind::Decibels)
{
    addPainter(Depth::Under, [this](QPainter& painter) { paintChannel(painter); });
    addPainter(Depth::Over, [this](QPainter& painter) {
        paintMarker(painter, marker(), tr("M"));
        paintMarker(painter, deltaMarker(), tr("Δ"));
    });
}

void SpectrumPlot::showHolds(bool maxHold, bool minHold)
{
    m_showsMaxHold = maxHold;
    m_showsMinHold = minHold;
    fitLevelsToTraces();
    scheduleRedraw();
}

std::optional<Peak> SpectrumPlot::readingAt(std::optional<double> offsetHz) const
{
    return readout() != nullptr ? readingAtMarker(readout()->analysis->spectrum, offsetHz) : std::nullopt;
}

void SpectrumPlot::placeMarker(double offsetHz, bool isDelta)
{
    (isDelta && m_markerHz ? m_deltaHz : m_markerHz) = offsetHz;
    scheduleRedraw();
    emit markersChanged();
}

void SpectrumPlot::markPeak(Index peak)
{
    if (readout() != nullptr && peak < std::ssize(readout()->analysis->peaks))
        placeMarker(readout()->analysis->peaks[peak].offsetHz, false);
}

void SpectrumPlot::markHighestPeak()
{
    if (readout() != nullptr && readout()->analysis->peak)
        placeMarker(readout()->analysis->peak->offsetHz, false);
}

void SpectrumPlot::markNextPeak()
{
    if (!m_markerHz)
        markHighestPeak();
    const auto present = m_deltaHz ? deltaMarker() : marker();
    if (!present)
        return;
    const std::vector<Peak>& peaks = readout()->analysis->peaks;
    const auto next =
        std::ranges::find_if(peaks, [&](const Peak& peak) { return peak.power < present->power; });
    if (next != peaks.end())
        placeMarker(next->offsetHz, true);
}

void SpectrumPlot::setMarkers(Offset markerHz, Offset deltaHz)
{
    m_markerHz = markerHz;
    m_deltaHz = markerHz ? deltaHz : std::nullopt;
    scheduleRedraw();
    emit markersChanged();
}

Table SpectrumPlot::table() const
{
    return ResultTables::spectrum(*readout());
}

void SpectrumPlot::snapshotChanged(const Snapshot* previous)
{
    fitToSnapshot(xAxis());
    if (previous == nullptr) {
        m_markerHz = m_deltaHz = std::nullopt;
        resetZoom();
    }
    // A stream's next frame comes in the middle of a drag.
    if (!isRunning() || previous == nullptr || previous->settings != snapshot()->settings)
        m_draggedChannel.reset();
    yAxis().setLabel(withLevelUnit(tr("Level (%1)")));
    fitLevelsToTraces();
    scheduleRedraw();
}

void SpectrumPlot::fitLevelsToTraces()
{
    const Spectrum* const spectrum = snapshot() != nullptr ? snapshot()->spectrum() : nullptr;
    if (spectrum == nullptr)
        return;
    // The few deepest bins would waste the plot's height.
    std::vector<double> lowest = m_showsMinHold
                                     ? std::vector<double>(spectrum->minHold.begin(), spectrum->minHold.end())
                                     : spectrum->average;
    const auto low = lowest.begin() + std::ssize(lowest) / 50;
    std::ranges::nth_element(lowest, low);
    const double highest =
        m_showsMaxHold ? std::ranges::max(spectrum->maxHold) : std::ranges::max(spectrum->average);
    const double highDb = snapshot()->calibration().level(highest).value_or(0);
    const double lowDb = snapshot()->calibration().level(*low).value_or(ReducedTrace::bottomlessDb);
    // With room for a marker above.
    const double rangeDb = std::clamp(highDb - lowDb + 2, 15.0, 150.0);
    fitLevels({highDb - rangeDb, highDb + rangeDb / 10});
}

Plot::Caption SpectrumPlot::refresh()
{
    const Spectrum* const spectrum = snapshot()->spectrum();
    // It has no time axis to show that it is old.
    if (spectrum == nullptr || (isRunning() && !snapshot()->hasFigures()))
        return {.message = waitingText()};
    Caption caption{.hint = tr("Click: marker · %1").arg(dragHint(tr("channel")))};
    const auto draw = [&](const auto& powers, const QString& name, const QColor& color) {
        const ReducedTrace trace(
            spectrum->size(), spectrum->offsetHzOf(0), spectrum->binWidthHz(),
            [&](Index bin) { return powers[bin]; }, xAxis().visible(), dataArea().width(),
            snapshot()->calibration());
        addTrace(trace.x, trace.y, color);
        caption.legend.insert(caption.legend.begin(), {name, color});
    };
    caption.legend.push_back({tr("RBW %1").arg(FigureText::quantity(spectrum->rbwHz, Unit::Hertz, 3))});
    if (m_showsMinHold)
        draw(spectrum->minHold, tr("Min hold"), theme().thirdTrace);
    if (m_showsMaxHold)
        draw(spectrum->maxHold, tr("Max hold"), theme().secondTrace);
    draw(spectrum->average, tr("Average"), theme().trace);
    return caption;
}

void SpectrumPlot::paintChannel(QPainter& painter) const
{
    if (snapshot() == nullptr || snapshot()->spectrum() == nullptr)
        return;
    const auto channel = m_draggedChannel ? m_draggedChannel : snapshot()->settings.channel;
    if (!channel)
        return;
    const auto areaOf = [&](Band band) {
        return QRectF(QPointF(xAxis().pixelOf(band.lowHz), -1),
                      QPointF(xAxis().pixelOf(band.highHz), height()));
    };
    const double spacingHz = snapshot()->settings.channelSpacingHz.value_or(channel->widthHz());
    for (const double side : {-1, 1})
        painter.fillRect(areaOf(channel->shifted(side * spacingHz)), withAlpha(theme().mutedText, 22));
    painter.fillRect(areaOf(*channel), withAlpha(theme().trace, 45));
    painter.setPen(theme().trace);
    painter.drawRect(areaOf(*channel));
}

void SpectrumPlot::paintMarker(QPainter& painter, std::optional<Peak> reading, const QString& label) const
{
    if (!reading || !snapshot()->hasFigures())
        return;
    const QPointF tip = pixelOf({reading->offsetHz, readout()->level(reading->power).value_or(0)});
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().surface);
    painter.setBrush(theme().marker);
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(-6, -11), tip + QPointF(6, -11)}));
    painter.setFont(scaledFont(font(), 0.9, QFont::Bold));
    const QSizeF size = painter.fontMetrics().size(0, label) + QSize(4, 0);
    const QRectF plate(tip + QPointF(8, -size.height()), size);
    painter.fillRect(plate, withAlpha(theme().surface, 220));
    painter.setPen(theme().marker);
    painter.drawText(plate, Qt::AlignCenter, label);
}

QString SpectrumPlot::cursorText(QPointF value) const
{
    const Spectrum* const spectrum = snapshot()->spectrum();
    if (spectrum == nullptr)
        return {};
    const Index bin = std::clamp<Index>(std::llround(spectrum->binAt(value.x())), 0, spectrum->size() - 1);
    return tr("%1 · average %2")
        .arg(FigureText::frequency(spectrum->offsetHzOf(toDouble(bin)), *snapshot()->recording),
             FigureText::levelOf(spectrum->average[bin], snapshot()->calibration()));
}

void SpectrumPlot::clicked(QPointF value, Qt::KeyboardModifiers modifiers)
{
    if (readout() == nullptr)
        return;
    const Spectrum& spectrum = readout()->analysis->spectrum;
    const double reachHz =
        std::max(spectrum.binWidthHz(), xAxis().visible().size() * snapPixels / dataArea().width());
    if (const auto peak = highestPeak(spectrum, Band::around(value.x(), 2 * reachHz)))
        placeMarker(peak->offsetHz, modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier));
}

void SpectrumPlot::dragged(const Drag& drag)
{
    const Band band = Interval::between(xAxis().rounded(drag.from.x()), xAxis().rounded(drag.to.x()))
                          .asBand()
                          .within(xAxis().limits().asBand());
    m_draggedChannel = band.widthHz() > 0 ? std::optional(band) : std::nullopt;
    scheduleRedraw();
    if (drag.isFinished && m_draggedChannel)
        emit channelChosen(band);
    if (drag.isFinished && isRunning())
        m_draggedChannel.reset();
}

void SpectrumPlot::addOwnActionsTo(QMenu& menu)
{
    menu.addAction(tr("Marker to &Highest Peak"), this, &SpectrumPlot::markHighestPeak);
    menu.addAction(tr("Delta Marker to &Next Peak"), this, &SpectrumPlot::markNextPeak);
    menu.addAction(tr("Clear &Markers"), this, &SpectrumPlot::clearMarkers)
        ->setEnabled(m_markerHz.has_value());
    menu.addAction(tr("Measure the &Whole Band"), this, [this] { emit channelChosen(std::nullopt); })
        ->setEnabled(snapshot() != nullptr && snapshot()->settings.channel);
    Plot::addOwnActionsTo(menu);
}

} // namespace fadescope
