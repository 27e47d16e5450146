#include "core/engine/fading/fading_text.h"
#include "core/sim/simulator.h"
#include "tests/bench/bench.h"
#include "tests/support/files.h"

#include <QElapsedTimer>

namespace fadescope::bench {
namespace {

double runItpp(const std::vector<std::string>& arguments)
{
    const test::Run run = test::runProgram("itpp-fading", arguments);
    if (run.status != 0)
        throw std::runtime_error("the IT++ peer did not run; ./run bench builds it");
    return run.output.toDouble();
}

} // namespace

void timeSimulator()
{
    constexpr Index samples = 20'000'000;
    constexpr int rounds = 5;
    sim::Scenario scenario{.sampleRateHz = 10e3, .levelDbfs = 0, .fading = sim::FadingKind::Rayleigh};
    scenario.knobs.speedMetersPerSecond = 100 * scenario.knobs.wavelengthMeters();
    std::vector<double> own;
    std::vector<double> peer;
    std::vector<Sample> block(100'000);
    for (int round = 0; round < rounds; ++round) {
        peer.push_back(runItpp({std::to_string(samples)}));
        sim::Simulator simulator(scenario);
        double power = 0;
        QElapsedTimer clock;
        clock.start();
        for (Index done = 0; done < samples; done += std::ssize(block)) {
            simulator.fill(block);
            power += std::norm(block.front()) * toDouble(block.size()) / samples;
        }
        own.push_back(toDouble(clock.nsecsElapsed()) * 1e-9);
        if (std::abs(power - 1) > 0.3)
            throw std::runtime_error("the simulator's power is not 1");
    }
    std::ranges::sort(own);
    std::ranges::sort(peer);
    std::printf("Flat Rayleigh fading at 0.01 cycles a sample, on one core, median of %d rounds\n"
                "  simulator   %.0f MS/s\n  IT++ FIR    %.1f MS/s   the simulator is %.1f times as fast\n",
                rounds, samples / own[rounds / 2] / 1e6, samples / peer[rounds / 2] / 1e6,
                peer[rounds / 2] / own[rounds / 2]);
}

/// IT++ makes a stronger direct ray than it is asked for. The ray's Doppler is known, so its power is too.
static double kFactorMade(const SampleSource& source)
{
    constexpr double rayCycles = 0.7 * 0.01;
    std::vector<Sample> samples(source.sampleCount());
    source.read(0, samples);
    std::complex<double> ray;
    double power = 0;
    for (double at = 0; const Sample sample : samples) {
        ray += std::complex<double>(sample) * std::polar(1.0, -2 * M_PI * rayCycles * at++);
        power += std::norm(sample);
    }
    const double rayPower = std::norm(ray) / toDouble(samples.size());
    return rayPower / (power - rayPower);
}

void analyzeOutsideFading()
{
    const test::Folder folder;
    const Path path = folder / "itpp.cf32";
    std::printf("6000 wavelengths from IT++, with a maximum Doppler of 100 Hz\n");
    for (const int k : {0, 2, 5, 20}) {
        runItpp({"600000", std::to_string(k), "1", path.string()});
        const Recording recording = openRecording(path, {.sampleRateHz = 10e3});
        const FadingReport report = analyzeFading(recording, {});
        std::printf("  K %s asked, %s made: %s\n", qPrintable(FadingText::kText(k)),
                    qPrintable(FadingText::kText(k > 0 ? kFactorMade(*recording.samples) : 0)),
                    qPrintable(FadingText::verdict(report)));
        if (k > 0)
            continue;
        const auto& level = *std::ranges::find(report.statistics.value().levels, -10.0,
                                               &fading::LevelStatistics::thresholdDb);
        std::printf("    at -10 dB: %.1f fades/s of %.3f ms; theory 71.7 and 1.327\n",
                    level.crossingsPerSecond.value(), 1e3 * level.fadeSeconds.value());
    }
}

} // namespace fadescope::bench
