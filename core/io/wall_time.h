#pragma once

#include "core/io/live/tuning.h"

namespace fadescope {

/// ISO 8601 in UTC, to the millisecond.
std::string isoTextOf(WallTime time);
/// Empty unless it lies between 1980 and 2200: recorders with no clock count from 0.
std::string isoTextOfUnixTime(double seconds);
/// Empty for anything but ISO 8601.
std::optional<WallTime> wallTimeFrom(const std::string& isoText);

inline WallTime later(WallTime time, double seconds)
{
    // A damaged file may claim centuries, which the clock cannot count.
    constexpr double longestSeconds = 1e9;
    return time + std::chrono::round<WallTime::duration>(
                      std::chrono::duration<double>(std::clamp(seconds, -longestSeconds, longestSeconds)));
}

} // namespace fadescope
