#include "tests/bench/bench.h"
#include "tests/support/air.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"

#include <chrono>

namespace fadescope::bench {
namespace {

/// The quickest of three runs of the whole program.
double secondsOfCells(const test::Air& air, const char* name)
{
    const test::Folder folder;
    const Path path = folder.write(name, test::stored(air.samples(), "ci16_le"));
    double best = INFINITY;
    for (int run = 0; run < 3; ++run) {
        const auto start = std::chrono::steady_clock::now();
        const test::Run done = test::runProgram("fadescope-cli", {"cells", path.string()});
        best =
            std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        if (!done.output.contains(QString("Cells: %1").arg(air.network.cells.size())))
            throw std::runtime_error("Other cells were found than were sent");
    }
    return best;
}

struct Errors {
    double sum = 0;
    double worst = 0;
    int count = 0;

    void add(std::optional<double> measured, double truth)
    {
        sum += measured.value() - truth;
        worst = std::max(worst, std::abs(*measured - truth));
        ++count;
    }
    void print() const { std::printf("  %+.2f (%.2f)", sum / count, worst); }
};

void printErrors(test::Air air, const char* title)
{
    constexpr int seeds = 20;
    const bool isLte = air.standard == cells::Standard::Lte;
    std::printf("%s: mean (worst) error in dB of the level, the SINR and the RSRQ\n", title);
    for (const double snrDb : {-6, 0, 5, 10, 15, 20, 25}) {
        std::array<Errors, 3> errors;
        int wrong = 0;
        for (air.seed = 1; air.seed <= seeds; ++air.seed) {
            air.snrDb = snrDb;
            air.offsetHz = 9.7e3 * air.seed - 100e3;
            air.network.cells = {{toInt(air.seed * 5)}};
            air.network.load = 1;
            const CellReport report = air.measure({air.standard});
            wrong += report.cells.size() > 1 ? 1 : 0;
            if (report.cells.empty())
                continue;
            const CellLevels& levels = report.cells.front().levels;
            const double gainDb =
                air.echoDb
                    ? air.echoGainDb(isLte ? report.cells.front().resourceBlocks * 90e3 + 7.5e3 : 4.66e6)
                    : 0;
            errors[0].add(levels.ownDbfs, air.ownDbfs() + gainDb);
            errors[1].add(levels.sinrDb, snrDb + gainDb);
            if (isLte)
                errors[2].add(levels.rsrqDb, -toDb(12 * (1 + fromDb(-snrDb - gainDb))));
        }
        std::printf("  %3.0f dB, found in %d of %d, with a false cell in %d:", snrDb, errors[0].count, seeds,
                    wrong);
        for (const Errors& some : errors)
            if (some.count > 0)
                some.print();
        std::printf("\n");
    }
}

} // namespace

void timeCells()
{
    const std::vector<sim::SimulatedCell> site{{300}, {303, -4}, {306, -8}};
    const std::vector<sim::SimulatedCell> apart{{300}, {17, -3, 1.234e-3}, {122, -6, 3.456e-3}};
    std::printf("Search of 80 ms, 93 kHz off: %.2f s at 1.92 MS/s, %.2f s at 19.2 MS/s\n",
                secondsOfCells({.offsetHz = 93e3, .network = {site}, .snrDb = 15}, "a_1.92Msps.cs16"),
                secondsOfCells({.rateHz = 19.2e6, .offsetHz = 93e3, .network = {site}, .snrDb = 15},
                               "a_19.2Msps.cs16"));
    constexpr double seconds = 4;
    for (const auto& [senders, title] :
         {std::pair(site, "of one site, on the same carriers"), {apart, "at three timings"}}) {
        const test::Air air{
            .rateHz = 15.36e6, .seconds = seconds, .network = {.cells = senders, .ports = 2}, .snrDb = 20};
        std::printf("Three cells of 10 MHz %s: %.1f times real time\n", title,
                    seconds / secondsOfCells(air, "a_15.36Msps.cs16"));
    }
    printErrors({}, "LTE, 6 blocks");
    printErrors({.echoDb = -1}, "LTE, 6 blocks, echo");
    printErrors({.rateHz = 15.36e6}, "LTE, 50 blocks");
    printErrors(test::Air::wimax(), "802.16");
    test::Air echoed = test::Air::wimax();
    echoed.echoDb = -1;
    printErrors(echoed, "802.16, echo");
    std::size_t falseCells = 0;
    for (unsigned seed = 0; seed < 200; ++seed)
        falseCells +=
            test::cellsIn(test::Scene(153'600, seed).noise(-30).samples, 1.92e6).cells.size() +
            test::cellsIn(test::Scene(896'000, seed).noise(-30).samples, 11.2e6, {cells::Standard::Wimax})
                .cells.size();
    std::printf("200 noise records of 80 ms for each standard: %zu cells\n", falseCells);
}

} // namespace fadescope::bench
