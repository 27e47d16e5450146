#pragma once

#include "core/engine/interference/matrix_source.h"
#include "core/interference/conflicts.h"
#include "core/interference/ordering.h"

namespace fadescope::interference {

/// What is empty is as the source has it.
struct MatrixSettings {
    std::optional<Measure> measure;
    std::optional<double> thresholdDb;
    Order order = Order::Name;
    std::optional<int> channel;
    /// The stations of a sounding that send together. Empty: the base stations.
    std::optional<std::vector<int>> senders;

    bool operator==(const MatrixSettings&) const = default;
};

struct MatrixReport {
    /// Throws Failure, or Cancelled.
    MatrixReport(std::shared_ptr<const MatrixSource> measured, const MatrixSettings& settings,
                 const Progress& progress = {});

    const Sounding* sounding() const { return source->sounding.get(); }
    const std::string& idOf(int node) const { return matrix.nodes[node].id; }
    /// Those that its pairs have values of.
    std::vector<Measure> columns() const
    {
        return matrix.isUnlabelled ? std::vector{measure} : matrix.measures;
    }

    std::shared_ptr<const MatrixSource> source;
    /// On the chosen carrier, and at the chosen threshold.
    Matrix matrix;
    Measure measure;
    Order order;
    /// The nodes in that order.
    std::vector<int> nodes;
    /// All pairs: first the `rankedCount` that interfere and have the measure, from the worst.
    std::vector<int> pairs;
    Index rankedCount = 0;
    std::vector<Conflict> conflicts;
    std::vector<int> senders;
    std::optional<Prediction> prediction;
    Notices warnings;
};

using SharedMatrix = std::shared_ptr<const MatrixReport>;

/// Without the choices that this matrix has nothing for.
MatrixSettings settingsThatFit(MatrixSettings settings, const Matrix& matrix);

/// Of logs and tables, rising.
std::vector<int> carriersOf(const Matrix& matrix);

/// All base stations, or all relays.
std::vector<int> stationsThat(const Stations& network, bool areBases);

} // namespace fadescope::interference
