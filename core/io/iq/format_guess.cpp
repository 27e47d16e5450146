#include "core/io/iq/format_guess.h"

#include "core/base/aligned_vector.h"
#include "core/base/memory_source.h"
#include "core/io/iq/adjusted_source.h"
#include "core/io/iq/readers.h"
#include "core/io/iq/sample_codec.h"

#include <cstring>

namespace fadescope {
namespace {

bool holdsFloats(std::span<const Sample> samples)
{
    double sum = 0;
    double squares = 0;
    double plausible = 0;
    for (const Sample sample : samples) {
        for (const float size : {std::abs(sample.real()), std::abs(sample.imag())}) {
            if (size < 1e-20F || size > 1e10F)
                continue;
            sum += std::log2(size);
            squares += std::pow(std::log2(size), 2);
            ++plausible;
        }
    }
    return plausible > 0.9 * toDouble(samples.size()) &&
           squares / plausible - std::pow(sum / plausible, 2) < 64;
}

/// What a byte would take once each sample is predicted from the one before.
double bitsPerByte(std::span<const Sample> samples, SampleFormat format)
{
    double power = 0;
    std::complex<double> likeness;
    for (std::size_t at = 1; at < samples.size(); ++at) {
        power += std::norm(samples[at]);
        likeness += std::complex<double>(samples[at] * std::conj(samples[at - 1]));
    }
    const double rest = std::max(power - std::norm(likeness) / power, 0.0) / toDouble(2 * samples.size());
    // A normal law has the entropy of a range 4.13 deviations wide.
    return std::log2(1 + 4.13 * std::ldexp(std::sqrt(rest), format.bits - 1)) / format.bytesPerValue();
}

} // namespace

ByteExcerpt excerptOf(const RecordingInfo& info)
{
    constexpr Index wholeSamplesBytes = 48;
    constexpr Index excerptBytes = wholeSamplesBytes << 11;
    const Range extent = info.extents.front();
    ByteExcerpt excerpt;
    // Generated files have long silences.
    for (const Index eighths : {4, 2, 6, 1, 7, 0}) {
        const Index offset = std::max<Index>(extent.size() - excerptBytes, 0) / 8 * eighths /
                             wholeSamplesBytes * wholeSamplesBytes;
        std::string bytes = info.data.value().bytesAt(
            extent.begin + offset, std::clamp<Index>(extent.size() - offset, 0, excerptBytes));
        const auto filled = [](const std::string& any) {
            return std::ssize(any) - std::ranges::count(any, '\0');
        };
        if (excerpt.bytes.empty() || filled(bytes) > 2 * filled(excerpt.bytes))
            excerpt = {std::move(bytes), offset};
    }
    return excerpt;
}

std::vector<Sample> samplesIn(const ByteExcerpt& excerpt, SampleFormat format, const SampleOptions& options)
{
    const SampleFormat complex = format.asComplex();
    const Index size = complex.bytesPerSample();
    const Index skipped = options.headerBytes - excerpt.offset;
    const Index first =
        std::min(skipped > 0 ? skipped : (skipped % size + size) % size, std::ssize(excerpt.bytes));
    std::vector<Sample> samples((std::ssize(excerpt.bytes) - first) / size);
    if (samples.empty())
        return samples;
    AlignedVector<std::byte> aligned(samples.size() * size);
    std::memcpy(aligned.data(), excerpt.bytes.data() + first, aligned.size());
    decodeSamples(aligned, complex, samples);
    if (options.swapsIq)
        for (Sample& sample : samples)
            sample = {sample.imag(), sample.real()};
    const int spareBits =
        format.kind == NumberKind::Signed ? format.bits - options.converterBits.value_or(format.bits) : 0;
    AdjustedSource(std::make_shared<MemorySource>(samples, 1),
                   {.scale = std::ldexp(1.0F, spareBits), .removesDc = options.removesDc})
        .read(0, samples);
    return samples;
}

std::optional<SampleFormat> likeliestFormat(const ByteExcerpt& excerpt)
{
    using enum NumberKind;
    constexpr std::size_t fewestBytes = 128;
    if (excerpt.bytes.size() < fewestBytes || looksLikeText(excerpt.bytes))
        return std::nullopt;
    std::optional<SampleFormat> likeliest;
    // Random bytes come to 8.13 or more.
    double fewestBits = 8.05;
    for (const SampleFormat format : {SampleFormat{Unsigned, 8},
                                      {Signed, 8},
                                      {Signed, 16},
                                      {Signed, 16, true},
                                      {Unsigned, 16},
                                      {Signed, 32}}) {
        // The usual types win where it is close.
        const double bits = bitsPerByte(samplesIn(excerpt, format), format) +
                            (format.bits == 8 || format == shortFormat ? 0 : 0.2);
        if (bits < fewestBits) {
            fewestBits = bits;
            likeliest = format;
        }
    }
    for (const SampleFormat format : {SampleFormat{Float, 32}, {Float, 64}, {Float, 32, true}}) {
        const std::vector<Sample> samples = samplesIn(excerpt, format);
        // Integers that stay near one value make plausible floats too, but those take fewer bits as they are.
        if (holdsFloats(samples) && (fewestBits > 4.5 || !likeliest || likeliest->bits == 32))
            return format;
    }
    return likeliest;
}

} // namespace fadescope
