#pragma once

#include <vector>

namespace fadescope::interference {

inline constexpr int mostScheduledStations = 10'000;

/// For each sounding symbol, the stations that send in it, each on the band of its place in the list. All
/// others listen.
using Schedule = std::vector<std::vector<int>>;

/// With reciprocity, a pair needs one symbol in which one sends and the other listens. Without, it needs one
/// each way.
enum class Reciprocity { Assumed, NotAssumed };

/// The shortest there is with reciprocity. Without, it is the shortest where it meets leastSymbols().
Schedule scheduleFor(int stations, int mostSenders, Reciprocity reciprocity);

/// No schedule is shorter.
int leastSymbols(int stations, int mostSenders, Reciprocity reciprocity);

/// ⌈M/2N⌉·⌈log2 2N⌉, from the 802.16j proposal.
int publishedBound(int stations, int mostSenders);

} // namespace fadescope::interference
