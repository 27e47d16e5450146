#pragma once

#include "core/io/live/tuning.h"

namespace fadescope {

/// ISO 8601 in UTC, to the millisecond.
std::string isoTextOf(WallTime time);
/// Empty for anything but ISO 8601.
std::optional<WallTime> wallTimeFrom(const std::string& isoText);

inline WallTime later(WallTime time, double seconds)
{
    return time + std::chrono::round<WallTime::duration>(std::chrono::duration<double>(seconds));
}

} // namespace fadescope
