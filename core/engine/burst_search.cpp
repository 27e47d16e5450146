#include "core/engine/burst_search.h"

#include "core/base/parallel.h"
#include "core/measure/bursts/by_products.h"
#include "core/measure/bursts/packets.h"
#include "core/measure/bursts/pulses.h"

namespace fadescope {
namespace {

struct PulseLimitReached : std::exception {};

/// Long activity is cut into equal stretches. The pieces of a burst that is cut are joined afterwards.
std::vector<Range> stretchesOf(std::span<const Range> activity)
{
    std::vector<Range> stretches;
    for (const Range active : activity) {
        const Index count = divideRoundingUp(active.size(), longestStretchSamples);
        const Index length =
            divideRoundingUp(active.size(), std::max<Index>(count, 1) * rowSamples) * rowSamples;
        for (Index index = 0; index < count; ++index)
            if (active.piece(index, length).size() >= frameBins)
                stretches.push_back(active.piece(index, length));
    }
    return stretches;
}

} // namespace

std::vector<Pulse> searchPulses(const SampleSource& source, const IdleFloor& floor,
                                std::span<const Range> activity, int threads, Notices& warnings,
                                const Progress& progress)
{
    // Each thread holds up to 20 MiB for a stretch.
    constexpr int mostThreads = 4;
    const std::vector<Range> stretches = stretchesOf(activity);
    std::vector<Pulse> pulses;
    try {
        forEachInOrder(
            std::ssize(stretches), threadCount(threads, mostThreads), progress,
            [&] {
                return [&](Index index) {
                    std::vector<Pulse> found = findPulses(source, stretches[index], floor, progress);
                    dropClicksOfSteadySignal(found, floor);
                    dropSidelobes(found, floor.sampleRateHz);
                    return found;
                };
            },
            [&](const std::vector<Pulse>& found) {
                const Index count = std::min(std::ssize(found), mostPulses - std::ssize(pulses));
                pulses.insert(pulses.end(), found.begin(), found.begin() + count);
                if (count < std::ssize(found))
                    throw PulseLimitReached();
            });
    } catch (const PulseLimitReached&) {
        warnings.push_back(
            {NoticeCode::TooManyBursts,
             {std::to_string(mostPulses), formatQuantity(pulses.back().box.span.endSeconds, Unit::Seconds)}});
    }
    return pulses;
}

bool isAsShortAsClicks(const Burst& burst, double sampleRateHz)
{
    constexpr Index clickSamples = 2 * frameBins;
    return burst.onSeconds() * sampleRateHz <= toDouble(clickSamples * burst.pulseCount);
}

std::vector<Burst> searchBursts(const SampleSource& source, const IdleFloor& floor, const BurstSearch& search,
                                Notices& warnings, const Progress& progress)
{
    std::vector<Pulse> pulses =
        searchPulses(source, floor, search.activity, search.threads, warnings, progress);
    const TimeSpan searched = source.timeOf(search.range);
    return withoutByProducts(joinIntoPackets(std::move(pulses), searched, search.gapSeconds), searched,
                             search.dcOffsetHz);
}

} // namespace fadescope
