#pragma once

#include "core/base/progress.h"
#include "core/cells/identity.h"

namespace fadescope::cells {

struct SearchSettings {
    /// The part of the recording to search. A carrier is expected in its middle.
    Band band;
    /// Empty: each.
    std::optional<Standard> standard;
    std::vector<wimax::Preamble> preambles = wimax::standardPreambles();
    double prefixRatio = 0.125;
    /// Whether LTE is also sought away from the middle.
    bool sweeps = true;
    int threads = 0;
};

/// How far a carrier may be from where it is expected.
inline constexpr double mostTuningErrorHz = 100e3;
inline constexpr double searchSeconds = 0.08;
/// Carriers closer than this are one.
inline constexpr double sameCarrierHz = 30e3;

/// The cells of every carrier that can be found.
std::vector<FoundCell> searchCells(const Excerpt& excerpt, const SearchSettings& settings,
                                   const Progress& progress);

/// The same for the carriers of these cells alone, which is far quicker.
std::vector<FoundCell> searchCarriersOf(std::span<const FoundCell> known, const Excerpt& excerpt,
                                        const SearchSettings& settings, const Progress& progress);

} // namespace fadescope::cells
