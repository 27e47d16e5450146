#pragma once

#include <string>
#include <string_view>

namespace fadescope {

/// Whether text that starts so is in UTF-16 or UTF-32.
bool isWideText(std::string_view start);

/// From UTF-8, UTF-16, UTF-32, the usual code pages of Chinese, Japanese, Korean and Russian, or else
/// Windows-1252. A byte-order mark is dropped.
std::string toUtf8(std::string bytes);

} // namespace fadescope
