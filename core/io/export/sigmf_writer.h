#pragma once

#include "core/base/progress.h"
#include "core/io/iq/recording.h"
#include "core/measure/bursts/burst.h"
#include "core/measure/calibration.h"

#include <nlohmann/json_fwd.hpp>

namespace fadescope {

nlohmann::ordered_json sigmfGlobal(SampleFormat format, double sampleRateHz,
                                   std::optional<double> fullScaleDbm);

/// The name of a pair's metadata file, given any name of the pair or its stem.
Path sigmfMetaPath(const Path& path);
/// The same for its data file.
Path sigmfDataPath(const Path& path);

/// Saves `range` of a recording as a SigMF pair, with the bursts and the recording's own annotations
/// that lie in it. A failure or a cancellation leaves the files that were there. Throws Failure.
void saveAsSigmf(const Path& path, const Recording& recording, Range range, std::span<const Burst> bursts,
                 const Calibration& calibration, const Progress& progress = {});

} // namespace fadescope
