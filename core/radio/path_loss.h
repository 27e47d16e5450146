#pragma once

#include "core/base/notice.h"
#include "core/radio/plan.h"
#include "core/radio/term.h"

#include <span>

namespace fadescope::radio {

/// One row of the table of models. Forms, options, defaults and range warnings all come from it.
struct PathModelRow {
    PathModel value;
    std::string_view name;
    /// Its inputs, the distance among them, with their defaults and valid ranges.
    Uses (*uses)(const Plan& plan);
    /// The standard deviation of the shadowing that goes with it.
    double (*shadowingDb)(const Plan& plan);
    Term (*loss)(const Plan& plan, const Term& distanceMeters);
};

std::span<const PathModelRow> pathModels();
const PathModelRow& rowOf(PathModel model);

/// The median loss. `plan` has all that its model uses; see withFallbacks().
Term pathLoss(const Plan& plan, double distanceMeters);

/// What is doubtful about the answer, beyond the inputs' own ranges.
Notices pathLossCautions(const Plan& plan);

/// The distances between which ranges are looked for.
inline constexpr Bounds searchedMeters{0.1, 1e13};

/// The greatest distance at which the loss is no more than `lossDb`. Empty outside `searchedMeters`.
std::optional<double> rangeMeters(const Plan& plan, double lossDb);

} // namespace fadescope::radio
