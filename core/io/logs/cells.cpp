#include "core/io/logs/cells.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <chrono>
#include <span>

namespace fadescope {
namespace {

bool isDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

/// Reads the runs of digits in a date and time, and remembers the mark before each.
struct DigitRun {
    char mark;
    std::string_view digits;

    int value() const
    {
        int number = 0;
        std::from_chars(digits.data(), digits.data() + std::min<std::size_t>(digits.size(), 9), number);
        return number;
    }
};

std::vector<DigitRun> digitRuns(std::string_view cell)
{
    std::vector<DigitRun> runs;
    for (std::size_t at = 0; at < cell.size() && runs.size() < 10; ++at) {
        const std::size_t start = at;
        while (at < cell.size() && isDigit(cell[at]))
            ++at;
        if (at > start)
            runs.push_back({start > 0 ? cell[start - 1] : ' ', cell.substr(start, at - start)});
    }
    return runs;
}

double zoneSecondsOf(std::span<const DigitRun> rest)
{
    if (rest.empty() || (rest[0].mark != '+' && rest[0].mark != '-'))
        return 0;
    const int minutes = rest[0].digits.size() == 4 ? rest[0].value() / 100 * 60 + rest[0].value() % 100
                                                   : std::min(rest[0].value(), 24) * 60 +
                                                         (rest.size() > 1 ? rest[1].value() % 60 : 0);
    return (rest[0].mark == '+' ? 60.0 : -60.0) * minutes;
}

} // namespace

std::optional<double> numberInCell(std::string_view cell)
{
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

std::optional<ClockTime> clockSecondsInCell(std::string_view cell)
{
    constexpr std::size_t longestTime = 48;
    const std::vector<DigitRun> runs = cell.size() <= longestTime ? digitRuns(cell) : std::vector<DigitRun>();
    const bool startsWithDate = runs.size() >= 5 && runs[1].mark != ':';
    const std::size_t hour = startsWithDate ? 3 : 0;
    if (runs.size() < hour + 2 || (!startsWithDate && runs[1].mark != ':') || runs[hour].digits.size() > 2 ||
        runs[hour + 1].digits.size() != 2 || runs[hour].value() > 24 || runs[hour + 1].value() > 59)
        return std::nullopt;
    const std::string lower = toLowerAscii(cell);
    const bool isTwelveHour = lower.ends_with("am") || lower.ends_with("pm");
    const int hours =
        isTwelveHour ? runs[hour].value() % 12 + (lower.ends_with("pm") ? 12 : 0) : runs[hour].value();
    ClockTime time{3600.0 * hours + 60 * runs[hour + 1].value()};
    std::size_t next = hour + 2;
    if (next < runs.size() && runs[next].mark == runs[hour + 1].mark)
        time.seconds += runs[next++].value();
    if (next < runs.size() && (runs[next].mark == '.' || runs[next].mark == ',' || runs[next].mark == ':')) {
        time.seconds +=
            runs[next].value() / std::pow(10.0, std::min<std::size_t>(runs[next].digits.size(), 9));
        ++next;
    }
    time.seconds -= zoneSecondsOf(std::span(runs).subspan(next));
    if (startsWithDate && runs[0].digits.size() == 4) {
        using namespace std::chrono;
        const year_month_day date(year(runs[0].value()), month(runs[1].value() % 100),
                                  day(runs[2].value() % 100));
        if (!date.ok())
            return std::nullopt;
        time = {time.seconds + 86400.0 * static_cast<double>(sys_days(date).time_since_epoch().count()),
                true};
    }
    return time;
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
