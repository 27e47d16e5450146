#include "widgets/panels/message_bar.h"

#include "widgets/panels/labels.h"
#include "widgets/theme.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace fadescope {

MessageBar::MessageBar(Severity severity) : m_severity(severity), m_label(plainLabel())
{
    setObjectName(severity == Severity::Error   ? "errors"
                  : severity == Severity::Fault ? "faults"
                                                : "warnings");
    m_label->setWordWrap(true);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path has no place to wrap at, and must not widen the window.
    m_label->setMinimumWidth(1);
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(14, 5, 6, 5);
    row->addWidget(m_label, 1);
    if (severity == Severity::Error) {
        auto* const dismiss = new QToolButton;
        dismiss->setText(tr("Dismiss"));
        dismiss->setAutoRaise(true);
        connect(dismiss, &QToolButton::clicked, this, [this] { setText({}); });
        row->addWidget(dismiss);
    }
    hide();
}

void MessageBar::setText(const QString& text)
{
    constexpr int mostLetters = 1200;
    m_label->setText(text.size() > mostLetters ? text.left(mostLetters) + "…" : text);
    setVisible(!text.isEmpty());
}

QString MessageBar::text() const
{
    return m_label->text();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::of(palette());
    const QColor color = m_severity == Severity::Warning ? theme.warning : theme.error;
    QPainter painter(this);
    painter.fillRect(rect(), withAlpha(color, 38));
    painter.fillRect(0, 0, 4, height(), color);
}

} // namespace fadescope
