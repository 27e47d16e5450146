#pragma once

#include "core/engine/interference/sounding_text.h"

#include <iosfwd>

namespace fadescope::interference {

/// Throws Failure, before it writes anything, if the square is too large.
void writeMatrixJson(std::ostream& out, const SharedMatrix& report);
void writeScheduleJson(std::ostream& out, const ScheduleReport& report);
void writeMessageJson(std::ostream& out, const Message& message, const Notices& warnings);
void writeSavedSoundingJson(std::ostream& out, const Path& folder, const SoundingPlan& plan,
                            const Notices& warnings);

} // namespace fadescope::interference
