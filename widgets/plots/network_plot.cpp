#include "widgets/plots/network_plot.h"

#include "core/engine/interference/matrix_charts.h"

#include <QPainter>

namespace fadescope {

NetworkPlot::NetworkPlot() : ChartPlot("network-plan")
{
    addPainter(Depth::Over, [this](QPainter& painter) {
        if (!m_move)
            return;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme().text, 1.5, Qt::DashLine));
        painter.drawLine(pixelOf(m_move->p1()), pixelOf(m_move->p2()));
        painter.setPen(QPen(theme().text, 1.5));
        painter.drawEllipse(pixelOf(m_move->p2()), 6, 6);
    });
}

void NetworkPlot::setReport(interference::SharedMatrix report)
{
    m_report = std::move(report);
    m_places = interference::MatrixCharts::drawnPlaces(m_report->sounding()->plan.stations);
    m_move.reset();
    setChart(interference::MatrixCharts::network(*m_report));
}

bool NetworkPlot::measuresByDrag() const
{
    return m_report && m_report->sounding()->air;
}

Plot::Caption NetworkPlot::refresh()
{
    Caption caption = ChartPlot::refresh();
    caption.legend.push_back({!measuresByDrag() ? tr("Click: send or not")
                              : isZoomed()      ? tr("Click: send or not · Shift+drag: move")
                                                : tr("Click: send or not · Drag: move")});
    return caption;
}

std::optional<int> NetworkPlot::stationNear(QPointF value) const
{
    constexpr double reachPixels = 14;
    const auto pixelsTo = [&](const std::pair<double, double>& place) {
        return QLineF(pixelOf(value), pixelOf({place.first, place.second})).length();
    };
    const auto nearest = std::ranges::min_element(m_places, {}, pixelsTo);
    return nearest != m_places.end() && pixelsTo(*nearest) <= reachPixels
               ? std::optional(toInt(nearest - m_places.begin()))
               : std::nullopt;
}

QString NetworkPlot::cursorText(QPointF value) const
{
    const auto near = stationNear(value);
    if (!near)
        return tr("%1 km east, %2 km north").arg(value.x(), 0, 'f', 2).arg(value.y(), 0, 'f', 2);
    const interference::Station& station = m_report->sounding()->plan.stations[*near];
    return tr("%1 · %2").arg(QString::fromStdString(station.name),
                             FigureText::quantity(station.powerDbm, Unit::Dbm));
}

void NetworkPlot::clicked(QPointF value, Qt::KeyboardModifiers /*modifiers*/)
{
    if (const auto station = stationNear(value))
        emit stationClicked(*station);
}

void NetworkPlot::dragged(const Drag& drag)
{
    const auto grabbed = stationNear(drag.from);
    if (!grabbed)
        return;
    const QPointF step = drag.to - drag.from;
    const QPointF start(m_places[*grabbed].first, m_places[*grabbed].second);
    m_move = {start, start + step};
    scheduleRedraw();
    if (!drag.isFinished)
        return;
    interference::Stations stations = m_report->sounding()->plan.stations;
    const interference::Station mast = stations[*grabbed];
    for (interference::Station& station : stations) {
        if (station.metersTo(mast) > 0)
            continue;
        station.eastMeters += std::round(1000 * step.x());
        station.northMeters += std::round(1000 * step.y());
    }
    emit stationsMoved(stations);
}

} // namespace fadescope
