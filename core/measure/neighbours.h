#pragma once

#include "core/measure/spectrum.h"

namespace fadescope {

/// The power in a band beside the wanted one.
struct Neighbour {
    Band band;
    double meanPower = 0;
    /// For a signal that comes and goes: no frame held more than this. Else it is the mean.
    double mostPower = 0;
};

/// The stronger of the two adjacent channels, and whether the spectrum holds both. Empty if it holds neither.
struct AdjacentNeighbour {
    Neighbour strongest;
    bool seesBothSides = false;
};

std::optional<AdjacentNeighbour> adjacentNeighbour(const Spectrum& spectrum, Band channel, double spacingHz);

/// All that lies beyond the adjacent channels, on the stronger side. Empty if the spectrum ends before.
std::optional<Neighbour> farNeighbour(const Spectrum& spectrum, Band channel, double spacingHz);

} // namespace fadescope
