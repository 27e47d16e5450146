#pragma once

#include <span>
#include <vector>

namespace fadescope::cells {

/// Where a pilot lies in its tile, each from −1 to 1.
struct TilePoint {
    double frequency = 0;
    double time = 0;
};

/// Orthonormal polynomials on a tile's pilots, from the smoothest to the roughest. A channel fills only the
/// first few, and noise fills all alike.
struct TileBasis {
    TileBasis(std::span<const TilePoint> points, int mostTimeDegree);

    int size = 0;
    /// A function after another, and the same a point after another.
    std::vector<float> byFunction;
    std::vector<float> byPoint;
    /// Of each function.
    std::vector<int> timeDegrees;
};

} // namespace fadescope::cells
