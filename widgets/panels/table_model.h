#pragma once

#include "core/io/export/table.h"

#include <QAbstractTableModel>

namespace fadescope {

/// A Table for Qt's views. It sorts by value, and what has no value comes last.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(Table table);
    /// For the same table a moment later. With no fewer rows and no sorting, the view keeps its selection.
    void renewTable(Table table);
    bool isSorted() const { return m_sortColumn >= 0; }
    /// Between the rows as they are shown and as the table has them.
    Index tableRowAt(int shownRow) const { return m_order[shownRow]; }
    int shownRowOf(Index tableRow) const;
    /// These rows of the table, in this order.
    Table part(std::vector<Index> tableRows) const;
    Table sortedTable() const { return part(m_order); }

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void reorder();
    Qt::Alignment alignmentOf(int column) const;

    Table m_table;
    std::vector<Index> m_order;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace fadescope
