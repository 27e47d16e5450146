#pragma once

#include "core/engine/cells/cell_report.h"
#include "core/engine/json_parts.h"

namespace fadescope {

/// `isDetailed` adds each cell's history, its parts of the band and its delay profile.
ReportJson cellsJson(const CellReport& report, bool isDetailed);
/// What the `cells` command prints.
void writeCellsJson(std::ostream& out, const CellReport& report);

} // namespace fadescope
