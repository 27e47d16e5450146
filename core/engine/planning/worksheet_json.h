#pragma once

#include "core/engine/planning/worksheet.h"

#include <iosfwd>

namespace fadescope {

/// What `calc --json` prints.
void writeWorksheetJson(std::ostream& out, const Worksheet& sheet);

/// The sheet's table; else its first chart's; else its answers.
Table mainTableOf(const Worksheet& sheet);

} // namespace fadescope
