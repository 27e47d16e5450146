#include "core/io/export/table.h"

#include "core/base/units.h"

#include <memory>

namespace fadescope {
namespace {

std::string csvField(const TableCell& cell, char separator)
{
    if (const auto* const number = std::get_if<double>(&cell))
        return std::isfinite(*number) ? formatNumber(*number, 12) : "";
    const auto* const text = std::get_if<std::string>(&cell);
    if (text == nullptr)
        return "";
    std::string field = text->find_first_of("=+-@\t\r") == 0 ? '\'' + *text : *text;
    if (field.find_first_of(std::string("\"\r\n;") + separator) == std::string::npos)
        return field;
    std::string quoted = "\"";
    for (const char letter : field)
        quoted.append(letter == '"' ? 2 : 1, letter);
    return quoted + '"';
}

} // namespace

Table tableOfRows(std::vector<TableColumn> columns, std::vector<std::vector<TableCell>> rows)
{
    const auto kept = std::make_shared<const std::vector<std::vector<TableCell>>>(std::move(rows));
    return {std::move(columns), std::ssize(*kept),
            [kept](Index row, int column) { return (*kept)[row][column]; }};
}

std::string toCsv(const Table& table, char separator)
{
    std::string text;
    std::vector<TableCell> cells(table.columns.size());
    for (Index row = -1; row < table.rows; ++row) {
        for (int column = 0; column < std::ssize(cells); ++column)
            cells[column] = row < 0 ? table.columns[column].key : table.cell(row, column);
        text += csvRow(cells, separator);
    }
    return text;
}

std::string csvRow(std::span<const TableCell> cells, char separator)
{
    std::string text;
    for (const TableCell& cell : cells)
        text += csvField(cell, separator) + (&cell == &cells.back() ? '\n' : separator);
    return text;
}

std::string displayText(const TableCell& cell, const TableColumn& column)
{
    if (const auto* const number = std::get_if<double>(&cell))
        return formatFixed(*number * column.displayScale, column.decimals);
    const auto* const text = std::get_if<std::string>(&cell);
    return text != nullptr ? *text : "–";
}

} // namespace fadescope
