#pragma once

#include "core/cells/block.h"

namespace fadescope::cells {

/// A cell's complex gain at the centre of its carrier, at even intervals, with its noise.
struct GainRun {
    double startSeconds = 0;
    double stepSeconds = 1;
    std::vector<Sample> gains;
    /// The sums of |n|² and |n|⁴, for a noise n that is like the gains' own.
    double noiseSum = 0;
    double noiseSquares = 0;
    /// |H|² across the band at the first of them, as fading::DelayProfile holds it.
    std::vector<float> responsePowers;

    double noisePower() const { return noiseSum / toDouble(gains.size()); }
    /// Whether their power varies by more than that noise explains.
    bool fades() const;
};

/// Keeps the longest run without a break.
class GainSeries {
public:
    /// The gains are of the pilots this near to the carrier, over which a channel is about flat.
    static constexpr double reachHz = 95e3;

    /// The gains turn with what is left of the frequency after `referenceHz`.
    explicit GainSeries(double referenceHz) : m_referenceHz(referenceHz) {}

    void add(const PilotPlan& plan, const BlockReading& block, const CellReading& reading);
    const GainRun& longest() const { return m_run.gains.size() > m_longest.gains.size() ? m_run : m_longest; }

private:
    void append(double seconds, double stepSeconds, Sample gain, Sample noise,
                std::span<const Sample> response);

    double m_referenceHz;
    double m_lastSeconds = 0;
    GainRun m_run;
    GainRun m_longest;
};

} // namespace fadescope::cells
