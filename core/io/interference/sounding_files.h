#pragma once

#include "core/base/progress.h"
#include "core/interference/sounding_matrix.h"
#include "core/io/iq/recording.h"
#include "core/sim/sounding_air.h"

/// A sounding is stored as a folder: the plan, and a SigMF recording for each listener.
namespace fadescope::interference {

inline constexpr int soundingFormatVersion = 1;

/// Of a folder, or the file itself.
Path planPathOf(const Path& path);
bool isSoundingPlan(const Path& path);
Path listenerPathOf(const Path& planPath, int listener);

/// Throws Failure.
SoundingPlan readSoundingPlan(const Path& path);

/// Of the relay zones alone, with gaps between them.
Recording listenerRecording(const SoundingPlan& plan, const sim::SoundingAir& air, int listener);

/// Beside them go the network as a table, and truth.csv with what each listener receives in each band. A
/// failure or a cancellation leaves the files that were there. Throws Failure.
void saveSounding(const Path& folder, const SoundingPlan& plan, const sim::SoundingAir& air,
                  const Progress& progress = {});

/// A table with a station's name and its REP-RSP in each row. Throws Failure.
BandReadings readReports(const Path& path, const SoundingPlan& plan, Notices& warnings);

} // namespace fadescope::interference
