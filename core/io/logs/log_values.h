#pragma once

#include "core/survey/survey.h"

/// What one cell of a drive-test log may hold.
namespace fadescope::survey {

inline constexpr int lastChannel = 3'279'165;
inline constexpr int lastCode = 1007;

/// Such as "48.1", "48,1 N" or "W 11°30'15\"". NaN for anything else.
double degreesInCell(std::string_view cell);

/// "48.15, 11.2", "48,15; 11,2" or "48.15 11.2". Unknown for anything else.
Place placeInText(std::string_view text);

/// A whole number from 0 to `most`, and else `none`.
int countInCell(std::string_view cell, int most);

/// Of the numbers that loggers write for no value.
bool isMarkNumber(double number);
/// Empty for a mark for none. "76.0" is "76".
std::string identifierIn(std::string_view cell);
/// "[1, 2]" or "1;2". A comma parts them only where nothing else does.
std::vector<std::string_view> itemsIn(std::string_view list);

/// Of a cell such as "HSPA+" or "5G NSA". Empty for text that names none.
std::optional<Technology> technologyInCell(std::string_view cell);
bool saysNoService(std::string_view cell);
/// Of a word such as "Serving" or "Neighbour". Empty for any other.
std::optional<bool> saysServing(std::string_view cell);
bool saysYes(std::string_view cell);

/// For lists with spaces between their words.
std::vector<std::string_view> wordsIn(std::string_view list);
bool isListed(std::string_view word, std::string_view list);
/// In lower case, with nothing but its letters and digits.
std::string squashedName(std::string_view name);

} // namespace fadescope::survey
