#include "core/cells/block.h"

#include "core/dsp/phasors.h"

#include <numeric>
#include <utility>

namespace fadescope::cells {
namespace {

/// One port of one cell, as a source of pilots.
struct PilotSender {
    std::size_t cell;
    const PilotPort* port;
    const ChannelEstimator* estimator;
    bool isMeasured;
    std::vector<Sample> response;
};

bool collide(const PilotPort& one, const PilotPort& other)
{
    return one.rows.front().carriers.front() == other.rows.front().carriers.front();
}

/// The first ports, and the further ones that lie on another cell's first, in sets that share their carriers.
std::vector<std::vector<PilotSender>> sendersOf(std::span<Follower* const> group)
{
    std::vector<std::vector<PilotSender>> sets;
    for (std::size_t cell = 0; cell < group.size(); ++cell) {
        for (std::size_t index = 0; index < group[cell]->plan.ports.size(); ++index) {
            const PilotPort& port = group[cell]->plan.ports[index];
            const auto set = std::ranges::find_if(
                sets, [&](const auto& senders) { return collide(port, *senders.front().port); });
            (set == sets.end() ? sets.emplace_back() : *set)
                .push_back({cell, &port, &group[cell]->estimators[index], index == 0});
        }
    }
    std::erase_if(
        sets, [](const auto& senders) { return std::ranges::none_of(senders, &PilotSender::isMeasured); });
    return sets;
}

double middleOf(const Grid& grid, const PilotPlan& plan)
{
    return toDouble(grid.beats().front() + grid.beats().back()) / 2 * plan.beatSeconds +
           (plan.symbolSeconds.front() + plan.symbolSeconds.back()) / 2;
}

/// The mean product of pilots that lie a step apart, in frequency or in time.
struct PilotTurn {
    std::complex<double> sum;
    double count = 0;

