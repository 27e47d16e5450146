#include "core/io/logs/cells.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace fadescope {
namespace {

bool isDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

/// Nearly every cell of a log: up to 15 digits, which a double holds exactly, with one point or comma. NaN
/// for anything else.
double plainDecimal(std::string_view cell)
{
    constexpr std::array<double, 16> tens{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                          1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool isNegative = cell.front() == '-';
    cell.remove_prefix(isNegative ? 1 : 0);
    if (cell.empty() || cell.size() >= tens.size() || !isDigit(cell.front()))
        return NAN;
    std::int64_t digits = 0;
    std::size_t decimals = 0;
    for (std::size_t at = 0; at < cell.size(); ++at) {
        if (isDigit(cell[at]))
            digits = 10 * digits + (cell[at] - '0');
        else if ((cell[at] == '.' || cell[at] == ',') && decimals == 0 && at + 1 < cell.size())
            decimals = cell.size() - 1 - at;
        else
            return NAN;
    }
    return static_cast<double>(isNegative ? -digits : digits) / tens[decimals];
}

} // namespace

std::optional<double> numberInCell(std::string_view cell)
{
    if (cell.empty())
        return std::nullopt;
    if (const double plain = plainDecimal(cell); !std::isnan(plain))
        return plain;
    double value = 0;
    const char* const end = cell.data() + cell.size();
    if (const auto [stop, error] = std::from_chars(cell.data(), end, value);
        error == std::errc{} && stop == end)
        return std::isfinite(value) ? std::optional(value) : std::nullopt;
    constexpr std::size_t longestNumber = 48;
    if (cell.size() > longestNumber || std::ranges::none_of(cell, isDigit))
        return std::nullopt;
    std::string plain(cell.starts_with('\'') || cell.starts_with('+') ? cell.substr(1) : cell);
    for (const std::string_view minus : {"−", "–"})
        if (plain.starts_with(minus))
            plain.replace(0, minus.size(), "-");
    // Of a point and a comma, the first groups the thousands.
    if (const auto comma = plain.find(','), point = plain.find('.');
        comma != std::string::npos && point != std::string::npos)
        std::erase(plain, comma < point ? ',' : '.');
    std::ranges::replace(plain, ',', '.');
    const auto [stop, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    return error == std::errc{} && std::isfinite(value) && isUnitName(stop) ? std::optional(value)
                                                                            : std::nullopt;
}

std::optional<double> groupedNumberInCell(std::string_view cell, char groupMark)
{
    const auto isMark = [groupMark](char letter) {
        return letter == groupMark || letter == ' ' || letter == '\'' || (letter & 0x80) != 0;
    };
    std::string plain;
    bool isGrouped = false;
    for (std::size_t at = 0; at < cell.size() && !(at == 0 && std::ranges::none_of(cell, isMark)); ++at) {
        const std::size_t next = std::find_if_not(cell.begin() + at, cell.end(), isMark) - cell.begin();
        const bool partsGroups =
            next > at && at > 0 && isDigit(cell[at - 1]) &&
            std::min(cell.find_first_not_of("0123456789", next), cell.size()) == next + 3;
        isGrouped = isGrouped || partsGroups;
        at = partsGroups ? next : at;
        plain += cell[at];
    }
    return numberInCell(isGrouped ? plain : cell);
}

std::string_view textInCell(std::string_view cell)
{
    return cell.substr(cell.starts_with('\'') && cell.find_first_of("=+-@") == 1 ? 1 : 0);
}

bool isMissingMark(std::string_view cell)
{
    // A spreadsheet's errors, such as #DIV/0!.
    if (cell.starts_with('#') && (cell.ends_with('!') || cell == "#NAME?") && cell.size() <= 8)
        return true;
    constexpr std::array<std::string_view, 20> marks{
        "-",   "--",   "---",  "–",    "—",   "?",   "na",   "n.a.",        "n/a",     "#n/a",
        "nan", "-nan", "null", "none", "nil", "inf", "-inf", "unavailable", "unknown", "invalid"};
    constexpr std::size_t longestMark = 11;
    return cell.empty() || (cell.size() <= longestMark && !isDigit(cell.back()) &&
                            std::ranges::count(marks, toLowerAscii(cell)) > 0);
}

std::string listOfNames(std::span<const std::string> names)
{
    constexpr std::size_t mostNames = 12;
    constexpr std::size_t longestName = 60;
    std::string list;
    for (const std::string& name : names.first(std::min(names.size(), mostNames)))
        list += (list.empty() ? "" : ", ") + (name.size() <= longestName ? name : "…");
    return names.size() > mostNames ? list + ", …" : list;
}

bool isUnitName(std::string_view cell)
{
    constexpr std::array<std::string_view, 19> units{"",    "db", "dbm", "dbfs", "dbuv", "dbµv", "mw",
                                                     "w",   "v",  "s",   "ms",   "us",   "µs",   "ns",
                                                     "sec", "m",  "km",  "deg",  "°"};
    std::string plain = toLowerAscii(cell);
    std::erase_if(
        plain, [](char letter) { return std::string_view(" ()[]").find(letter) != std::string_view::npos; });
    return std::ranges::find(units, plain) != units.end();
}

std::vector<std::string> wordsOfName(std::string_view name)
{
    const auto isLower = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    const auto isUpper = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
    std::vector<std::string> words(1);
    for (std::size_t at = 0; at < name.size(); ++at) {
        const bool isLetter =
            isLower(name[at]) || isUpper(name[at]) || isDigit(name[at]) || (name[at] & 0x80) != 0;
        // Not in dBm or mW.
        const bool rises = isUpper(name[at]) && words.back().size() > 2 && isLower(name[at - 1]);
        if ((!isLetter || rises) && !words.back().empty())
            words.emplace_back();
        if (isLetter)
            words.back() += toLowerAscii(name.substr(at, 1));
    }
    if (words.back().empty())
        words.pop_back();
    return words;
}

} // namespace fadescope
