#pragma once

#include "core/engine/fading/fading_analysis.h"
#include "core/io/export/simulation_writer.h"

#include <iosfwd>

namespace fadescope {

/// What `fading --json` and `simulate --json` print.
void writeFadingJson(std::ostream& out, const FadingReport& report);
void writeSimulationJson(std::ostream& out, const sim::Scenario& scenario, const SavedSimulation& saved);

} // namespace fadescope
