#include "widgets/plots/plot.h"

#include "widgets/plots/plot_navigator.h"

#include <qcustomplot.h>

#include <QBuffer>
#include <QClipboard>
#include <QMenu>
#include <QPdfWriter>

namespace fadescope {
namespace {

class PaintedLayer : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot& canvas, const QString& layerName, bool isClipped,
                 std::function<void(QPainter&)> paint)
        : QCPLayerable(&canvas, layerName), m_isClipped(isClipped), m_paint(std::move(paint))
    {
    }

protected:
    QRect clipRect() const override
    {
        return m_isClipped ? mParentPlot->axisRect()->rect() : mParentPlot->viewport();
    }
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override
    {
        painter->setFont(mParentPlot->font());
        m_paint(*painter);
    }

private:
    bool m_isClipped;
    std::function<void(QPainter&)> m_paint;
};

/// One for all plots, so that linked plots move in the same frame, and no faster than a screen shows them.
QTimer& redrawTimer()
{
    static QPointer<QTimer> timer;
    if (timer.isNull()) {
        timer = new QTimer(QCoreApplication::instance());
        timer->setSingleShot(true);
        timer->setTimerType(Qt::PreciseTimer);
        timer->setInterval(8);
    }
    return *timer;
}

void requestFrame()
{
    if (!redrawTimer().isActive())
        redrawTimer().start();
}

} // namespace

Plot::Plot(const QString& name, const QString& title, AxisKind horizontal, AxisKind vertical)
    : ResultWidget(name, title), m_canvas(new QCustomPlot(this)),
      m_xAxis(new Axis(*m_canvas->xAxis, horizontal)), m_yAxis(new Axis(*m_canvas->yAxis, vertical)),
      m_marginLines(5.4, 2, 5, 2.7)
{
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_canvas);
    setMinimumSize(220, 100);
    setFocusPolicy(Qt::StrongFocus);
    m_canvas->setFocusPolicy(Qt::NoFocus);
    m_canvas->setAttribute(Qt::WA_TransparentForMouseEvents);
    // Without this, a noisy trace takes a second to draw wherever a pen is wider than a device pixel.
    m_canvas->setPlottingHint(QCP::phFastPolylines);
    m_canvas->axisRect()->setAutoMargins(QCP::msNone);
    m_canvas->axisRect()->setMinimumSize(1, 1);
    new PlotNavigator(*this);
    addPainter(Depth::Margin, [this](QPainter& painter) { paintCaption(painter); });
    new PaintedLayer(*m_canvas, "overlay", true, [this](QPainter& painter) { paintCursor(painter); });

    connect(m_canvas, &QCustomPlot::beforeReplot, this, &Plot::prepareFrame);
    connect(&redrawTimer(), &QTimer::timeout, this, &Plot::redrawIfDue);
    for (const Axis* const axis : {m_xAxis, m_yAxis}) {
        connect(axis, &Axis::visibleChanged, this, &Plot::scheduleRedraw);
        connect(axis, &Axis::cursorChanged, this, [this] {
            m_cursorMoved = true;
            requestFrame();
        });
    }
    applyStyle();
}

QRect Plot::dataArea() const
{
    return m_canvas->rect() - m_canvas->axisRect()->margins();
}

void Plot::resetZoom()
{
    m_xAxis->resetZoom();
    m_yAxis->resetZoom();
}

void Plot::setMargins(double left, double top, double right, double bottom)
{
    m_marginLines = {left, top, right, bottom};
    applyStyle();
}

