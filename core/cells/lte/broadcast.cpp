#include "core/cells/lte/broadcast.h"

#include "core/cells/channel_estimator.h"
#include "core/cells/lte/broadcast_code.h"
#include "core/dsp/phasors.h"

namespace fadescope::cells::lte {
namespace {

constexpr int frameNumbers = 1024;

/// The two ports that send an element and its partner.
std::pair<int, int> portsOfElement(std::size_t element, int ports)
{
    const int first = ports == 4 ? toInt(element / 2 % 2) : 0;
    return {first, first + ports / 2};
}

/// Subframe 0 of each frame, with every port's channel.
class BroadcastFrames {
public:
    BroadcastFrames(const Excerpt& excerpt, const Cell& cell, const Clock& clock)
        : m_plan(planOf(cell)), m_grid(excerpt, m_plan, clock, m_plan.beatsIn(excerpt.span(), clock)),
          m_elements(broadcastElements(cell))
    {
        for (const PilotPort& port : m_plan.ports)
            if (count() > 0)
                m_responses.push_back(
                    ChannelEstimator(m_plan, port).estimate(m_grid.pilotsOf(port)).response);
    }

    Index count() const { return std::ssize(m_grid.beats()); }
    double cellSecondsOf(Index frame) const { return toDouble(m_grid.beats()[frame]) * subframeSeconds; }
    const std::vector<ResourceElement>& elements() const { return m_elements; }

    /// Between the pilots of the port's last two rows, which together fill every third carrier.
    Sample channel(Index frame, int port, int carrier) const
    {
        const PilotPort& pilots = m_plan.ports[port];
        Sample sum;
        float weights = 0;
        for (std::size_t row = pilots.rows.size() - 2; row < pilots.rows.size(); ++row) {
            for (int column = 0; column < pilots.columns(); ++column) {
                const float weight =
                    std::max(0.0F, 4 - toFloat(std::abs(pilots.rows[row].carriers[column] - carrier)));
                sum += weight * m_responses[port][frame * pilots.size() + row * pilots.columns() + column];
                weights += weight;
            }
        }
        return sum / weights;
    }

    std::vector<Sample> equalised(Index frame, int ports) const
    {
        std::vector<Sample> symbols;
        for (std::size_t element = 0; element < m_elements.size(); ++element) {
            const ResourceElement own = m_elements[element];
            const ResourceElement partner = m_elements[element ^ 1];
            const auto [first, second] = portsOfElement(element, ports);
            Sample symbol = timesConjugate(received(frame, own), channel(frame, first, own.carrier));
            if (ports > 1)
                symbol += timesConjugate(channel(frame, second, partner.carrier), received(frame, partner)) *
                          (element % 2 == 0 ? 1.0F : -1.0F);
            symbols.push_back(symbol);
        }
        return symbols;
    }

private:
    static PilotPlan planOf(Cell cell)
    {
        cell.subframes = 1;
        return pilotPlan(cell, centralBlocks, 4);
    }
    Sample received(Index frame, ResourceElement element) const
    {
        return m_grid.symbol(frame, element.symbol)[element.carrier];
    }

    PilotPlan m_plan;
    Grid m_grid;
    std::vector<ResourceElement> m_elements;
    std::vector<std::vector<Sample>> m_responses;
};

/// It numbers the first of the frames.
std::optional<Mib> firstDecoded(const BroadcastFrames& frames, const Cell& cell)
{
    for (const int ports : {2, 1, 4}) {
        std::vector<std::vector<Sample>> symbols;
        for (Index frame = 0; frame < frames.count(); ++frame)
            symbols.push_back(frames.equalised(frame, ports));
        for (Index first = 0; first < frames.count(); ++first) {
            // Only the first frame may be in the middle of its MIB.
            for (int part = 0; part < (first == 0 ? framesPerMib : 1); ++part) {
                const Index count = std::min<Index>(framesPerMib - part, frames.count() - first);
                if (auto mib = decodeBroadcast(cell, std::span(symbols).subspan(first, count), part, ports)) {
                    mib->frameNumber = toInt((mib->frameNumber + frameNumbers - first) % frameNumbers);
                    return mib;
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::array<Sample, 4> precoded(std::span<const Sample> symbols, std::size_t element, int ports)
{
    std::array<Sample, 4> sent{};
    const auto [first, second] = portsOfElement(element, ports);
    const float scale = ports == 1 ? 1 : 1 / std::numbers::sqrt2_v<float>;
    sent.at(second) = std::conj(symbols[element ^ 1]) * (element % 2 == 0 ? -scale : scale);
    sent.at(first) = symbols[element] * scale;
    return sent;
}

void readAndCancelBroadcast(Excerpt& excerpt, Cell& cell, const Clock& clock)
{
    const BroadcastFrames frames(excerpt, cell, clock);
    cell.frameStartSeconds = clock.secondsOf(frames.count() > 0 ? frames.cellSecondsOf(0) : 0);
    cell.mib = firstDecoded(frames, cell);
    if (!cell.mib)
        return;
    const Numerology numerology = cell.numerology(centralBlocks);
    Modulator modulator(excerpt, numerology, clock);
    Mib mib = *cell.mib;
    for (Index frame = 0; frame < frames.count();
         ++frame, mib.frameNumber = (mib.frameNumber + 1) % frameNumbers) {
        const std::vector<Sample> symbols = broadcastSymbols(cell, mib);
        const std::vector<Sample> heard = frames.equalised(frame, mib.ports);
        std::vector<Sample> expected(symbols.size());
        double match = 0;
        double energy = 0;
        for (std::size_t element = 0; element < symbols.size(); ++element) {
            const std::array<Sample, 4> sent = precoded(symbols, element, mib.ports);
            for (int port = 0; port < mib.ports; ++port)
                expected[element] +=
                    times(sent.at(port), frames.channel(frame, port, frames.elements()[element].carrier));
            match += timesConjugate(heard[element], symbols[element]).real();
            energy += std::norm(expected[element]);
        }
        // Its power against the reference signals' is the operator's choice.
        const float scale =
            energy > 0 ? toFloat(match / energy / (mib.ports == 1 ? 1 : std::numbers::sqrt2)) : 0;
        for (int symbol = cell.symbolsPerSlot(); symbol < cell.symbolsPerSlot() + 4; ++symbol) {
            std::vector<Sample> carriers(numerology.width());
            for (std::size_t element = 0; element < symbols.size(); ++element)
                if (frames.elements()[element].symbol == symbol)
                    carriers[numerology.halfWidth + frames.elements()[element].carrier] =
                        -scale * expected[element];
            modulator.add(frames.cellSecondsOf(frame) + cell.symbolSeconds(symbol),
                          cell.prefixSeconds(symbol), carriers);
        }
    }
}

} // namespace fadescope::cells::lte
