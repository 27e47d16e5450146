#include "core/io/iq/readers.h"
#include "core/io/wall_time.h"

#include <zlib.h>

namespace fadescope {
namespace {

constexpr Index sdriqHeaderBytes = 32;

bool hasSdriqChecksum(std::string_view head)
{
    constexpr std::size_t checkedBytes = 28;
    if (std::ssize(head) < sdriqHeaderBytes)
        return false;
    return crc32_z(0, reinterpret_cast<const Bytef*>(head.data()), checkedBytes) ==
           littleEndianAt(head, checkedBytes, 4);
}

} // namespace

bool isSdriq(const Probe& probe)
{
    return hasSdriqChecksum(probe.head) || extensionOf(probe.file.path()) == ".sdriq";
}

RecordingInfo describeSdriq(const Probe& probe)
{
    const std::string name = probe.file.path().string();
    if (probe.file.size() < sdriqHeaderBytes)
        throw Failure(NoticeCode::HeaderTruncated, {name});
    const auto field = [&](int offset, int size) {
        return toDouble(littleEndianAt(probe.head, offset, size));
    };
    const double bits = field(20, 4);
    if (bits != 16 && bits != 24 && !probe.overrides.format)
        throw Failure(NoticeCode::MalformedMetadata, {name, "byte 20"});
    // Older releases give the time in seconds.
    const double time = field(12, 8);
    RecordingInfo info{.container = "sdriq",
                       .format = SampleFormat{NumberKind::Signed, bits == 24 ? 32 : 16},
                       .sampleRateHz = field(0, 4) > 0 ? std::optional(field(0, 4)) : std::nullopt,
                       .centerHz = field(4, 8),
                       .startTime = isoTextOfUnixTime(time > 1e11 ? time / 1000 : time),
                       .data = probe.file,
                       .extents = {{sdriqHeaderBytes, probe.file.size()}},
                       .scale = bits == 24 ? 256.0 : 1.0};
    if (!hasSdriqChecksum(probe.head))
        info.warnings.push_back({NoticeCode::BadHeaderChecksum});
    return info;
}

} // namespace fadescope
