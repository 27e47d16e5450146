#pragma once

#include "core/base/progress.h"

#include <string>
#include <vector>

namespace fadescope {

/// Names and contents.
using PackedFiles = std::vector<std::pair<std::string, std::string>>;

bool isWorkbook(const PackedFiles& members);

/// The sheets of an xlsx file that have anything in them, with tabs between cells and a line for each row.
/// Dates come out in ISO 8601. Throws Failure.
PackedFiles sheetsAsText(const std::string& name, const PackedFiles& members, const Progress& progress);

} // namespace fadescope
