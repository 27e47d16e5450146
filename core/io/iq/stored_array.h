#pragma once

#include "core/io/iq/recording.h"

namespace fadescope {

/// A vector or a matrix of NumPy or MATLAB.
struct StoredArray {
    std::string name;
    SampleFormat format;
    Index firstByte = 0;
    /// The length of the dimension that runs fastest, and of the other.
    Index inner = 1;
    Index outer = 1;
    /// From a real part to its imaginary one, where they are stored apart.
    Index planeBytes = 0;
};

struct ArrayStream {
    std::string name;
    SampleFormat format;
    Range extent;
    SampleLayout layout;
    /// Its rows are too many to be channels, so they follow one another.
    bool joinsRows = false;

    /// Samples that `data` lacks are left out, with a warning.
    void describe(const InputFile& data, RecordingInfo& info) const;
};

/// Two real rows or columns are I and Q. Otherwise the shorter dimension counts the channels.
std::vector<ArrayStream> streamsOf(const StoredArray& array);

} // namespace fadescope
