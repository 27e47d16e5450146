#pragma once

#include "core/base/progress.h"
#include "core/io/input_file.h"
#include "core/sim/scenario.h"

namespace fadescope {

struct SavedSimulation {
    /// The last holds the samples.
    std::vector<Path> files;
    std::string format;
    Index samples = 0;
    sim::Truth truth;
    Notices warnings;
};

/// The files that a name stands for: raw samples if it ends in their type, and else a SigMF pair.
std::vector<Path> simulationFiles(const Path& path);

/// A failure or a cancellation leaves the files that were there. Throws Failure.
SavedSimulation saveSimulation(const Path& path, const sim::Scenario& scenario, double seconds,
                               const Progress& progress = {});

} // namespace fadescope
