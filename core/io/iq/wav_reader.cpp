#include "core/base/units.h"
#include "core/io/iq/readers.h"
#include "core/io/wall_time.h"

#include <QDateTime>

namespace fadescope {
namespace {

constexpr Index chunkHeaderBytes = 8;
constexpr Index unknownSize = 0xFFFFFFFF;

Index fieldAt(std::string_view bytes, std::size_t offset, std::size_t size)
{
    return Index(std::min<std::uint64_t>(littleEndianAt(bytes, offset, size), 1ULL << 60));
}

void readFormatChunk(const Probe& probe, std::string_view body, RecordingInfo& info)
{
    const Path& path = probe.file.path();
    constexpr Index pcm = 1;
    constexpr Index floatingPoint = 3;
    constexpr Index extensible = 0xFFFE;
    if (body.size() < 16)
        throw Failure(NoticeCode::HeaderTruncated, {path.string()});
    const Index tag = fieldAt(body, fieldAt(body, 0, 2) == extensible ? 24 : 0, 2);
    const Index channels = fieldAt(body, 2, 2);
    if (channels == 0 || channels % 2 != 0)
        throw Failure(NoticeCode::NotIq, {path.string(), std::to_string(channels)});
    takeChannels(probe, channels / 2, info);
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

/// SDR Console's, which is in UTF-16.
void readXmlAuxi(std::string text, RecordingInfo& info)
{
    std::erase(text, '\0');
    const auto numberOf = [&](const std::string& attribute) {
        const std::size_t name = text.find(attribute + "=\"");
        const std::size_t first = name + attribute.size() + 2;
        return name == std::string::npos
                   ? 0
                   : parseQuantity(text.substr(first, text.find('"', first) - first), Unit::None).value_or(0);
    };
    if (const double centerHz = numberOf("RadioCenterFreq"); centerHz > 0)
        info.centerHz = centerHz;
    if (const std::string time = isoTextOfUnixTime(numberOf("UTCSeconds")); !time.empty())
        info.startTime = time;
}

/// The binary form starts with a year, where the XML form starts with text.
void readAuxiChunk(const std::string& body, RecordingInfo& info)
{
    const auto partAt = [&](int place) { return toInt(fieldAt(body, 2 * place, 2)); };
    if (partAt(0) < 1970 || partAt(0) >= 2200)
        return readXmlAuxi(body, info);
    // The field wraps above 4.29 GHz, where the name is the better witness.
    if (const Index centerHz = fieldAt(body, 32, 4); centerHz > 0 && info.centerHz.value_or(0) < unknownSize)
        info.centerHz = toDouble(centerHz);
    // It names no zone, so a name that does is the better witness too.
    const QDateTime start({partAt(0), partAt(1), partAt(3)}, {partAt(4), partAt(5), partAt(6), partAt(7)},
                          Qt::UTC);
    if (start.date().isValid() && !info.startTime.ends_with('Z'))
        info.startTime = start.toString("yyyy-MM-ddThh:mm:ss.zzz").toStdString();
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

bool isWav(const Probe& probe)
{
    const std::string_view head = probe.head;
    const bool isRiff = head.starts_with("RIFF") || head.starts_with("RF64") || head.starts_with("BW64");
    return isRiff && (head.size() < 12 || head.substr(8).starts_with("WAVE"));
}

RecordingInfo describeWav(const Probe& probe)
{
    // KiwiSDR writes two chunks for every 512 samples; this is a day of that.
    constexpr Index mostChunks = 4'000'000;
    const InputFile& file = probe.file;
    const Path& path = file.path();
    RecordingInfo info{.container = "wav",
                       .centerHz = readFileName(path).centerHz,
                       .startTime = startTimeInName(path),
                       .data = file};
    std::optional<Index> longDataSize;
    bool hasAuxi = false;
    Index offset = 12;
    for (Index chunk = 0; offset + chunkHeaderBytes <= file.size(); ++chunk) {
        probe.progress.throwIfCancelled();
        const std::string header = file.bytesAt(offset, chunkHeaderBytes);
        if (chunk == mostChunks || (header.front() == '\0' && info.extents.empty()))
            throw Failure(NoticeCode::MalformedMetadata, {path.string(), "byte " + std::to_string(offset)});
        const Index body = offset + chunkHeaderBytes;
        Index size = fieldAt(header, 4, 4);
        if (header.starts_with("fmt ")) {
            readFormatChunk(probe, file.bytesAt(body, std::min<Index>(size, 40)), info);
        } else if (header.starts_with("ds64")) {
            longDataSize = fieldAt(file.bytesAt(body, 16), 8, 8);
        } else if (header.starts_with("auxi") && !std::exchange(hasAuxi, true)) {
            readAuxiChunk(file.bytesAt(body, std::min<Index>(size, 1 << 16)), info);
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
