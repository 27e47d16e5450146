#include "core/io/iq/readers.h"

#include <array>
#include <bit>

namespace fadescope {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::size_t offset;
    std::string_view bytes;
    std::string_view container;
};

/// Read as samples, these would give wrong numbers with no sign of trouble.
constexpr std::array<Signature, 11> foreignSignatures{{{0, "\x1f\x8b\x08", "gzip"},
                                                       {0, "\x28\xb5\x2f\xfd", "zstd"},
                                                       {0, "PK\x03\x04", "zip"},
                                                       {0,
                                                        "\xfd"
                                                        "7zXZ",
                                                        "xz"},
                                                       {4, "1AY&SY", "bzip2"},
                                                       {257, "ustar", "tar"},
                                                       {0, "\x93NUMPY", "NumPy"},
                                                       {0, "MATLAB ", "MATLAB"},
                                                       {0, "\x89PNG", "PNG"},
                                                       {0, "%PDF-", "PDF"},
                                                       {0, "\x09\x07\x02\x00"sv, "GNU Radio file-meta"}}};

void refuseForeignContainer(const Path& path, std::string_view head)
{
    for (const Signature& signature : foreignSignatures)
        if (head.size() > signature.offset && head.substr(signature.offset).starts_with(signature.bytes))
            throw Failure(NoticeCode::UnsupportedContainer,
                          {path.string(), std::string(signature.container)});
    if (extensionOf(path) == ".sdriq")
        throw Failure(NoticeCode::UnsupportedContainer, {path.string(), "SDRangel"});
}

/// LTE-Cell-Scanner starts its own recordings with eight pairs of a marker and a number.
void readCellScannerHeader(std::string_view head, RecordingInfo& info)
{
    constexpr std::size_t headerBytes = 128;
    if (head.size() < headerBytes || std::bit_cast<double>(littleEndianAt(head, 0, 8)) != 73492.215)
        return;
    info.extents.front().begin = headerBytes;
    if (const auto requestedCenterHz = littleEndianAt(head, 8, 8); requestedCenterHz > 0)
        info.centerHz = toDouble(requestedCenterHz);
    if (const auto requestedRateHz = littleEndianAt(head, 40, 8); requestedRateHz > 0)
        info.sampleRateHz = toDouble(requestedRateHz);
}

} // namespace

RecordingInfo describeRaw(const Path& path, const SourceOverrides& overrides)
{
    const InputFile file(path);
    const std::string head = file.bytesAt(0, 512);
    if (!overrides.format)
        refuseForeignContainer(path, head);
    const SourceOverrides named = readFileName(path);
    RecordingInfo info{"raw", named.format, named.sampleRateHz, named.centerHz};
    info.files = {path};
    info.extents = {{0, file.size()}};
    readCellScannerHeader(head, info);
    return info;
}

} // namespace fadescope
