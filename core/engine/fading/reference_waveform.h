#pragma once

#include "core/base/sample_source.h"

#include <memory>
#include <string>
#include <vector>

namespace fadescope {

inline constexpr std::string_view usualReference = "zc:511:25";

/// Whether `name` is "zc[:LENGTH[:ROOT]]" or "pn[:ORDER]", and no file's.
bool isSequenceName(const std::string& name);

/// One period of a sequence, or all of a recording, which is taken to be at `sampleRateHz` if it does not
/// say. Throws Failure.
std::vector<Sample> referenceWaveform(const std::string& name, double sampleRateHz);

} // namespace fadescope
