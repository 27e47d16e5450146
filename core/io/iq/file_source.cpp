#include "core/io/iq/file_source.h"

#include "core/base/aligned_vector.h"
#include "core/io/iq/sample_codec.h"

namespace fadescope {

FileSource::FileSource(const Path& path, std::span<const Range> extents, SampleFormat format,
                       double sampleRateHz)
    : m_file(path), m_format(format), m_sampleRateHz(sampleRateHz)
{
    for (const Range extent : extents) {
        const Index count = extent.size() / format.bytesPerSample();
        if (count > 0)
            m_pieces.push_back({{m_sampleCount, m_sampleCount + count}, extent.begin});
        m_sampleCount += count;
    }
}

const FileSource::Piece& FileSource::pieceAt(Index position) const
{
    return *std::ranges::upper_bound(m_pieces, position, {},
                                     [](const Piece& each) { return each.samples.end; });
}

std::optional<SampleFaults> FileSource::readShort(Index first, std::span<ShortSample> out) const
{
    const Piece& piece = pieceAt(first);
    if (m_format != shortFormat || first + std::ssize(out) > piece.samples.end)
        return std::nullopt;
    m_file.read(piece.firstByte + (first - piece.samples.begin) * m_format.bytesPerSample(),
                std::as_writable_bytes(out));
    return faultsOf(out);
}

SampleFaults FileSource::readInside(Index first, std::span<Sample> out) const
{
    // Small enough for the bytes to be in the cache still when they are decoded.
    constexpr Index mostSamples = 16384;
    thread_local AlignedVector<std::byte> buffer(mostSamples * 2 * sizeof(double));
    SampleFaults faults;
    while (!out.empty()) {
        const Piece& piece = pieceAt(first);
        const auto samples = out.first(std::min({mostSamples, std::ssize(out), piece.samples.end - first}));
        const auto bytes = m_format == SampleFormat{}
                               ? std::as_writable_bytes(samples)
                               : std::span(buffer).first(samples.size() * m_format.bytesPerSample());
        m_file.read(piece.firstByte + (first - piece.samples.begin) * m_format.bytesPerSample(), bytes);
        faults += decodeSamples(bytes, m_format, samples);
        first += std::ssize(samples);
        out = out.subspan(samples.size());
    }
    return faults;
}

} // namespace fadescope
