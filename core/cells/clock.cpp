#include "core/cells/clock.h"

#include <cmath>

namespace fadescope::cells {

ClockFilter::ClockFilter(Clock clock, double cellSeconds, double driftDeviation, double offsetDeviationHz)
    : m_clock(clock), m_cellSeconds(cellSeconds), m_driftVariance(driftDeviation * driftDeviation),
      m_offsetVariance(offsetDeviationHz * offsetDeviationHz)
{
}

void ClockFilter::update(double cellSeconds, Observation delaySeconds, std::optional<Observation> offsetHz)
{
    // What paths and crystals wander by in a second.
    constexpr double delayWalkSeconds = 0.2e-6;
    constexpr double driftWalk = 0.5e-6;
    constexpr double offsetWalkHz = 60;
    const double step = cellSeconds - m_cellSeconds;
    m_cellSeconds = cellSeconds;
    m_delayVariance += 2 * step * m_covariance + step * step * m_driftVariance +
                       delayWalkSeconds * delayWalkSeconds * std::abs(step);
    m_covariance += step * m_driftVariance;
    m_driftVariance += driftWalk * driftWalk * std::abs(step);
    m_offsetVariance += offsetWalkHz * offsetWalkHz * std::abs(step);

    const double delayGain = m_delayVariance / (m_delayVariance + delaySeconds.variance);
    const double driftGain = m_covariance / (m_delayVariance + delaySeconds.variance);
    m_clock.drift += driftGain * delaySeconds.value;
    m_clock.originSeconds += (delayGain - driftGain * cellSeconds) * delaySeconds.value;
    m_driftVariance -= driftGain * m_covariance;
    m_covariance *= 1 - delayGain;
    m_delayVariance *= 1 - delayGain;
    if (!offsetHz)
        return;
    const double offsetGain = m_offsetVariance / (m_offsetVariance + offsetHz->variance);
    m_clock.offsetHz += offsetGain * offsetHz->value;
    m_offsetVariance *= 1 - offsetGain;
}

void ClockFilter::takeDriftOf(const ClockFilter& other, double cellSeconds)
{
    m_clock.originSeconds += (m_clock.drift - other.m_clock.drift) * cellSeconds;
    m_clock.drift = other.m_clock.drift;
    m_driftVariance = other.m_driftVariance;
    m_covariance = 0;
}

void ClockFilter::rebase(double cellSeconds)
{
    m_clock.originSeconds = m_clock.secondsOf(cellSeconds);
    m_cellSeconds -= cellSeconds;
}

ClockFilter ClockFilter::delayed(double seconds) const
{
    ClockFilter other = *this;
    other.m_clock.originSeconds += seconds;
    other.m_delayVariance = 1e-12;
    return other;
}

} // namespace fadescope::cells
