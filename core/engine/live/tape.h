#pragma once

#include "core/engine/live/piece.h"
#include "core/io/iq/stored_source.h"

#include <deque>

namespace fadescope {

/// Pieces end to end, from position 0 on. It may be read from any thread while nobody changes it.
class Tape final : public StoredSource {
public:
    using StoredSource::StoredSource;

    void append(const Piece& piece);
    /// Frees whole pieces. What is forgotten must not be read.
    void forgetBefore(Index position);

    Index sampleCount() const override { return m_end; }
    Range heldRange() const { return {m_pieces.empty() ? m_end : m_pieces.front().range.begin, m_end}; }
    void readStored(Index first, std::span<std::byte> out) const override;

private:
    /// Their ranges are places on the tape.
    std::deque<Piece> m_pieces;
    Index m_end = 0;
};

/// Describes so many samples of a stream as if they were a file, and holds none of them.
Recording describeStream(const std::shared_ptr<const RadioInfo>& radio, Index samples,
                         std::optional<WallTime> startTime);

/// The last stretch of a stream, since its last retune.
class KeptStretch {
public:
    KeptStretch() = default;
    KeptStretch(double mostSeconds, Index mostBytes) : m_mostSeconds(mostSeconds), m_mostBytes(mostBytes) {}

    void add(const Piece& piece);
    const std::deque<Piece>& pieces() const { return m_pieces; }
    /// Its last `seconds`, closed up, with the gaps listed. Empty before the first piece.
    std::optional<Recording> recording(double seconds = 1e9) const;

private:
    double m_mostSeconds = 0;
    Index m_mostBytes = 0;
    std::deque<Piece> m_pieces;
    Index m_bytes = 0;
};

} // namespace fadescope
