#include "widgets/panels/page_picker.h"

#include "widgets/panels/labels.h"
#include "widgets/theme.h"

#include <QAbstractButton>
#include <QButtonGroup>
#include <QHBoxLayout>
#include <QPainter>

namespace fadescope {
namespace {

class PageButton : public QAbstractButton {
public:
    QSize sizeHint() const override { return fontMetrics().size(Qt::TextSingleLine, text()) + QSize(22, 10); }
    QSize minimumSizeHint() const override { return {24, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme = Theme::of(palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(theme.text) : QPen(Qt::NoPen));
        painter.setBrush(isChecked() ? palette().brush(QPalette::Active, QPalette::Highlight)
                                     : withAlpha(theme.frame, underMouse() ? 120 : 0));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.setPen(isChecked() ? palette().color(QPalette::HighlightedText) : theme.text);
        painter.drawText(rect(), Qt::AlignCenter,
                         fontMetrics().elidedText(text(), Qt::ElideRight, width() - 2));
    }
};

} // namespace

PagePicker::PagePicker() : m_buttons(new QButtonGroup(this)), m_row(new QHBoxLayout(this))
{
    m_row->setContentsMargins(0, 5, 0, 1);
    m_row->setSpacing(2);
    m_row->addStretch();
    connect(m_buttons, &QButtonGroup::idToggled, this, [this](int /*page*/, bool isChecked) {
        if (isChecked)
            emit pageChosen();
    });
}

void PagePicker::addPage(const QString& name, const QString& title, const QString& help)
{
    const int page = m_row->count() - 1;
    auto* const button = new PageButton;
    button->setObjectName("page-" + name);
    button->setText(title);
    button->setToolTip(plainToolTip(help));
    button->setAttribute(Qt::WA_Hover);
    button->setFocusPolicy(Qt::TabFocus);
    button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    button->setCheckable(true);
    button->setChecked(page == 0);
    m_buttons->addButton(button, page);
    m_row->insertWidget(page, button);
}

void PagePicker::setPageOffered(int page, bool isOffered)
{
    m_buttons->button(page)->setVisible(isOffered);
    if (!isOffered && currentPage() == page)
        setCurrentPage(0);
}

int PagePicker::currentPage() const
{
    return m_buttons->checkedId();
}

QString PagePicker::currentName() const
{
    return m_buttons->checkedButton()->objectName().section('-', 1);
}

void PagePicker::showPageNamed(const QString& name)
{
    if (auto* const button = findChild<QAbstractButton*>("page-" + name))
        button->setChecked(true);
}

void PagePicker::setCurrentPage(int page)
{
    m_buttons->button(page)->setChecked(true);
}

} // namespace fadescope
