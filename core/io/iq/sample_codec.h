#pragma once

#include "core/base/sample_source.h"
#include "core/io/iq/sample_format.h"

namespace fadescope {

/// Scales stored samples to full scale, zeroes and counts those that are no number, and counts those
/// that clipped. `bytes` is aligned for the format, and may be the memory of `out` for cf32_le.
SampleFaults decodeSamples(std::span<const std::byte> bytes, SampleFormat format, std::span<Sample> out);

/// What decodeSamples() would count in these codes.
SampleFaults faultsOf(std::span<const ShortSample> samples);

/// The format in which samples that were read in `original` are saved without loss.
SampleFormat formatForSaving(SampleFormat original);

/// The inverse of decodeSamples(), for a format that formatForSaving() gives.
std::string encodeSamples(std::span<const Sample> samples, SampleFormat format);

} // namespace fadescope
