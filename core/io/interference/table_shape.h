#pragma once

#include "core/io/logs/text_table.h"

namespace fadescope::interference {

/// How a table holds a matrix.
struct TableShape {
    /// The rows of a bare square have no names, and follow the order of its columns.
    enum Kind { Pairs, Square, BareSquare };

    Kind kind;
    /// Zero with no header.
    Index headerLine = 0;
    std::vector<std::string> header;
};

/// Every line of it, since a header of numbers looks like data.
TextTable linesOf(const Document& document);
/// Empty for a table of anything else.
std::optional<TableShape> shapeOf(const TextTable& lines);

std::string idInCell(std::string_view cell);
/// "25 %" is 0.25.
std::optional<double> valueInCell(std::string_view cell);
/// Of the margins of a pivot table.
bool namesTotal(std::string_view cell);

} // namespace fadescope::interference
