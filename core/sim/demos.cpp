#include "core/sim/demos.h"

#include "core/base/units.h"
#include "core/sim/simulator.h"

namespace fadescope::sim {
namespace {

constexpr Index demoLength = 1'000'000;

/// A scene of white noise, to add signals to.
struct Stage {
    Stage(double sampleRateHz, double centerHz, double noiseDbfs)
        : demo{Waveform(demoLength), sampleRateHz, centerHz}
    {
        add(whiteNoise(demoLength, random), 0, noiseDbfs, 0);
    }

    void add(const Waveform& signal, double startSeconds, double levelDbfs, double offsetHz)
    {
        mixInto(demo.samples, signal, Index(startSeconds * demo.sampleRateHz), levelDbfs,
                offsetHz / demo.sampleRateHz);
    }

    Random random{1};
    DemoSignal demo;
};

/// A shared band: a fading data link, two sensors, a remote control and a beacon that never stops.
DemoSignal busyBand()
{
    Stage stage(1e6, 868.3e6, -52);
    constexpr int frames = 12;
    for (int frame = 0; frame < frames; ++frame) {
        const double levelDbfs = -31 + 6 * std::sin(0.8 * frame) - 0.4 * frame;
        stage.add(flatBand(36'000, 0.2, stage.random), 0.03 + 0.08 * frame, levelDbfs, 220e3);
    }
    stage.add(shapedQpsk(150'000, 20, 0.35, stage.random), 0.09, -36, -90e3);
    stage.add(shapedQpsk(110'000, 20, 0.35, stage.random), 0.74, -43, -90e3);
    stage.add(binaryFsk(90'000, 50, 0.01, stage.random), 0.33, -33, -330e3);
    stage.add(binaryFsk(60'000, 50, 0.01, stage.random), 0.86, -39, -330e3);
    stage.add(onOffKeyed(64, 1000, stage.random), 0.50, -34, -190e3);
    stage.add(carrier(demoLength), 0, -56, 430e3);
    return std::move(stage.demo);
}

/// A carrier at 880 MHz, received at 100 km/h with no line of sight.
DemoSignal fadingCarrier()
{
    constexpr double rateHz = 100e3;
    Stage stage(rateHz, 880e6, -70);
    stage.add(rayleighGain(demoLength, 81.5 / rateHz, stage.random), 0, -25, 12e3);
    return std::move(stage.demo);
}

/// A weak channel between a strong neighbour and a carrier.
DemoSignal neighbours()
{
    Stage stage(2e6, 2350e6, -65);
    stage.add(shapedQpsk(demoLength, 10, 0.25, stage.random), 0, -52, 0);
    stage.add(flatBand(demoLength, 0.18, stage.random), 0, -22, 450e3);
    stage.add(carrier(demoLength), 0, -45, -520e3);
    return std::move(stage.demo);
}

/// Cells at a tuning error of 3.2 kHz. Each path is a delay in whole samples, which is quick to make, and a
/// level.
DemoSignal network(Scenario scenario, std::initializer_list<std::pair<int, double>> paths, double seconds)
{
    scenario.fading = FadingKind::Rayleigh;
    for (const auto& [delaySamples, powerDb] : paths)
        scenario.profile.taps.push_back({1e9 * delaySamples / scenario.sampleRateHz, powerDb});
    scenario.offsetHz = 3.2e3;
    return {Simulator(scenario).next(Index(seconds * scenario.sampleRateHz)), scenario.sampleRateHz,
            scenario.knobs.frequencyHz};
}

/// Two sectors of a site and a far cell, 3 MHz wide, from a car at 50 km/h.
DemoSignal lteCells()
{
    return network({.sampleRateHz = 3.84e6,
                    .knobs = {50 / 3.6, 1815e6, 0, 22},
                    .signal = SignalKind::Lte,
                    .network = {.cells = {{301}, {302, -7}, {88, -10, 1.3e-3}}, .load = 0.2, .ports = 2}},
                   {{0, 0}, {4, -4}, {11, -11}}, 1);
}

/// Two segments of a site, and a cell that shares the first one's, on foot.
DemoSignal wimaxCells()
{
    return network({.sampleRateHz = 11.2e6,
                    .knobs = {5 / 3.6, 2600e6, 0, 22},
                    .signal = SignalKind::Wimax,
                    .network = {.cells = {{5}, {37, -6}, {18, -13, 3e-6}}}},
                   {{0, 0}, {9, -5}, {26, -9}}, 0.25);
}

DemoSignal toneInNoise()
{
    Stage stage(1e6, 100e6, -40);
    stage.add(carrier(demoLength), 0, -20, 100e3);
    return std::move(stage.demo);
}

DemoSignal noiseAlone()
{
    return Stage(1e6, 100e6, -30).demo;
}

} // namespace

const std::array<Named<DemoMaker>, 7> demos{{{busyBand, "bursts"},
                                             {fadingCarrier, "fading"},
                                             {neighbours, "channels"},
                                             {lteCells, "lte"},
                                             {wimaxCells, "wimax"},
                                             {toneInNoise, "tone"},
                                             {noiseAlone, "noise"}}};

} // namespace fadescope::sim
