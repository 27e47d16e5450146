#pragma once

#include "core/engine/readout.h"
#include "core/io/live/gpsd_client.h"

#include <iosfwd>

namespace fadescope {

/// Each writes one JSON object. Scripts depend on the keys, which docs/command-line.md lists.
void writeInfoJson(std::ostream& out, const Recording& recording, const Calibration& calibration,
                   const Notices& warnings);
void writeAnalysisJson(std::ostream& out, const Readout& readout);
/// On one line.
void writeIntervalJson(std::ostream& out, const Readout& readout, const std::optional<Position>& position);

} // namespace fadescope
