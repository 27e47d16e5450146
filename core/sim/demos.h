#pragma once

#include "core/base/named.h"
#include "core/sim/waveforms.h"

#include <array>

namespace fadescope::sim {

struct DemoSignal {
    Waveform samples;
    double sampleRateHz = 0;
    double centerHz = 0;
};

using DemoMaker = DemoSignal (*)();

/// What `demo:NAME` opens. Each is the same in every run. The first is the default.
extern const std::array<Named<DemoMaker>, 7> demos;

} // namespace fadescope::sim
