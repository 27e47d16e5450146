#pragma once

#include "core/engine/planning/calculators.h"

namespace fadescope {

/// What the path-loss and link-budget pages share: how far a link reaches.
class Reach {
    Q_DECLARE_TR_FUNCTIONS(Reach)

public:
    /// The model and its inputs, the shadowing and the reliability.
    static radio::Uses uses(const radio::Plan& plan);

    Reach(const radio::Plan& plan, const radio::Term& threshold);

    /// The margin at the plan's distance, and the ranges.
    void addTo(Worksheet& sheet) const;

    radio::Term maxLoss;
    std::optional<double> medianMeters;
    /// At the plan's reliability.
    std::optional<double> reliableMeters;

private:
    void addRanges(Worksheet& sheet) const;
};

} // namespace fadescope
