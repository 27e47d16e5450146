#pragma once

#include "core/base/progress.h"
#include "core/base/sample_source.h"
#include "core/fading/envelope.h"

namespace fadescope::fading {

/// What a repeated, known waveform shows of a channel.
struct DelayProfile {
    /// One over the band that the waveform fills.
    double resolutionSeconds = 0;
    double bandwidthHz = 0;
    /// The mean power against the delay after the first tap, over that of the strongest.
    std::vector<double> delaysSeconds;
    std::vector<double> powers;
    double noisePower = 0;

    double meanDelaySeconds = 0;
    /// Empty where it is too small for the waveform to show.
    std::optional<double> rmsSpreadSeconds;
    /// What it is then less than. Empty too where noise hides the spread.
    std::optional<double> leastSpreadSeconds;
    /// That of each response, in rising order.
    std::vector<double> spreadsSeconds;
    /// Where the correlation over frequency falls to a half. Empty if it does not within the band.
    std::optional<double> coherenceHz;
    std::vector<double> spacingsHz;
    std::vector<double> frequencyCorrelation;
    std::optional<double> pilotCinrDb;
    double frequencyOffsetHz = 0;
    /// How fast the sender's sample clock runs ahead of the receiver's, where that was taken out.
    double clockError = 0;
    Index responses = 0;

    /// |H|² of the first responses, a row for each, from the lowest frequency up.
    static constexpr int responseColumns = 96;
    std::vector<float> responsePowers;
    Band responseBand;
    /// The gain in the middle of the band, for every response.
    std::vector<Sample> gain;
    double responseRateHz = 0;
};

inline constexpr Index longestReference = 1 << 16;

/// `reference` is one period, at the source's rate. Throws Failure if it is not in the samples.
DelayProfile soundChannel(const SampleSource& source, Range range, std::span<const Sample> reference,
                          Index mostResponses, const Progress& progress = {});

} // namespace fadescope::fading
