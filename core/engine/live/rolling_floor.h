#pragma once

#include "core/engine/live/tape.h"
#include "core/measure/bursts/idle_floor.h"

namespace fadescope {

/// The idle floor of a stream's last half minute, from short stretches spread over it as over a file.
class RollingFloor {
public:
    /// `band` is where bursts are sought.
    RollingFloor(double sampleRateHz, Band band);

    /// Looks at what is new in `range`, which `tape` holds, and estimates the floor again when that is due.
    void update(const Tape& tape, Range range);
    /// Empty until there were enough samples.
    const std::optional<IdleFloor>& floor() const { return m_floor; }
    /// The time that it is taken from.
    double memorySeconds() const;

private:
    std::optional<IdleFloor> floorOfLast(Index stretches) const;
    void followRisenNoise();
    void keepStretchAt(const Tape& tape, Index position);

    double m_sampleRateHz;
    Band m_band;
    std::deque<Piece> m_stretches;
    /// These count samples.
    Index m_spacing;
    Index m_seen = 0;
    Index m_nextStretch = 0;
    Index m_nextEstimate = 0;
    std::optional<IdleFloor> m_floor;
};

} // namespace fadescope
