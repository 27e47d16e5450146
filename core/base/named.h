#pragma once

#include "core/base/units.h"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

namespace fadescope {

/// A row of a table that gives an enum's values the names that options and JSON use.
template <typename Value>
struct Named {
    Value value;
    std::string_view name;
};

template <typename Table, typename Value>
std::string nameIn(const Table& table, Value value)
{
    return std::string(std::ranges::find(table, value, &Table::value_type::value)->name);
}

/// Letter case does not matter.
template <typename Table>
auto valueIn(const Table& table, std::string_view name) -> std::optional<decltype(table.front().value)>
{
    const auto row = std::ranges::find(table, toLowerAscii(name), &Table::value_type::name);
    return row == table.end() ? std::nullopt : std::optional(row->value);
}

template <typename Table>
std::string namesIn(const Table& table)
{
    std::string names;
    for (const auto& row : table)
        names += (names.empty() ? "" : ", ") + std::string(row.name);
    return names;
}

} // namespace fadescope
