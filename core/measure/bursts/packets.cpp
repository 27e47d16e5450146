#include "core/measure/bursts/packets.h"

#include <span>

namespace fadescope {
namespace {

/// On-off keying as remote controls, sensors and meters use it. Slower keying needs the gap to be given.
constexpr double longestKeyedPulseSeconds = 0.03;
constexpr double longestTypicalPulseSeconds = 0.005;
constexpr double longestKeyedPauseSeconds = 0.025;
constexpr double longestTypicalPauseSeconds = 0.01;
constexpr int fewestKeyedPulses = 5;

/// Indices of pulses, in order of time.
using Train = std::vector<int>;

double pauseBetween(const Pulse& first, const Pulse& second)
{
    return second.box.span.startSeconds - first.box.span.endSeconds;
}

double levelRatio(const Pulse& first, const Pulse& second)
{
    return std::max(first.box.power / second.box.power, second.box.power / first.box.power);
}

/// Of the narrower band, the share that the other covers.
double sharedBand(const Pulse& first, const Pulse& second)
{
    return first.box.band.overlapHz(second.box.band) /
           std::min(first.box.band.widthHz(), second.box.band.widthHz());
}

Pulse joined(std::span<const Pulse> pulses, std::span<const int> train)
{
    Pulse packet = pulses[train.front()];
    if (train.size() == 1)
        return packet;
    double onSeconds = 0;
    double signalEnergy = 0;
    double floorDensityEnergy = 0;
    Band weighted;
    Band hull = packet.box.band;
    bool keepsItsBand = true;
    packet.box.pulseCount = 0;
    for (const int index : train) {
        const Burst& box = pulses[index].box;
        const double energy = box.excessPower() * box.onSeconds();
        onSeconds += box.onSeconds();
        signalEnergy += energy;
        floorDensityEnergy += box.floorPower / box.band.widthHz() * energy;
        weighted = {weighted.lowHz + energy * box.band.lowHz, weighted.highHz + energy * box.band.highHz};
        hull = {std::min(hull.lowHz, box.band.lowHz), std::max(hull.highHz, box.band.highHz)};
        keepsItsBand = keepsItsBand && sharedBand(pulses[train.front()], pulses[index]) > 0.5;
        const bool continues = packet.box.pulseCount > 0 &&
                               box.span.startSeconds - packet.box.span.endSeconds <= packet.resolutionSeconds;
        packet.box.pulseCount += box.pulseCount - (continues ? 1 : 0);
        packet.box.span.endSeconds = std::max(packet.box.span.endSeconds, box.span.endSeconds);
        packet.box.clipped = packet.box.clipped || box.clipped;
        packet.isModulated = packet.isModulated || pulses[index].isModulated;
        packet.leansOnNeighbour = packet.leansOnNeighbour && pulses[index].leansOnNeighbour;
    }
    Burst& box = packet.box;
    box.band = keepsItsBand ? Band{weighted.lowHz / signalEnergy, weighted.highHz / signalEnergy} : hull;
    box.floorPower = floorDensityEnergy / signalEnergy * box.band.widthHz();
    onSeconds = std::min(onSeconds, box.span.durationSeconds());
    box.power = signalEnergy / onSeconds + box.floorPower;
    box.dutyCycle = box.pulseCount > 1 ? onSeconds / box.span.durationSeconds() : 1;
    return packet;
}

/// Puts each pulse on the newest train whose last pulse it `continues`, or on a new one.
template <typename Continues>
std::vector<Train> linkTrains(std::span<const Pulse> pulses, double longestPauseSeconds, Continues continues)
{
    // Bounds the time on a pathological file; no band holds this many transmitters at once.
    constexpr std::size_t mostOpenTrains = 256;
    std::vector<Train> trains;
    std::vector<std::size_t> open;
    for (int index = 0; index < std::ssize(pulses); ++index) {
        const Pulse& pulse = pulses[index];
        std::erase_if(open, [&](std::size_t train) {
            const Pulse& last = pulses[trains[train].back()];
            return pauseBetween(last, pulse) > longestPauseSeconds + 4 * last.resolutionSeconds;
        });
        const auto match = std::find_if(open.rbegin(), open.rend(), [&](std::size_t train) {
            return continues(pulses[trains[train].back()], pulse);
        });
        if (match != open.rend()) {
            trains[*match].push_back(index);
            continue;
        }
        if (open.size() == mostOpenTrains)
            open.erase(open.begin());
        open.push_back(trains.size());
        trains.push_back({index});
    }
    return trains;
}

/// Pieces with no pause between them: a cut stretch, a step in level, or a hop to a nearby frequency.
bool isNextPiece(const Pulse& first, const Pulse& second)
{
    const double toleranceSeconds = 2 * std::max(first.resolutionSeconds, second.resolutionSeconds);
    if (std::abs(pauseBetween(first, second)) > toleranceSeconds)
        return false;
    const double shared = sharedBand(first, second);
    const double widestStep = first.leansOnNeighbour || second.leansOnNeighbour ? 4 : 100;
    return (shared > 0.5 && levelRatio(first, second) < widestStep) ||
           (shared > -2 && levelRatio(first, second) < 1.5);
}

bool isNextKeyedPulse(const Pulse& first, const Pulse& second)
{
    const auto isKeyed = [](const Pulse& pulse) {
        return pulse.box.span.durationSeconds() <= longestKeyedPulseSeconds;
    };
    return isKeyed(first) && isKeyed(second) && pauseBetween(first, second) >= 0 &&
           sharedBand(first, second) > 0.5 && levelRatio(first, second) < 4;
}

struct Timing {
    double shortPulseSeconds = 0;
    double typicalPulseSeconds = 0;
    double typicalPauseSeconds = 0;
    /// All pulses and pauses are alike, so the train carries no data.
    bool isRegular = false;
};

/// The train has two pulses or more.
Timing timingOf(std::span<const Pulse> pulses, std::span<const int> train)
{
    std::vector<double> lengths;
    std::vector<double> pauses;
    for (std::size_t at = 0; at < train.size(); ++at) {
        lengths.push_back(pulses[train[at]].box.span.durationSeconds());
        if (at > 0)
            pauses.push_back(pauseBetween(pulses[train[at - 1]], pulses[train[at]]));
    }
    std::ranges::sort(lengths);
    std::ranges::sort(pauses);
    const double blurSeconds = 2 * pulses[train.front()].resolutionSeconds;
    const auto areAlike = [&](const std::vector<double>& sorted) {
        return sorted[sorted.size() - 1 - sorted.size() / 16] <
               1.15 * sorted[sorted.size() / 16] + blurSeconds;
    };
    return {lengths[lengths.size() / 4], lengths[lengths.size() / 2], pauses[pauses.size() / 2],
            areAlike(lengths) && areAlike(pauses)};
}

bool isKeyedPacket(std::span<const Pulse> pulses, std::span<const int> train, TimeSpan searched)
{
    // A short pulse looks modulated or not by chance, so the train is judged as a whole.
    const Index modulated =
        std::ranges::count_if(train, [&](int index) { return pulses[index].isModulated; });
    if (train.size() < fewestKeyedPulses || 4 * modulated > std::ssize(train))
        return false;
    const Timing timing = timingOf(pulses, train);
    if (!timing.isRegular)
        return timing.shortPulseSeconds <= longestTypicalPulseSeconds &&
               timing.typicalPauseSeconds <=
                   std::min(longestTypicalPauseSeconds, 20 * timing.typicalPulseSeconds);
    // A regular train is a row of separate bursts, unless it is quick, dense and stands alone in silence.
    const double seconds =
        pulses[train.back()].box.span.endSeconds - pulses[train.front()].box.span.startSeconds;
    return timing.typicalPulseSeconds <= longestTypicalPulseSeconds / 2 &&
           timing.typicalPauseSeconds <= 3.5 * timing.typicalPulseSeconds &&
           seconds < 0.6 * searched.durationSeconds();
}

/// Cuts a train at the pauses that are long by its own measure.
void addPacketsOf(std::span<const Pulse> pulses, std::span<const int> train, TimeSpan searched,
                  std::vector<Pulse>& packets)
{
    const Timing timing = train.size() > 1 ? timingOf(pulses, train) : Timing{};
    const double endingPauseSeconds = std::max(14 * timing.shortPulseSeconds, 8 * timing.typicalPauseSeconds);
    for (std::size_t first = 0, end = 1; first < train.size(); first = end++) {
        while (end < train.size() &&
               pauseBetween(pulses[train[end - 1]], pulses[train[end]]) <= endingPauseSeconds)
            ++end;
        const auto part = train.subspan(first, end - first);
        if (isKeyedPacket(pulses, part, searched))
            packets.push_back(joined(pulses, part));
        else
            for (const int index : part)
                packets.push_back(pulses[index]);
    }
}

void sortByStart(std::vector<Pulse>& pulses)
{
    std::ranges::stable_sort(pulses, {}, [](const Pulse& pulse) { return pulse.box.span.startSeconds; });
}

} // namespace

std::vector<Pulse> joinIntoPackets(std::vector<Pulse> pulses, TimeSpan searched,
                                   std::optional<double> gapSeconds)
{
    sortByStart(pulses);
    std::vector<Pulse> whole;
    for (const Train& train : linkTrains(pulses, 0, isNextPiece))
        whole.push_back(joined(pulses, train));

    std::vector<Pulse>& packets = pulses;
    packets.clear();
    if (gapSeconds) {
        const auto isWithinGap = [&](const Pulse& first, const Pulse& second) {
            return pauseBetween(first, second) <= *gapSeconds && sharedBand(first, second) > 0 &&
                   levelRatio(first, second) < 100;
        };
        for (const Train& train : linkTrains(whole, *gapSeconds, isWithinGap))
            packets.push_back(joined(whole, train));
    } else {
        for (const Train& train : linkTrains(whole, longestKeyedPauseSeconds, isNextKeyedPulse))
            addPacketsOf(whole, train, searched, packets);
    }
    sortByStart(packets);
    return pulses;
}

} // namespace fadescope
