#pragma once

#include "core/base/samples.h"

#include <vector>

/// Sounding sequences of unit power, at one chip a sample.
namespace fadescope::fading {

/// exp(−jπ·u·n·(n + N mod 2)/N). Throws Failure unless the root and the length share no factor.
std::vector<Sample> zadoffChu(int length, int root);

/// The maximal-length sequence of 2^order − 1 chips, from a register of ones; a one is −1. Orders 5 to 16.
std::vector<Sample> pnSequence(int order);

} // namespace fadescope::fading
