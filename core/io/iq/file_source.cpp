#include "core/io/iq/file_source.h"

namespace fadescope {

FileSource::FileSource(InputFile file, std::span<const Range> extents, SampleFormat format,
                       SampleLayout layout, double sampleRateHz)
    : StoredSource(format.asComplex(), sampleRateHz), m_file(std::move(file)), m_layout(layout),
      m_isReal(format.isReal), m_frameBytes(layout.frameBytes(format))
{
    for (const Range extent : extents) {
        const Index count = std::max<Index>(extent.size(), 0) / m_frameBytes;
        if (count > 0)
            m_pieces.push_back({{m_sampleCount, m_sampleCount + count}, extent.begin});
        m_sampleCount += count;
    }
}

void FileSource::readStored(Index first, std::span<std::byte> out) const
{
    constexpr Index mostGatheredBytes = 1 << 18;
    const Index sampleBytes = format().bytesPerSample();
    const bool isPlain = !m_isReal && m_layout == SampleLayout{};
    while (!out.empty()) {
        const Piece& piece = *std::ranges::upper_bound(m_pieces, first, {},
                                                       [](const Piece& each) { return each.samples.end; });
        Index count = std::min(std::ssize(out) / sampleBytes, piece.samples.end - first);
        const Index firstByte = piece.firstByte + (first - piece.samples.begin) * m_frameBytes;
        if (isPlain) {
            m_file.read(firstByte, out.first(count * sampleBytes));
        } else {
            count = std::min(count, mostGatheredBytes / m_frameBytes);
            gather(firstByte, out.first(count * sampleBytes));
        }
        first += count;
        out = out.subspan(count * sampleBytes);
    }
}

void FileSource::gather(Index firstByte, std::span<std::byte> out) const
{
    const Index valueBytes = format().bytesPerValue();
    const Index count = std::ssize(out) / (2 * valueBytes);
    const bool isPlanar = m_layout.planeBytes != 0 && !m_isReal;
    std::vector<std::byte> frames(count * m_frameBytes);
    for (const int part : {0, 1}) {
        if (part == 0 || isPlanar)
            m_file.read(firstByte + part * m_layout.planeBytes, frames);
        const std::byte* const from = frames.data() + m_frameBytes / m_layout.channels * m_layout.channel +
                                      (isPlanar || m_isReal ? 0 : part * valueBytes);
        std::byte* const to = out.data() + (m_layout.swapsIq ? 1 - part : part) * valueBytes;
        for (Index byte = 0; byte < valueBytes; ++byte)
            for (Index frame = 0; frame < count; ++frame)
                to[2 * frame * valueBytes + byte] = from[frame * m_frameBytes + byte];
    }
}

} // namespace fadescope
