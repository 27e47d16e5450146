#pragma once

#include "core/base/samples.h"

#include <optional>
#include <span>
#include <vector>

namespace fadescope::fading {

/// A signal's power at even intervals. What is missing is NaN.
struct Envelope {
    double startSeconds = 0;
    double rateHz = 1;
    std::vector<float> power;
    /// The complex gain, where the envelope is a carrier's. Its noise is then still in it.
    std::vector<Sample> gain;
    /// The noise in a carrier's band, or what has been taken off a power.
    double noisePower = 0;
    /// The steps in which a log gives its levels. Zero if they are too fine to matter.
    double stepDb = 0;

    double durationSeconds() const { return toDouble(power.size()) / rateHz; }
    /// The means of so many samples each.
    Envelope averaged(Index samples) const;
};

/// These leave out NaNs, and give NaN for nothing.
double meanOf(std::span<const float> values);
double varianceOf(std::span<const float> values);
std::vector<float> logarithmsOf(std::span<const float> powers);
/// The mean of (x[i + lag] − x[i])², at every `stride`th i.
double meanSquaredStep(std::span<const float> values, Index lag, Index stride = 1);
/// The mean of each value and its neighbours, `width` in all.
std::vector<float> movingMean(std::span<const float> values, Index width);

/// The autocovariance over the variance.
class Autocorrelation {
public:
    /// Every `stride`th pair counts.
    Autocorrelation(std::vector<float> values, Index stride);

    double at(Index lag) const;
    /// How many independent values the record is worth. `scale` is about the length of one fade, in samples.
    double independentCount(double scale) const;

private:
    std::vector<float> m_centered;
    Index m_stride;
    double m_variance;
};

/// How fast a level changes, from the Allan variance of its logarithm. That of noise falls with the length
/// that is averaged; that of fading rises to a peak at about 0.3/f_m.
struct TimeScale {
    static TimeScale of(std::span<const float> powers);

    /// The first peak, in samples. Empty if neighbours are no more alike than any two.
    std::optional<double> peakSamples;
    /// From one sample to the next, as a share of the peak.
    double firstShare = 1;
    /// What there is of it at first is noise, not the fading's own slope.
    bool isNoisy = false;
};

} // namespace fadescope::fading
