#include "core/engine/interference/sounding_run.h"
#include "tests/bench/bench.h"

namespace fadescope::bench {

void checkSounding()
{
    using namespace interference;
    constexpr int seeds = 20;
    SoundingPlan plan{networkOf(Preset::Cluster)};
    plan.complete();
    double worstDb = 0;
    double squares = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        const sim::SoundingAir air{.seed = std::uint64_t(seed)};
        const SoundingErrors errors(plan, simulateSounding(plan, air).readings, air);
        worstDb = std::max(worstDb, errors.worstDb);
        squares += errors.rmsDb * errors.rmsDb;
    }
    std::printf(
        "Sounding 133 stations, %d seeds, signals from 10 dB CINR\n  worst error %.2f dB, RMS %.2f dB\n",
        seeds, worstDb, std::sqrt(squares / seeds));
    int shortest = 0;
    int count = 0;
    int mostOver = 0;
    for (const Zone& zone : zones) {
        for (int stations = 2; stations <= mostStations; ++stations, ++count) {
            const int over =
                toInt(scheduleFor(stations, zone.mostSenders(), Reciprocity::NotAssumed).size()) -
                leastSymbols(stations, zone.mostSenders(), Reciprocity::NotAssumed);
            shortest += over == 0 ? 1 : 0;
            mostOver = std::max(mostOver, over);
        }
    }
    std::printf(
        "  without reciprocity, %d of %d schedules meet the lower bound; the rest by at most %d over\n",
        shortest, count, mostOver);
}

} // namespace fadescope::bench
