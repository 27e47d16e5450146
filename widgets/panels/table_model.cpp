#include "widgets/panels/table_model.h"

#include <numeric>

namespace fadescope {

void TableModel::setTable(Table table)
{
    beginResetModel();
    m_table = std::move(table);
    reorder();
    endResetModel();
}

void TableModel::renewTable(Table table)
{
    const bool grows = table.rows > m_table.rows;
    if (table.rows < m_table.rows || table.columns.size() != m_table.columns.size() ||
        (grows && m_sortColumn >= 0)) {
        setTable(std::move(table));
        return;
    }
    if (grows)
        beginInsertRows({}, toInt(m_table.rows), toInt(table.rows) - 1);
    m_table = std::move(table);
    reorder();
    if (grows)
        endInsertRows();
    if (m_table.rows == 0)
        return;
    emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
}

int TableModel::shownRowOf(Index tableRow) const
{
    return toInt(std::ranges::find(m_order, tableRow) - m_order.begin());
}

Table TableModel::part(std::vector<Index> tableRows) const
{
    const Index rows = std::ssize(tableRows);
    return {m_table.columns, rows,
            [cell = m_table.cell, order = std::move(tableRows)](Index row, int column) {
                return cell(order[row], column);
            }};
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : toInt(m_table.rows);
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : toInt(m_table.columns.size());
}

Qt::Alignment TableModel::alignmentOf(int column) const
{
    const bool isText = m_table.rows > 0 && std::holds_alternative<std::string>(m_table.cell(0, column));
    return Qt::AlignVCenter | (isText ? Qt::AlignLeft : Qt::AlignRight);
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(index.column()).toInt();
    if (role != Qt::DisplayRole)
        return {};
    return QString::fromStdString(
        displayText(m_table.cell(m_order[index.row()], index.column()), m_table.columns[index.column()]));
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({}))
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(section).toInt();
    // The unit goes on a line of its own, which keeps the columns narrow.
    return role == Qt::DisplayRole
               ? QString::fromStdString(m_table.columns[section].title).replace(" (", "\n(")
               : QVariant();
}

void TableModel::sort(int column, Qt::SortOrder order)
{
    beginResetModel();
    m_sortColumn = column;
    m_sortOrder = order;
    reorder();
    endResetModel();
}

void TableModel::reorder()
{
    m_order.resize(m_table.rows);
    std::iota(m_order.begin(), m_order.end(), 0);
    if (m_sortColumn < 0 || m_sortColumn >= std::ssize(m_table.columns))
        return;
    std::vector<TableCell> keys;
    keys.reserve(m_order.size());
    for (const Index row : m_order)
        keys.push_back(m_table.cell(row, m_sortColumn));
    const auto blanks = std::stable_partition(m_order.begin(), m_order.end(), [&](Index row) {
        return !std::holds_alternative<std::monostate>(keys[row]);
    });
    std::stable_sort(m_order.begin(), blanks, [&](Index one, Index other) {
        return m_sortOrder == Qt::AscendingOrder ? keys[one] < keys[other] : keys[other] < keys[one];
    });
}

} // namespace fadescope
