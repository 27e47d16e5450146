#pragma once

#include "core/cells/lte/frame.h"

/// The MIB's way onto the broadcast channel, and back (3GPP TS 36.212, 5.3.1).
namespace fadescope::cells::lte {

/// One MIB is spread over so many frames.
inline constexpr int framesPerMib = 4;

struct ResourceElement {
    /// From the start of subframe 0.
    int symbol = 0;
    int carrier = 0;
};

/// In the order in which they are filled.
std::vector<ResourceElement> broadcastElements(const Cell& cell);

/// The QPSK symbols of the frame that `mib` numbers.
std::vector<Sample> broadcastSymbols(const Cell& cell, const Mib& mib);

/// `frames` are equalised symbols of successive frames, the first of which is `firstPart` of its MIB's four.
/// The result numbers that frame.
std::optional<Mib> decodeBroadcast(const Cell& cell, std::span<const std::vector<Sample>> frames,
                                   int firstPart, int ports);

} // namespace fadescope::cells::lte
