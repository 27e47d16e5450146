#include "tests/support/scene.h"

#include "core/base/memory_source.h"

#include <numbers>

namespace fadescope::test {

Scene& Scene::noise(double levelDbfs)
{
    std::normal_distribution<float> branch(0, toFloat(std::pow(10, levelDbfs / 20) / std::numbers::sqrt2));
    for (Sample& sample : samples)
        sample += Sample{branch(random), branch(random)};
    return *this;
}

Scene& Scene::tone(double levelDbfs, double offsetHz)
{
    return add(std::vector<Sample>(samples.size(), 1), levelDbfs, offsetHz);
}

Scene& Scene::add(std::span<const Sample> signal, double levelDbfs, double offsetHz, Index first)
{
    const double amplitude = std::pow(10, levelDbfs / 20);
    for (Index at = 0; at < std::min(std::ssize(signal), std::ssize(samples) - first); ++at) {
        const double phase = 2 * std::numbers::pi * offsetHz / rateHz * toDouble(at);
        samples[first + at] += Sample(std::complex<double>(signal[at]) * std::polar(amplitude, phase));
    }
    return *this;
}

std::shared_ptr<const Recording> Scene::recording() const
{
    return std::make_shared<const Recording>(Recording{
        "scene", {"demo", SampleFormat{}, rateHz}, std::make_shared<MemorySource>(samples, rateHz)});
}

Readout Scene::measure(const AnalysisSettings& settings, const ReadoutSettings& readout) const
{
    return test::measure(recording(), settings, readout);
}

Readout measure(const std::shared_ptr<const Recording>& recording, const AnalysisSettings& settings,
                const ReadoutSettings& readout)
{
    return {recording, std::make_shared<const Analysis>(analyze(*recording, settings)), readout};
}

Readout measureFile(const Path& path, const SourceOverrides& overrides)
{
    return measure(std::make_shared<const Recording>(openRecording(path, overrides)));
}

double meanPowerDb(std::span<const Sample> samples)
{
    double sum = 0;
    for (const Sample sample : samples)
        sum += std::norm(std::complex<double>(sample));
    return 10 * std::log10(sum / toDouble(samples.size()));
}

double sumDb(double oneDb, double otherDb)
{
    return 10 * std::log10(std::pow(10, oneDb / 10) + std::pow(10, otherDb / 10));
}

} // namespace fadescope::test
