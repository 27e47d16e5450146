#pragma once

#include "core/interference/matrix.h"
#include "core/interference/network.h"

#include <functional>

namespace fadescope::interference {

/// One sounding signal over the report period.
struct BandReading {
    Signal signal;
    /// The burst RSSI: all that is on the band's carriers.
    double rssiDbm = unmeasured;
    /// As a ratio. Noise can take it to 0 or below.
    double cinr = unmeasured;

    /// The sender's own share of the RSSI, and the rest.
    double signalMilliwatts() const;
    double disturbanceMilliwatts() const { return fromDb(rssiDbm) - signalMilliwatts(); }
    bool isUnderNoise() const { return cinr < 1; }
};

/// Fills `out` from a position that SoundingPlan::slotStart() counts. False if those samples are missing.
using SlotReader = std::function<bool(Index first, std::span<Sample> out)>;

struct Listening {
    /// As signalsHeardBy() lists them. One whose slots are all missing has no values.
    std::vector<BandReading> readings;
    Index missingSlots = 0;
};

Listening measureBands(const SoundingPlan& plan, int listener, const SlotReader& read, double fullScaleDbm);

} // namespace fadescope::interference
