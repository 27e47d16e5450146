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

/// What people call those variables, in lower case and without marks.
inline constexpr const char* namesOfRates =
    "fs fshz samplerate sampleratehz samplingrate samplingfrequency samprate srate";
inline constexpr const char* namesOfCenters =
    "fc fchz centerfrequency centrefrequency centerfreq centerhz inputcenter";

inline constexpr const char* namesOfInPhase = "i re real idata datai";
inline constexpr const char* namesOfQuadrature = "q im imag qdata dataq";

/// The likeliest to be the recording sorts first. A few numbers are settings, such as a range.
inline auto rankOfArray(SampleFormat format, Index samples)
{
    return std::tuple(samples < 16, format.isReal, -samples);
}

/// A little-endian float, or an integer that is not negative.
double scalarAt(const InputFile& file, Index offset, bool isFloat, int bytes);

/// Two real rows or columns are I and Q. Otherwise the shorter dimension counts the channels.
std::vector<ArrayStream> streamsOf(const StoredArray& array);

} // namespace fadescope
