#pragma once

#include "core/base/samples.h"

#include <span>
#include <vector>

namespace fadescope::fading {

/// A Welch spectrum of samples in memory, from the lowest frequency up. Its bins add up to the mean power.
struct LineSpectrum {
    /// A pure line stands 50 dB over its surroundings within this many bins.
    static constexpr Index lineBins = 9;

    /// Of at most a few hundred frames, spread over the samples.
    static LineSpectrum of(std::span<const Sample> samples, double rateHz, int size);

    Index size() const { return std::ssize(power); }
    double offsetHzOf(double bin) const { return (bin - toDouble(size()) / 2) * binHz; }
    Range binsIn(Band band) const;
    Band bandOf(Range bins) const;
    double sumOver(Range bins) const;
    /// The value that this share of the bins stays below.
    double levelAt(Range bins, double share) const;
    /// The band that leaves this share of the power in `bins` out on each side.
    Band coreOf(Range bins, double share) const;

    std::vector<double> power;
    double binHz = 0;
    double frames = 0;
};

} // namespace fadescope::fading
