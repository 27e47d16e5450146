#include "core/io/logs/table_columns.h"

#include "core/io/logs/cells.h"

namespace fadescope::survey {
namespace {

std::string renamed(const std::string& name, const Dialect& dialect)
{
    const std::string squashed = squashedName(name);
    for (const auto& [from, to] : dialect.renames)
        if (squashed.starts_with(from))
            return std::string(to) + ' ' + squashed.substr(from.size());
    return name;
}

/// "1,234" may be either, so the other numbers of the table decide. A mark that comes twice groups.
char groupMarkOf(std::span<const std::vector<std::string>> rows)
{
    Index pointIsDecimal = 0;
    for (const std::vector<std::string>& row : rows.first(std::min<std::size_t>(rows.size(), 200))) {
        for (const std::string& cell : row) {
            const std::size_t last = cell.find_last_of(".,");
            if (last == std::string::npos || cell.find_first_not_of("-0123456789.,") != std::string::npos)
                continue;
            const bool repeats = cell.find(cell[last]) != last;
            const bool endsInThree = cell.size() - last == 4;
            if (repeats == endsInThree)
                pointIsDecimal += (cell[last] == '.') != repeats ? 1 : -1;
        }
    }
    return pointIsDecimal > 0 ? ',' : pointIsDecimal < 0 ? '.' : ' ';
}

} // namespace

TableColumns::TableColumns(const TextTable& table) : names(table.names()), headerCells(table.headerCells())
{
    constexpr Index sampledCells = 200'000;
    table.forEachRow(
        [this](Index /*line*/, std::span<const std::string_view> cells) {
            firstRows.emplace_back(cells.begin(),
                                   cells.begin() + std::min(std::ssize(cells), std::ssize(names) + 1));
        },
        {}, std::clamp<Index>(sampledCells / std::ssize(names), 50, 3000));
    hasHeader = !std::ranges::all_of(names, &std::string::empty);
    if (const auto usual = hasHeader ? std::vector<std::string>() : namesWithoutHeader(firstRows);
        !usual.empty())
        names = usual;
    groupMark = groupMarkOf(firstRows);
    dialect = &dialectOf(names);
    for (int place = 0; place < std::ssize(names); ++place) {
        if (const auto meaning = meaningOfName(renamed(names[place], *dialect)))
            known.push_back({place, names[place], *meaning});
        if (names[place].empty())
            names[place] = std::to_string(place + 1);
    }
    dropMisnamed();
    findByContent();
}

bool TableColumns::holdsMoment(std::string_view cell) const
{
    return !groupedNumberInCell(cell, groupMark) && momentInCell(cell);
}

void TableColumns::dropMisnamed()
{
    const auto isMoment = [this](std::string_view cell) { return holdsMoment(cell); };
    const auto fallsIn = [&](int place) {
        const std::vector<double> numbers = numbersIn(place);
        Index falls = 0;
        for (std::size_t at = 1; at < numbers.size(); ++at)
            falls += numbers[at] < numbers[at - 1] ? 1 : 0;
        return toDouble(falls) / toDouble(std::max<std::size_t>(numbers.size(), 1));
    };
    const bool hasPosition = has(Field::Latitude);
    std::erase_if(known, [&](const Column& column) {
        switch (column.meaning.field) {
        case Field::Technology:
            return shareIn(column.place, [](std::string_view cell) {
                       return technologyInCell(cell) || saysNoService(cell);
                   }) < 0.2;
        case Field::Date:
            return shareIn(column.place, [](std::string_view cell) {
                       return momentInCell(cell, false) || numberInCell(cell) > 3e4;
                   }) < 0.5;
        case Field::Time: // Such as a round-trip time.
            return shareIn(column.place, isMoment) < 0.5 &&
                   (numbersIn(column.place).empty() ||
                    (column.meaning.score < 40 && fallsIn(column.place) > 0.05));
        case Field::Distance:
            if (numbersIn(column.place).empty())
                return shareIn(column.place, [](std::string_view) { return true; }) > 0;
            // The distance driven.
            return hasPosition && fallsIn(column.place) == 0 && numbersIn(column.place).front() < 20 &&
                   dialect->name != "g-nettrack" && squashedName(column.name).starts_with("dist");
        default:
            return false;
        }
    });
    for (Column& column : known) {
        // An empty column gives way to one of its kind that has values.
        column.meaning.score -= shareIn(column.place, [](std::string_view) { return true; }) == 0 ? 25 : 0;
        if (column.meaning.field == Field::Time && shareIn(column.place, isMoment) >= 0.5)
            column.meaning.score += 10;
    }
}

void TableColumns::findByContent()
{
    // A cell's role shows itself under any name.
    for (int place = 0; place < std::ssize(names) && !has(Field::IsServing); ++place)
        if (shareIn(place, [](std::string_view cell) { return saysServing(cell).has_value(); }) > 0.9 &&
            shareIn(place, [](std::string_view cell) { return !saysServing(cell).value_or(true); }) > 0)
            known.push_back({place, names[place], meaningOfName("serving").value()});
    // So does a time.
    for (int place = 0; place < std::ssize(names) && !has(Field::Time); ++place)
        if (shareIn(place, [&](std::string_view cell) {
                return holdsMoment(cell) && cell.size() >= 8 &&
                       (cell.size() > 14 || cell.find(':') != std::string_view::npos) &&
                       momentInCell(cell)->daySeconds;
            }) > 0.9) {
            std::erase_if(known, [place](const Column& column) { return column.place == place; });
            known.push_back({place, names[place], meaningOfName("time").value()});
        }
}

std::optional<int> TableColumns::placeOf(const std::string& column) const
{
    auto found = std::ranges::find(names, column);
    const bool isNumber = column.starts_with('#');
    if (found == names.end() && !isNumber && !squashedName(column).empty())
        found = std::ranges::find(names, squashedName(column), squashedName);
    if (found != names.end())
        return toInt(found - names.begin());
    const double number = numberInCell(column.substr(isNumber ? 1 : 0)).value_or(0);
    return number >= 1 && number <= toDouble(names.size()) ? std::optional(toInt(number) - 1) : std::nullopt;
}

void TableColumns::assign(std::span<const ColumnUse> uses)
{
    constexpr int assignedScore = 1000;
    for (const ColumnUse& use : uses) {
        const auto place = placeOf(use.column);
        if (!place)
            continue;
        std::optional<ColumnMeaning> meaning = meaningOfName(use.field);
        std::erase_if(known, [&](const Column& column) {
            const ColumnMeaning& other = column.meaning;
            const bool isReplaced = meaning && other.field == meaning->field && other.score < assignedScore &&
                                    other.neighbourSet == meaning->neighbourSet &&
                                    (other.neighbourSet.empty() || other.index == meaning->index);
            return column.place == *place || isReplaced;
        });
        if (!meaning)
            continue;
        // The column's own name may still give its unit.
        if (const auto withUnit = meaningOfName(use.field + " [" + names[*place] + ']')) {
            meaning->unitSize = meaning->unitSize ? meaning->unitSize : withUnit->unitSize;
            meaning->scale = withUnit->scale;
        }
        meaning->score += assignedScore;
        known.push_back({*place, names[*place], *meaning});
    }
}

std::string TableColumns::signature() const
{
    std::string joined;
    for (const std::string& name : names)
        joined += squashedName(name) + ',';
    return joined;
}

const Column* TableColumns::best(Field field) const
{
    const Column* found = nullptr;
    for (const Column& column : known)
        if (column.meaning.field == field && column.meaning.neighbourSet.empty() &&
            (found == nullptr || column.meaning.score > found->meaning.score))
            found = &column;
    return found;
}

std::vector<double> TableColumns::numbersIn(int place) const
{
    std::vector<double> numbers;
    for (const std::vector<std::string>& row : firstRows)
        if (const auto number =
                place < std::ssize(row) ? groupedNumberInCell(row[place], groupMark) : std::nullopt)
            numbers.push_back(*number);
    return numbers;
}

double TableColumns::shareIn(int place, const std::function<bool(std::string_view)>& fits) const
{
    double filled = 0;
    double fitting = 0;
    for (const std::vector<std::string>& row : firstRows) {
        if (place >= std::ssize(row) || isMissingMark(row[place]))
            continue;
        ++filled;
        fitting += fits(row[place]) ? 1 : 0;
    }
    return filled > 0 ? fitting / filled : 0;
}

} // namespace fadescope::survey
