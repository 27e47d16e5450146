#include "core/sim/cell_signals.h"

#include "core/cells/lte/broadcast.h"
#include "core/cells/lte/broadcast_code.h"
#include "core/dsp/phasors.h"
#include "core/sim/gaussian.h"

#include <memory>
#include <utility>

namespace fadescope::sim {
namespace {

namespace lte = cells::lte;
namespace wimax = cells::wimax;

/// The symbols of one beat, each from its lowest carrier up. Empty ones are silent.
using BeatSymbols = std::vector<std::vector<Sample>>;

/// Which of so many resources carry traffic: just that share of them, in the mean.
std::vector<bool> loadedResources(int count, double load, Random& random)
{
    const auto used = Index(load * count + toDouble(random() % 1024) / 1024);
    const Index first = Index(random() % count);
    std::vector<bool> loaded(count);
    for (Index at = 0; at < used; ++at)
        loaded[(first + at) % count] = true;
    return loaded;
}

/// Turns beats of symbols into samples.
struct Downlink {
    cells::Numerology numerology;
    double beatSeconds = 0;
    std::vector<double> symbolSeconds;
    std::vector<double> prefixesSeconds;
    float amplitude = 1;
    double usableHz = INFINITY;
    std::function<BeatSymbols(Index beat)> symbolsOf;

    std::function<Waveform()> stream(double rateHz, double delaySeconds, double clockError) const
    {
        const cells::Clock clock{delaySeconds, -clockError};
        const auto excerpt = std::make_shared<cells::Excerpt>(cells::Excerpt{{}, rateHz});
        const auto modulator = std::make_shared<cells::Modulator>(*excerpt, numerology, clock);
        return [=, *this, beat = Index(std::floor(-delaySeconds / beatSeconds)), done = Index(0)]() mutable {
            const double cellSeconds = toDouble(beat) * beatSeconds;
            const Index end =
                std::max(done, Index(std::ceil(clock.secondsOf(cellSeconds + beatSeconds) * rateHz - 1e-3)));
            excerpt->startSeconds = toDouble(done) / rateHz;
            excerpt->samples.assign(end - std::exchange(done, end), Sample());
            BeatSymbols symbols = symbolsOf(beat++);
            for (std::size_t symbol = 0; symbol < symbols.size(); ++symbol) {
                for (int carrier = -numerology.halfWidth; Sample & value : symbols[symbol])
                    value *= std::abs(carrier++) * numerology.spacingHz < usableHz ? amplitude : 0;
                if (!symbols[symbol].empty())
                    modulator->add(cellSeconds + symbolSeconds[symbol], prefixesSeconds[symbol],
                                   symbols[symbol]);
            }
            return excerpt->samples;
        };
    }
};

/// Fills the subframes of one LTE cell. TDD has configuration 1, with three symbols in a special subframe.
class LteSubframes {
public:
    LteSubframes(const lte::Cell& cell, double load, Random random)
        : m_cell(cell), m_load(load), m_random(random)
    {
        for (int port = 0; port < cell.mib->ports; ++port)
            m_ports.push_back(lte::referenceSignals(cell, port, cell.mib->resourceBlocks));
    }

    BeatSymbols operator()(Index beat)
    {
        constexpr Index cycle = 1024 * lte::subframesPerFrame;
        const int inCycle = toInt((beat % cycle + cycle) % cycle);
        const int subframe = inCycle % lte::subframesPerFrame;
        const int whole = 2 * m_cell.symbolsPerSlot();
        const int count =
            m_cell.duplex == lte::Duplex::Fdd ? whole : std::array{whole, 3, 0, 0, whole}.at(subframe % 5);
        const int blocks = m_cell.mib->resourceBlocks;
        const int carriers = lte::carriersPerBlock * blocks;
        m_symbols.assign(count, std::vector<Sample>(carriers + 1));
        const std::vector<bool> loaded = loadedResources(blocks, m_load, m_random);
        for (int symbol = 0; symbol < count; ++symbol)
            for (int index = 0; index < carriers; ++index)
                if (loaded[index / lte::carriersPerBlock])
                    put(symbol, lte::carrierOf(index, carriers), qpskSymbol(m_random));
        putSync(subframe);
        if (subframe == 0)
            putBroadcast(inCycle / lte::subframesPerFrame);
        for (int port = 0; port < std::ssize(m_ports); ++port) {
            const Sample* sent = m_ports[port].sent[subframe].data();
            for (const cells::PilotRow& row : m_ports[port].rows)
                for (const int carrier : row.carriers)
                    put(row.symbol, carrier, *sent++ * gainOfPort(port));
        }
        return m_symbols;
    }

private:
    /// The antennas stand together, so their paths differ only in phase.
    static Sample gainOfPort(int port) { return phasorOf(0.25 * port); }

    void put(int symbol, int carrier, Sample value)
    {
        if (symbol >= 0 && symbol < std::ssize(m_symbols))
            m_symbols[symbol][m_symbols[symbol].size() / 2 + carrier] = value;
    }

