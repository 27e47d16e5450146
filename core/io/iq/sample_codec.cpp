#include "core/io/iq/sample_codec.h"

#include "core/dsp/kernels.h"

#include <bit>
#include <cmath>
#include <vector>

namespace fadescope {
namespace {

static_assert(std::endian::native == std::endian::little);

/// No receiver's scale comes near this, and powers of anything larger overflow a float.
constexpr float largestPlausibleValue = 1e12F;

template <typename Value>
std::span<const Value> viewAs(std::span<const std::byte> bytes)
{
    return {reinterpret_cast<const Value*>(bytes.data()), bytes.size() / sizeof(Value)};
}

double fullScaleCode(SampleFormat format)
{
    return format == SampleFormat{NumberKind::Unsigned, 8} ? 127.5 : std::ldexp(1.0, format.bits - 1);
}

/// The plain loop, for the rarer formats.
void decodeAnyFormat(std::span<const std::byte> bytes, SampleFormat format, std::span<float> out)
{
    const int size = format.bits / 8;
    const double scale = 1 / fullScaleCode(format);
    const std::uint64_t signBit = format.kind == NumberKind::Signed ? 1ULL << (format.bits - 1) : 0;
    for (std::size_t at = 0; at < out.size(); ++at) {
        std::uint64_t code = 0;
        for (int byte = 0; byte < size; ++byte)
            code |= std::to_integer<std::uint64_t>(bytes[at * size + byte])
                    << 8 * (format.bigEndian ? size - 1 - byte : byte);
        if (format.kind != NumberKind::Float)
            out[at] = toFloat(toDouble(code ^ signBit) * scale - 1);
        else if (format.bits == 32)
            out[at] = std::bit_cast<float>(static_cast<std::uint32_t>(code));
        else
            out[at] = toFloat(std::clamp(std::bit_cast<double>(code), -1e30, 1e30));
    }
}

/// Returns the largest magnitude.
float decodeValues(std::span<const std::byte> bytes, SampleFormat format, std::span<float> out)
{
    if (format == shortFormat)
        return kernels::decode(viewAs<std::int16_t>(bytes), out);
    if (format == SampleFormat{NumberKind::Signed, 8})
        return kernels::decode(viewAs<std::int8_t>(bytes), out);
    if (format == SampleFormat{NumberKind::Unsigned, 8})
        return kernels::decode(viewAs<std::uint8_t>(bytes), out);
    if (format != SampleFormat{})
        decodeAnyFormat(bytes, format, out);
    else if (bytes.data() != std::as_bytes(out).data())
        std::ranges::copy(viewAs<float>(bytes), out.begin());
    return kernels::peakMagnitude(out);
}

Index zeroBadSamples(std::span<Sample> samples)
{
    Index count = 0;
    for (Sample& sample : samples) {
        if (!(std::abs(sample.real()) <= largestPlausibleValue &&
              std::abs(sample.imag()) <= largestPlausibleValue)) {
            sample = 0;
            ++count;
        }
    }
    return count;
}

/// The magnitude from which a value sits at a converter's limit, if the block's `peak` is such a limit.
std::optional<float> railOf(SampleFormat format, float peak)
{
    // Floats have no limit of their own, but those made from ADC codes pile up at ±1.
    if (format.kind == NumberKind::Float)
        return peak >= 0.99F && peak <= 1.008F ? std::optional(peak * 0.99999F) : std::nullopt;
    // A 12-bit converter, in the low or the high bits of 16.
    if (format.bits == 16 && (peak == 2047.0F / 32768 || peak == 2048.0F / 32768))
        return 2047.0F / 32768;
    // SDRangel's 24 bits in 32.
    if (format.bits == 32 && peak >= 2047.0F / 2048 / 256 && peak <= 1.0F / 256)
        return 2047.0F / 2048 / 256;
    const float rail = format.bits == 8 ? 127.0F / 128 : 2047.0F / 2048;
    return peak >= rail ? std::optional(rail) : std::nullopt;
}

/// A full-scale tone touches the rails without clipping. A clipped signal shows itself by samples
/// outside the unit circle, or by staying on a rail.
Index countClipped(std::span<const Sample> samples, float rail, Index leastProof)
{
    constexpr Index flatTopSamples = 8;
    Index onRail = 0;
    Index proof = 0;
    Index run = 0;
    Sample previous;
    for (const Sample sample : samples) {
        const bool inPhase = std::abs(sample.real()) >= rail;
        const bool quadrature = std::abs(sample.imag()) >= rail;
        const bool stays =
            (inPhase && sample.real() == previous.real()) || (quadrature && sample.imag() == previous.imag());
        run = stays ? run + 1 : 0;
        if (inPhase || quadrature) {
            ++onRail;
            proof += std::norm(sample) > 1.05F * rail * rail || run >= flatTopSamples ? 1 : 0;
        }
        previous = sample;
    }
    return proof >= leastProof ? onRail : 0;
}

} // namespace

SampleFaults decodeSamples(std::span<const std::byte> bytes, SampleFormat format, std::span<Sample> out)
{
    SampleFaults faults;
    float peak = decodeValues(bytes, format, kernels::components(out));
    if (!(peak <= largestPlausibleValue)) {
        faults.nonFinite = zeroBadSamples(out);
        peak = kernels::peakMagnitude(kernels::components(out));
    }
    if (const auto rail = railOf(format, peak)) {
        // Where the limit is inferred from the peak, a few samples may reach it by chance.
        const bool isInferred = format.kind == NumberKind::Float || *rail < 0.5F;
        const bool isKeyedAtFullScale =
            format.kind == NumberKind::Float && std::ranges::all_of(out, [=](Sample sample) {
                return sample == Sample() ||
                       std::max(std::abs(sample.real()), std::abs(sample.imag())) >= *rail;
            });
        faults.clipped = isKeyedAtFullScale ? 0 : countClipped(out, *rail, isInferred ? 16 : 1);
    }
    return faults;
}

SampleFaults faultsOf(std::span<const ShortSample> samples)
{
    if (!railOf(shortFormat, kernels::peakMagnitude(samples)))
        return {};
    std::vector<Sample> decoded(samples.size());
    return decodeSamples(std::as_bytes(samples), shortFormat, decoded);
}

SampleFormat formatForSaving(SampleFormat original)
{
    const bool fitsShort = original.kind != NumberKind::Float && original.bits == 16;
    return original.bits == 8 ? original : fitsShort ? shortFormat : SampleFormat{};
}

std::string encodeSamples(std::span<const Sample> samples, SampleFormat format)
{
    if (format.kind == NumberKind::Float)
        return {reinterpret_cast<const char*>(samples.data()), samples.size_bytes()};
    const double scale = fullScaleCode(format);
    const double zero = format.kind == NumberKind::Unsigned ? scale : 0;
    std::string bytes;
    bytes.reserve(samples.size() * format.bytesPerSample());
    for (const float value : kernels::components(samples)) {
        const long code = std::lrint(std::clamp(value * scale, -scale, zero > 0 ? scale : scale - 1) + zero);
        for (int shift = 0; shift < format.bits; shift += 8)
            bytes.push_back(static_cast<char>(code >> shift));
    }
    return bytes;
}

} // namespace fadescope
