#include "core/base/units.h"
#include "core/io/iq/readers.h"
#include "core/io/pmt_reader.h"
#include "core/io/wall_time.h"

namespace fadescope {
namespace {

/// One of GNU Radio's headers, with its extras.
struct MetaSegment {
    Index headerBytes = 0;
    Index dataBytes = 0;
    std::optional<SampleFormat> format;
    Index channels = 1;
    std::optional<double> rateHz;
    std::optional<double> centerHz;
    double unixSeconds = 0;
};

bool startsWithMetaHeader(std::string_view head)
{
    PmtReader reader(head);
    PmtDictionary entries;
    reader.takeDictionary(entries);
    return entries.contains("strt") || entries.contains("rx_rate");
}

/// An item may be a vector: of I and Q, or of channels.
void takeItemType(const std::function<std::optional<double>(const char*)>& number, MetaSegment& segment)
{
    using enum NumberKind;
    constexpr std::array<SampleFormat, 7> types{
        {{Signed, 8}, {Signed, 16}, {Signed, 32}, {Signed, 32}, {Signed, 64}, {Float, 32}, {Float, 64}}};
    const double type = number("type").value_or(-1);
    if (type < 0 || type >= types.size() || type == 4)
        return;
    SampleFormat format = types.at(toInt(type));
    const auto values = Index(std::clamp(number("size").value_or(0), 0.0, 1e9)) / format.bytesPerValue();
    format.isReal = values == 1 || (number("cplx") != 1 && values != 2);
    segment.format = format;
    segment.channels = std::max<Index>(1, values / (format.isReal ? 1 : 2));
}

/// Empty where there is no whole header.
std::optional<MetaSegment> segmentAt(const InputFile& headers, Index offset)
{
    constexpr Index usualHeaderBytes = 512;
    constexpr double longestHeaderBytes = 1 << 20;
    const std::string start = headers.bytesAt(offset, usualHeaderBytes);
    PmtDictionary entries;
    PmtReader reader(start);
    reader.takeDictionary(entries);
    const auto number = [&](const char* key) { return numberInPmt(entries[key]); };
    const Index ownBytes = std::ssize(start) - Index(reader.bytesLeft());
    const double headerBytes = number("strt").value_or(0);
    const double dataBytes = number("bytes").value_or(-1);
    if (!reader.isSound() || headerBytes < toDouble(ownBytes) || headerBytes > longestHeaderBytes ||
        dataBytes < 0 || dataBytes > 0x1p60 || offset + Index(headerBytes) > headers.size())
        return std::nullopt;
    MetaSegment segment{
        .headerBytes = Index(headerBytes), .dataBytes = Index(dataBytes), .rateHz = number("rx_rate")};
    takeItemType(number, segment);
    PmtReader time(entries["rx_time"]);
    time.take(5);
    segment.unixSeconds = numberInPmt(time.takeValue()).value_or(0);
    segment.unixSeconds += numberInPmt(time.takeValue()).value_or(0);
    const std::string extras = headers.bytesAt(offset + ownBytes, segment.headerBytes - ownBytes);
    PmtReader(extras).takeDictionary(entries);
    segment.centerHz = number("rx_freq");
    return segment;
}

std::optional<InputFile> detachedHeadersOf(const Probe& probe)
{
    const auto headers = probe.beside(probe.file.path().string() + ".hdr");
    return headers && startsWithMetaHeader(headers->bytesAt(0, Probe::headBytes)) ? headers : std::nullopt;
}

} // namespace

bool isFileMeta(const Probe& probe)
{
    return startsWithMetaHeader(probe.head) || detachedHeadersOf(probe);
}

RecordingInfo describeFileMeta(const Probe& probe)
{
    constexpr Index mostSegments = 1'000'000;
    const Path& path = probe.file.path();
    const bool isHeaderFile = extensionOf(path) == ".hdr";
    const bool isInline = !isHeaderFile && startsWithMetaHeader(probe.head);
    const InputFile headers = isInline || isHeaderFile ? probe.file : detachedHeadersOf(probe).value();
    const auto data = isHeaderFile ? probe.beside(Path(path).replace_extension()) : probe.file;
    if (!data)
        throw Failure(NoticeCode::DataFileMissing, {path.string(), Path(path).replace_extension().string()});
    RecordingInfo info{
        .container = "gnuradio", .files = {isHeaderFile ? data->path() : headers.path()}, .data = data};
    Index position = 0;
    for (Index header = 0, end = 0; header < headers.size() && end < data->size();) {
        probe.progress.throwIfCancelled();
        const auto segment = segmentAt(headers, header);
        if ((!segment && position == 0) || std::ssize(info.extents) == mostSegments)
            throw Failure(NoticeCode::MalformedMetadata,
                          {headers.path().string(), "byte " + std::to_string(header)});
        if (!segment) {
            info.warnings.push_back({NoticeCode::HeaderDamaged, {std::to_string(header)}});
            break;
        }
        if (!segment->format)
            throw Failure(NoticeCode::UnsupportedEncoding, {path.string(), "long long"});
        // Tags on the first sample leave an empty segment before it, with the sink's own settings.
        if (position == 0) {
            info.format = segment->format;
            info.sampleRateHz = segment->rateHz;
            info.centerHz = segment->centerHz;
            info.startTime = isoTextOfUnixTime(segment->unixSeconds);
            info.captures = {{0, segment->centerHz}};
            takeChannels(probe, segment->channels, info);
        } else if (segment->rateHz != info.sampleRateHz) {
            info.warnings.push_back({NoticeCode::RateChanged, {std::to_string(position)}});
            break;
        } else if (segment->centerHz && segment->centerHz != info.captures.back().centerHz) {
            info.captures.push_back({position, segment->centerHz});
        }
        const Index begin = isInline ? header + segment->headerBytes : end;
        header += segment->headerBytes + (isInline ? segment->dataBytes : 0);
        end = begin + segment->dataBytes;
        // A flowgraph that is killed leaves its last header without a length.
        const bool isLast =
            segment->dataBytes == 0 ? !segmentAt(headers, header) : !isInline && header >= headers.size();
        if (isLast && end < data->size()) {
            info.warnings.push_back({NoticeCode::WrongHeaderSize});
            end = data->size();
        } else if (end > data->size()) {
            info.warnings.push_back(
                {NoticeCode::DataTruncated, {std::to_string(data->size()), std::to_string(end)}});
        }
        position += info.extents.emplace_back(Range{begin, end}.within({0, data->size()})).size() /
                    info.layout.frameBytes(*info.format);
    }
    if (info.captures.size() < 2)
        info.captures.clear();
    return info;
}

} // namespace fadescope
