#pragma once

#include "core/interference/matrix.h"

/// What the header of a table of pairs says.
namespace fadescope::interference {

struct ValueColumn {
    int place = none;
    bool isPercent = false;
    /// A loss is a gain with the other sign.
    bool isLoss = false;
    /// The probability is of a C/I above the threshold.
    bool isComplement = false;
};

struct PairColumns {
    explicit PairColumns(std::span<const std::string_view> names);

    /// Whether they are of pairs, and not of a log that has a serving cell and a neighbour in each row.
    bool areOfPairs() const;

    int victim = none;
    int interferer = none;
    /// By Measure.
    std::array<ValueColumn, measureNames.size()> measures;
    /// The one that is only called "value" or the like.
    int unlabelled = none;
    int deviation = none;
    int outOf = none;
    int threshold = none;
    int underNoise = none;
    int link = none;
    int channel = none;
    int technology = none;
    /// From a name such as "PrC2I9".
    std::optional<double> thresholdDb;
    std::string levelUnit = "dBm";

private:
    void takeValue(int place, std::string_view name);

    bool m_isOfLog = false;
    bool m_saysInterferer = false;
};

/// Of a column, of the corner of a square, or as a user asks for it.
std::optional<Measure> measureNamed(std::string_view name);
bool namesVictims(std::string_view name);
bool namesInterferers(std::string_view name);

} // namespace fadescope::interference
