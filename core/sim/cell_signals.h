#pragma once

#include "core/cells/identity.h"
#include "core/sim/waveforms.h"

#include <functional>

namespace fadescope::sim {

struct SimulatedCell {
    /// LTE's physical cell identity, or the index of an 802.16 preamble.
    int number = 0;
    /// Against the first cell.
    double levelDb = 0;
    double delaySeconds = 0;

    bool operator==(const SimulatedCell&) const = default;
};

/// The cells of one carrier.
struct Network {
    std::vector<SimulatedCell> cells{SimulatedCell{1}};
    /// The share of the resources that carry traffic.
    double load = 0.5;
    /// How fast the senders' clocks run ahead of the receiver's.
    double clockError = 0;

    /// Of LTE. Empty: the widest that the sample rate holds.
    std::optional<int> resourceBlocks;
    cells::lte::Duplex duplex = cells::lte::Duplex::Fdd;
    cells::lte::Prefix prefix = cells::lte::Prefix::Normal;
    int ports = 1;

    int resourceBlocksAt(double rateHz) const;
    /// That of the widest standard channel that the sample rate holds.
    static double wimaxSpacingHzAt(double rateHz);
};

inline double usualRateHzOf(cells::Standard standard)
{
    return standard == cells::Standard::Lte ? 1.92e6 : 11.2e6;
}

/// An endless downlink, a frame or a subframe a call. It has unit power with every carrier in use, and for
/// 802.16 in its preamble. Carriers beyond `usableHz` to each side are left out, as by a receiver's filter.
std::function<Waveform()> cellStream(cells::Standard standard, const Network& network,
                                     const SimulatedCell& cell, double rateHz, double usableHz,
                                     Random random);

/// The same for any 802.16 cell.
std::function<Waveform()> wimaxStream(const cells::wimax::Cell& cell, const Network& network,
                                      double delaySeconds, double rateHz, Random random);

} // namespace fadescope::sim
