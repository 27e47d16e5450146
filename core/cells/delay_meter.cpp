#include "core/cells/delay_meter.h"

#include "core/dsp/phasors.h"

#include <numeric>

namespace fadescope::cells {

DelayMeter::DelayMeter(const PilotPlan& plan)
    : m_numerology(plan.numerology), m_beatPilots(plan.ports.front().size())
{
    // The rows of half a beat lie between each other.
    const PilotPort& port = plan.ports.front();
    const std::size_t rows = std::max<std::size_t>(1, port.rows.size() / 2);
    for (const PilotRow& row : std::span(port.rows).first(rows))
        for (const int carrier : row.carriers)
            m_places.push_back(carrier + m_numerology.halfWidth);
    std::vector<int> sorted = m_places;
    std::ranges::sort(sorted);
    const double step = toDouble(port.step()) / toDouble(rows);
    const double carriers = sorted.back() - sorted.front() + step;
    for (const int place : m_places) {
        // A pilot beside the gap at the centre stands for more of the band.
        const auto own = std::ranges::lower_bound(sorted, place);
        const double share =
            own == sorted.begin() || own + 1 == sorted.end() ? step : (own[1] - own[-1]) / 2.0;
        const double sine = std::sin(std::numbers::pi * (place - sorted.front() + step / 2) / carriers);
        m_window.push_back(toFloat(2 * sine * sine * share / carriers));
    }
    m_bandwidthHz = carriers * m_numerology.spacingHz;
    const double rangeSeconds = 1 / (port.step() * m_numerology.spacingHz);
    m_sums.resize(std::max(192, 3 * port.columns()));
    m_firstSeconds = -0.3 * rangeSeconds;
    m_stepSeconds = rangeSeconds / toDouble(m_sums.size());
}

void DelayMeter::add(const CellReading& reading)
{
    const double spacingHz = m_numerology.spacingHz;
    ChirpTransform transform(std::vector<float>(m_numerology.width(), 1), toInt(m_sums.size()),
                             -spacingHz * (m_firstSeconds + reading.expected.delaySeconds),
                             -spacingHz * m_stepSeconds);
    std::vector<Sample> carriers(m_numerology.width());
    std::vector<Sample> impulse(m_sums.size());
    std::vector<double> sums(m_sums.size());
    Index responses = 0;
    for (std::size_t first = 0; first < reading.pilots.size(); first += m_beatPilots, ++responses) {
        for (std::size_t pilot = 0; pilot < m_places.size(); ++pilot)
            carriers[m_places[pilot]] = reading.pilots[first + pilot] * m_window[pilot];
        transform.run(carriers, impulse);
        for (std::size_t step = 0; step < sums.size(); ++step)
            sums[step] += std::norm(impulse[step]);
    }
    const double floor = toDouble(responses) * reading.channel.noise *
                         std::inner_product(m_window.begin(), m_window.end(), m_window.begin(), 0.0);
    if (const auto paths = pathsIn(sums, floor, toDouble(responses)))
        if (const auto spread = spreadSecondsOf(*paths))
            m_spreadsSeconds.push_back(*spread);
    std::ranges::transform(m_sums, sums, m_sums.begin(), std::plus());
    m_floor += floor;
    m_responses += responses;
}

std::optional<DelayMeter::Paths> DelayMeter::pathsIn(std::span<const double> sums, double floor,
                                                     double responses) const
{
    // Noise that lies on these very pilots shows in the profile's median, or in a narrow band, whose paths
    // may fill most of the profile, in its lowest fifth. Wilson and Hilferty's formula gives the mean from
    // either.
    const bool isNarrow = m_bandwidthHz * m_stepSeconds * toDouble(sums.size()) < 40;
    std::vector<double> sorted(sums.begin(), sums.end());
    const auto quantile = sorted.begin() + std::ssize(sorted) / (isNarrow ? 5 : 2);
    std::ranges::nth_element(sorted, quantile);
    floor = std::max(floor,
                     *quantile /
                         std::pow(1 - 1 / (9 * responses) - (isNarrow ? 0.28 : 0) / std::sqrt(responses), 3));
    // Other cells' pilots repeat with the frame, so the floor gets no smoother after some tens of responses.
    const double least =
        std::max(floor * (1.3 + 7 / std::sqrt(std::min(responses, 40.0))), 2e-3 * std::ranges::max(sums));
    const Index skirt = std::llround(1.5 / m_bandwidthHz / m_stepSeconds);
    Paths paths{std::vector<double>(sums.size()), floor, least};
    for (Index step = 0; step < std::ssize(sums); ++step) {
        const Range around = Range{step, step + 1}.widened(skirt).within({0, std::ssize(sums)});
        for (Index near = around.begin; near < around.end && sums[step] > least; ++near)
            paths.powers[near] = sums[near] - floor;
    }
    const double total = std::reduce(paths.powers.begin(), paths.powers.end());
    if (!(total > 0))
        return std::nullopt;
    for (std::size_t step = 0; step < sums.size(); ++step) {
        paths.meanStep += toDouble(step) * paths.powers[step] / total;
        paths.variance += toDouble(step * step) * paths.powers[step] / total;
    }
    paths.variance -= paths.meanStep * paths.meanStep;
    return paths;
}

std::optional<double> DelayMeter::spreadSecondsOf(const Paths& paths) const
{
    constexpr double leastRange = 40;
    if (std::ranges::max(paths.powers) < leastRange * (paths.least - paths.floor))
        return std::nullopt;
    // The window's own spread adds to the channel's, in squares.
    return std::sqrt(std::max(0.0, paths.variance * m_stepSeconds * m_stepSeconds -
                                       1 / (3 * m_bandwidthHz * m_bandwidthHz)));
}

std::optional<fading::DelayProfile> DelayMeter::profile() const
{
    const std::optional<Paths> paths = pathsIn(m_sums, m_floor, toDouble(m_responses));
    if (!paths)
        return std::nullopt;
    const double peak = std::ranges::max(m_sums);
    fading::DelayProfile profile{.resolutionSeconds = 1 / m_bandwidthHz,
                                 .bandwidthHz = m_bandwidthHz,
                                 .noisePower = paths->floor / peak,
                                 .spreadsSeconds = m_spreadsSeconds,
                                 .responses = m_responses};
    std::ranges::sort(profile.spreadsSeconds);
    std::size_t first = 0;
    while (m_sums[first] < peak && (m_sums[first] < std::max(paths->least, 0.01 * peak) ||
                                    first + 1 == m_sums.size() || m_sums[first + 1] > m_sums[first]))
        ++first;
    for (std::size_t step = 0; step < m_sums.size(); ++step) {
        profile.delaysSeconds.push_back((toDouble(step) - toDouble(first)) * m_stepSeconds);
        profile.powers.push_back(m_sums[step] / peak);
    }
    profile.meanDelaySeconds = std::max(0.0, paths->meanStep - toDouble(first)) * m_stepSeconds;
    if (const auto spread = spreadSecondsOf(*paths)) {
        profile.leastSpreadSeconds = 0.2 * profile.resolutionSeconds;
        profile.rmsSpreadSeconds = spread > profile.leastSpreadSeconds ? spread : std::nullopt;
    }

    constexpr int points = 200;
    const double widestHz = std::min(0.4 * m_bandwidthHz, 1.5 / profile.rmsSpreadSeconds.value_or(1e-30));
    const double total = std::reduce(paths->powers.begin(), paths->powers.end());
    std::vector<Sample> turns(m_sums.size());
    for (int point = 0; point <= points; ++point) {
        const double spacingHz = widestHz * point / points;
        fillRamp(turns, 0, spacingHz * m_stepSeconds);
        std::complex<double> sum;
        for (std::size_t step = 0; step < turns.size(); ++step)
            sum += paths->powers[step] * std::complex<double>(turns[step]);
        // The correlation of the Hann window with itself.
        const double share = spacingHz / m_bandwidthHz;
        const double own = (1 - share) * (2 + std::cos(radiansPerTurn * share)) / 3 +
                           std::sin(radiansPerTurn * share) / radiansPerTurn;
        profile.spacingsHz.push_back(spacingHz);
        profile.frequencyCorrelation.push_back(std::min(1.0, std::abs(sum) / total / own));
        if (profile.leastSpreadSeconds && !profile.coherenceHz && profile.frequencyCorrelation.back() < 0.5)
            profile.coherenceHz = spacingHz;
    }
    return profile;
}

} // namespace fadescope::cells
