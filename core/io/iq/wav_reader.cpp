#include "core/io/iq/readers.h"

namespace fadescope {
namespace {

constexpr Index chunkHeaderBytes = 8;
constexpr Index unknownSize = 0xFFFFFFFF;

Index fieldAt(std::string_view bytes, std::size_t offset, std::size_t size)
{
    return Index(std::min<std::uint64_t>(littleEndianAt(bytes, offset, size), 1ULL << 60));
}

void readFormatChunk(const Path& path, std::string_view body, RecordingInfo& info)
{
    constexpr Index pcm = 1;
    constexpr Index floatingPoint = 3;
    constexpr Index extensible = 0xFFFE;
    if (body.size() < 16)
        throw Failure(NoticeCode::HeaderTruncated, {path.string()});
    const Index tag = fieldAt(body, fieldAt(body, 0, 2) == extensible ? 24 : 0, 2);
    if (const Index channels = fieldAt(body, 2, 2); channels != 2)
        throw Failure(NoticeCode::NotIq, {path.string(), std::to_string(channels)});
    // Values narrower than their container sit in its high bits, so the container sets full scale.
    const int bits = toInt((fieldAt(body, 14, 2) + 7) / 8 * 8);
    if (tag == pcm && bits >= 8 && bits <= 32)
        info.format = {bits == 8 ? NumberKind::Unsigned : NumberKind::Signed, bits};
    else if (tag == floatingPoint && (bits == 32 || bits == 64))
        info.format = {NumberKind::Float, bits};
    else
        throw Failure(NoticeCode::UnsupportedEncoding,
                      {path.string(), "WAV " + std::to_string(tag) + '/' + std::to_string(bits)});
    if (const Index rateHz = fieldAt(body, 4, 4); rateHz > 0)
        info.sampleRateHz = toDouble(rateHz);
}

/// The binary form starts with a year, where SDR Console's XML form starts with text.
void readAuxiChunk(std::string_view body, RecordingInfo& info)
{
    const Index year = fieldAt(body, 0, 2);
    const Index centerHz = fieldAt(body, 32, 4);
    // The field wraps above 4.29 GHz, where the name is the better witness.
    if (year >= 1970 && year < 2200 && centerHz > 0 && info.centerHz.value_or(0) < unknownSize)
        info.centerHz = toDouble(centerHz);
}

/// Whether the file ends at `offset`, or goes on with something that looks like a chunk.
bool chunkCanEndAt(const InputFile& file, Index offset)
{
    offset += offset % 2;
    const std::string header = file.bytesAt(offset, chunkHeaderBytes);
    if (std::ssize(header) < chunkHeaderBytes)
        return offset <= file.size() + 1;
    const bool hasName = std::all_of(header.begin(), header.begin() + 4,
                                     [](char letter) { return letter >= ' ' && letter <= '~'; });
    return header.starts_with("ID3") || header.starts_with("data") ||
           (hasName && offset + chunkHeaderBytes + fieldAt(header, 4, 4) <= file.size());
}

/// Recorders that stream, crash or pass 4 GiB leave a wrong size. Then the samples run to the file's end.
Range dataExtent(const InputFile& file, Index first, Index statedSize, Notices& warnings)
{
    for (Index size = statedSize; first + size <= file.size(); size += unknownSize + 1) {
        if (statedSize == unknownSize || !chunkCanEndAt(file, first + size))
            continue;
        if (size != statedSize)
            warnings.push_back({NoticeCode::WrongHeaderSize});
        return {first, first + size};
    }
    const Index size = file.size() - first;
    if (statedSize > size && statedSize != unknownSize)
        warnings.push_back({NoticeCode::DataTruncated, {std::to_string(size), std::to_string(statedSize)}});
    else
        warnings.push_back({NoticeCode::WrongHeaderSize});
    return {first, file.size()};
}

} // namespace

bool isWav(const Path& /*path*/, std::string_view head)
{
    const bool isRiff = head.starts_with("RIFF") || head.starts_with("RF64") || head.starts_with("BW64");
    return isRiff && (head.size() < 12 || head.substr(8).starts_with("WAVE"));
}

RecordingInfo describeWav(const Path& path, const SourceOverrides& /*overrides*/)
{
    // KiwiSDR writes two chunks for every 512 samples; this is a day of that.
    constexpr Index mostChunks = 4'000'000;
    const InputFile file(path);
    RecordingInfo info{.container = "wav", .centerHz = readFileName(path).centerHz, .files = {path}};
    std::optional<Index> longDataSize;
    Index offset = 12;
    for (Index chunk = 0; offset + chunkHeaderBytes <= file.size(); ++chunk) {
        const std::string header = file.bytesAt(offset, chunkHeaderBytes);
        if (chunk == mostChunks || (header.front() == '\0' && info.extents.empty()))
            throw Failure(NoticeCode::MalformedMetadata, {path.string(), "byte " + std::to_string(offset)});
        const Index body = offset + chunkHeaderBytes;
        Index size = fieldAt(header, 4, 4);
        if (header.starts_with("fmt ")) {
            readFormatChunk(path, file.bytesAt(body, std::min<Index>(size, 40)), info);
        } else if (header.starts_with("ds64")) {
            longDataSize = fieldAt(file.bytesAt(body, 16), 8, 8);
        } else if (header.starts_with("auxi")) {
            readAuxiChunk(file.bytesAt(body, std::min<Index>(size, 36)), info);
        } else if (header.starts_with("data")) {
            const Index statedSize = size == unknownSize ? longDataSize.value_or(size) : size;
            // Only a lone data chunk can have outgrown its header.
            info.extents.push_back(info.extents.empty() ? dataExtent(file, body, statedSize, info.warnings)
                                                        : Range{body, std::min(body + size, file.size())});
            size = info.extents.back().size();
        } else if (header.front() == '\0') {
            break;
        }
        offset = body + size + size % 2;
    }
    if (!info.format || info.extents.empty())
        throw Failure(NoticeCode::HeaderTruncated, {path.string()});
    return info;
}

} // namespace fadescope
