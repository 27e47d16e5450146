#pragma once

#include "core/io/logs/column_names.h"
#include "core/io/logs/dialects.h"
#include "core/io/logs/text_table.h"

namespace fadescope::survey {

/// What the user says of a table.
struct ColumnChoices {
    /// A field is any name that would be recognised, or "ignore". A column is a name, or a number from 1,
    /// with # before it if it could be a name.
    std::vector<ColumnUse> uses;
    std::optional<DateOrder> dateOrder;
    /// Of every row.
    std::optional<Technology> technology;
};

inline constexpr std::array<Named<DateOrder>, 2> dateOrderNames{
    {{DateOrder::DayFirst, "dmy"}, {DateOrder::MonthFirst, "mdy"}}};
inline constexpr std::string_view ignoredField = "ignore";

struct Column {
    int place = none;
    std::string name;
    ColumnMeaning meaning;
};

/// A table's columns, with what their names and their first values say.
class TableColumns {
public:
    explicit TableColumns(const TextTable& table);

    /// Those whose columns the table lacks are passed over.
    void assign(std::span<const ColumnUse> uses);
    std::optional<int> placeOf(const std::string& column) const;
    /// Tables with the same header have the same one.
    std::string signature() const;

    /// The column with the highest score. Null if there is none.
    const Column* best(Field field) const;
    bool has(Field field) const { return best(field) != nullptr; }
    /// Of the first rows, where they hold one.
    std::vector<double> numbersIn(int place) const;
    /// Of the first rows with something in that column, the share for which `fits`.
    double shareIn(int place, const std::function<bool(std::string_view)>& fits) const;

    /// A column with no name has its number.
    std::vector<std::string> names;
    bool hasHeader = false;
    std::size_t headerCells = 0;
    /// What parts the thousands, if anything does.
    char groupMark = ' ';
    std::vector<std::vector<std::string>> firstRows;
    const Dialect* dialect;
    /// Those that have a meaning.
    std::vector<Column> known;

private:
    bool holdsMoment(std::string_view cell) const;
    void dropMisnamed();
    void findByContent();
};

} // namespace fadescope::survey
