#pragma once

#include "core/io/input_file.h"
#include "core/io/iq/stored_source.h"

#include <vector>

namespace fadescope {

/// Samples stored in one or more extents of a file. Bytes short of a whole sample are left out.
class FileSource final : public StoredSource {
public:
    FileSource(const Path& path, std::span<const Range> extents, SampleFormat format, double sampleRateHz);

    Index sampleCount() const override { return m_sampleCount; }
    void readStored(Index first, std::span<std::byte> out) const override;

private:
    struct Piece {
        Range samples;
        Index firstByte = 0;
    };

    InputFile m_file;
    Index m_sampleCount = 0;
    std::vector<Piece> m_pieces;
};

} // namespace fadescope
