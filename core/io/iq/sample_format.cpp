#include "core/io/iq/sample_format.h"

#include "core/base/named.h"

#include <array>

namespace fadescope {
namespace {

using enum NumberKind;

constexpr std::array<Named<SampleFormat>, 17> formatNames{{
    {{Float, 32}, "cf32"},
    {{Float, 64}, "cf64"},
    {{Signed, 8}, "ci8"},
    {{Signed, 16}, "ci16"},
    {{Signed, 24}, "ci24"},
    {{Signed, 32}, "ci32"},
    {{Unsigned, 8}, "cu8"},
    {{Unsigned, 16}, "cu16"},
    {{Unsigned, 32}, "cu32"},
    {{Signed, 8}, "cs8"},
    {{Signed, 16}, "cs16"},
    {{Signed, 24}, "cs24"},
    {{Signed, 32}, "cs32"},
    {{Float, 32}, "fc32"},
    {{Float, 64}, "fc64"},
    {{Signed, 16}, "sc16"},
    {{Signed, 8}, "sc8"},
}};

} // namespace

std::string SampleFormat::name() const
{
    return (isReal ? 'r' : 'c') + nameIn(formatNames, SampleFormat{kind, bits}).substr(1) +
           (bits == 8   ? ""
            : bigEndian ? "_be"
                        : "_le");
}

std::optional<SampleFormat> sampleFormatNamed(std::string_view name)
{
    std::string lower = toLowerAscii(name);
    const bool isReal = lower.starts_with('r');
    if (isReal)
        lower.front() = 'c';
    const bool bigEndian = lower.ends_with("_be");
    auto format =
        valueIn(formatNames, lower.substr(0, name.size() - (bigEndian || lower.ends_with("_le") ? 3 : 0)));
    if (format)
        format = {format->kind, format->bits, bigEndian && format->bits > 8, isReal};
    return format;
}

} // namespace fadescope
