#include "core/io/interference/table_shape.h"

#include "core/io/interference/matrix_columns.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/log_values.h"

#include <set>

namespace fadescope::interference {
namespace {

struct HeadRow {
    Index line = 0;
    std::vector<std::string> cells;
};

bool holdsValues(std::span<const std::string> cells)
{
    return std::ranges::all_of(cells, [](const std::string& cell) {
        return isMissingMark(cell) || cell == "x" || cell == "X" || valueInCell(cell);
    });
}

bool startsSquare(std::span<const HeadRow> rows)
{
    const std::vector<std::string>& header = rows.front().cells;
    std::set<std::string> columns;
    std::ranges::transform(header, std::inserter(columns, columns.end()), idInCell);
    std::set<std::string> victims;
    Index known = 0;
    for (const HeadRow& row : rows.subspan(1)) {
        victims.insert(idInCell(row.cells.front()));
        known += columns.contains(idInCell(row.cells.front())) && holdsValues(std::span(row.cells).subspan(1))
                     ? 1
                     : 0;
    }
    const Index count = std::ssize(rows) - 1;
    const std::string& corner = header.front();
    const bool saysSo = corner.find('\\') != std::string::npos ||
                        toLowerAscii(corner).starts_with("victim") ||
                        measureNamed(corner) == Measure::Probability;
    const bool isHeader = !numberInCell(corner) || (count > 0 && rows[1].cells.size() == header.size() + 1);
    return (count >= 2 || (count == 1 && saysSo)) && columns.size() >= 2 &&
           columns.size() + 1 >= header.size() && std::ssize(victims) == count && isHeader &&
           (2 * known > count || (saysSo && holdsValues(std::span(rows[1].cells).subspan(1))));
}

/// R writes X76 for a column named 76, and V1 for one with no name.
void dropLettersOfR(std::vector<std::string>& header)
{
    const auto isPrefixed = [](const std::string& name) {
        return name.size() > 1 && (name[0] == 'X' || name[0] == 'V') && name[1] >= '0' && name[1] <= '9';
    };
    if (header.size() > 1 && std::all_of(header.begin() + 1, header.end(), isPrefixed))
        for (std::string& name : header)
            name.erase(0, isPrefixed(name) ? 1 : 0);
}

bool isSquareOfValues(std::span<const HeadRow> rows, std::size_t width)
{
    return std::ranges::all_of(
        rows, [&](const HeadRow& row) { return row.cells.size() == width && holdsValues(row.cells); });
}

/// A short log may have as many rows as columns, but has nothing special on its diagonal.
bool hasEvenDiagonal(std::span<const HeadRow> rows)
{
    for (std::size_t at = 1; at < rows.size(); ++at)
        if (valueInCell(rows[at].cells[at]) != valueInCell(rows.front().cells.front()))
            return false;
    return true;
}

} // namespace

std::string idInCell(std::string_view cell)
{
    // A table that went through pandas has "76.0".
    const bool isWhole = cell.ends_with(".0") && cell.find_first_not_of("0123456789") == cell.size() - 2;
    return std::string(textInCell(cell.substr(0, cell.size() - (isWhole ? 2 : 0))));
}

std::optional<double> valueInCell(std::string_view cell)
{
    if (!cell.ends_with('%'))
        return groupedNumberInCell(cell, ' ');
    cell = cell.substr(0, std::min(cell.find_first_of(" %\xc2"), cell.size()));
    return numberInCell(cell) ? std::optional(*numberInCell(cell) / 100) : std::nullopt;
}

bool namesTotal(std::string_view cell)
{
    return !cell.empty() && survey::isListed(survey::squashedName(cell),
                                             "total totals grandtotal sum all gesamt gesamtergebnis");
}

TextTable linesOf(const Document& document)
{
    return {document, TextTable(document).separator()};
}

std::optional<TableShape> shapeOf(const TextTable& lines)
{
    constexpr Index mostTitleRows = 12;
    constexpr std::size_t peekedRows = 60;
    std::vector<HeadRow> rows;
    lines.forEachRow(
        [&](Index line, std::span<const std::string_view> cells) {
            rows.push_back({line, {cells.begin(), cells.end()}});
        },
        {}, peekedRows);
    std::size_t widestTitle = 0;
    for (Index at = 0; at < std::min(std::ssize(rows), mostTitleRows); ++at) {
        std::vector<std::string>& cells = rows[at].cells;
        if (PairColumns(std::vector<std::string_view>(cells.begin(), cells.end())).areOfPairs())
            return TableShape{TableShape::Pairs, rows[at].line, cells};
        // Under a row as wide as itself, it is data.
        if (2 * widestTitle <= cells.size()) {
            if (!startsSquare(std::span(rows).subspan(at)))
                dropLettersOfR(cells);
            if (startsSquare(std::span(rows).subspan(at)))
                return TableShape{TableShape::Square, rows[at].line, cells};
        }
        widestTitle = std::max(widestTitle, cells.size() - std::size_t(std::ranges::count(cells, "")));
    }
    const std::size_t width = rows.empty() ? 0 : rows.front().cells.size();
    if (width < 2 || !isSquareOfValues(std::span(rows).subspan(1), width))
        return std::nullopt;
    std::size_t height = 0;
    lines.forEachRow([&](Index, std::span<const std::string_view>) { ++height; }, {}, Index(width) + 2);
    // Of a large table, only the start may be here.
    const bool mayBeCut = width > peekedRows && height >= peekedRows && height < width;
    if ((height == width + 1 || mayBeCut) && width > 2 && hasEvenDiagonal(std::span(rows).subspan(1)))
        return TableShape{TableShape::BareSquare, rows.front().line, rows.front().cells};
    if ((height != width && !mayBeCut) || !holdsValues(rows.front().cells))
        return std::nullopt;
    TableShape shape{TableShape::BareSquare};
    for (std::size_t column = 0; column < width; ++column)
        shape.header.push_back(std::to_string(column));
    return shape;
}

} // namespace fadescope::interference
