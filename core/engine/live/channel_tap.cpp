#include "core/engine/live/channel_tap.h"

#include "core/base/parallel.h"

namespace fadescope {
namespace {

/// A stream has no length, so its filter is the one that a recording of this length gets.
constexpr double nominalSeconds = 2;

} // namespace

ChannelTap::ChannelTap(const RadioInfo& radio, std::optional<Band> channel, int threads)
    : m_wide(radio.format, radio.sampleRateHz()), m_channel(m_wide, channel, nominalSeconds),
      m_filtered({}, m_channel.samples().sampleRateHz()), m_threads(threadCount(threads, 4)),
      m_decimation(std::llround(m_wide.sampleRateHz() / m_filtered.sampleRateHz()))
{
    if (!m_channel.isFiltered())
        return;
    // With room for the stages before the last.
    m_settling = m_channel.settledRange().begin * 9 / 8 + 16;
    // The filter works in blocks. A part of one costs as much as the whole, but comes sooner.
    constexpr double affordableRateHz = 30e6;
    const Index block = m_channel.blockSamples();
    const double wanted = std::max(0.03 * m_filtered.sampleRateHz(),
                                   toDouble(block) * m_wide.sampleRateHz() / affordableRateHz);
    m_step = std::max<Index>(1, wanted < toDouble(block) ? Index(wanted) : Index(wanted) / block * block);
}

void ChannelTap::append(const Piece& piece)
{
    m_wide.append(piece);
    while (m_channel.isFiltered() && settledCount() >= m_step)
        filter(m_step);
}

void ChannelTap::close()
{
    m_isClosed = true;
    if (m_channel.isFiltered() && settledCount() > 0)
        filter(settledCount());
}

void ChannelTap::filter(Index count)
{
    const auto storage = std::make_shared<ScratchVector<std::byte>>(count * sizeof(Sample));
    const std::span samples(reinterpret_cast<Sample*>(storage->data()), count);
    const Index block = m_channel.blockSamples();
    const Index share = divideRoundingUp(divideRoundingUp(count, block), m_threads) * block;
    const auto filterShare = [&](Index index) {
        const Range part = Range{0, count}.piece(index, share);
        return m_channel.samples().read(m_settling + m_filtered.sampleCount() + part.begin,
                                        samples.subspan(part.begin, part.size()));
    };
    forEachInOrder(
        divideRoundingUp(count, share), m_threads, {}, [&] { return filterShare; },
        [](SampleFaults /*counted in the whole band*/) {});
    m_filtered.append({.range = {0, count}, .bytes = *storage, .storage = storage});
}

void ChannelTap::forgetBefore(Index widePosition, Index measuredPosition)
{
    m_filtered.forgetBefore(measuredPosition);
    m_wide.forgetBefore(std::min(widePosition, m_channel.isFiltered()
                                                   ? (m_filtered.sampleCount() - m_settling) * m_decimation
                                                   : measuredPosition));
}

Index ChannelTap::readyEnd() const
{
    if (m_isClosed || !m_channel.isFiltered())
        return m_wide.sampleCount();
    return std::min(m_wide.sampleCount(), (m_settling + m_filtered.sampleCount()) * m_decimation);
}

Range ChannelTap::measuredRangeOf(Range wideRange) const
{
    return Range{divideRoundingUp(wideRange.begin, m_decimation),
                 divideRoundingUp(wideRange.end, m_decimation)}
        .shifted(-m_settling)
        .within(measured().wholeRange());
}

} // namespace fadescope
