#pragma once

#include "core/survey/metric.h"

namespace fadescope::survey {

/// Some values, in order. With none, it has no figures.
class Distribution {
public:
    Distribution() = default;
    /// NaNs are left out.
    explicit Distribution(std::vector<float> values);
    Distribution(std::span<const Reading> readings, const MetricRow& metric);

    Index count() const { return std::ssize(m_values); }
    /// Interpolated between the two nearest ranks, as NumPy and Excel do.
    std::optional<double> quantile(double share) const;
    std::optional<double> median() const { return quantile(0.5); }
    std::optional<double> mean() const;
    Index countBelow(double value) const;
    /// Those that are no worse than `limit`.
    Index countMeeting(double limit, const MetricRow& metric) const;

private:
    std::vector<float> m_values;
};

struct MetricValues {
    const MetricRow* metric;
    Distribution values;
};

/// Those that have any values.
std::vector<MetricValues> metricsOf(std::span<const Reading> readings);

struct Handover {
    /// The first reading in the new cell.
    Index reading = 0;
    int from = none;
};

/// The changes of a phone's serving cell. A scanner has none.
std::vector<Handover> handoversIn(const Survey& survey, std::span<const Reading> readings);

struct CellFigures {
    int cell = none;
    Index served = 0;
    /// As a neighbour; and of those times, within the window of the serving cell on its own carrier.
    Index heard = 0;
    Index heardClose = 0;
    Index handoversInto = 0;
    /// While it serves.
    std::optional<double> lowLevel, medianLevel, medianQuality, medianSinr, medianSiteMeters;
    int site = none;
};

/// The cell that serves most comes first.
std::vector<CellFigures> figuresOfCells(const Survey& survey, std::span<const Reading> readings,
                                        std::span<const Handover> handovers, double windowDb);

bool shareCarrier(const Survey& survey, const Reading& reading, const Heard& heard);

} // namespace fadescope::survey
