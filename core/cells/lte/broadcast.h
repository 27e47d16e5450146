#pragma once

#include "core/cells/lte/frame.h"

namespace fadescope::cells::lte {

/// Sets the cell's MIB, if it can be decoded, and the start of its first whole frame. Then it takes the
/// broadcast channel out of the samples, where it would hide those of the site's other cells.
void readAndCancelBroadcast(Excerpt& excerpt, Cell& cell, const Clock& clock);

/// What each of the ports sends on an element of the broadcast channel: transmit diversity, on pairs of them.
std::array<Sample, 4> precoded(std::span<const Sample> symbols, std::size_t element, int ports);

} // namespace fadescope::cells::lte
