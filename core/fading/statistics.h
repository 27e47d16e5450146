#pragma once

#include "core/base/notice.h"
#include "core/base/progress.h"
#include "core/fading/crossings.h"
#include "core/fading/doppler.h"
#include "core/fading/fit.h"

namespace fadescope::fading {

struct StatisticsSettings {
    /// The local mean's window. Empty: chosen from the fading. Infinite: the whole record.
    std::optional<double> localMeanSeconds;
    /// From a known speed and frequency.
    std::optional<double> expectedDopplerHz;
    /// What is assumed of an envelope alone.
    DopplerShape shape = DopplerShape::Classical;
    /// Of a carrier: the width that its gain was filtered to.
    double bandwidthHz = 0;
    /// False where the times are too ragged for rates of change.
    bool isEven = true;
    /// The samples hold a signal's own modulation too, which averaging takes out.
    bool isModulated = false;
    /// Its source has shown that all its variation is noise.
    bool isKnownSteady = false;
};

struct Correlation {
    double lagSeconds = 0;
    double value = 0;
};

struct Statistics {
    static constexpr double leastIndependentSamples = 80;

    /// As it was measured, or averaged where that takes out noise.
    Envelope envelope;
    std::vector<float> localMean;
    /// Empty: the whole record.
    std::optional<double> localMeanSeconds;
    /// The power over its local mean.
    std::vector<float> fast;
    double independentSamples = 0;
    /// The standard deviation of all levels.
    double spreadDb = 0;
    bool isSteady = false;
    /// The level wanders, but has no fast part.
    bool isOnlySlow = false;
    /// Over the mean power. Empty if it is not known.
    std::optional<double> noiseDb;

    std::optional<double> shadowingDb;
    std::optional<Fits> fits;
    std::optional<Doppler> doppler;
    std::vector<LevelStatistics> levels;
    /// Of the envelope.
    std::vector<Correlation> autocorrelation;
    std::optional<double> coherenceSeconds;
    /// Why figures are missing, or to be doubted.
    Notices warnings;
};

/// The standard deviation of the levels, and whether the noise or a log's steps explain it.
double spreadDbOf(const Envelope& envelope);
bool isSteady(const Envelope& envelope);

Statistics statisticsOf(Envelope envelope, const StatisticsSettings& settings, const Progress& progress = {});

} // namespace fadescope::fading
