#pragma once

#include "core/cells/identity.h"
#include "core/cells/wimax/allocation.h"

#include <string>

namespace fadescope {

/// What is empty is found from the signal.
struct CellSettings {
    std::optional<cells::Standard> standard;
    /// The measurement bandwidth of LTE.
    std::optional<int> resourceBlocks;
    /// The rest is of 802.16. A table of further series; see readPreambles().
    std::string preambleFile;
    double prefixRatio = 0.125;
    std::optional<cells::wimax::Allocation> allocation;

    bool operator==(const CellSettings&) const = default;
};

/// Reads "86:938:3, 1000": single numbers, and ranges with their last and perhaps a step.
std::optional<std::vector<int>> parseNumberList(const std::string& text, int greatest);

} // namespace fadescope
