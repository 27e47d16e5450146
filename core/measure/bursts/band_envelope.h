#pragma once

#include "core/base/sample_source.h"

#include <vector>

namespace fadescope {

/// The power in one band against time, in points of a few samples each.
class Envelope {
public:
    Envelope(const SampleSource& source, Range range, Band band, double idlePower);

    std::span<const float> power() const { return m_power; }
    Range allPoints() const { return {0, std::ssize(m_power)}; }
    double sumOver(Range points) const { return m_sumBefore[points.end] - m_sumBefore[points.begin]; }
    double meanOver(Range points) const { return sumOver(points) / toDouble(points.size()); }
    Range samplesOf(Range points) const { return points.scaled(m_pointSamples).shifted(m_firstSample); }

    /// What the band holds while idle.
    double floor = 0;
    /// The independent noise samples in each point: bandwidth × time.
    double samplesPerPoint = 1;

private:
    Index m_firstSample = 0;
    Index m_pointSamples = 1;
    std::vector<float> m_power;
    std::vector<double> m_sumBefore;
};

} // namespace fadescope
