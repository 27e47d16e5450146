#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What one cell of a table may hold.
namespace fadescope {

/// With a decimal point or comma, any minus sign, and perhaps a unit behind it, as in "−85,5 dBm".
std::optional<double> numberInCell(std::string_view cell);

/// A time of day, alone or behind a date that starts with its year, in seconds. A date that starts with its
/// day or month is passed over.
struct ClockTime {
    double seconds = 0;
    bool hasDate = false;
};

std::optional<ClockTime> clockSecondsInCell(std::string_view cell);

/// Such as "dBm" or "[ms]". An empty cell counts.
bool isUnitName(std::string_view cell);

/// A column's name in lower case, cut at everything but letters and digits, and where camelCase rises.
std::vector<std::string> wordsOfName(std::string_view name);

} // namespace fadescope