    void putSync(int subframe)
    {
        const int before = subframe % 5 * 2 * m_cell.symbolsPerSlot();
        const auto primary = lte::primarySync(m_cell.id % 3);
        const auto secondary = lte::secondarySync(m_cell.id, subframe >= 5);
        for (int at = -5; at < lte::syncCarriers + 5; ++at) {
            const bool isUsed = at >= 0 && at < lte::syncCarriers;
            const int carrier = lte::carrierOf(at, lte::syncCarriers);
            put(m_cell.primarySyncSymbol() - before, carrier, isUsed ? primary.at(at) : Sample());
            put(m_cell.secondarySyncSymbol() - before, carrier, isUsed ? secondary.at(at) : 0);
        }
    }

    void putBroadcast(int frameNumber)
    {
        lte::Mib mib = *m_cell.mib;
        mib.frameNumber = frameNumber;
        const std::vector<Sample> symbols = lte::broadcastSymbols(m_cell, mib);
        for (std::size_t index = 0; const lte::ResourceElement element : lte::broadcastElements(m_cell)) {
            Sample sum;
            for (int port = 0; const Sample sent : lte::precoded(symbols, index++, mib.ports))
                sum += sent * gainOfPort(port++);
            put(element.symbol, element.carrier, sum);
        }
    }

    lte::Cell m_cell;
    double m_load;
    Random m_random;
    std::vector<cells::PilotPort> m_ports;
    BeatSymbols m_symbols;
};

} // namespace

int Network::resourceBlocksAt(double rateHz) const
{
    int widest = lte::centralBlocks;
    for (const int blocks : lte::bandwidthsInBlocks)
        widest = blocks * lte::blockHz < 0.8 * rateHz ? blocks : widest;
    return resourceBlocks.value_or(widest);
}

double Network::wimaxSpacingHzAt(double rateHz)
{
    return rateHz >= 11.2e6 ? 10937.5 : rateHz >= 10e6 ? 9765.625 : 7812.5;
}

std::function<Waveform()> wimaxStream(const wimax::Cell& cell, const Network& network, double delaySeconds,
                                      double rateHz, Random random)
{
    const cells::PilotPlan plan = wimax::pilotPlan(cell);
    const cells::PilotPort& port = plan.ports.front();
    const int halfWidth = plan.numerology.halfWidth;
    std::vector<Sample> preamble(plan.numerology.width());
    for (int column = 0; column < port.columns(); ++column)
        preamble[halfWidth + port.rows.front().carriers[column]] = port.sent.front()[column];
    Downlink downlink{plan.numerology, plan.beatSeconds};
    // The rest of the frame is the uplink's.
    for (int symbol = 0; cell.symbolSeconds(symbol) < 0.6 * plan.beatSeconds; ++symbol)
        downlink.symbolSeconds.push_back(cell.symbolSeconds(symbol));
    downlink.prefixesSeconds.assign(downlink.symbolSeconds.size(), plan.numerology.prefixSeconds);
    downlink.amplitude = toFloat(1 / std::sqrt(port.columns()));
    downlink.symbolsOf = [=, count = downlink.symbolSeconds.size(),
                          load = network.load](Index /*beat*/) mutable {
        constexpr int clusterCarriers = 14;
        const int usedHalf = 420 * (halfWidth + 2) / 428;
        BeatSymbols symbols(count, std::vector<Sample>(preamble.size()));
        symbols.front() = preamble;
        const std::vector<bool> loaded = loadedResources(2 * usedHalf / clusterCarriers + 1, load, random);
        for (std::size_t symbol = 1; symbol < count; ++symbol)
            for (int index = 0; index < 2 * usedHalf; ++index)
                if (loaded[index / clusterCarriers])
                    symbols[symbol][halfWidth + lte::carrierOf(index, 2 * usedHalf)] =
                        qpskSymbol(random) / toFloat(std::sqrt(wimax::preambleBoost));
        return symbols;
    };
    return downlink.stream(rateHz, delaySeconds, network.clockError);
}

std::function<Waveform()> cellStream(cells::Standard standard, const Network& network,
                                     const SimulatedCell& cell, double rateHz, double usableHz, Random random)
{
    if (standard == cells::Standard::Wimax)
        return wimaxStream({wimax::standardPreambles().at(cell.number), Network::wimaxSpacingHzAt(rateHz)},
                           network, cell.delaySeconds, rateHz, random);
    const int blocks = network.resourceBlocksAt(rateHz);
    const lte::Cell sender{cell.number, network.duplex, network.prefix, lte::Mib{blocks, network.ports}};
    Downlink downlink{sender.numerology(blocks), lte::subframeSeconds};
    for (int symbol = 0; symbol < 2 * sender.symbolsPerSlot(); ++symbol) {
        downlink.symbolSeconds.push_back(sender.symbolSeconds(symbol));
        downlink.prefixesSeconds.push_back(sender.prefixSeconds(symbol));
    }
    downlink.amplitude = toFloat(1 / std::sqrt(lte::carriersPerBlock * blocks));
    downlink.usableHz = usableHz;
    downlink.symbolsOf = LteSubframes(sender, network.load, random);
    return downlink.stream(rateHz, cell.delaySeconds, network.clockError);
}

} // namespace fadescope::sim
