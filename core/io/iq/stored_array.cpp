#include "core/io/iq/stored_array.h"

#include <bit>

namespace fadescope {

double scalarAt(const InputFile& file, Index offset, bool isFloat, int bytes)
{
    const std::uint64_t code = littleEndianAt(file.bytesAt(offset, bytes), 0, std::min(bytes, 8));
    if (!isFloat)
        return toDouble(code);
    return bytes == 8 ? std::bit_cast<double>(code) : std::bit_cast<float>(std::uint32_t(code));
}

std::vector<ArrayStream> streamsOf(const StoredArray& array)
{
    constexpr Index mostArrayChannels = 64;
    const Index elementBytes = SampleLayout{.planeBytes = array.planeBytes}.frameBytes(array.format);
    const Range whole = Range{0, array.inner * array.outer * elementBytes}.shifted(array.firstByte);
    const Index channels = std::min(array.inner, array.outer);
    const bool takesTurns = array.inner <= array.outer;
    if (array.format.isReal && channels == 2)
        return {{array.name,
                 array.format.asComplex(),
                 takesTurns ? whole : whole.piece(0, whole.size() / 2),
                 {.planeBytes = takesTurns ? 0 : whole.size() / 2}}};
    if (channels <= 1 || channels > mostArrayChannels)
        return {{array.name, array.format, whole, {.planeBytes = array.planeBytes}, channels > 1}};
    std::vector<ArrayStream> streams;
    streams.reserve(channels);
    for (int channel = 0; channel < channels; ++channel)
        streams.push_back({array.name + (array.name.empty() ? "ch" : " ch") + std::to_string(channel + 1),
                           array.format,
                           takesTurns ? whole : whole.piece(channel, whole.size() / channels),
                           {takesTurns ? toInt(channels) : 1, takesTurns ? channel : 0, array.planeBytes}});
    return streams;
}

void ArrayStream::describe(const InputFile& data, RecordingInfo& info) const
{
    info.format = format;
    info.data = data;
    info.layout = layout;
    info.extents = {
        extent.within({0, std::max<Index>(0, data.size() - std::max<Index>(layout.planeBytes, 0))})};
    if (info.extents.front() != extent)
        info.warnings.push_back(
            {NoticeCode::DataTruncated,
             {std::to_string(data.size()), std::to_string(extent.end + layout.planeBytes)}});
    if (joinsRows)
        info.warnings.push_back({NoticeCode::RowsJoined});
}

} // namespace fadescope
