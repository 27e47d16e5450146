#pragma once

#include "core/base/samples.h"

#include <optional>
#include <string_view>
#include <vector>

namespace fadescope {

/// What GNU Radio's ZeroMQ sinks put before the samples of a message, when they pass tags.
struct TagHeader {
    /// An `rx_freq` tag.
    struct Retune {
        std::uint64_t item = 0;
        double centerHz = 0;
    };

    Index bytes = 0;
    /// Counted from the start of the flowgraph.
    std::uint64_t firstItem = 0;
    std::vector<Retune> retunes;
};

/// Empty unless the message starts with a whole header.
std::optional<TagHeader> tagHeaderOf(std::string_view message);

} // namespace fadescope
