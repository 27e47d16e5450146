#pragma once

#include "widgets/plots/axis.h"
#include "widgets/result_widget.h"
#include "widgets/theme.h"

class QCustomPlot;

namespace fadescope {

/// The themed base of every plot. A subclass fills its traces in refresh(), for the visible range alone.
class Plot : public ResultWidget {
    Q_OBJECT

public:
    Plot(const QString& name, const QString& title, AxisKind horizontal, AxisKind vertical);

    Axis& xAxis() const { return *m_xAxis; }
    Axis& yAxis() const { return *m_yAxis; }
    /// Where the data are drawn.
    QRect dataArea() const;
    QPointF pixelOf(QPointF value) const
    {
        return {m_xAxis->pixelOf(value.x()), m_yAxis->pixelOf(value.y())};
    }
    QPointF valueAt(QPointF pixel) const
    {
        return {m_xAxis->valueAt(pixel.x()), m_yAxis->valueAt(pixel.y())};
    }
    bool isZoomed() const { return m_xAxis->isZoomed() || m_yAxis->isZoomed(); }
    void resetZoom();
    /// Draws what has changed without waiting for the timer.
    void redrawNow();

    /// Laid out for this size, with twice the pixels each way.
    QImage exportedImage(QSize pixels);
    QByteArray picture(ExportFormat format) override;
    void copyToClipboard() override;

signals:
    /// The values under the mouse, or nothing when it leaves.
    void cursorTextChanged(const QString& text);

protected:
    struct LegendEntry {
        QString text;
        QColor color;
    };
    /// The line above the data, and what stands in for data that are missing.
    struct Caption {
        std::vector<LegendEntry> legend;
        /// What the mouse does here. Exports leave it out.
        QString hint;
        QString message;
    };
    /// In values, not pixels.
    struct Drag {
        QPointF from;
        QPointF to;
        bool isFinished = false;
    };

    QCustomPlot& canvas() const { return *m_canvas; }
    const Theme& theme() const { return m_theme; }
    /// In lines of text, so that stacked plots line up at any font size.
    void setMargins(double left, double top, double right, double bottom);
    /// The legend takes further lines where it needs them, and is not cut short.
    void wrapLegend() { m_wrapsLegend = true; }
    void scheduleRedraw();
    /// A NaN breaks the line. Traces that refresh() does not add again are gone.
    void addTrace(const QVector<double>& x, const QVector<double>& y, const QPen& pen);
    /// Follows the snapshot's selection or band, as the axis's kind asks.
    void fitToSnapshot(Axis& axis) const;
    /// Whole steps of 5 dB around these levels.
    void fitLevels(Interval levelsDb);
    /// For a plot over time: marks where samples are missing.
    void showGaps();
    /// `label` with dBFS or dBm for its %1.
    QString withLevelUnit(const QString& label) const;
    /// The hint for a plot on which dragging measures: `measuring` says what it does.
    QString dragHint(const QString& measuring) const;
    /// Calls `paint` at every redraw: under or over the traces, or outside the data area too.
    enum class Depth { Under, Over, Margin };
    void addPainter(Depth depth, std::function<void(QPainter&)> paint);

    /// Whether there is anything for refresh() and the mouse to work on.
    virtual bool hasSubject() const { return snapshot() != nullptr; }
    virtual Caption refresh() = 0;
    virtual QString cursorText(QPointF value) const = 0;
    virtual void clicked(QPointF /*value*/, Qt::KeyboardModifiers /*modifiers*/) {}
    virtual void doubleClicked() { resetZoom(); }
    virtual void dragged(const Drag& /*drag*/) {}
    /// Whether dragged() does anything.
    virtual bool measuresByDrag() const { return false; }
    virtual bool zoomsBothAxes() const { return false; }

    bool isPicture() const override { return true; }
    void addOwnActionsTo(QMenu& menu) override;
    bool event(QEvent* event) override;

private:
    friend class PlotNavigator;

    void applyStyle();
    std::vector<QRectF> gapAreas() const;
    void prepareFrame();
    void paintCaption(QPainter& painter) const;
    /// Where each entry of the legend starts: x in pixels, y in lines.
    std::vector<QPoint> legendPlaces() const;
    void applyMargins();
    void paintCursor(QPainter& painter) const;
    void redrawIfDue();
    QSize exportedSize() const;
    void whileExporting(QSize pixels, const std::function<void()>& draw);

    QCustomPlot* m_canvas;
    Axis* m_xAxis;
    Axis* m_yAxis;
    Theme m_theme;
    Caption m_caption;
    QMarginsF m_marginLines;
    bool m_showsGaps = false;
    bool m_wrapsLegend = false;
    bool m_needsRedraw = true;
    bool m_cursorMoved = false;
    bool m_isExporting = false;
};

} // namespace fadescope
