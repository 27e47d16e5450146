#pragma once

#include "core/sim/waveforms.h"

namespace fadescope::sim {

/// One of the independent streams that a seed stands for.
Random randomStream(std::uint64_t seed, int stream);

/// Of unit power.
Sample qpskSymbol(Random& random);

/// Complex normal values of this power, which are the same with every standard library.
void fillGaussian(std::span<Sample> out, double power, Random& random);

} // namespace fadescope::sim
