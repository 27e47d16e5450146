#pragma once

#include "core/base/progress.h"
#include "core/interference/sounding_matrix.h"

namespace fadescope::interference {

inline constexpr int segmentCount = 3;

/// From a relay's parent to it, or back.
struct Link {
    int sender = 0;
    int receiver = 0;
    /// With all senders on the whole channel, and with each on its segment. Empty where the link itself is
    /// under the noise.
    std::optional<double> sharedCinrDb;
    std::optional<double> segmentedCinrDb;
    /// On the whole channel.
    int worstInterferer = none;
};

struct Prediction {
    /// Those whose sender sends, and whose receiver does not. The worst first.
    std::vector<Link> links;
    /// By station: the suggested segment of each sender.
    std::vector<int> segments;
};

/// What the measured gains give when these stations send together, each with all its power. The segments are
/// found by a local search, which weighs the worst links most.
Prediction predictLinks(const SoundingPlan& plan, const Matrix& matrix, const BandReadings& readings,
                        std::span<const int> senders, const Progress& progress = {});

} // namespace fadescope::interference
