#include "core/cells/gain_series.h"

#include "core/dsp/phasors.h"
#include "core/fading/delay_profile.h"

#include <array>
#include <utility>

namespace fadescope::cells {

bool GainRun::fades() const
{
    const double count = toDouble(gains.size());
    double mean = 0;
    double meanSquare = 0;
    for (const Sample gain : gains) {
        mean += std::norm(gain) / count;
        meanSquare += std::pow(toDouble(std::norm(gain)), 2) / count;
    }
    const double noise = noisePower();
    const double explained = 2 * std::max(0.0, mean - noise) * noise + noiseSquares / count - noise * noise;
    return meanSquare - mean * mean > explained * (1.4 + 10 / std::sqrt(count)) + 0.01 * mean * mean;
}

void GainSeries::add(const PilotPlan& plan, const BlockReading& block, const CellReading& reading)
{
    // Narrow enough to fade as one carrier does.
    const PilotPort& port = plan.ports.front();
    const int columns = port.columns();
    // Where some beats have no pilots, only the first of each half frame comes at even intervals.
    const bool hasEveryBeat = std::ranges::count(plan.usedBeats, false) == 0;
    const Index beatsApart = hasEveryBeat ? 1 : std::ssize(plan.usedBeats) / 2;
    const std::size_t rowsEach = std::min<std::size_t>(2, port.rows.size());
    const std::size_t perBeat = hasEveryBeat ? port.rows.size() / rowsEach : 1;
    for (std::size_t place = 0; place < block.grid.beats().size(); ++place) {
        const Index beat = block.grid.beats()[place];
        for (std::size_t part = 0; part < perBeat && beat % beatsApart == 0; ++part) {
            const std::size_t first = place * port.size() + part * rowsEach * columns;
            // Like the squares of a chessboard, so that both have the same channel, and differ by noise
            // alone.
            std::array<Sample, 2> sums{};
            std::array<float, 2> counts{};
            double seconds = 0;
            for (std::size_t row = 0; row < rowsEach; ++row) {
                const PilotRow& pilots = port.rows[part * rowsEach + row];
                seconds = block.clock.secondsOf(toDouble(beat) * plan.beatSeconds +
                                                plan.symbolSeconds[pilots.symbol]);
                for (int column = 0; column < columns; ++column) {
                    const double offsetHz = pilots.carriers[column] * plan.numerology.spacingHz;
                    if (std::abs(offsetHz) > reachHz)
                        continue;
                    const std::size_t half = (row + column) % 2;
                    sums.at(half) += times(reading.pilots[first + row * columns + column],
                                           phasorOf(offsetHz * reading.expected.delaySeconds +
                                                    (block.clock.offsetHz - m_referenceHz) * seconds));
                    ++counts.at(half);
                }
            }
            append(seconds, plan.beatSeconds * toDouble(beatsApart) / toDouble(perBeat),
                   (sums[0] / counts[0] + sums[1] / counts[1]) / 2.0F,
                   (sums[0] / counts[0] - sums[1] / counts[1]) / 2.0F,
                   std::span(reading.channel.response).subspan(first, columns));
        }
    }
}

void GainSeries::append(double seconds, double stepSeconds, Sample gain, Sample noise,
                        std::span<const Sample> response)
{
    constexpr std::size_t mostGains = 1 << 21;
    constexpr std::size_t mostResponses = 1024;
    constexpr std::size_t columns = fading::DelayProfile::responseColumns;
    const double apart = seconds - std::exchange(m_lastSeconds, seconds);
    if (m_run.gains.empty() || m_run.stepSeconds != stepSeconds || std::abs(apart / stepSeconds - 1) > 0.25) {
        if (m_run.gains.size() > m_longest.gains.size())
            m_longest = std::move(m_run);
        m_run = {seconds, stepSeconds};
    }
    if (m_run.gains.size() == mostGains)
        return;
    m_run.gains.push_back(gain);
    m_run.noiseSum += std::norm(noise);
    m_run.noiseSquares += std::pow(toDouble(std::norm(noise)), 2);
    for (std::size_t column = 0; column < columns && m_run.gains.size() <= mostResponses; ++column)
        m_run.responsePowers.push_back(std::norm(response[column * response.size() / columns]));
}

} // namespace fadescope::cells
