#pragma once

#include "core/engine/readout.h"

#include <iosfwd>

namespace fadescope {

struct IntervalReport;

/// Each writes one JSON object. Scripts depend on the keys, which docs/command-line.md lists.
void writeInfoJson(std::ostream& out, const Recording& recording, const Calibration& calibration,
                   const Notices& warnings);
void writeAnalysisJson(std::ostream& out, const Readout& readout);
/// On one line. With `wantsCells` it has them, or null where they were not looked for.
void writeIntervalJson(std::ostream& out, const IntervalReport& interval, bool wantsCells);

/// For a command whose only result is these files.
void writeFilesJson(std::ostream& out, const std::vector<Path>& files, const Notices& warnings);
/// In place of a command's result.
void writeErrorJson(std::ostream& out, const std::string& code, const std::string& message);

} // namespace fadescope
