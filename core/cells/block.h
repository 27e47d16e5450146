#pragma once

#include "core/cells/channel_estimator.h"

namespace fadescope::cells {

/// One cell, as it is followed from block to block.
struct Follower {
    Follower(PilotPlan pilotPlan, ClockFilter filter);

    PilotPlan plan;
    ClockFilter clock;
    /// One for each port.
    std::vector<ChannelEstimator> estimators;
};

/// What a block shows of a cell's first port.
struct CellReading {
    Misalignment expected;
    /// With the pilots of the other cells taken off.
    std::vector<Sample> pilots;
    ChannelEstimate channel;
    /// The mean power that was taken off in each column. It is interference all the same.
    std::vector<double> cancelled;
};

struct BlockReading {
    /// The one that the grid was made with.
    Clock clock;
    /// What is left when the cells' pilots are taken off.
    Grid grid;
    /// Of the grid as it was received.
    std::vector<double> carrierPowers;
    /// In the group's order. Empty if the excerpt holds none of the beats.
    std::vector<CellReading> cells;
};

/// Measures cells that share their frames' timing, strongest first, each free of the others' pilots.
BlockReading readBlock(const Excerpt& excerpt, Range beats, std::span<Follower* const> group);

/// The frequency that the clock leaves over, up to half a carrier. Empty where the prefixes are lost in the
/// noise.
std::optional<Observation> offsetOfPrefixes(const Excerpt& excerpt, const PilotPlan& plan, const Clock& clock,
                                            Range beats);

/// As readBlock(), and corrects each cell's clock by what it shows.
BlockReading followBlock(const Excerpt& excerpt, Range beats, std::span<Follower* const> group);

} // namespace fadescope::cells