void Plot::applyStyle()
{
    m_theme = Theme::of(palette());
    m_canvas->setFont(scaledFont(font(), 0.9));
    m_canvas->setBackground(m_theme.surface);
    applyMargins();
    for (QCPAxis* const axis : m_canvas->axisRect()->axes()) {
        axis->setBasePen(m_theme.frame);
        axis->setTickPen(m_theme.frame);
        axis->setTickLabelColor(m_theme.mutedText);
        axis->setLabelColor(m_theme.mutedText);
        axis->setTickLabelFont(m_canvas->font());
        axis->setLabelFont(m_canvas->font());
        axis->grid()->setPen(m_theme.grid);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    scheduleRedraw();
}

void Plot::applyMargins()
{
    const std::vector<QPoint> places = legendPlaces();
    const QMarginsF further(0, m_wrapsLegend && !places.empty() ? places.back().y() : 0, 0, 0);
    m_canvas->axisRect()->setMargins(
        ((m_marginLines + further) * m_canvas->fontMetrics().height()).toMargins());
}

std::vector<QPoint> Plot::legendPlaces() const
{
    std::vector<QPoint> places;
    QPoint place(24 + QFontMetrics(scaledFont(font(), 0.95, QFont::Bold)).horizontalAdvance(title()), 0);
    for (const LegendEntry& entry : m_caption.legend) {
        const int length =
            m_canvas->fontMetrics().horizontalAdvance(entry.text) + (entry.color.isValid() ? 16 : 0);
        if (place.x() + length > width() - 8)
            place = {8, place.y() + 1};
        places.push_back(place);
        place.rx() += length + 12;
    }
    return places;
}

void Plot::scheduleRedraw()
{
    m_needsRedraw = true;
    requestFrame();
}

void Plot::redrawIfDue()
{
    if (!isVisible())
        return;
    if (m_needsRedraw)
        redrawNow();
    else if (std::exchange(m_cursorMoved, false))
        m_canvas->layer("overlay")->replot();
}

void Plot::redrawNow()
{
    m_canvas->replot(QCustomPlot::rpQueuedRefresh);
}

void Plot::prepareFrame()
{
    // The window may have moved to a screen of another scale.
    m_canvas->setBufferDevicePixelRatio(devicePixelRatioF());
    m_canvas->clearGraphs();
    m_caption = hasSubject() ? refresh() : Caption{};
    if (m_showsGaps && !gapAreas().empty())
        m_caption.legend.push_back({tr("Samples missing"), m_theme.error});
    applyMargins();
    for (QCPAxis* const axis : {m_canvas->xAxis, m_canvas->yAxis})
        axis->setVisible(m_caption.message.isEmpty());
    m_needsRedraw = m_cursorMoved = false;
}

void Plot::addTrace(const QVector<double>& x, const QVector<double>& y, const QPen& pen)
{
    QCPGraph* const graph = m_canvas->addGraph();
    graph->setAdaptiveSampling(false);
    graph->setPen(pen);
    graph->setData(x, y, true);
}

void Plot::addPainter(Depth depth, std::function<void(QPainter&)> paint)
{
    new PaintedLayer(*m_canvas, depth == Depth::Under ? "main" : "legend", depth != Depth::Margin,
                     std::move(paint));
}

void Plot::fitToSnapshot(Axis& axis) const
{
    const double rateHz = snapshot()->samples().sampleRateHz();
    if (axis.kind() == AxisKind::Time) {
        axis.setLimits(Interval::of(snapshot()->span()),
                       isRunning() ? std::numeric_limits<double>::infinity() : 64 / rateHz);
        return;
    }
    axis.setCenter(snapshot()->recording->info.centerHz, rateHz);
    axis.setLimits(Interval::of(snapshot()->samples().wholeBand()), rateHz / 8192);
}

void Plot::fitLevels(Interval levelsDb)
{
    // A running stream's levels waver, and its axis must not.
    const Interval present = m_yAxis->limits();
    if (isRunning() && levelsDb.low > present.low + 0.5 && levelsDb.high < present.high - 0.5 &&
        present.size() < levelsDb.size() + 22)
        return;
    m_yAxis->setLimits({5 * std::floor(levelsDb.low / 5 - 0.2), 5 * std::ceil(levelsDb.high / 5 + 0.2)}, 0.5);
}

std::vector<QRectF> Plot::gapAreas() const
{
    std::vector<QRectF> areas;
    if (readout() == nullptr)
        return areas;
    for (const TimeSpan gap : readout()->analysis->gaps) {
        const double left = m_xAxis->pixelOf(gap.startSeconds) - 1;
        const double right = m_xAxis->pixelOf(gap.endSeconds) + 1;
        if (gap.endSeconds < m_xAxis->visible().low || gap.startSeconds > m_xAxis->visible().high)
            continue;
        if (!areas.empty() && left <= areas.back().right())
            areas.back().setRight(right);
        else
            areas.emplace_back(QPointF(left, 0), QPointF(right, height()));
    }
    return areas;
}

void Plot::showGaps()
{
    m_showsGaps = true;
    addPainter(Depth::Over, [this](QPainter& painter) {
        for (const QRectF& area : gapAreas()) {
            painter.fillRect(area, m_theme.surface);
            painter.fillRect(area, area.width() < 6 ? QBrush(m_theme.error)
                                                    : QBrush(m_theme.error, Qt::BDiagPattern));
        }
    });
}

QString Plot::withLevelUnit(const QString& label) const
{
    return label.arg(QString::fromStdString(snapshot()->calibration().unit()));
}

QString Plot::dragHint(const QString& measuring) const
{
    return (isZoomed() ? tr("Drag: pan · Shift+drag: %1") : tr("Drag: %1 · Wheel: zoom")).arg(measuring);
}

void Plot::paintCaption(QPainter& painter) const
{
    const QRect area = dataArea();
    painter.setPen(m_theme.mutedText);
    painter.drawText(rect().adjusted(16, 16, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, m_caption.message);
    if (m_marginLines.top() < 1)
        return;
    QRect line(8, 0, width() - 16, std::min(area.top(), 3 * fontMetrics().height() / 2));
    const auto write = [&](const QString& text, const QColor& color, int spaceAfter) {
        painter.setPen(color);
        painter.drawText(line, Qt::AlignVCenter, text);
        line.setLeft(line.left() + painter.fontMetrics().horizontalAdvance(text) + spaceAfter);
    };
    painter.setFont(scaledFont(font(), 0.95, QFont::Bold));
    write(title(), hasFocus() && !m_isExporting ? m_theme.trace : m_theme.text, 16);
    painter.setFont(m_canvas->font());
    const std::vector<QPoint> places = legendPlaces();
    for (std::size_t index = 0; index < places.size() && (m_wrapsLegend || places[index].y() == 0); ++index) {
        const LegendEntry& entry = m_caption.legend[index];
        line.moveTop(places[index].y() * painter.fontMetrics().height());
        line.setLeft(places[index].x());
        if (entry.color.isValid()) {
            painter.fillRect(line.left(), line.center().y() - 1, 12, 4, entry.color);
            line.setLeft(line.left() + 16);
        }
        write(entry.text, m_theme.mutedText, 12);
    }
    painter.setPen(m_theme.mutedText);
    if (!m_isExporting && painter.fontMetrics().horizontalAdvance(m_caption.hint) < line.width())
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, m_caption.hint);
}

void Plot::paintCursor(QPainter& painter) const
{
    if (m_isExporting || !m_caption.message.isEmpty())
        return;
    painter.setPen(QPen(QColor(150, 158, 170), 1, Qt::DashLine));
    if (const auto x = m_xAxis->cursor())
        painter.drawLine(QLineF(m_xAxis->pixelOf(*x), 0, m_xAxis->pixelOf(*x), height()));
    if (const auto y = m_yAxis->cursor())
        painter.drawLine(QLineF(0, m_yAxis->pixelOf(*y), width(), m_yAxis->pixelOf(*y)));
}

QSize Plot::exportedSize() const
{
    // A plot may be squeezed into a corner, or lie on a tab that was never shown.
    return size().expandedTo({640, 320});
}

void Plot::whileExporting(QSize pixels, const std::function<void()>& draw)
{
    const QScopedValueRollback exporting(m_isExporting, true);
    const QSize onScreen = size();
    const auto resizeAll = [this](QSize wanted) {
        resize(wanted);
        m_canvas->resize(size());
    };
    resizeAll(pixels);
    prepareFrame();
    draw();
    resizeAll(onScreen);
    scheduleRedraw();
}

QImage Plot::exportedImage(QSize pixels)
{
    constexpr double scale = 2;
    QImage image;
    whileExporting(pixels, [&] { image = m_canvas->toPixmap(0, 0, scale).toImage(); });
    return image;
}

QByteArray Plot::picture(ExportFormat format)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == ExportFormat::Png) {
        exportedImage(exportedSize()).save(&buffer, "PNG");
        return buffer.data();
    }
    whileExporting(exportedSize(), [&] {
        QPdfWriter writer(&buffer);
        writer.setTitle(title());
        writer.setResolution(logicalDpiX());
        writer.setPageSize(
            QPageSize(QSizeF(size()) / logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        QCPPainter painter(&writer);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
        m_canvas->toPainter(&painter);
    });
    return buffer.data();
}

void Plot::copyToClipboard()
{
    QGuiApplication::clipboard()->setImage(exportedImage(exportedSize()));
}

void Plot::addOwnActionsTo(QMenu& menu)
{
    menu.addAction(tr("&Reset Zoom"), this, &Plot::resetZoom)->setEnabled(isZoomed());
}

bool Plot::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::PaletteChange || type == QEvent::FontChange)
        applyStyle();
    else if (type == QEvent::Show || type == QEvent::FocusIn || type == QEvent::FocusOut ||
             type == QEvent::ScreenChangeInternal)
        scheduleRedraw();
    return ResultWidget::event(event);
}

} // namespace fadescope
