#include "widgets/panels/headline.h"

#include "widgets/panels/figure_panel.h"
#include "widgets/panels/labels.h"
#include "widgets/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace fadescope {

Headline::Headline(Role role) : m_figures(FigureText::headlineLabels())
{
    setFixedHeight(3 * fontMetrics().height() + 12);
    setAccessibleName(tr("Main results"));
    if (role == Role::Main)
        setObjectName("headline");
}

void Headline::present(const Snapshot& snapshot)
{
    Figures figures =
        snapshot.hasFigures() ? FigureText::headline(*snapshot.readout) : FigureText::headlineLabels();
    if (!snapshot.hasFigures())
        for (Figure& figure : figures)
            figure.value = missingValueText(snapshot);
    setFigures(std::move(figures), snapshot.hasFigures() && snapshot.readout->analysis->faults.clipped > 0);
}

void Headline::setFigures(Figures figures, bool isClipped)
{
    m_figures = std::move(figures);
    m_isClipped = isClipped;
    QStringList spoken;
    for (const Figure& figure : m_figures)
        spoken.append(figure.label + ' ' + figure.value);
    setAccessibleDescription(spoken.join(", "));
    update();
}

QRectF Headline::tileRect(std::size_t tile) const
{
    constexpr double gap = 6;
    const double pitch = (width() + gap) / toDouble(m_figures.size());
    return QRectF(std::round(toDouble(tile) * pitch), 0, std::floor(pitch - gap), height())
        .adjusted(0.5, 0.5, -0.5, -0.5);
}

void Headline::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t tile = 0; tile < m_figures.size(); ++tile) {
        const bool warns = tile == 0 && m_isClipped;
        painter.setPen(warns ? theme.error : theme.grid);
        painter.setBrush(theme.surface);
        painter.drawRoundedRect(tileRect(tile), 5, 5);
        const QRectF inside = tileRect(tile).adjusted(12, 6, -8, -9);
        painter.setFont(font());
        painter.setPen(warns ? theme.error : theme.mutedText);
        const QString label = warns ? tr("%1 · clipped").arg(m_figures[tile].label) : m_figures[tile].label;
        painter.drawText(inside, fontMetrics().elidedText(label, Qt::ElideRight, toInt(inside.width())));
        paintValue(painter, inside, m_figures[tile].value);
    }
}

void Headline::paintValue(QPainter& painter, const QRectF& area, const QString& value) const
{
    // The number is large, and its unit or any words are small.
    const Theme theme = Theme::of(palette());
    const bool isNumber = value.isEmpty() || !value.front().isLower();
    const QString number = isNumber ? value.section(' ', 0, 0) : QString();
    const QString rest = value.mid(number.size());
    const auto widthAt = [&](double scale) {
        return QFontMetricsF(scaledFont(font(), 1.8 * scale, QFont::DemiBold)).horizontalAdvance(number) +
               QFontMetricsF(scaledFont(font(), 1.1 * scale)).horizontalAdvance(rest);
    };
    const double scale = std::min(1.0, area.width() / std::max(1.0, widthAt(1)));
    painter.setFont(scaledFont(font(), 1.8 * scale, QFont::DemiBold));
    painter.setPen(theme.text);
    painter.drawText(area.bottomLeft(), number);
    const QPointF after = area.bottomLeft() + QPointF(painter.fontMetrics().horizontalAdvance(number), 0);
    painter.setFont(scaledFont(font(), 1.1 * scale));
    painter.setPen(theme.mutedText);
    painter.drawText(after, rest);
}

bool Headline::event(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        setFixedHeight(3 * fontMetrics().height() + 12);
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto& help = static_cast<QHelpEvent&>(*event);
    for (std::size_t tile = 0; tile < m_figures.size(); ++tile)
        if (tileRect(tile).contains(help.pos()))
            QToolTip::showText(help.globalPos(), plainToolTip(m_figures[tile].method), this,
                               tileRect(tile).toRect());
    return true;
}

} // namespace fadescope
