#pragma once

#include "core/dsp/channel.h"
#include "core/engine/live/tape.h"

namespace fadescope {

/// One unbroken run of a stream: its samples, and those of its channel as they are filtered.
class ChannelTap {
public:
    /// Throws Failure for a channel that the rate cannot give.
    ChannelTap(const RadioInfo& radio, std::optional<Band> channel, int threads);

    void append(const Piece& piece);
    /// Filters what is left. Nothing may be appended after this.
    void close();
    void forgetBefore(Index widePosition, Index measuredPosition);

    const Channel& channel() const { return m_channel; }
    const Tape& wide() const { return m_wide; }
    /// The channel, less the ends of the run, where its filter has not settled; or else wide().
    const Tape& measured() const { return m_channel.isFiltered() ? m_filtered : m_wide; }
    /// From the start of the run to the start of measured().
    double measuredDelaySeconds() const { return toDouble(m_settling) / m_filtered.sampleRateHz(); }
    /// The end of the part of wide() whose channel is filtered.
    Index readyEnd() const;
    Range measuredRangeOf(Range wideRange) const;

private:
    void filter(Index count);
    Index settledCount() const
    {
        return m_channel.samples().sampleCount() - 2 * m_settling - m_filtered.sampleCount();
    }

    Tape m_wide;
    Channel m_channel;
    Tape m_filtered;
    int m_threads;
    Index m_decimation;
    /// These count the channel's samples.
    Index m_settling = 0;
    Index m_step = 0;
    bool m_isClosed = false;
};

} // namespace fadescope
