#pragma once

#include "core/base/samples.h"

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

    /// Only a file's samples may be real.
    bool isReal = false;

    int bytesPerValue() const { return bits / 8; }
    int bytesPerSample() const { return (isReal ? 1 : 2) * bytesPerValue(); }
    SampleFormat asComplex() const { return {kind, bits, bigEndian}; }
    /// SigMF's name, such as "ci16_le".
    std::string name() const;
    bool operator==(const SampleFormat&) const = default;
};

/// How a file's samples are to be taken.
struct SampleOptions {
    /// From 0.
    std::optional<int> stream;
    Index headerBytes = 0;
    /// Of a converter whose codes lie in the low bits of each value.
    std::optional<int> converterBits;
    bool swapsIq = false;
    /// All of I, and then all of Q.
    bool isPlanar = false;
    bool removesDc = false;

    bool operator==(const SampleOptions&) const = default;
};

/// The layout of a ShortSample.
inline constexpr SampleFormat shortFormat{NumberKind::Signed, 16};

/// Takes SigMF's types, and the short names cf32, cs16, cs8, cu8 and their like.
std::optional<SampleFormat> sampleFormatNamed(std::string_view name);

} // namespace fadescope
