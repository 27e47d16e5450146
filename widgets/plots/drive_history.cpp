#include "widgets/plots/drive_history.h"

#include "core/engine/survey/survey_tables.h"
#include "core/engine/survey/survey_text.h"

#include <QPainter>

namespace fadescope {

using survey::Reading;

DriveHistory::DriveHistory(Kind kind)
    : Plot(kind == Kind::Level ? "level-history" : "quality-history",
           kind == Kind::Level ? tr("Level") : tr("Quality"), AxisKind::Time, AxisKind::Decibels),
      m_kind(kind)
{
    setMargins(3.8, 1.7, 0.8, kind == Kind::Level ? 1.4 : 2.6);
    setMinimumHeight(70);
    addPainter(Depth::Under, [this](QPainter& painter) {
        if (!hasData())
            return;
        if (m_marked)
            painter.fillRect(QRectF(QPointF(xAxis().pixelOf(m_marked->startSeconds) - 1, 0),
                                    QPointF(xAxis().pixelOf(m_marked->endSeconds) + 1, height())),
                             withAlpha(theme().marker, 45));
        if (m_kind == Kind::Level)
            paintNeighbours(painter);
        for (std::size_t trace = m_metrics.size(); trace-- > 0;)
            paintTrace(painter, trace);
        if (m_kind == Kind::Level)
            paintCells(painter);
    });
}

void DriveHistory::setDisplay(std::shared_ptr<const survey::SurveyDisplay> display)
{
    m_display = std::move(display);
    m_metrics.clear();
    m_marked.reset();
    scheduleRedraw();
    if (!m_display)
        return;
    const survey::SurveyReport& report = m_display->report;
    // A scanner measures several technologies at once, and they would hide one another.
    const bool isScan = report.survey->streams[report.readings->front().stream].isScan;
    Interval range{INFINITY, -INFINITY};
    for (const auto& [metric, values] : report.metrics) {
        const bool isAside =
            report.level != nullptr && (isScan ? (metric->technologies & report.level->technologies) == 0
                                               : metric->isLevel() && metric->unit != report.level->unit);
        if (metric->isLevel() != (m_kind == Kind::Level) || isAside)
            continue;
        m_metrics.insert(metric == report.metric ? m_metrics.begin() : m_metrics.end(), metric);
        range = {std::min(range.low, values.quantile(0).value()),
                 std::max(range.high, values.quantile(1).value())};
    }
    const TimeSpan whole = report.survey->span;
    const TimeSpan span = report.settings.filter.span.value_or(whole);
    xAxis().setLimits({span.startSeconds, std::min(span.endSeconds, whole.endSeconds)},
                      std::min(2.0, 20 * whole.endSeconds / toDouble(report.survey->readings.size())));
    const bool hasQuality =
        std::ranges::any_of(report.metrics, [](const auto& one) { return !one.metric->isLevel(); });
    const bool isLowest = m_kind == Kind::Quality || !hasQuality;
    setMargins(3.8, 1.7, 0.8, isLowest ? 2.6 : 1.4);
    xAxis().setLabel(!isLowest                                                  ? QString()
                     : report.survey->logs.front().clock == survey::Clock::None ? tr("Row")
                                                                                : tr("Time (s)"));
    if (!hasData())
        return;
    yAxis().setLabel(QString::fromUtf8(m_metrics.front()->unit));
    const double forCells = m_kind == Kind::Level && !report.cells.empty() ? 0.2 * (range.size() + 10) : 0;
    fitLevels({range.low, range.high + forCells});
}

void DriveHistory::markSpan(std::optional<TimeSpan> span)
{
    m_marked = span;
    scheduleRedraw();
}

Table DriveHistory::table() const
{
    return survey::SurveyTables::readings(m_display->report, m_display->report.readings);
}

QColor DriveHistory::colorOfTrace(std::size_t trace) const
{
    return std::array{theme().trace, theme().secondTrace, theme().thirdTrace, theme().marker, theme().text}
        .at(trace % 5);
}

Plot::Caption DriveHistory::refresh()
{
    Caption caption;
    for (std::size_t trace = 0; trace < m_metrics.size(); ++trace)
        caption.legend.push_back({survey::SurveyText::title(*m_metrics[trace]), colorOfTrace(trace)});
    const survey::SurveyReport& report = m_display->report;
    if (m_kind == Kind::Level && !report.survey->heard.empty())
        caption.legend.push_back({tr("Neighbours"), withAlpha(theme().mutedText, 130)});
    if (m_kind == Kind::Level && !report.cells.empty())
        caption.legend.push_back(
            {report.handovers.empty() ? tr("Band: best cell") : tr("Band: serving cell")});
    return caption;
}

template <typename Take>
void DriveHistory::forEachVisible(Take take) const
{
    const Interval visible = xAxis().visible();
    const QRect area = dataArea();
    const double perSecond = area.width() / visible.size();
    for (const Reading& reading : *m_display->report.readings)
        if (const double x = (reading.seconds - visible.low) * perSecond;
            x > -area.width() && x < 2 * area.width())
            take(reading, area.left() + x);
}

void DriveHistory::paintTrace(QPainter& painter, std::size_t trace) const
{
    /// The readings of one stream that share a column of pixels.
    struct Column {
        double x = -1e9;
        double seconds = -1e9;
        float low = 0, high = 0, last = NAN;
    };
    const survey::MetricRow& metric = *m_metrics[trace];
    const survey::SurveyReport& report = m_display->report;
    const double longestJoinSeconds =
        std::max(10.0, report.survey->span.endSeconds / toDouble(report.survey->readings.size()));
    std::vector<Column> columns(report.survey->streams.size());
    QList<QLineF> lines;
    const auto close = [&](const Column& column) {
        if (column.x > -1e9)
            lines.append(
                {column.x, yAxis().pixelOf(column.low) + 0.5, column.x, yAxis().pixelOf(column.high) - 0.5});
    };
    forEachVisible([&](const Reading& reading, double x) {
        Column& column = columns[reading.stream];
        const float value = metric.of(reading);
        if (std::isnan(value)) {
            column.last = metric.covers(reading) && !reading.hasNoService ? column.last : NAN;
            return;
        }
        if (x - column.x >= 1) {
            close(column);
            if (!std::isnan(column.last) && reading.seconds - column.seconds <= longestJoinSeconds)
                lines.append({column.x, yAxis().pixelOf(column.last), x, yAxis().pixelOf(value)});
            column = {x, 0, value, value};
        }
        column = {column.x, reading.seconds, std::min(column.low, value), std::max(column.high, value),
                  value};
    });
    std::ranges::for_each(columns, close);
    painter.setRenderHint(QPainter::Antialiasing, lines.size() < 3000 && report.readings->size() < 50'000);
    painter.setPen(QPen(colorOfTrace(trace), 0));
    painter.drawLines(lines);
}

void DriveHistory::paintNeighbours(QPainter& painter) const
{
    const survey::Survey& all = *m_display->report.survey;
    const QRect area = dataArea();
    if (all.heard.empty() || area.isEmpty())
        return;
    const int dotPixels = xAxis().visible().size() < area.width() / 4.0 ? 3 : 2;
    QImage dots(area.size() / dotPixels + QSize(1, 1), QImage::Format_ARGB32_Premultiplied);
    dots.fill(0);
    const QRgb color = qPremultiply(withAlpha(theme().mutedText, 120).rgba());
    auto* const pixels = reinterpret_cast<QRgb*>(dots.bits());
    const QSize size = dots.size();
    const Interval levels = yAxis().visible();
    const double perDb = area.height() / levels.size() / dotPixels;
    forEachVisible([&](const Reading& reading, double x) {
        const int column = toInt(x - area.left()) / dotPixels;
        if (x < area.left() || column >= size.width() ||
            (all.streams[reading.stream].isScan && !m_metrics.front()->covers(reading)))
            return;
        for (const survey::Heard& heard : all.heardIn(reading))
            if (const double row = (levels.high - heard.level) * perDb; row >= 0 && row < size.height())
                pixels[toInt(row) * size.width() + column] = color;
    });
    painter.drawImage(QRect(area.topLeft(), size * dotPixels), dots);
}

void DriveHistory::paintCells(QPainter& painter) const
{
    const survey::Survey& all = *m_display->report.survey;
    const QRect area = dataArea();
    const int bandHeight = painter.fontMetrics().height();
    // Each log shows one stream: the first that has the level.
    std::vector<int> streamOfLog(all.logs.size(), survey::none);
    struct Run {
        int cell = survey::none;
        double left = 0, right = -1e9, seconds = 0;
        bool hasNoService = false;
    } run;
    const auto close = [&] {
        const QRectF box =
            QRectF(run.left, area.top(), std::max(1.0, run.right - run.left), bandHeight).intersected(area);
        if (run.right == -1e9 || box.isEmpty() || (run.cell == survey::none && !run.hasNoService))
            return;
        const QColor color = run.hasNoService ? theme().error : QColor(m_display->cellColours[run.cell]);
        painter.fillRect(box, color);
        if (box.width() < 4)
            return;
        painter.fillRect(QRectF(run.left, area.top(), 1, bandHeight), theme().surface);
        painter.fillRect(QRectF(run.left, area.top() + bandHeight, 1, area.height()),
                         withAlpha(theme().mutedText, 50));
        const QString name =
            run.hasNoService ? tr("none") : QString::fromStdString(all.idOf(run.cell)).section('/', -1);
        painter.setPen(qGray(color.rgb()) > 140 ? Qt::black : Qt::white);
        if (painter.fontMetrics().horizontalAdvance(name) + 2 < box.width())
            painter.drawText(box, Qt::AlignCenter | Qt::TextSingleLine, name);
    };
    painter.setRenderHint(QPainter::Antialiasing, false);
    forEachVisible([&](const Reading& reading, double x) {
        int& shown = streamOfLog[all.streams[reading.stream].log];
        shown = shown == survey::none &&
                        (!all.streams[reading.stream].isScan || m_metrics.front()->covers(reading))
                    ? reading.stream
                    : shown;
        if (reading.stream != shown || (std::abs(x - run.left) < 1 && run.right != -1e9))
            return;
        const bool follows = run.right != -1e9 && reading.seconds >= run.seconds &&
                             (reading.seconds - run.seconds < 60 || x - run.right < 2);
        run.right = follows ? x : run.right;
        run.seconds = reading.seconds;
        if (follows && reading.cell == run.cell && reading.hasNoService == run.hasNoService)
            return;
        close();
        run = {reading.cell, x, x, reading.seconds, reading.hasNoService};
    });
    close();
}

} // namespace fadescope
