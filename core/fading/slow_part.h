#pragma once

#include <span>

namespace fadescope::fading {

/// The variance of ln p, split between shadowing and fast fading.
///
/// No window can split the samples themselves: a long one leaves shadowing in the fast part, and a short one
/// takes fading out. Their spectra can. That of fast fading is flat at low frequencies, and that of shadowing
/// falls as a power of the frequency.
struct VarianceSplit {
    /// `flatCycles` is a frequency, in cycles a sample, up to which the fast fading's spectrum is flat.
    static VarianceSplit of(std::span<const float> logarithms, double flatCycles);

    double slow = 0;
    double fast = 0;
    /// The standard deviation of `fast` that the split itself adds.
    double doubt = 0;
};

} // namespace fadescope::fading
