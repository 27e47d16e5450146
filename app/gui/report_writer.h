#pragma once

#include "core/engine/report/report.h"

namespace fadescope {

/// HTML if the name says so, and else PDF. It runs off the GUI thread, which draws a picture for it now and
/// then. Returns the report's warnings. Throws Failure, or Cancelled.
Notices writeReport(const Path& path, const ReportOrder& request, const Progress& progress);

} // namespace fadescope
