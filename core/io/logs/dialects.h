#pragma once

#include "core/io/logs/moment.h"

#include <span>
#include <string>
#include <vector>

namespace fadescope::survey {

/// What one tool's tables mean beyond what their names say.
struct Dialect {
    std::string_view name;
    /// Each is part of some column's squashed name.
    std::vector<std::string_view> marks;
    /// A column whose squashed name starts with the first is read as if it started with the second.
    std::vector<std::pair<std::string_view, std::string_view>> renames;
    std::optional<DateOrder> dateOrder;
    /// Cells past the header's last do not show that a row is out of step.
    bool hasLongRows = false;
};

/// Plain "table" if no other fits.
const Dialect& dialectOf(std::span<const std::string> names);

/// For a table with no header, from its first rows. Empty if they fit no tool's.
std::vector<std::string> namesWithoutHeader(std::span<const std::vector<std::string>> rows);

} // namespace fadescope::survey
