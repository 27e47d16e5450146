#pragma once

#include "core/base/sample_source.h"

#include <vector>

namespace fadescope::cells {

/// Some samples that know their place in the recording, so that times and frequencies mean the same in all.
struct Excerpt {
    std::vector<Sample> samples;
    double rateHz = 1;
    double startSeconds = 0;
    /// The recording's offset that is at 0 Hz here.
    double shiftHz = 0;

    TimeSpan span() const { return {startSeconds, startSeconds + toDouble(samples.size()) / rateHz}; }
    double positionOf(double seconds) const { return (seconds - startSeconds) * rateHz; }
};

Excerpt readExcerpt(const SampleSource& source, Range range, SampleFaults* faults = nullptr);

/// The receiver's offset at DC. Zero unless it stands out: the mean of a signal is a part of it.
Sample steadyOffsetOf(const Excerpt& excerpt);
void subtractOffset(Excerpt& excerpt, Sample offset);

/// One band at a lower rate, with lines and humps cut down to the level around them. Fit for finding cells,
/// and not for measuring them.
Excerpt narrowed(const Excerpt& wide, Band band, double mostSeconds);

} // namespace fadescope::cells
