#include "core/engine/channel_cache.h"

#include "core/base/parallel.h"

namespace fadescope {

ChannelCache::ChannelCache(const SampleSource& channel, Range range, int threads, const Progress& progress)
    : m_channel(channel)
{
    constexpr Index mostSamples = 6 << 20;
    constexpr Index blockSamples = 8192;
    if (range.size() > mostSamples)
        return;
    // The burst search's filters look a little past the range.
    m_range = range.widened(blockSamples).within(channel.wholeRange());
    m_samples.resize(m_range.size());
    const auto fillBlock = [&](Index index) {
        const Range block = m_range.piece(index, blockSamples);
        return channel.read(block.begin,
                            std::span(m_samples).subspan(block.begin - m_range.begin, block.size()));
    };
    forEachInOrder(
        divideRoundingUp(m_range.size(), blockSamples), threadCount(threads, 8), progress,
        [&] { return fillBlock; }, [](SampleFaults /*counted by the scan of the whole band*/) {});
}

SampleFaults ChannelCache::readInside(Index first, std::span<Sample> out) const
{
    if (first < m_range.begin || first + std::ssize(out) > m_range.end)
        return m_channel.read(first, out);
    std::copy_n(m_samples.begin() + (first - m_range.begin), out.size(), out.begin());
    return {};
}

} // namespace fadescope
