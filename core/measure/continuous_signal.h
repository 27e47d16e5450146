#pragma once

#include "core/base/notice.h"
#include "core/measure/spectrum.h"

#include <variant>

namespace fadescope {

/// A signal that stands above the floor of an average spectrum.
struct ContinuousSignal {
    /// Holds 99 % of the power above the floor.
    Band band;
    /// All of the power above the floor.
    double power = 0;
    /// The floor beside the signal, per hertz.
    double floorDensity = 0;
    /// Too narrow for the spectrum to show a width.
    bool isCarrier = false;
};

/// The strongest signal that reaches into `searchBand`, or why there is none to measure.
std::variant<ContinuousSignal, NoticeCode> findContinuousSignal(const Spectrum& spectrum, Band searchBand);

} // namespace fadescope
