#pragma once

#include "core/base/notice.h"
#include "core/base/samples.h"

#include <optional>
#include <span>

namespace fadescope {

/// Spectra that a receiver has stepped through, one after another. Levels are in decibels of no known
/// reference.
struct Sweeps {
    Index count() const { return std::ssize(seconds); }
    double frequencyHzOf(Index bin) const { return firstHz + toDouble(bin) * stepHz; }
    Band band() const { return {frequencyHzOf(0) - stepHz / 2, frequencyHzOf(bins) - stepHz / 2}; }
    /// NaN where a sweep has no level.
    std::span<const float> levelsOf(Index sweep) const
    {
        return std::span(levelsDb).subspan(sweep * bins, bins);
    }

    /// The program that wrote them.
    std::string dialect;
    /// In ISO 8601, with no zone.
    std::string startTime;
    /// Of the range that was asked for.
    double centerHz = 0;
    /// The middle of the first bin.
    double firstHz = 0;
    double stepHz = 1;
    Index bins = 0;
    /// From the first.
    std::vector<double> seconds;
    std::vector<float> levelsDb;
    Notices warnings;
};

/// Means are of powers. What was never measured is NaN.
struct SweepFigures {
    /// `channel` is in radio frequencies. Throws Failure if it or the selection holds nothing.
    SweepFigures(const Sweeps& sweeps, const std::optional<TimeSpan>& selection,
                 const std::optional<Band>& channel);

    Range selected;
    Range channelBins;
    /// For each bin of the whole band.
    std::vector<double> meanDb;
    std::vector<double> maxDb;
    /// The sum over the channel's bins, for each selected sweep that has all of them.
    std::vector<double> channelDb;
    std::optional<double> meanChannelDb;
    std::optional<double> peakChannelDb;
    /// In the channel: the bin with the highest mean, and the median of the means.
    Index peakBin = 0;
    double medianDb = 0;
};

} // namespace fadescope
