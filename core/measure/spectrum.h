#pragma once

#include "core/base/samples.h"
#include "core/dsp/window.h"

#include <vector>

namespace fadescope {

/// Powers per bin in order of frequency, scaled so that a tone on a bin reads its own power.
struct Spectrum {
    double sampleRateHz = 1;
    WindowKind window = WindowKind::Hann;
    /// Less than size() when the samples were too few and zeros were added.
    int windowLength = 0;
    /// The resolution bandwidth: a bin's equivalent noise bandwidth.
    double rbwHz = 0;
    Index frames = 0;
    /// What the overlapping frames are worth in independent ones.
    double independentFrames = 0;
    std::vector<double> average;
    std::vector<float> minHold;
    std::vector<float> maxHold;

    int size() const { return toInt(average.size()); }
    bool empty() const { return frames == 0; }
    double binWidthHz() const { return sampleRateHz / size(); }
    double offsetHzOf(double bin) const { return (bin - size() / 2.0) * binWidthHz(); }
    double binAt(double offsetHz) const { return offsetHz / binWidthHz() + size() / 2.0; }
    /// The bins whose centres lie in `band`.
    Range binsIn(Band band) const;
    Band wholeBand() const { return Band::around(0, sampleRateHz); }
    /// The average's density, integrated over `band`.
    double powerIn(Band band) const;
    /// Takes in the frames of a spectrum with the same settings.
    void merge(const Spectrum& other);
};

/// Σ values over [fromBin, toBin], where bin k reaches from k − ½ to k + ½. Bin 0 is also bin N.
double sumBetweenBins(std::span<const double> values, double fromBin, double toBin);

struct BinSpan {
    double fromBin = 0;
    double toBin = 0;
};

/// The part of `bins` that leaves out 0.5 % of their sum on each side. Values may be negative.
BinSpan occupiedBins(std::span<const double> values, Range bins);

} // namespace fadescope
