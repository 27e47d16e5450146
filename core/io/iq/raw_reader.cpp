#include "core/io/iq/readers.h"

#include <array>
#include <bit>

namespace fadescope {
namespace {

struct Signature {
    std::string_view bytes;
    std::string_view container;
};

/// Read as samples, these would give wrong numbers with no sign of trouble.
constexpr std::array<Signature, 9> foreignSignatures{{{"\x89PNG", "PNG"},
                                                      {"%PDF-", "PDF"},
                                                      {"\x89HDF", "HDF5"},
                                                      {"7z\xbc\xaf", "7-Zip"},
                                                      {"Rar!\x1a", "RAR"},
                                                      {"fLaC", "FLAC"},
                                                      {"riff\x2e\x91", "Wave64"},
                                                      {"TDSm", "TDMS"},
                                                      {"BLUE", "MIDAS Blue"}}};

void refuseForeignContainer(const Path& path, std::string_view head)
{
    for (const Signature& signature : foreignSignatures)
        if (head.starts_with(signature.bytes))
            throw Failure(NoticeCode::UnsupportedContainer,
                          {path.string(), std::string(signature.container)});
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

RecordingInfo describeRaw(const Probe& probe)
{
    const Path& path = probe.file.path();
    if (!probe.overrides.format)
        refuseForeignContainer(path, probe.head);
    RecordingInfo info{.container = "raw",
                       .format = readFileName(path).format,
                       .data = probe.file,
                       .extents = {{0, probe.file.size()}}};
    readCellScannerHeader(probe.head, info);
    return info;
}

} // namespace fadescope
