#pragma once

#include "core/cells/wimax/preamble.h"

/// The ways to tell a preamble, from the cheapest to the most sensitive.
namespace fadescope::cells::wimax {

/// The times at which a preamble's prefix may end, likeliest first: where a symbol nearly repeats itself
/// three times, and where the power is greatest, as three segments at once do not repeat.
std::vector<double> likelyPreambleSeconds(const Excerpt& excerpt, double spacingHz);

struct SeriesMatch {
    const Preamble* preamble = nullptr;
    /// Noise passes x about once in eˣ tries.
    double score = 0;
    /// Known but for thirds of a symbol.
    double delaySeconds = 0;
    int shiftCarriers = 0;
    double power = 0;
};

/// Compares each carrier with the next of its segment, which needs neither the timing nor the channel.
/// `carriers` reach `mostShift` further to each side than the preambles do.
SeriesMatch matchSteps(std::span<const Sample> carriers, std::span<const Preamble> preambles, int mostShift,
                       double spacingHz);

/// The strongest path of one series, over the mean of all delays. Each symbol is given by its centre.
SeriesMatch matchPaths(std::span<const Sample* const> symbols, const Preamble& preamble, double spacingHz);

} // namespace fadescope::cells::wimax
