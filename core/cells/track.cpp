#include "core/cells/track.h"

#include <numeric>

namespace fadescope::cells {

Track::Track(Identity cell, const PilotPlan& plan, double offsetHz)
    : identity(std::move(cell)), delays(plan), gains(offsetHz),
      m_blockSeconds(plan.blockBeats * plan.beatSeconds), m_signals(plan.ports.front().columns()),
      m_disturbances(m_signals.size()), m_carrierTotals(plan.numerology.width())
{
    const std::vector<PilotRow>& rows = plan.ports.front().rows;
    for (int column = 0; column < columns(); ++column)
        m_columnHz.push_back((rows.front().carriers[column] + rows.back().carriers[column]) *
                             plan.numerology.spacingHz / 2);
}

bool Track::add(const PilotPlan& plan, const BlockReading& block, const CellReading& reading,
                const Clock& clock)
{
    constexpr double leastEvidence = 9;
    gains.add(plan, block, reading);
    const ChannelEstimate& channel = reading.channel;
    if (!(channel.evidence > leastEvidence && channel.signal > 0))
        return false;
    const std::vector<Index>& heard = block.grid.beats();
    const double beats = toDouble(heard.size());
    for (int column = 0; column < columns(); ++column) {
        m_signals[column] += beats * channel.signalPowers[column];
        m_disturbances[column] += beats * (channel.noisePowers[column] + reading.cancelled[column]);
    }
    for (std::size_t carrier = 0; carrier < m_carrierTotals.size(); ++carrier)
        m_carrierTotals[carrier] += beats * block.carrierPowers[carrier];
    m_beats += beats;
    m_offsetSum += beats * clock.offsetHz;
    m_drift = clock.drift;
    m_heardSeconds += beats * plan.frameSeconds() / toDouble(std::ranges::count(plan.usedBeats, true));
    delays.add(reading);

    const double total = std::reduce(block.carrierPowers.begin(), block.carrierPowers.end()) -
                         block.carrierPowers[halfWidth()];
    double beside = total / columns();
    for (const int carrier : plan.ports.front().rows.front().carriers)
        beside -= block.carrierPowers[halfWidth() + carrier] / columns();
    m_besideSum += beats * beside;
    history.push_back(
        {clock.secondsOf(toDouble(heard.front() + heard.back()) / 2 * plan.beatSeconds +
                         plan.symbolSeconds.back() / 2),
         {channel.signal,
          channel.noise + std::reduce(reading.cancelled.begin(), reading.cancelled.end()) / columns(),
          total / (2 * halfWidth()), beside}});
    return true;
}

CarrierLevels Track::levelsOf(Range someColumns) const
{
    CarrierLevels sums{.beside = m_besideSum / m_beats};
    for (Index column = someColumns.begin; column < someColumns.end; ++column) {
        sums.signal += m_signals[column] / m_beats / toDouble(someColumns.size());
        sums.disturbance += m_disturbances[column] / m_beats / toDouble(someColumns.size());
    }
    const int carriers = 2 * halfWidth();
    const Range among{someColumns.begin * carriers / columns(), someColumns.end * carriers / columns()};
    for (Index index = among.begin; index < among.end; ++index)
        sums.total +=
            m_carrierTotals[index < halfWidth() ? index : index + 1] / m_beats / toDouble(among.size());
    return sums;
}

std::optional<double> Track::clockError() const
{
    constexpr double leastSeconds = 0.3;
    return m_heardSeconds > leastSeconds ? std::optional(-m_drift) : std::nullopt;
}

} // namespace fadescope::cells
