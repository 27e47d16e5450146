#pragma once

#include "core/measure/bursts/humps.h"

namespace fadescope {

/// A part of a scene that one transmitter has to itself.
struct Emission {
    Range rows;
    /// As far as its spectrum may reach before a neighbour's begins.
    Range ownBins;
    /// Where its power is: the band in which to look for its edges in time.
    Range strongBins;
};

/// Cuts a scene in frequency at the valleys between transmitters, and in time at the silences, in turn.
std::vector<Emission> findEmissions(const Scene& scene);

} // namespace fadescope
