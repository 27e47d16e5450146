#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fadescope {

enum class NumberKind { Float, Signed, Unsigned };

/// How one I or Q value is stored.
struct SampleFormat {
    NumberKind kind = NumberKind::Float;
    int bits = 32;
    bool bigEndian = false;

    int bytesPerSample() const { return bits / 4; }
    /// SigMF's name, such as "ci16_le".
    std::string name() const;
    bool operator==(const SampleFormat&) const = default;
};

/// The layout of a ShortSample.
inline constexpr SampleFormat shortFormat{NumberKind::Signed, 16};

/// Takes SigMF's complex types, and the short names cf32, cs16, cs8, cu8 and their like.
std::optional<SampleFormat> sampleFormatNamed(std::string_view name);

} // namespace fadescope
