#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// What one cell of a table may hold.
namespace fadescope {

/// With a decimal point or comma, any minus sign, and perhaps a unit behind it, as in "−85,5 dBm".
std::optional<double> numberInCell(std::string_view cell);

/// The same where `groupMark` parts the thousands, as do spaces and apostrophes.
std::optional<double> groupedNumberInCell(std::string_view cell, char groupMark);

/// Without the apostrophe that keeps a spreadsheet from running it as a formula.
std::string_view textInCell(std::string_view cell);

/// Empty, or such as "-", "?" or "N/A".
bool isMissingMark(std::string_view cell);

/// The first few, for a message.
std::string listOfNames(std::span<const std::string> names);

/// Such as "dBm" or "[ms]". An empty cell counts.
bool isUnitName(std::string_view cell);

/// A column's name in lower case, cut at everything but letters and digits, and where camelCase rises.
std::vector<std::string> wordsOfName(std::string_view name);

} // namespace fadescope
