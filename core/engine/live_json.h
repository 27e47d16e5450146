#pragma once

#include "core/engine/live/stream_recorder.h"
#include "core/engine/live/tone_calibration.h"
#include "core/io/live/radio.h"

#include <iosfwd>

namespace fadescope {

/// Each writes the one JSON object of a command. docs/command-line.md lists the keys.
void writeDevicesJson(std::ostream& out, std::span<const FoundRadio> radios);
void writeRecordJson(std::ostream& out, const Recording& stream, const RecordStatus& recorded,
                     const Calibration& calibration, const Notices& warnings);
void writeCalibrationJson(std::ostream& out, const Recording& stream, const ToneCalibration& tone,
                          const Path& table, const Notices& warnings);

} // namespace fadescope
