#pragma once

#include "core/interference/band_meter.h"

namespace fadescope::interference {

/// By listener. One that has not reported has none.
using BandReadings = std::vector<std::vector<BandReading>>;

/// A pair's path gain is the mean of its signals, each over its sender's power and counting less the noisier
/// it is; with reciprocity, of both ways. The wanted signal of a relay is its parent's, and that of a base
/// station its weakest relay's.
Matrix matrixOfSounding(const SoundingPlan& plan, const BandReadings& readings);

/// The median, in one band. Empty without both RSSI and CINR.
std::optional<double> bandNoiseMilliwatts(std::span<const BandReading> ofListener);

} // namespace fadescope::interference
