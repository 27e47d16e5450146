#pragma once

#include "core/base/samples.h"

#include <functional>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace fadescope {

/// Nothing, a number, or text.
using TableCell = std::variant<std::monostate, double, std::string>;

struct TableColumn {
    /// For files: the quantity and its unit, such as "rssi_dbm". It is never translated.
    std::string key;
    /// For people, with the unit.
    std::string title;
    /// Shown to people. Files get every digit that means something.
    int decimals = 2;
    /// What people see is the value times this, to suit the unit in the title.
    double displayScale = 1;
};

/// Rows that are made as they are asked for, so that a long table takes no memory.
struct Table {
    std::vector<TableColumn> columns;
    Index rows = 0;
    std::function<TableCell(Index row, int column)> cell;
};

Table tableOfRows(std::vector<TableColumn> columns, std::vector<std::vector<TableCell>> rows);

template <typename Optional>
TableCell cellOf(const Optional& value)
{
    return value ? TableCell(*value) : TableCell();
}

/// RFC 4180 with a decimal point. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string toCsv(const Table& table, char separator = ',');

/// One line of the same.
std::string csvRow(std::span<const TableCell> cells, char separator = ',');

/// The cell as people read it; a dash for nothing.
std::string displayText(const TableCell& cell, const TableColumn& column);

} // namespace fadescope
