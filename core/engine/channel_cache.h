#pragma once

#include "core/base/progress.h"
#include "core/base/sample_source.h"

#include <vector>

namespace fadescope {

/// Keeps a range of a filtered channel in memory, if it is short enough. A narrow channel has few samples,
/// each of them dear, and the burst search reads them several times.
class ChannelCache final : public SampleSource {
public:
    /// `channel` outlives the cache.
    ChannelCache(const SampleSource& channel, Range range, int threads, const Progress& progress);

    Index sampleCount() const override { return m_channel.sampleCount(); }
    double sampleRateHz() const override { return m_channel.sampleRateHz(); }

private:
    SampleFaults readInside(Index first, std::span<Sample> out) const override;

    const SampleSource& m_channel;
    Range m_range;
    std::vector<Sample> m_samples;
};

} // namespace fadescope
