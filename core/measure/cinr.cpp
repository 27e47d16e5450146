#include "core/measure/cinr.h"

#include "core/measure/continuous_signal.h"

namespace fadescope {
namespace {

Cinr notMeasurable(CinrMethod method, NoticeCode reason)
{
    return {.method = method, .reason = reason};
}

Cinr measured(CinrMethod method, double signalPower, double noisePower, double bandwidthHz)
{
    return {
        method,     toDbIfPositive(signalPower / noisePower), NoticeCode::NoSignal, signalPower, noisePower,
        bandwidthHz};
}

bool isDcLine(const ContinuousSignal& signal)
{
    return signal.isCarrier && std::abs(signal.band.centerHz()) < 0.2 * signal.band.widthHz();
}

Cinr spectralCinr(const Spectrum& spectrum, const ContinuousSignal& signal, const PowerSums& sums,
                  std::optional<Band> channel)
{
    // A carrier has no width of its own, so its noise is counted over all that is measured.
    const Band band = channel.value_or(signal.isCarrier ? spectrum.wholeBand() : signal.band);
    const double noisePower = signal.floorDensity * band.widthHz();
    const double ownPower = signal.isCarrier ? signal.power : spectrum.powerIn(band) - noisePower;
    const double signalPower = channel ? sums.meanPower() - noisePower : ownPower;
    // Below these, it is the receiver's DC offset, a spur or a bump in the floor.
    const double leastRatio = isDcLine(signal) && !channel ? 0.8 : signal.isCarrier ? 0.1 : 0.4;
    if (signalPower < leastRatio * noisePower)
        return notMeasurable(CinrMethod::Spectral, NoticeCode::NoSignal);
    if (noisePower < 1e-12 * signalPower)
        return notMeasurable(CinrMethod::Spectral, NoticeCode::NoiseTooSmall);
    return measured(CinrMethod::Spectral, signalPower, noisePower, band.widthHz());
}

/// For a signal that both methods can measure.
bool momentsSuitBetter(const Cinr& moments, const ContinuousSignal& signal, double totalPower)
{
    // Fading inside a carrier's line looks like noise to the moments.
    if (signal.isCarrier)
        return moments.noisePower <
               1.1 * std::max(totalPower - signal.power, signal.floorDensity * moments.bandwidthHz);
    // Otherwise the moments win only if the "floor" beside the signal is its own sidelobes.
    return moments.signalPower > 1.03 * signal.power ||
           moments.noisePower < 0.8 * signal.floorDensity * moments.bandwidthHz;
}

double burstEnergy(std::span<const Burst> bursts)
{
    double energy = 0;
    for (const Burst& burst : bursts)
        energy += (burst.power - burst.floorPower) * burst.onSeconds();
    return energy;
}

} // namespace

const Cinr& CinrEstimates::by(CinrMethod method) const
{
    return method == CinrMethod::Burst ? burst : method == CinrMethod::Spectral ? spectral : moments;
}

Cinr burstCinr(std::span<const Burst> bursts)
{
    if (bursts.empty())
        return notMeasurable(CinrMethod::Burst, NoticeCode::NoBursts);
    double seconds = 0;
    double signalEnergy = 0;
    double noiseEnergy = 0;
    double area = 0;
    for (const Burst& burst : bursts) {
        if (!burst.cinrDb())
            continue;
        seconds += burst.onSeconds();
        signalEnergy += (burst.power - burst.floorPower) * burst.onSeconds();
        noiseEnergy += burst.floorPower * burst.onSeconds();
        area += burst.band.widthHz() * burst.onSeconds();
    }
    if (seconds == 0)
        return notMeasurable(CinrMethod::Burst, NoticeCode::NoIdleFloor);
    return measured(CinrMethod::Burst, signalEnergy / seconds, noiseEnergy / seconds, area / seconds);
}

Cinr momentsCinr(const PowerSums& sums, double bandwidthHz)
{
    // A channel is sampled at up to 2.2 times its width, so not every sample is independent.
    const double count = toDouble(sums.count()) / 2;
    const double mean = sums.meanPower();
    if (count < 50)
        return notMeasurable(CinrMethod::Moments, NoticeCode::TooFewSamples);
    if (!(mean > 0))
        return notMeasurable(CinrMethod::Moments, NoticeCode::NoSignal);
    // Gaussian noise has a kurtosis of 2, give or take 2/√n. A steady signal under −6 dB is not trusted.
    const double kurtosis = sums.meanSquaredPower() / (mean * mean);
    if (2 - kurtosis < std::max(0.04, 8 / std::sqrt(count)))
        return notMeasurable(CinrMethod::Moments, NoticeCode::NotConstantEnvelope);

    const double signal = std::sqrt(2 - kurtosis);
    const double noise = 1 - signal;
    if (noise < 1e-5)
        return notMeasurable(CinrMethod::Moments, NoticeCode::NoiseTooSmall);
    const double expectedSixth = std::pow(signal, 3) + 9 * signal * signal * noise +
                                 18 * signal * noise * noise + 6 * std::pow(noise, 3);
    const double tolerance =
        30 * std::pow(noise, 1.5) / std::sqrt(count) + 0.5 * signal * signal * noise * noise + 1e-5;
    if (std::abs(sums.meanCubedPower() / std::pow(mean, 3) - expectedSixth) > tolerance)
        return notMeasurable(CinrMethod::Moments, NoticeCode::NotConstantEnvelope);
    return measured(CinrMethod::Moments, signal * mean, noise * mean, bandwidthHz);
}

CinrEstimates estimateCinr(const Spectrum& spectrum, const PowerSums& sums, std::span<const Burst> bursts,
                           std::optional<Band> channel, double durationSeconds)
{
    const Band band = channel.value_or(spectrum.wholeBand());
    const auto found = findContinuousSignal(spectrum, band);
    const auto* const signal = std::get_if<ContinuousSignal>(&found);

    CinrEstimates estimates;
    estimates.burst = burstCinr(bursts);
    estimates.moments = momentsCinr(sums, band.widthHz());
    estimates.spectral = signal != nullptr ? spectralCinr(spectrum, *signal, sums, channel)
                                           : notMeasurable(CinrMethod::Spectral, std::get<NoticeCode>(found));

    const bool hasSpectral = signal != nullptr && estimates.spectral.db;
    const bool burstsAreMinor =
        hasSpectral && !isDcLine(*signal) && burstEnergy(bursts) < 0.02 * signal->power * durationSeconds;
    const bool isOnlyDcOffset = signal != nullptr && isDcLine(*signal) &&
                                estimates.spectral.reason == NoticeCode::NoSignal && !hasSpectral;
    if (!bursts.empty() && !burstsAreMinor)
        estimates.best = CinrMethod::Burst;
    else if (estimates.moments.db && !isOnlyDcOffset &&
             (!hasSpectral || momentsSuitBetter(estimates.moments, *signal, sums.meanPower())))
        estimates.best = CinrMethod::Moments;
    return estimates;
}

} // namespace fadescope
