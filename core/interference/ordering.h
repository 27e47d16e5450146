#pragma once

#include "core/base/progress.h"
#include "core/interference/matrix.h"

namespace fadescope::interference {

enum class Order { Name, Severity, Cluster };

inline constexpr std::array<Named<Order>, 3> orderNames{
    {{Order::Name, "name"}, {Order::Severity, "severity"}, {Order::Cluster, "cluster"}}};

/// The places of the pairs that interfere and have this measure, the worst first. Probabilities rank by the
/// samples that they stand for, so that two out of two do not lead.
std::vector<int> rankedPairs(const Matrix& matrix, Measure measure);

/// The nodes' numbers. `ranked` is from rankedPairs().
std::vector<int> orderedNodes(const Matrix& matrix, Order order, std::span<const int> ranked,
                              const Progress& progress = {});

/// "9" comes before "10".
bool comesBefore(std::string_view one, std::string_view other);

} // namespace fadescope::interference
