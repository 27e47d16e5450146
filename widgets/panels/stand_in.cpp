#include "widgets/panels/stand_in.h"

#include "widgets/panels/labels.h"
#include "widgets/theme.h"

#include <QBoxLayout>
#include <QPushButton>

namespace fadescope {

StandIn::StandIn() : m_label(mutedLabel()), m_buttons(new QHBoxLayout)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_label->setFont(scaledFont(font(), 1.15));
    m_label->setAlignment(Qt::AlignCenter);
    m_label->setWordWrap(true);
    m_label->setMinimumWidth(1);
    m_buttons->addStretch();
    m_buttons->addStretch();
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(60, 8, 60, 8);
    column->setSpacing(14);
    column->addStretch(2);
    column->addWidget(m_label);
    column->addLayout(m_buttons);
    column->addStretch(3);
}

void StandIn::setText(const QString& text)
{
    m_label->setText(text);
}

QWidget& StandIn::addButton(const QString& text, const std::function<void()>& act)
{
    auto* const button = new QPushButton(text);
    connect(button, &QPushButton::clicked, this, act);
    m_buttons->insertWidget(m_buttons->count() - 1, button);
    return *button;
}

} // namespace fadescope
