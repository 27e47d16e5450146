#pragma once

#include "core/base/progress.h"
#include "core/cells/lte/frame.h"

namespace fadescope::cells::lte {

struct SyncPeak {
    int idInGroup = 0;
    /// Its origin is where the prefix of a primary synchronisation signal ends.
    Clock clock;
    float score = 0;
};

struct SyncSearch {
    /// Of the recording.
    Band offsets;
    double stepHz = spacingHz / 2;
    /// Empty: any that a crystal may have.
    std::optional<double> drift;
    /// For each frequency and each of the three sequences.
    int peaksEach = 1;
};

/// The best matches of the primary synchronisation signal, summed over the half frames, best first. Most of
/// them are noise, or a true one at a wrong frequency.
std::vector<SyncPeak> findSyncPeaks(const Excerpt& excerpt, const SyncSearch& search,
                                    const Progress& progress);

} // namespace fadescope::cells::lte
