#include "widgets/panels/live_badge.h"

#include "core/engine/live_text.h"
#include "widgets/theme.h"

#include <QPainter>

namespace fadescope {

LiveBadge::LiveBadge()
{
    setAccessibleName(tr("State of the live source"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void LiveBadge::present(const LiveStatus& status, const LogStatus& log, bool isPaused)
{
    using enum LiveStatus::Link;
    const Mood mood = status.link == Running   ? Mood::Good
                      : status.link == Stalled ? Mood::Doubtful
                      : status.link == Lost    ? Mood::Bad
                                               : Mood::Idle;
    setChips({isPaused && status.link == Running ? Chip{tr("Paused"), Mood::Idle}
                                                 : Chip{LiveText::link(status), mood},
              {LiveText::recording(status.record),
               status.record.phase == RecordStatus::Phase::Writing ? Mood::Bad : Mood::Doubtful},
              {LiveText::log(log), Mood::Good}});
}

void LiveBadge::clear()
{
    setChips({});
}

void LiveBadge::setChips(std::vector<Chip> chips)
{
    std::erase_if(chips, [](const Chip& chip) { return chip.text.isEmpty(); });
    if (chips == m_chips)
        return;
    m_chips = std::move(chips);
    QStringList texts;
    for (const Chip& chip : m_chips)
        texts.append(chip.text);
    setAccessibleDescription(texts.join(", "));
    update();
}

void LiveBadge::paintEvent(QPaintEvent* /*event*/)
{
    constexpr int dotRoom = 22;
    constexpr int padding = 10;
    const Theme theme = Theme::of(palette());
    const std::array colors{theme.thirdTrace, theme.mutedText, theme.warning, theme.error};
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    int left = 8;
    for (const Chip& chip : m_chips) {
        const QColor& color = colors[toInt(chip.mood)];
        const QString text =
            fontMetrics().elidedText(chip.text, Qt::ElideRight, width() - left - dotRoom - padding);
        if (text.isEmpty())
            return;
        const QRectF plate(left, 1, dotRoom + fontMetrics().horizontalAdvance(text) + padding, height() - 2);
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(color, 40));
        painter.drawRoundedRect(plate, plate.height() / 2, plate.height() / 2);
        painter.setBrush(color);
        painter.drawEllipse(QPointF(left + 12, plate.center().y()), 4, 4);
        painter.setPen(theme.text);
        painter.drawText(plate.adjusted(dotRoom, 0, 0, 0), Qt::AlignVCenter, text);
        left = toInt(plate.right()) + 6;
    }
}

} // namespace fadescope
