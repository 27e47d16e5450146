#include "tests/support/air.h"

#include "core/base/memory_source.h"
#include "tests/support/scene.h"

#include <numbers>

namespace fadescope::test {
namespace {

constexpr double echoSeconds = 2e-6;

} // namespace

Air Air::wimax(std::vector<sim::SimulatedCell> senders)
{
    return {.standard = cells::Standard::Wimax,
            .rateHz = 11.2e6,
            .seconds = 0.04,
            .network = {std::move(senders)}};
}

double Air::ownDbfs() const
{
    return levelDbfs - (standard == cells::Standard::Lte ? toDb(12 * network.resourceBlocksAt(rateHz)) : 0);
}

double Air::echoGainDb(double halfWidthHz) const
{
    // The mean of |1 + g·exp(−j2πfτ)|².
    const double angle = 2 * std::numbers::pi * halfWidthHz * echoSeconds;
    return toDb(1 + fromDb(*echoDb) + 2 * fromDb(*echoDb / 2) * std::sin(angle) / angle);
}

std::vector<Sample> Air::samples() const
{
    Scene scene(Index(seconds * rateHz), seed);
    const double startSeconds =
        frameStartSeconds.value_or(1e-4 + std::fmod(seed * 0.618034e-3, 0.8e-3) + seed % 4 * 1e-3);
    for (const sim::SimulatedCell& cell : network.cells) {
        const auto phase = std::polar(1.0F, toFloat(scene.random() % 628) / 100);
        for (int path = 0; path < (echoDb ? 2 : 1); ++path) {
            const auto next = cellStream(
                standard, network, {cell.number, 0, startSeconds + cell.delaySeconds + path * echoSeconds},
                rateHz, 0.48 * rateHz - std::abs(offsetHz), sim::Random(1000 * seed + cell.number));
            std::vector<Sample> signal;
            while (signal.size() < scene.samples.size())
                for (const Sample sample : next())
                    signal.push_back(sample * phase);
            signal.resize(scene.samples.size());
            scene.add(signal, levelDbfs + cell.levelDb + (path == 0 ? 0 : *echoDb),
                      offsetHz / rateHz * Scene::rateHz);
        }
    }
    const bool isLte = standard == cells::Standard::Lte;
    const double pilotDbfs = ownDbfs() - (isLte ? 0 : toDb(284));
    if (snrDb)
        scene.noise(pilotDbfs - *snrDb +
                    toDb(rateHz / (isLte ? 15e3 : sim::Network::wimaxSpacingHzAt(rateHz))));
    return std::move(scene.samples);
}

CellReport Air::measure(const CellSettings& settings) const
{
    return cellsIn(samples(), rateHz, settings);
}

Recording recordingOf(std::vector<Sample> samples, double rateHz)
{
    return {
        "air", {"raw", SampleFormat{}, rateHz}, std::make_shared<MemorySource>(std::move(samples), rateHz)};
}

CellReport cellsIn(std::vector<Sample> samples, double rateHz, const CellSettings& settings)
{
    return CellAnalyzer({.cells = settings}).run(recordingOf(std::move(samples), rateHz));
}

std::vector<int> numbersOf(const CellReport& report)
{
    std::vector<int> numbers;
    numbers.reserve(report.cells.size());
    for (const MeasuredCell& cell : report.cells)
        numbers.push_back(cell.identity.number());
    return numbers;
}

} // namespace fadescope::test
