#include "widgets/panels/flat_table.h"

#include "widgets/theme.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace fadescope {
namespace {

constexpr QMargins cellPadding(6, 0, 8, 0);

class FlatHeader : public QHeaderView {
public:
    FlatHeader() : QHeaderView(Qt::Horizontal) { setSectionsClickable(true); }

protected:
    QSize sectionSizeFromContents(int section) const override
    {
        return fontMetrics().size(0, titleOf(section)).grownBy(cellPadding) + QSize(0, 8);
    }

    void paintSection(QPainter* painter, const QRect& area, int section) const override
    {
        const Theme theme = Theme::of(palette());
        const bool isSorted = section == sortIndicatorSection();
        painter->fillRect(area, theme.surface);
        painter->fillRect(area.left(), area.bottom(), area.width(), 1, theme.frame);
        painter->setPen(isSorted ? theme.trace : theme.mutedText);
        const auto alignment =
            Qt::Alignment(model()->headerData(section, Qt::Horizontal, Qt::TextAlignmentRole).toInt());
        QRect written;
        painter->drawText(area - cellPadding, alignment.toInt(), titleOf(section), &written);
        if (!isSorted)
            return;
        const QPointF center(written.right() + 5, area.center().y());
        const double down = sortIndicatorOrder() == Qt::DescendingOrder ? 3 : -3;
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setBrush(theme.trace);
        painter->drawPolygon(QPolygonF(
            {center + QPointF(0, down), center - QPointF(2.5, down), center - QPointF(-2.5, down)}));
    }

private:
    QString titleOf(int section) const { return model()->headerData(section, Qt::Horizontal).toString(); }
};

class PaddedCell : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        constexpr QSize largest(400, 100);
        return option.fontMetrics.size(Qt::TextSingleLine, index.data().toString())
            .grownBy(cellPadding)
            .boundedTo(largest);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        if (isSelected)
            painter->fillRect(option.rect, option.palette.highlight());
        painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        const QRect inside = option.rect - cellPadding;
        painter->drawText(
            inside, index.data(Qt::TextAlignmentRole).toInt() | Qt::TextSingleLine,
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, inside.width() + 1));
    }
};

} // namespace

FlatTable::FlatTable(QAbstractItemModel& model)
{
    constexpr int rowsThatSetWidths = 50;
    setHorizontalHeader(new FlatHeader);
    setItemDelegate(new PaddedCell(this));
    setModel(&model);
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setSelectionBehavior(QAbstractItemView::SelectRows);
    setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setResizeContentsPrecision(rowsThatSetWidths);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
}

void FlatTable::fitColumns()
{
    const int columns = horizontalHeader()->count();
    std::vector<int> widths;
    int spare = viewport()->width();
    for (int column = 0; column < columns; ++column)
        spare -= widths.emplace_back(
            std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)));
    for (int column = 0; column < columns; ++column)
        setColumnWidth(column, widths[column] + std::max(0, spare) / columns);
}

void FlatTable::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

} // namespace fadescope
