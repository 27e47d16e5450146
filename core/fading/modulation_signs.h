#pragma once

#include "core/fading/carrier.h"

/// A modulated signal can have the spectrum and the envelope of a fading carrier. These tell them apart.
namespace fadescope::fading {

/// A symbol clock or an AM tone: one line that towers in the spectrum of the power.
bool hasPowerLine(const FilteredCarrier& carrier);
/// OFDM's cyclic prefix: the signal repeats itself after one long lag.
bool hasCyclicPrefix(const FilteredCarrier& carrier);
/// The level is either off or well up, and seldom between.
bool isKeyed(const Envelope& envelope);
/// The level goes through the same course again and again, as frames make it do. `scale` is in samples.
bool repeatsItself(std::span<const float> powers, double scale);

} // namespace fadescope::fading
