#include "widgets/plots/timeline.h"

#include "core/engine/figures.h"
#include "core/engine/survey/survey_tables.h"
#include "core/engine/survey/survey_text.h"
#include "core/engine/tables.h"
#include "widgets/plots/history_plot.h"

#include <qcustomplot.h>

#include <QMenu>

namespace fadescope {

Timeline::Timeline() : Plot("timeline", tr("Timeline"), AxisKind::Time, AxisKind::Decibels)
{
    setMargins(1.8, 1.6, 1.8, 1.5);
    setFixedHeight(5 * fontMetrics().height() + 4);
    setCursor(Qt::IBeamCursor);
    xAxis().setLabel({});
    xAxis().setTickSuffix(tr(" s"));
    canvas().yAxis->setTicks(false);
    addPainter(Depth::Under,
               [this](QPainter& painter) { m_survey ? paintLevels(painter) : paintPower(painter); });
    addPainter(Depth::Over, [this](QPainter& painter) { paintSelection(painter); });
}

void Timeline::follow(Axis& axis)
{
    m_followed = &axis;
    connect(&axis, &Axis::visibleChanged, this, &Timeline::scheduleRedraw);
    connect(&axis, &Axis::cursorChanged, this, [this] { xAxis().setCursor(m_followed->cursor()); });
    connect(&xAxis(), &Axis::cursorChanged, &axis, [this, &axis] { axis.setCursor(xAxis().cursor()); });
}

void Timeline::setSurvey(std::shared_ptr<const survey::SurveyDisplay> display)
{
    m_survey = std::move(display);
    m_draggedSelection.reset();
    scheduleRedraw();
    xAxis().setTickSuffix(countsRows() ? QString() : tr(" s"));
    if (!m_survey)
        return;
    Interval levels{INFINITY, -INFINITY};
    for (const float level : m_survey->overview)
        levels = {std::fmin(levels.low, level), std::fmax(levels.high, level)};
    xAxis().setLimits(Interval::of(m_survey->report.survey->span), INFINITY);
    yAxis().setLimits({levels.low - 3, levels.high + 1}, INFINITY);
}

bool Timeline::countsRows() const
{
    return m_survey && m_survey->report.survey->logs.front().clock == survey::Clock::None;
}

std::optional<Interval> Timeline::selection() const
{
    const std::optional<TimeSpan>& span =
        m_survey ? m_survey->report.settings.filter.span : snapshot()->settings.selection;
    return span ? std::optional(Interval::of(m_survey ? *span : snapshot()->span())) : std::nullopt;
}

Table Timeline::table() const
{
    if (m_survey)
        return survey::SurveyTables::readings(m_survey->report,
                                              {m_survey->report.survey, &m_survey->report.survey->readings});
    return ResultTables::timeline(snapshot()->timeline, snapshot()->calibration());
}

void Timeline::snapshotChanged(const Snapshot* previous)
{
    constexpr double neverZooms = std::numeric_limits<double>::infinity();
    xAxis().setLimits(Interval::of(snapshot()->wholeSpan()), neverZooms);
    if (const auto levels = hasData() ? levelRangeOf(*snapshot()->timeline, {}) : std::nullopt)
        yAxis().setLimits({levels->low - 3, levels->high + 1}, neverZooms);
    // A preview may come in the middle of a drag.
    if (previous == nullptr || previous->settings != snapshot()->settings || !snapshot()->isMeasuring)
        m_draggedSelection.reset();
    scheduleRedraw();
}

Plot::Caption Timeline::refresh()
{
    const auto seconds = [this](double value) {
        return m_survey ? survey::SurveyText::duration(value) : FigureText::quantity(value, Unit::Seconds, 5);
    };
    if (countsRows()) {
        const Interval rows = m_draggedSelection.value_or(selection().value_or(xAxis().limits()));
        return {{{tr("Selected: rows %1 to %2").arg(qCeil(rows.low) + 1).arg(qFloor(rows.high) + 1)}},
                tr("This log has no times")};
    }
    if (!m_draggedSelection && !selection())
        return {{{tr("Selected: all %1").arg(seconds(xAxis().limits().size()))}},
                tr("Drag to measure a stretch")};
    const Interval selected = m_draggedSelection ? *m_draggedSelection : selection().value();
    return {{{tr("Selected: %1 to %2 (%3)")
                  .arg(seconds(selected.low), seconds(selected.high), seconds(selected.size()))}},
            tr("Drag its edges or its middle · Double-click: all")};
}

void Timeline::paintPower(QPainter& painter) const
{
    if (!hasData())
        return;
    const PowerHistory::Slice slice =
        snapshot()->timeline->slice(xAxis().visible().asTime(), dataArea().width());
    for (const auto& [power, color] : {std::pair(&PowerCell::highest, withAlpha(theme().trace, 60)),
                                       std::pair(&PowerCell::mean, withAlpha(theme().trace, 190))}) {
        // Cells that share a pixel are drawn as the highest of them, so that no short burst is lost.
        int left = qRound(xAxis().pixelOf(slice.startSeconds));
        float highest = 0;
        for (Index at = 0; at < std::ssize(slice.cells); ++at) {
            highest = std::max(highest, slice.cells[at].*power);
            const int right =
                qRound(xAxis().pixelOf(slice.startSeconds + toDouble(at + 1) * slice.cellSeconds));
            if (right == left)
                continue;
            if (const auto levelDb = toDbIfPositive(std::exchange(highest, 0)))
                painter.fillRect(QRectF(QPointF(left, yAxis().pixelOf(*levelDb)), QPointF(right, height())),
                                 color);
            left = right;
        }
    }
}

void Timeline::paintLevels(QPainter& painter) const
{
    const QRect area = dataArea();
    const Index steps = std::ssize(m_survey->overview);
    // A log with few rows would be a comb, so a level holds for a few seconds.
    const Index held = std::max<Index>(1, Index(10 / xAxis().limits().size() * toDouble(steps)));
    for (int x = 0; x < area.width(); ++x) {
        const Range own{x * steps / area.width(), (x + 1) * steps / area.width()};
        float lowest = NAN;
        for (Index step = own.end - 1;
             step >= own.begin || (std::isnan(lowest) && step >= std::max<Index>(0, own.begin - held));
             --step)
            lowest = std::fmin(lowest, m_survey->overview[step]);
        if (!std::isnan(lowest))
            painter.fillRect(QRectF(QPointF(area.left() + x, yAxis().pixelOf(lowest)),
                                    QPointF(area.left() + x + 1, height())),
                             withAlpha(theme().trace, 190));
    }
}

void Timeline::paintSelection(QPainter& painter) const
{
    if (!hasSubject())
        return;
    const QRectF area = dataArea();
    if (m_followed != nullptr && m_followed->isZoomed()) {
        const double left = xAxis().pixelOf(m_followed->visible().low);
        const double right = std::max(left + 3, xAxis().pixelOf(m_followed->visible().high));
        painter.fillRect(QRectF(left, area.top(), right - left, area.height()),
                         withAlpha(theme().secondTrace, 50));
        painter.fillRect(QRectF(left, area.top(), right - left, 3), theme().secondTrace);
    }
    if (!m_draggedSelection && !selection())
        return;
    const Interval selected = m_draggedSelection ? *m_draggedSelection : selection().value();
    const double left = xAxis().pixelOf(selected.low);
    const double right = xAxis().pixelOf(selected.high);
    painter.fillRect(QRectF(0, 0, left, height()), withAlpha(theme().surface, 185));
    painter.fillRect(QRectF(right, 0, width(), height()), withAlpha(theme().surface, 185));
    for (const double edge : {left, right}) {
        painter.fillRect(QRectF(edge - 1, 0, 2, height()), theme().text);
        painter.fillRect(QRectF(edge - 3, area.center().y() - 6, 6, 12), theme().text);
    }
}

QString Timeline::cursorText(QPointF value) const
{
    return countsRows() ? tr("Row %1").arg(qRound(value.x()) + 1)
                        : FigureText::quantity(value.x(), Unit::Seconds, 6);
}

Interval Timeline::selectionAfter(const Drag& drag) const
{
    constexpr double gripPixels = 6;
    const Interval whole = xAxis().limits();
    const auto rounded = [&](double seconds) {
        return seconds >= whole.high ? whole.high : std::min(whole.high, xAxis().rounded(seconds));
    };
    const double from = rounded(drag.from.x());
    const double to = rounded(drag.to.x());
    if (!selection())
        return Interval::between(from, to);
    const Interval before = selection().value();
    const bool isNearerToStart = from < before.center();
    if (std::abs(xAxis().pixelOf(isNearerToStart ? before.low : before.high) - xAxis().pixelOf(from)) <=
        gripPixels)
        return Interval::between(isNearerToStart ? before.high : before.low, to);
    if (from > before.low && from < before.high)
        return Interval{before.low + to - from, before.high + to - from}.fittedInto(whole);
    return Interval::between(from, to);
}

void Timeline::dragged(const Drag& drag)
{
    const Interval selected = selectionAfter(drag);
    const bool holdsSamples =
        m_survey ? selected.size() > 0 : !snapshot()->samples().rangeOf(selected.asTime()).empty();
    m_draggedSelection = holdsSamples ? std::optional(selected) : std::nullopt;
    scheduleRedraw();
    if (drag.isFinished && holdsSamples)
        emit selectionChosen(selected == xAxis().limits() ? std::nullopt : std::optional(selected.asTime()));
}

void Timeline::addOwnActionsTo(QMenu& menu)
{
    menu.addAction(tr("Measure &All of It"), this, &Timeline::doubleClicked);
}

} // namespace fadescope
