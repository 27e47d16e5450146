#pragma once

#include "core/base/samples.h"

#include <span>
#include <vector>

namespace fadescope {

/// The power in one band against time.
struct Envelope {
    std::span<const float> power;
    /// What it holds while idle.
    double floor = 0;
    /// The independent noise samples in each point: bandwidth × time.
    double samplesPerPoint = 1;
};

/// The runs of points in which a transmitter is on, in order.
std::vector<Range> findOnRuns(const Envelope& envelope);

} // namespace fadescope
