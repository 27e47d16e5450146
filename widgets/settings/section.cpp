#include "widgets/settings/section.h"

#include "widgets/panels/labels.h"

#include <QAbstractItemView>
#include <QFormLayout>
#include <QToolButton>
#include <QWheelEvent>

namespace fadescope {

SideBarChoice::SideBarChoice(const QString& name)
{
    setObjectName(name);
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(4);
    setMaxVisibleItems(20);
}

void SideBarChoice::showPopup()
{
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
    QComboBox::showPopup();
}

void SideBarChoice::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

Section::Section(const QString& title) : m_titleRow(new QHBoxLayout), m_form(new QFormLayout)
{
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addLayout(m_titleRow);
    column->addLayout(m_form);
    m_titleRow->addWidget(headingLabel(title), 1);
    m_form->setVerticalSpacing(3);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void addSideBarRow(QFormLayout& form, const QString& label, QWidget* field, const QString& help,
                   int labelLetters)
{
    QLabel* const caption = mutedLabel(label);
    caption->setMinimumWidth(
        std::max(labelLetters * caption->fontMetrics().horizontalAdvance('0'), caption->sizeHint().width()));
    caption->setBuddy(field);
    field->setAccessibleName(label);
    for (QWidget* const part : {static_cast<QWidget*>(caption), field})
        part->setToolTip(plainToolTip(help));
    form.addRow(caption, field);
}

void Section::addRow(const QString& label, QWidget* field, const QString& help)
{
    addSideBarRow(*m_form, label, field, help, 11);
    if (const auto* const edit = qobject_cast<QuantityEdit*>(field))
        connect(edit, &QuantityEdit::rejected, this, &Section::rejected);
}

QToolButton* Section::addTitleButton(const QString& text)
{
    auto* const button = new QToolButton;
    button->setText(text);
    button->setFixedHeight(fontMetrics().height() + 6);
    QSizePolicy policy = button->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    button->setSizePolicy(policy);
    m_titleRow->addWidget(button);
    return button;
}

} // namespace fadescope
