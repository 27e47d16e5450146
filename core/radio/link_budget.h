#pragma once

#include "core/radio/plan.h"
#include "core/radio/term.h"

namespace fadescope::radio {

/// The levels of a link, in dBm, from the transmitter to the receiver's input.
struct LinkLevels {
    explicit LinkLevels(const Plan& plan);

    Term received(const Term& pathLoss) const;
    /// The path loss that leaves this level.
    Term maxLoss(const Term& threshold) const;

    Term power;
    Term transmitLoss;
    Term transmitGain;
    Term receiveGain;
    Term feederLoss;
    Term eirp;
};

/// The gains and losses at both ends.
Uses antennaUses();

/// The user's figure, or that of antenna, feeder and amplifier, at the receiver's input.
Term noiseAtReceiver(const Plan& plan);

} // namespace fadescope::radio