    /// In turns, less those expected. Fading scatters it by about half the spread that it causes.
    Observation observed(double expectedTurns, double signal, double noise) const
    {
        const double magnitude = std::abs(sum) / count;
        const double ofNoise = noise * (noise + 2 * signal) / (2 * count * magnitude * magnitude);
        const double ofFading = std::clamp(1 - magnitude / signal, 0.0, 0.3) / 2;
        return {std::remainder(std::arg(sum) / radiansPerTurn - expectedTurns, 1.0),
                (ofNoise + ofFading + 1e-5) / (radiansPerTurn * radiansPerTurn)};
    }
};

Observation scaledBy(Observation turns, double factor)
{
    return {turns.value * factor, turns.variance * factor * factor};
}

Observation delayOf(const CellReading& reading, const PilotPlan& plan)
{
    const PilotPort& port = plan.ports.front();
    const int columns = port.columns();
    PilotTurn turn;
    for (std::size_t row = 0; row < reading.pilots.size() / columns; ++row) {
        const std::vector<int>& carriers = port.rows[row % port.rows.size()].carriers;
        const Sample* const pilots = &reading.channel.response[row * columns];
        Sample sum;
        for (int column = 1; column < columns; ++column)
            if (carriers[column] - carriers[column - 1] == port.step())
                sum += timesConjugate(pilots[column - 1], pilots[column]);
        turn.sum += sum;
        turn.count += columns - 2;
    }
    const double stepHz = port.step() * plan.numerology.spacingHz;
    const ChannelEstimate& channel = reading.channel;
    return scaledBy(turn.observed(reading.expected.delaySeconds * stepHz, channel.signal,
                                  channel.noise * std::max(0.1, channel.noiseShare)),
                    1 / stepHz);
}

/// From a beat's first half to its second, which has its pilots on the same carriers.
Observation offsetOfPilots(const CellReading& reading, const PilotPlan& plan)
{
    const PilotPort& port = plan.ports.front();
    const std::size_t half = port.size() / 2;
    PilotTurn turn{.count = toDouble(reading.pilots.size()) / 2};
    for (std::size_t first = 0; first < reading.pilots.size(); first += 2 * half) {
        Sample sum;
        for (std::size_t pilot = first; pilot < first + half; ++pilot)
            sum += timesConjugate(reading.pilots[pilot + half], reading.pilots[pilot]);
        turn.sum += sum;
    }
    const double seconds = plan.beatSeconds / 2;
    return scaledBy(
        turn.observed(reading.expected.offsetHz * seconds, reading.channel.signal, reading.channel.noise),
        1 / seconds);
}

/// Estimates one sender anew, with the others taken off. False if that changes next to nothing for them.
bool estimateAnew(PilotSender& sender, BlockReading& block, ChannelEstimator::Fit fit)
{
    std::vector<Sample> pilots = block.grid.pilotsOf(*sender.port);
    sender.response.resize(pilots.size());
    std::ranges::transform(pilots, sender.response, pilots.begin(), std::plus());
    CellReading& reading = block.cells[sender.cell];
    ChannelEstimate channel = sender.estimator->estimate(pilots, reading.expected, fit);
    std::vector<Sample> change = std::exchange(sender.response, channel.response);
    std::ranges::transform(channel.response, change, change.begin(), std::minus());
    block.grid.cancel(*sender.port, change);
    const float changePower = std::transform_reduce(change.begin(), change.end(), 0.0F, std::plus(),
                                                    [](Sample value) { return std::norm(value); });
    // The others take in only their share of it.
    const bool hasChanged = channel.noiseShare * changePower / toDouble(change.size()) >
                            0.001 * channel.signal + 0.05 * channel.noise;
    if (sender.isMeasured)
        reading.channel = std::move(channel);
    return hasChanged;
}

/// Where pilots collide, a cell's estimate swallows some of the others. So the first is plain, and later ones
/// give it back.
void estimateInTurn(std::span<PilotSender> senders, BlockReading& block)
{
    using enum ChannelEstimator::Fit;
    constexpr int mostSweeps = 7;
    if (senders.size() == 1) {
        estimateAnew(senders.front(), block, Full);
        return;
    }
    for (PilotSender& sender : senders)
        estimateAnew(sender, block, Plain);
    bool hasChanged = true;
    for (int sweep = 0; sweep < mostSweeps && std::exchange(hasChanged, false); ++sweep)
        for (PilotSender& sender : senders)
            hasChanged = estimateAnew(sender, block, Full) || hasChanged;
}

} // namespace

Follower::Follower(PilotPlan pilotPlan, ClockFilter filter) : plan(std::move(pilotPlan)), clock(filter)
{
    for (const PilotPort& port : plan.ports)
        estimators.emplace_back(plan, port);
}

BlockReading readBlock(const Excerpt& excerpt, Range beats, std::span<Follower* const> group)
{
    const Follower& lead = *group.front();
    BlockReading block{lead.clock.clock(), Grid(excerpt, lead.plan, lead.clock.clock(), beats)};
    if (block.grid.beats().empty())
        return block;
    block.carrierPowers = block.grid.carrierPowers();
    const double middle = middleOf(block.grid, lead.plan);
    std::vector<std::vector<Sample>> received;
    for (const Follower* const cell : group) {
        const Clock& own = cell->clock.clock();
        block.cells.push_back(
            {{own.secondsOf(middle) - block.clock.secondsOf(middle), own.offsetHz - block.clock.offsetHz}});
        received.push_back(block.grid.pilotsOf(cell->plan.ports.front()));
    }

    for (std::vector<PilotSender>& senders : sendersOf(group))
        estimateInTurn(senders, block);
    for (std::size_t cell = 0; cell < group.size(); ++cell) {
        CellReading& reading = block.cells[cell];
        const std::size_t columns = reading.channel.signalPowers.size();
        const double share = toDouble(columns) / toDouble(received[cell].size());

        reading.pilots = block.grid.pilotsOf(group[cell]->plan.ports.front());
        std::ranges::transform(reading.pilots, reading.channel.response, reading.pilots.begin(), std::plus());
        reading.cancelled.resize(columns);
        for (std::size_t first = 0; first < reading.pilots.size(); first += columns)
            for (std::size_t column = 0; column < columns; ++column)
                reading.cancelled[column] +=
                    share * std::norm(received[cell][first + column] - reading.pilots[first + column]);
    }
    return block;
}

std::optional<Observation> offsetOfPrefixes(const Excerpt& excerpt, const PilotPlan& plan, const Clock& clock,
                                            Range beats)
{
    const Demodulator demodulator(excerpt, plan.numerology, clock);
    Demodulator::PrefixMatch match;
    for (Index beat = beats.begin; beat < beats.end; ++beat)
        for (const double seconds : plan.symbolSeconds)
            if (plan.usedBeats[plan.beatInFrame(beat)])
                demodulator.matchPrefix(toDouble(beat) * plan.beatSeconds + seconds, match);
    const double likeness = std::norm(match.product) / (match.power * match.power);
    if (!(likeness * match.samples > 2))
        return std::nullopt;
    return scaledBy({std::arg(match.product), (1.001 - likeness) / (2 * likeness * match.samples)},
                    plan.numerology.spacingHz / radiansPerTurn);
}

BlockReading followBlock(const Excerpt& excerpt, Range beats, std::span<Follower* const> group)
{
    constexpr double leastEvidence = 6;
    BlockReading block = readBlock(excerpt, beats, group);
    if (block.cells.empty())
        return block;
    const PilotPlan& shared = group.front()->plan;
    const bool hasPairs = shared.ports.front().rows.size() > 1;
    const auto ofPrefixes = hasPairs ? std::nullopt : offsetOfPrefixes(excerpt, shared, block.clock, beats);
    for (std::size_t cell = 0; cell < group.size(); ++cell) {
        const CellReading& reading = block.cells[cell];
        if (cell > 0)
            group[cell]->clock.takeDriftOf(group.front()->clock, middleOf(block.grid, shared));
        if (!(reading.channel.evidence > leastEvidence && reading.channel.signal > 0))
            continue;
        Follower& follower = *group[cell];
        std::optional<Observation> offsetHz = hasPairs ? offsetOfPilots(reading, follower.plan) : ofPrefixes;
        if (!hasPairs && offsetHz)
            offsetHz->value -= reading.expected.offsetHz;
        const Observation delay = delayOf(reading, follower.plan);
        if (std::isfinite(delay.variance + (offsetHz ? offsetHz->variance : 0)))
            follower.clock.update(middleOf(block.grid, shared), delay, offsetHz);
    }
    return block;
}

} // namespace fadescope::cells
