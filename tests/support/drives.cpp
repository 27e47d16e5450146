#include "tests/support/drives.h"

#include "core/base/memory_source.h"
#include "core/sim/simulator.h"

#include <numbers>

namespace fadescope::test {

sim::Waveform Drive::gain() const
{
    const auto length = Index(wavelengths * rateHz / dopplerHz);
    const double cycles = dopplerHz / rateHz;
    sim::Random random(seed);
    sim::Waveform gains = isFlat ? sim::flatBand(length, 2 * cycles, random)
                                 : sim::rayleighGain(length, std::min(cycles, 0.5), random);
    std::normal_distribution normal;
    std::vector<double> shadows(length, normal(random));
    const double kept = std::exp(-cycles / 60);
    double sum = shadows[0];
    double squares = sum * sum;
    for (Index at = 1; at < length; ++at) {
        shadows[at] = kept * shadows[at - 1] + std::sqrt(1 - kept * kept) * normal(random);
        sum += shadows[at];
        squares += shadows[at] * shadows[at];
    }
    const double mean = sum / toDouble(length);
    const double scale = shadowingDb / std::sqrt(squares / toDouble(length) - mean * mean);
    for (Index at = 0; at < length; ++at)
        gains[at] = (gains[at] + toFloat(std::sqrt(k))) *
                    toFloat(std::sqrt(fromDb(scale * (shadows[at] - mean)) / (k + 1)));
    return gains;
}

FadingReport Drive::measure(const FadingSettings& settings) const
{
    const sim::Waveform gains = gain();
    sim::Random random(seed + 1000);
    sim::Waveform samples(gains.size());
    sim::mixInto(samples, gains, 0, -30, 0.17);
    sim::mixInto(samples, sim::whiteNoise(std::ssize(gains), random), 0, -55, 0);
    return fadingOf(std::move(samples), rateHz, settings);
}

std::string Drive::table(double stepDb) const
{
    std::string text = "time_s,power_dbm\n";
    for (Index at = 0; const Sample sample : gain())
        text += formatFixed(toDouble(at++) / rateHz, 6) + ',' +
                formatFixed(std::round((toDb(std::norm(sample)) - 70) / stepDb) * stepDb, 3) + '\n';
    return text;
}

FadingReport fadingOf(sim::Waveform samples, double rateHz, const FadingSettings& settings)
{
    return analyzeFading(Recording{.info = {.format = SampleFormat{}},
                                   .samples = std::make_shared<MemorySource>(std::move(samples), rateHz)},
                         {.fading = settings});
}

FadingReport fadingOf(const sim::Scenario& scenario, double seconds, const FadingSettings& settings)
{
    return fadingOf(sim::Simulator(scenario).next(Index(seconds * scenario.sampleRateHz)),
                    scenario.sampleRateHz, settings);
}

sim::Scenario scenarioWithDoppler(double rateHz, double dopplerHz, sim::FadingKind fading)
{
    sim::Scenario scenario{.sampleRateHz = rateHz, .levelDbfs = 0, .fading = fading};
    scenario.knobs.speedMetersPerSecond = dopplerHz * 299'792'458 / scenario.knobs.frequencyHz;
    return scenario;
}

const fading::LevelStatistics& levelAt(const FadingReport& report, double thresholdDb)
{
    return report.statistics.value().levels.at(std::size_t(thresholdDb + 40));
}

} // namespace fadescope::test
