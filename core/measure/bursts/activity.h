#pragma once

#include "core/measure/bursts/idle_floor.h"

#include <bitset>

namespace fadescope {

/// What `bins` neighbouring bins of a Hann frame are worth in independent ones.
double independentFrameBins(int bins);

/// For each row, the bins in or beside a patch that exceeds the floor by more than chance.
using ActivityMask = std::vector<std::bitset<frameBins>>;

/// Patches of several shapes are tested, from short and strong to long, wide and weak.
ActivityMask activityMask(const PowerGrid& rows, const IdleFloor& floor);

/// Accumulates the stretches of a stream in which anything exceeds the floor: the cheap first stage of
/// the burst search, which sees every sample.
class ActivityDetector {
public:
    explicit ActivityDetector(const IdleFloor& floor);

    void add(std::span<const Sample> samples);
    /// In samples from the first one added, in order; they may reach past both ends. Starts afresh.
    std::vector<Range> take();

private:
    void testTile();

    AlignedVector<float> m_contrastScale;
    FrameCutter m_cutter;
    PowerGrid m_tile;
    Index m_tileFrames = 0;
    Index m_tileFirstRow = 0;
    std::vector<Range> m_active;
};

/// Adds `range` to ranges that are in order and apart, and keeps them so. Quick for ranges near the end.
void addToUnion(std::vector<Range>& ranges, Range range);

} // namespace fadescope
