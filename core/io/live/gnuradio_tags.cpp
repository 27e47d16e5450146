#include "core/io/live/gnuradio_tags.h"

#include "core/io/input_file.h"
#include "core/io/pmt_reader.h"

namespace fadescope {

std::optional<TagHeader> tagHeaderOf(std::string_view message)
{
    using namespace std::string_view_literals;
    PmtReader reader(message);
    if (reader.take(3) != "\xF0\x5F\x01"sv)
        return std::nullopt;
    TagHeader header{.firstItem = littleEndianAt(reader.take(8), 0, 8)};
    for (std::uint64_t tags = littleEndianAt(reader.take(8), 0, 8); tags > 0 && reader.isSound(); --tags) {
        const std::uint64_t item = littleEndianAt(reader.take(8), 0, 8);
        const std::string_view key = reader.takeValue();
        const auto centerHz = numberInPmt(reader.takeValue());
        reader.takeValue();
        if (textInPmt(key) == "rx_freq" && centerHz)
            header.retunes.push_back({item, *centerHz});
    }
    header.bytes = std::ssize(message) - Index(reader.bytesLeft());
    return reader.isSound() ? std::optional(header) : std::nullopt;
}

} // namespace fadescope
