#pragma once

#include "core/sim/scenario.h"
#include "core/sim/waveforms.h"

#include <functional>

namespace fadescope::sim {

/// An endless signal of unit power; for bursts, while they are on.
class Transmitter {
public:
    /// `scenario` gives the rest. `cell` is a place in its network.
    Transmitter(SignalKind kind, const Scenario& scenario, Random random, std::size_t cell = 0);

    void fill(std::span<Sample> out);

private:
    /// Each call gives the next stretch.
    std::function<Waveform()> m_next;
    Waveform m_stretch;
    std::size_t m_used = 0;
};

} // namespace fadescope::sim
