#pragma once

#include "core/fading/envelope.h"

namespace fadescope::fading {

/// A level at a time of its own, as logs and bursts give them.
struct TimedLevel {
    double seconds = 0;
    double levelDb = 0;
};

/// Puts levels on an even grid, each at the nearest place. Levels that share a time are spread up to the
/// next. A pause stays a gap, but no longer a one than makes it plain. `levels` are two or more.
struct RegularLevels {
    explicit RegularLevels(std::vector<TimedLevel> levels);

    /// Its powers are relative to `referenceDb`.
    Envelope envelope;
    double referenceDb = 0;
    /// Their times lie on the grid, closely enough for rates of change.
    bool isEven = true;
};

} // namespace fadescope::fading
