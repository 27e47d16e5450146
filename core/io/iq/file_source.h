#pragma once

#include "core/io/iq/recording.h"

namespace fadescope {

/// Samples stored in one or more extents of a file. Bytes short of a whole sample are left out.
class FileSource final : public SampleSource {
public:
    FileSource(const Path& path, std::span<const Range> extents, SampleFormat format, double sampleRateHz);

    Index sampleCount() const override { return m_sampleCount; }
    double sampleRateHz() const override { return m_sampleRateHz; }
    std::optional<SampleFaults> readShort(Index first, std::span<ShortSample> out) const override;

private:
    struct Piece {
        Range samples;
        Index firstByte = 0;
    };

    const Piece& pieceAt(Index position) const;
    SampleFaults readInside(Index first, std::span<Sample> out) const override;

    InputFile m_file;
    SampleFormat m_format;
    double m_sampleRateHz;
    Index m_sampleCount = 0;
    std::vector<Piece> m_pieces;
};

} // namespace fadescope
