#pragma once

#include "core/io/iq/recording.h"
#include "core/io/iq/stored_source.h"

namespace fadescope {

/// One channel's samples in one or more extents of a file. Bytes short of a whole sample are left out. A real
/// value is given as both I and Q.
class FileSource final : public StoredSource {
public:
    FileSource(InputFile file, std::span<const Range> extents, SampleFormat format, SampleLayout layout,
               double sampleRateHz);

    Index sampleCount() const override { return m_sampleCount; }
    void readStored(Index first, std::span<std::byte> out) const override;

private:
    struct Piece {
        Range samples;
        Index firstByte = 0;
    };

    /// Puts the values that are scattered over the frames from `firstByte` on into pairs.
    void gather(Index firstByte, std::span<std::byte> out) const;

    InputFile m_file;
    SampleLayout m_layout;
    bool m_isReal;
    Index m_frameBytes;
    Index m_sampleCount = 0;
    std::vector<Piece> m_pieces;
};

} // namespace fadescope
