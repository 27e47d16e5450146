#pragma once

#include "app/options/source_options.h"
#include "core/engine/sweep_report.h"

namespace fadescope {

/// Empty unless the source is a file of sweeps. Throws Failure.
std::optional<SweepReport> sweepReportOf(const SourceOptions& options);

void printSweeps(const SweepReport& report, const std::string& name, bool isMeasured, bool asJson);

} // namespace fadescope
