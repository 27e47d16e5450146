#pragma once

#include "core/io/iq/recording.h"

namespace fadescope {

/// Some bytes from the middle of a file's samples, past any header.
struct ByteExcerpt {
    std::string bytes;
    /// From the start of the samples. It is a whole number of samples of every type.
    Index offset = 0;
};

/// Throws Failure.
ByteExcerpt excerptOf(const RecordingInfo& info);

/// Floats show by their exponents. Of the integers, it is the type whose samples are the easiest to predict,
/// byte for byte. Empty for bytes that are like none.
std::optional<SampleFormat> likeliestFormat(const ByteExcerpt& excerpt);

/// As they would be read with these options.
std::vector<Sample> samplesIn(const ByteExcerpt& excerpt, SampleFormat format,
                              const SampleOptions& options = {});

/// What a file says of itself, and a little of what it holds.
struct FileDescription {
    /// Throws Failure.
    explicit FileDescription(RecordingInfo described)
        : info(std::move(described)), excerpt(excerptOf(info)), likeliest(likeliestFormat(excerpt))
    {
    }

    RecordingInfo info;
    ByteExcerpt excerpt;
    std::optional<SampleFormat> likeliest;
};

} // namespace fadescope
