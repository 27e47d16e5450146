#pragma once

#include "core/interference/network.h"
#include "core/sim/tap_profiles.h"

namespace fadescope::sim {

/// What lies between the stations of a network. It is the same both ways, and does not change.
struct SoundingAir {
    /// Of every listener's samples.
    static constexpr double fullScaleDbm = 0;

    /// Beyond 100 m, up to which the loss is that of free space.
    double exponent = 3.8;
    /// Relays are sited so that there is none towards their parents.
    double shadowingDb = 8;
    /// One of tapProfiles(), or empty for a single steady ray.
    std::string profile = "SUI-3";
    double noiseFigureDb = 7;
    std::uint64_t seed = 1;

    /// With the antennas' patterns and the shadowing, but without multipath.
    double meanGainDb(const interference::SoundingPlan& plan, int one, int other) const;
    /// What a band brings a listener, without noise.
    double receivedDbm(const interference::SoundingPlan& plan, int listener,
                       const interference::Signal& signal) const;
    /// One listener's slots, one after another, round by round.
    std::vector<Sample> samplesAt(const interference::SoundingPlan& plan, int listener) const;
    bool operator==(const SoundingAir&) const = default;
};

} // namespace fadescope::sim
