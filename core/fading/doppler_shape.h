#pragma once

#include "core/base/named.h"

#include <array>

namespace fadescope {

/// How the scattered power spreads between −f_m and f_m.
enum class DopplerShape {
    /// Rays from all round the horizon: 1/√(1 − (f/f_m)²).
    Classical,
    /// Rays from all directions in space, as indoors.
    Flat,
};

inline constexpr std::array<Named<DopplerShape>, 2> dopplerShapeNames{
    {{DopplerShape::Classical, "classical"}, {DopplerShape::Flat, "flat"}}};

} // namespace fadescope
