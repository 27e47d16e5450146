#pragma once

#include "widgets/plots/plot.h"

namespace fadescope {

/// The mouse and the keys of a plot. The wheel zooms, and with Ctrl or over the left axis it zooms upright.
/// A drag pans a plot that is zoomed in; with Shift, or where there is nothing to pan, it measures.
class PlotNavigator : public QObject {
public:
    explicit PlotNavigator(Plot& plot);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Pressed, Panning, Measuring };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void turnWheel(const QWheelEvent& event);
    void zoom(double factor, QPointF anchor, bool isUpright);
    bool pressKey(const QKeyEvent& event);
    void moveCursor(std::optional<QPointF> pixel);
    QPointF valueInside(QPointF pixel) const;

    Plot& m_plot;
    Gesture m_gesture = Gesture::None;
    QPointF m_pressPixel;
    QPointF m_grabbedValue;
};

} // namespace fadescope
