#pragma once

#include "core/base/samples.h"

#include <span>
#include <vector>

namespace fadescope {

/// Accumulates the distribution of instantaneous power, in steps of 0.07 dB or less.
class PowerHistogram {
public:
    PowerHistogram();

    /// Counts the samples whose position is a multiple of `stride`; the first value is at `position`.
    void add(std::span<const Sample> samples, Index position = 0, Index stride = 1);
    void add(std::span<const ShortSample> samples, Index position, Index stride);
    void merge(const PowerHistogram& other);

    Index count() const { return m_count; }
    /// The share of the samples under each of the powers, which ascend.
    std::vector<double> sharesBelow(std::span<const double> powers) const;

    /// A stride that counts a few million of `sampleCount` samples. Counting is the one step of a scan
    /// that SIMD cannot speed up. The stride is prime, so as not to fall in step with a symbol clock.
    static Index strideFor(Index sampleCount);

private:
    std::vector<Index> m_bins;
    Index m_count = 0;
};

} // namespace fadescope
