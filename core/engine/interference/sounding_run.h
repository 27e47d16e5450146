#pragma once

#include "core/engine/calibration_choice.h"
#include "core/interference/links.h"
#include "core/sim/sounding_air.h"

namespace fadescope::interference {

/// What the stations of a network have heard of each other.
struct Sounding {
    SoundingPlan plan;
    BandReadings readings;
    /// Of a simulation.
    std::optional<sim::SoundingAir> air;
    bool isFromReports = false;
    /// Every file that was read.
    std::vector<Path> files;
    Notices warnings;

    /// The same as the base station has it, from the stations' REP-RSP messages.
    Sounding asReported() const;
};

/// These throw Failure, or Cancelled.
Sounding simulateSounding(const SoundingPlan& plan, const sim::SoundingAir& air,
                          const Progress& progress = {});
/// From the plan at `path`, and the recordings beside it.
Sounding measureSounding(const Path& path, const CalibrationChoice& calibration = {},
                         const Progress& progress = {});
Sounding soundingOfReports(const Path& path, const Path& reports);

/// What a plan's own layout spoils.
Notices cautionsOf(const SoundingPlan& plan);

/// Over the signals of a simulation that have a CINR of 10 dB or more.
struct SoundingErrors {
    SoundingErrors(const SoundingPlan& plan, const BandReadings& readings, const sim::SoundingAir& air);

    Index signalCount = 0;
    double worstDb = 0;
    double rmsDb = 0;
};

} // namespace fadescope::interference
