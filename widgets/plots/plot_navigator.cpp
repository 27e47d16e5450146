#include "widgets/plots/plot_navigator.h"

#include <QKeyEvent>
#include <QMouseEvent>

namespace fadescope {
namespace {

constexpr double zoomStep = 0.8;
constexpr double leastDragPixels = 4;

} // namespace

PlotNavigator::PlotNavigator(Plot& plot) : QObject(&plot), m_plot(plot)
{
    plot.setMouseTracking(true);
    plot.installEventFilter(this);
}

bool PlotNavigator::eventFilter(QObject* /*watched*/, QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::MouseMove:
        move(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::MouseButtonRelease:
        release(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::MouseButtonDblClick:
        m_plot.doubleClicked();
        return true;
    case QEvent::Wheel:
        turnWheel(static_cast<QWheelEvent&>(*event));
        return true;
    case QEvent::KeyPress:
        return pressKey(static_cast<QKeyEvent&>(*event));
    case QEvent::Leave:
        moveCursor(std::nullopt);
        return false;
    default:
        return false;
    }
}

QPointF PlotNavigator::valueInside(QPointF pixel) const
{
    const QPointF value = m_plot.valueAt(pixel);
    const Interval x = m_plot.xAxis().visible();
    const Interval y = m_plot.yAxis().visible();
    return {std::clamp(value.x(), x.low, x.high), std::clamp(value.y(), y.low, y.high)};
}

void PlotNavigator::press(const QMouseEvent& event)
{
    if (event.button() != Qt::LeftButton || !m_plot.hasSubject())
        return;
    m_gesture = Gesture::Pressed;
    m_pressPixel = event.position();
    m_grabbedValue = valueInside(m_pressPixel);
}

void PlotNavigator::move(const QMouseEvent& event)
{
    if (m_gesture == Gesture::Pressed &&
        (event.position() - m_pressPixel).manhattanLength() >= leastDragPixels) {
        const bool measures =
            m_plot.measuresByDrag() && (!m_plot.isZoomed() || event.modifiers().testFlag(Qt::ShiftModifier));
        m_gesture = measures ? Gesture::Measuring : Gesture::Panning;
    }
    if (m_gesture == Gesture::Panning) {
        const QPointF distance = m_grabbedValue - m_plot.valueAt(event.position());
        m_plot.xAxis().pan(distance.x());
        m_plot.yAxis().pan(distance.y());
    } else if (m_gesture == Gesture::Measuring) {
        m_plot.dragged({m_grabbedValue, valueInside(event.position())});
    }
    moveCursor(event.position());
}

void PlotNavigator::release(const QMouseEvent& event)
{
    if (event.button() != Qt::LeftButton)
        return;
    const Gesture gesture = std::exchange(m_gesture, Gesture::None);
    if (gesture == Gesture::Measuring)
        m_plot.dragged({m_grabbedValue, valueInside(event.position()), true});
    else if (gesture == Gesture::Pressed && m_plot.dataArea().contains(m_pressPixel.toPoint()))
        m_plot.clicked(m_grabbedValue, event.modifiers());
}

void PlotNavigator::turnWheel(const QWheelEvent& event)
{
    constexpr double unitsPerNotch = 120;
    const double factor = std::pow(zoomStep, event.angleDelta().y() / unitsPerNotch);
    const QPointF anchor = valueInside(event.position());
    zoom(factor, anchor,
         event.modifiers().testFlag(Qt::ControlModifier) || event.position().x() < m_plot.dataArea().left());
    m_plot.xAxis().pan(-event.angleDelta().x() / unitsPerNotch * m_plot.xAxis().visible().size() / 10);
}

void PlotNavigator::zoom(double factor, QPointF anchor, bool isUpright)
{
    if (isUpright || m_plot.zoomsBothAxes())
        m_plot.yAxis().zoom(factor, anchor.y());
    if (!isUpright)
        m_plot.xAxis().zoom(factor, anchor.x());
}

bool PlotNavigator::pressKey(const QKeyEvent& event)
{
    const int key = event.key();
    const bool isUpright =
        key == Qt::Key_Up || key == Qt::Key_Down || event.modifiers().testFlag(Qt::ControlModifier);
    Axis& axis = isUpright ? m_plot.yAxis() : m_plot.xAxis();
    const QPointF middle(m_plot.xAxis().visible().center(), m_plot.yAxis().visible().center());
    if (key == Qt::Key_Plus || key == Qt::Key_Equal)
        zoom(zoomStep * zoomStep, middle, isUpright);
    else if (key == Qt::Key_Minus)
        zoom(1 / (zoomStep * zoomStep), middle, isUpright);
    else if (key == Qt::Key_Right || key == Qt::Key_Up)
        axis.pan(axis.visible().size() / 10);
    else if (key == Qt::Key_Left || key == Qt::Key_Down)
        axis.pan(-axis.visible().size() / 10);
    else if (key == Qt::Key_Home)
        m_plot.doubleClicked();
    else
        return false;
    return true;
}

void PlotNavigator::moveCursor(std::optional<QPointF> pixel)
{
    const bool isInside = pixel && m_plot.hasSubject() && m_plot.dataArea().contains(pixel->toPoint());
    const QPointF value = isInside ? m_plot.valueAt(*pixel) : QPointF();
    m_plot.xAxis().setCursor(isInside ? std::optional(value.x()) : std::nullopt);
    if (m_plot.yAxis().kind() == AxisKind::Frequency)
        m_plot.yAxis().setCursor(isInside ? std::optional(value.y()) : std::nullopt);
    emit m_plot.cursorTextChanged(isInside ? m_plot.cursorText(value) : QString());
}

} // namespace fadescope
