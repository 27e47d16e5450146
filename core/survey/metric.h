#pragma once

#include "core/survey/survey.h"

namespace fadescope::survey {

/// A quantity of one family of technologies. No statistic mixes two of them. Levels come first.
enum class Metric {
    Rsrp,
    Rscp,
    RxLev,
    WifiRssi,
    LoraRssi,
    Rssi,
    RssiDbfs,
    RelativeLevel,
    PathLoss,
    UmtsRssi,
    Rsrq,
    EcNo,
    RxQual,
    Sinr,
    Snr,
};

struct MetricRow {
    Metric value;
    std::string_view name;
    std::string_view unit;
    float Reading::*slot;
    /// A bit for each Technology.
    unsigned technologies;
    /// For levels alone.
    std::optional<Scale> scale;
    /// Between the map's colours, rising. A level that is not in dBm has none that are usual.
    std::optional<std::array<float, 5>> usualSteps;
    /// Worse than this is weak coverage, or poor quality.
    float usualLimit;

    bool isLevel() const { return scale.has_value(); }
    bool isBetterLow() const { return value == Metric::PathLoss || value == Metric::RxQual; }
    bool covers(const Reading& reading) const
    {
        return (technologies >> toInt(reading.technology) & 1U) != 0 && (!scale || scale == reading.scale);
    }
    /// NaN where the reading has none.
    float of(const Reading& reading) const
    {
        return !covers(reading) ? noValue : scale == Scale::Loss ? -(reading.*slot) : reading.*slot;
    }
};

std::span<const MetricRow> metricRows();
const MetricRow& rowOf(Metric metric);

/// The metric that a reading's `slot` belongs to. Null if there is none.
const MetricRow* metricOf(const Reading& reading, float Reading::*slot);

} // namespace fadescope::survey
