#pragma once

#include <span>

namespace fadescope {

/// A level at which many readings gather.
struct Plateau {
    double levelDb = 0;
    /// Readings between these limits belong to it.
    double bottomDb = 0;
    double topDb = 0;
    /// The RMS distance of the readings below it. Signals add power, so they leave this side alone.
    double lowerSpreadDb = 0;

    bool holds(double readingDb) const { return readingDb >= bottomDb && readingDb <= topDb; }
};

/// The lowest cluster that holds `leastShare` of the readings and has a valley above it; failing that, the
/// commonest level. A noise floor is such a cluster, and the tail of a fading signal is not.
/// `scatterDb` is the deviation of readings of one steady level. There is at least one reading.
Plateau lowestPlateau(std::span<const float> levelsDb, double scatterDb, double leastShare);

/// The deviation in dB of a mean of `count` independent powers of Gaussian noise.
double scatterOfMeanDb(double count);

/// The log-likelihood ratio, in nats, for `count` noise powers whose mean is `ratio` times the expected one.
/// Noise alone reaches x nats with a probability under exp(−x). Zero for a ratio under 1.
double excessEvidence(double ratio, double count);

/// The inverse of excessEvidence().
double ratioForEvidence(double nats, double count);

} // namespace fadescope
