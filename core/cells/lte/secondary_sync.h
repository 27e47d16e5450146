#pragma once

#include "core/cells/lte/primary_sync.h"

namespace fadescope::cells::lte {

struct SyncMatch {
    /// Its identity, duplex and prefix.
    Cell cell;
    /// Its origin is the start of a frame. In TDD its frequency may be out by a multiple of aliasHz().
    Clock clock;
    /// Noise passes x about once in eˣ tries, of which each peak takes 1344.
    double score = 0;

    double aliasHz() const
    {
        return 1 / (cell.symbolSeconds(cell.primarySyncSymbol()) -
                    cell.symbolSeconds(cell.secondarySyncSymbol()));
    }
};

/// The likeliest cell behind a peak, other than those that are known.
SyncMatch matchSecondarySync(const Excerpt& excerpt, const SyncPeak& peak, std::span<const int> knownIds);

/// Takes both synchronisation signals out of the samples.
void cancelSync(Excerpt& excerpt, const Cell& cell, const Clock& clock);

} // namespace fadescope::cells::lte
