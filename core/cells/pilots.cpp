#include "core/cells/pilots.h"

#include "core/dsp/phasors.h"

namespace fadescope::cells {

Range PilotPlan::beatsIn(TimeSpan span, const Clock& clock) const
{
    return {Index(std::floor(clock.cellSecondsOf(span.startSeconds) / beatSeconds)),
            Index(std::ceil(clock.cellSecondsOf(span.endSeconds) / beatSeconds))};
}

Grid::Grid(const Excerpt& excerpt, const PilotPlan& plan, const Clock& clock, Range beats)
    : m_symbols(toInt(plan.symbolSeconds.size())), m_width(plan.numerology.width()),
      m_values(beats.size() * m_symbols * m_width)
{
    Demodulator demodulator(excerpt, plan.numerology, clock);
    for (Index beat = beats.begin; beat < beats.end; ++beat) {
        bool isWhole = plan.usedBeats[plan.beatInFrame(beat)];
        for (int symbol = 0; symbol < m_symbols && isWhole; ++symbol)
            isWhole = demodulator.run(
                toDouble(beat) * plan.beatSeconds + plan.symbolSeconds[symbol],
                std::span(m_values).subspan(centerOf(std::ssize(m_beats), symbol) - m_width / 2, m_width));
        if (isWhole) {
            m_beats.push_back(beat);
            m_beatsInFrame.push_back(plan.beatInFrame(beat));
        }
    }
    m_values.resize(m_beats.size() * m_symbols * m_width);
}

std::vector<double> Grid::carrierPowers() const
{
    std::vector<double> powers(m_width);
    const double share = m_width / toDouble(m_values.size());
    for (std::size_t first = 0; first < m_values.size(); first += m_width)
        for (int carrier = 0; carrier < m_width; ++carrier)
            powers[carrier] += share * std::norm(m_values[first + carrier]);
    return powers;
}

template <typename Visit>
void Grid::forEachPilot(const PilotPort& port, Visit visit) const
{
    Index pilot = 0;
    for (Index beat = 0; beat < std::ssize(m_beats); ++beat) {
        const Sample* sent = port.sent[m_beatsInFrame[beat]].data();
        for (const PilotRow& row : port.rows) {
            const Index center = centerOf(beat, row.symbol);
            for (const int carrier : row.carriers)
                visit(pilot++, center + carrier, *sent++);
        }
    }
}

std::vector<Sample> Grid::pilotsOf(const PilotPort& port) const
{
    std::vector<Sample> pilots(m_beats.size() * port.size());
    forEachPilot(port, [&](Index pilot, Index place, Sample sent) {
        pilots[pilot] = timesConjugate(m_values[place], sent);
    });
    return pilots;
}

void Grid::cancel(const PilotPort& port, std::span<const Sample> response)
{
    forEachPilot(port, [&](Index pilot, Index place, Sample sent) {
        m_values[place] -= times(response[pilot], sent);
    });
}

void cancelInSamples(Excerpt& excerpt, const PilotPlan& plan, const Clock& clock, const PilotPort& port,
                     std::span<const Index> beats, std::span<const Sample> response)
{
    Modulator modulator(excerpt, plan.numerology, clock);
    std::vector<Sample> carriers;
    const Sample* gain = response.data();
    for (const Index beat : beats) {
        const Sample* sent = port.sent[plan.beatInFrame(beat)].data();
        for (const PilotRow& row : port.rows) {
            carriers.assign(plan.numerology.width(), Sample());
            for (const int carrier : row.carriers)
                carriers[carrier + plan.numerology.halfWidth] = -times(*gain++, *sent++);
            modulator.add(toDouble(beat) * plan.beatSeconds + plan.symbolSeconds[row.symbol],
                          plan.numerology.prefixSeconds, carriers);
        }
    }
}

} // namespace fadescope::cells
