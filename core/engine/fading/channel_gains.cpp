#include "core/engine/fading/channel_gains.h"

namespace fadescope {

fading::Statistics statisticsOfCarrier(fading::FilteredCarrier carrier, fading::StatisticsSettings settings,
                                       const Progress& progress)
{
    settings.bandwidthHz = carrier.band.widthHz();
    return statisticsOf(std::move(carrier.envelope), settings, progress);
}

void takeChannelGains(FadingReport& report, FadingBasis basis, fading::DelayProfile profile,
                      double startSeconds, GainNoise noise, const FadingSettings& settings,
                      const Progress& progress)
{
    const std::vector<Sample> gains = std::exchange(profile.gain, {});
    const double rateHz = profile.responseRateHz;
    report.band = profile.responseBand;
    report.offsetHz = profile.frequencyOffsetHz;
    report.snrDb = profile.pilotCinrDb;
    report.delays = std::move(profile);
    fading::StatisticsSettings chosen = statisticsSettings(settings, report.frequencyHz);
    chosen.isKnownSteady = noise.explainsAll;
    const auto emission =
        gains.size() >= 256
            ? fading::findEmission(gains, rateHz, {Band::around(0, rateHz), rateHz, rateHz}, progress)
            : std::nullopt;
    if (emission && emission->band.widthHz() < 0.8 * rateHz) {
        fading::FilteredCarrier carrier =
            fading::filterCarrier(gains, rateHz, emission->band, emission->noiseDensity);
        carrier.envelope.startSeconds += startSeconds;
        takeStatistics(report, basis, statisticsOfCarrier(std::move(carrier), chosen, progress));
        return;
    }
    fading::Envelope envelope{startSeconds, rateHz};
    for (const Sample gain : gains)
        envelope.power.push_back(std::norm(gain));
    // Unfiltered, the noise counts as scattered power.
    const double mean = fading::meanOf(envelope.power);
    if (!noise.explainsAll && noise.power * mean > 0.05 * fading::varianceOf(envelope.power))
        report.warnings.push_back({NoticeCode::FadingInNoise, {formatFixed(toDb(mean / noise.power), 0)}});
    takeStatistics(report, basis, statisticsOf(std::move(envelope), chosen, progress));
}

} // namespace fadescope
