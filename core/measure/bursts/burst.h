#pragma once

#include "core/base/samples.h"
#include "core/base/units.h"

namespace fadescope {

/// A box in time and frequency, and what it holds.
struct Burst {
    TimeSpan span;
    Band band;
    /// Burst RSSI: the mean power in the band, noise included, while the transmitter is on.
    double power = 0;
    /// The power in the same band while it is idle. Zero when that is digital silence, or unknown.
    double floorPower = 0;
    /// The share of the span in which the transmitter is on.
    double dutyCycle = 1;
    int pulseCount = 1;
    bool clipped = false;

    double onSeconds() const { return dutyCycle * span.durationSeconds(); }
    double excessPower() const { return power - floorPower; }
    std::optional<double> cinrDb() const { return toDbIfPositive(excessPower() / floorPower); }
};

/// One unbroken stretch of a transmission, with what is needed to join it to others.
struct Pulse {
    Burst box;
    /// How well its edges are known.
    double resolutionSeconds = 0;
    /// It carries data of its own, unlike the plain carrier of on-off keying.
    bool isModulated = false;
    /// Its spectrum runs on into a neighbour's, with no edge of its own.
    bool leansOnNeighbour = false;
};

} // namespace fadescope
