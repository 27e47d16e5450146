#include "core/io/iq/file_source.h"

namespace fadescope {

FileSource::FileSource(const Path& path, std::span<const Range> extents, SampleFormat format,
                       double sampleRateHz)
    : StoredSource(format, sampleRateHz), m_file(path)
{
    for (const Range extent : extents) {
        const Index count = extent.size() / format.bytesPerSample();
        if (count > 0)
            m_pieces.push_back({{m_sampleCount, m_sampleCount + count}, extent.begin});
        m_sampleCount += count;
    }
}

void FileSource::readStored(Index first, std::span<std::byte> out) const
{
    const Index sampleBytes = format().bytesPerSample();
    while (!out.empty()) {
        const Piece& piece = *std::ranges::upper_bound(m_pieces, first, {},
                                                       [](const Piece& each) { return each.samples.end; });
        const Index count = std::min(std::ssize(out) / sampleBytes, piece.samples.end - first);
        m_file.read(piece.firstByte + (first - piece.samples.begin) * sampleBytes,
                    out.first(count * sampleBytes));
        first += count;
        out = out.subspan(count * sampleBytes);
    }
}

} // namespace fadescope
