#include "core/cells/channel_estimator.h"

#include "core/dsp/phasors.h"

#include <map>
#include <numeric>

namespace fadescope::cells {
namespace {

double meanPowerOf(std::span<const double> powers)
{
    return std::reduce(powers.begin(), powers.end()) / toDouble(powers.size());
}

/// The first few functions against the rough half, as two samples of exponential values.
double evidenceIn(std::span<const double> powers, double count)
{
    const std::span<const double> rough = powers.last(powers.size() / 2);
    const double noise = meanPowerOf(rough);
    const double noiseCount = toDouble(rough.size());
    double best = 0;
    for (const int functions : {1, 2, 4, 8}) {
        const double signal = meanPowerOf(powers.first(functions));
        if (!(signal > noise && noise > 0))
            continue;
        const double pooled = (functions * signal + noiseCount * noise) / (functions + noiseCount);
        best = std::max(
            best, count * (noiseCount * std::log(pooled / noise) + functions * std::log(pooled / signal)));
    }
    return best;
}

} // namespace

ChannelEstimator::ChannelEstimator(const PilotPlan& plan, const PilotPort& port)
    : m_columns(port.columns()),
      m_mostIndependentBeats(4 * toDouble(std::ranges::count(plan.usedBeats, true)))
{
    const int rows = toInt(port.rows.size());
    for (const PilotRow& row : port.rows) {
        for (const int carrier : row.carriers) {
            m_pilotHz.push_back(carrier * plan.numerology.spacingHz);
            m_pilotSeconds.push_back(plan.symbolSeconds[row.symbol]);
        }
    }
    const int width = std::min(plan.tileColumns, m_columns);
    const int tiles = toInt(divideRoundingUp(m_columns, width));
    m_tileSize = rows * width;
    const auto scaled = [](const std::vector<double>& values, const std::vector<int>& places, int place) {
        const auto [low, high] = std::ranges::minmax(places, {}, [&](int at) { return values[at]; });
        const double range = values[high] - values[low];
        return range > 0 ? 2 * (values[place] - values[low]) / range - 1 : 0;
    };
    // Only the tiles across the centre differ from the rest.
    std::map<std::vector<double>, std::shared_ptr<const TileBasis>> byShape;
    for (int index = 0; index < tiles; ++index) {
        Tile tile{.ownColumns = {index * m_columns / tiles, (index + 1) * m_columns / tiles}};
        const int first = std::min(toInt(tile.ownColumns.begin), m_columns - width);
        std::vector<double> shape;
        for (int point = 0; point < m_tileSize; ++point) {
            tile.pilots.push_back(point / width * m_columns + first + point % width);
            shape.push_back(std::round(m_pilotHz[tile.pilots.back()] - m_pilotHz[first]));
        }
        std::shared_ptr<const TileBasis>& basis = byShape[shape];
        if (!basis) {
            std::vector<TilePoint> points;
            for (const int pilot : tile.pilots)
                points.push_back(
                    {scaled(m_pilotHz, tile.pilots, pilot), scaled(m_pilotSeconds, tile.pilots, pilot)});
            basis = std::make_shared<const TileBasis>(points, rows > 2 ? 2 : 0);
        }
        tile.basis = basis;
        m_tiles.push_back(std::move(tile));
    }
}

std::vector<float> ChannelEstimator::project(std::span<const Sample> pilots,
                                             std::span<const Sample> turns) const
{
    const std::size_t beats = pilots.size() / turns.size();
    std::vector<float> weights(m_tiles.size() * beats * 2 * m_tileSize);
    std::span<float> rest = weights;
    std::vector<Sample> turned(pilots.size());
    for (std::size_t first = 0; first < pilots.size(); first += turns.size())
        multiplyEach(pilots.subspan(first), turns, std::span(turned).subspan(first));
    std::vector<Sample> values(m_tileSize);
    for (const Tile& tile : m_tiles) {
        for (std::size_t beat = 0; beat < beats; ++beat, rest = rest.subspan(2 * m_tileSize)) {
            for (int point = 0; point < m_tileSize; ++point)
                values[point] = turned[beat * turns.size() + tile.pilots[point]];
            combineRows(tile.basis->byPoint, values, rest.first(2 * m_tileSize));
        }
    }
    return weights;
}

/// Traffic and spurs hit some pilots harder than others, and so some functions, where they would pass for
/// signal. The pilots' own powers show by how much, as far as they are not the signal's.
void ChannelEstimator::evenOutNoise(std::span<double> powers, std::span<const Sample> pilots) const
{
    const std::size_t beatPilots = m_pilotHz.size();
    const int width = m_tileSize / toInt(beatPilots / m_columns);
    std::vector<double> pilotPowers(beatPilots);
    for (std::size_t first = 0; first < pilots.size(); first += beatPilots)
        for (std::size_t pilot = 0; pilot < beatPilots; ++pilot)
            pilotPowers[pilot] += std::norm(pilots[first + pilot]);
    std::vector<double> pointPowers(m_tileSize);
    for (const Tile& tile : m_tiles)
        for (int point = 0; point < m_tileSize; ++point)
            pointPowers[point] += pilotPowers[tile.pilots[point]] * toDouble(beatPilots) /
                                  toDouble(pilots.size() * m_tiles.size());
    const double mean = meanPowerOf(pointPowers);
    std::vector<double> ofRows(m_tileSize);
    std::vector<double> withinRows(m_tileSize);
    for (int point = 0; point < m_tileSize; ++point) {
        const double rowPower = meanPowerOf(std::span(pointPowers).subspan(point / width * width, width));
        for (int function = 0; function < m_tileSize; ++function) {
            const double weight = std::pow(m_tiles.front().basis->byPoint[point * m_tileSize + function], 2);
            ofRows[function] += weight * (rowPower - mean);
            withinRows[function] += weight * (pointPowers[point] - rowPower);
        }
    }
    const std::vector<double> measured(powers.begin(), powers.end());
    for (int pass = 0; pass < 4 && mean > 0; ++pass) {
        // A signal's power hardly differs from row to row, but does along one.
        const double noiseShare = meanPowerOf(powers.last(m_tileSize / 4)) / mean;
        const double ofRowsShare = std::clamp(8 * noiseShare, 0.0, 1.0);
        const double withinRowsShare = std::clamp(1.5 * noiseShare, 0.0, 1.0);
        for (int function = 0; function < m_tileSize; ++function)
            powers[function] =
                std::max(0.1 * measured[function], measured[function] - ofRowsShare * ofRows[function] -
                                                       withinRowsShare * withinRows[function]);
    }
}

std::vector<int> ChannelEstimator::chooseFunctions(std::span<const double> powers, double count,
                                                   Fit fit) const
{
    const int mostKept = m_tileSize * 3 / 4;
    const double noise = meanPowerOf(powers.subspan(mostKept));
    // Bursts of traffic scatter the powers more than steady noise does.
    double scatter = 0;
    for (const double power : powers.subspan(mostKept))
        scatter += (power - noise) * (power - noise) / (m_tileSize - mostKept - 1);
    const double worthKeeping =
        (fit == Fit::Plain ? 3 : 1) * noise + 2 * std::sqrt(std::max(scatter, noise * noise / count));
    std::vector<int> kept;
    for (int timeDegree = 0; timeDegree <= 2; ++timeDegree) {
        std::vector<int> ofDegree;
        std::size_t bestCount = 0;
        double gain = 0;
        double bestGain = 0;
        for (int function = 0; function < mostKept; ++function) {
            if (m_tiles.front().basis->timeDegrees[function] != timeDegree)
                continue;
            ofDegree.push_back(function);
            gain += powers[function] - worthKeeping;
            if (gain > bestGain) {
                bestGain = gain;
                bestCount = ofDegree.size();
            }
        }
        // One too many costs a little precision. One too few would lose some of the signal.
        const std::size_t spare = fit == Fit::Full && (timeDegree == 0 || bestCount > 0) ? 1 : 0;
        std::copy_n(ofDegree.begin(), std::min(ofDegree.size(), bestCount + spare), std::back_inserter(kept));
    }
    return kept;
}

void ChannelEstimator::rebuild(const Tile& tile, std::span<const float> weights, std::span<const int> kept,
                               std::span<const Sample> pilots, std::span<const Sample> turns,
                               ChannelEstimate& estimate) const
{
    const std::size_t beats = pilots.size() / turns.size();
    // For each point: the products of pilot and channel, and the squares of what is left.
    std::vector<double> products(m_tileSize);
    std::vector<double> leftOvers(m_tileSize);
    std::vector<char> isOwn;
    for (const int pilot : tile.pilots)
        isOwn.push_back(
            pilot % m_columns >= tile.ownColumns.begin && pilot % m_columns < tile.ownColumns.end ? 1 : 0);
    std::vector<float> smooth(2 * m_tileSize);
    std::vector<Sample> keptWeights(kept.size());
    std::vector<float> functions;
    for (const int function : kept)
        std::copy_n(&tile.basis->byFunction[function * m_tileSize], m_tileSize,
                    std::back_inserter(functions));
    for (std::size_t beat = 0; beat < beats; ++beat, weights = weights.subspan(2 * m_tileSize)) {
        for (std::size_t at = 0; at < kept.size(); ++at)
            keptWeights[at] = {weights[kept[at]], weights[m_tileSize + kept[at]]};
        combineRows(functions, keptWeights, smooth);
        for (int point = 0; point < m_tileSize; ++point) {
            const std::size_t place = beat * turns.size() + tile.pilots[point];
            const Sample channel =
                timesConjugate({smooth[point], smooth[m_tileSize + point]}, turns[tile.pilots[point]]);
            products[point] += timesConjugate(pilots[place], channel).real();
            leftOvers[point] += std::norm(pilots[place] - channel);
            if (isOwn[point] != 0)
                estimate.response[place] = channel;
        }
    }

    const double tileNoise =
        std::reduce(leftOvers.begin(), leftOvers.end()) / toDouble(beats * (m_tileSize - kept.size()));
    const double rows = toDouble(turns.size()) / m_columns;
    for (int point = 0; point < m_tileSize; ++point) {
        if (isOwn[point] == 0)
            continue;
        // The share of a pilot's noise that passes for channel.
        double leverage = 0;
        for (const int function : kept)
            leverage += std::pow(tile.basis->byPoint[point * m_tileSize + function], 2);
        const int column = tile.pilots[point] % m_columns;
        const double leftOver = leftOvers[point] / toDouble(beats);
        const double noise = leverage < 0.7 ? leftOver / (1 - leverage) : tileNoise;
        estimate.signalPowers[column] += (products[point] / toDouble(beats) - leverage * noise) / rows;
        estimate.noisePowers[column] += (leftOver + leverage * noise) / rows;
    }
}

ChannelEstimate ChannelEstimator::estimate(std::span<const Sample> pilots, Misalignment expected,
                                           Fit fit) const
{
    std::vector<Sample> turns(m_pilotHz.size());
    for (std::size_t pilot = 0; pilot < turns.size(); ++pilot)
        turns[pilot] =
            phasorOf(m_pilotHz[pilot] * expected.delaySeconds - m_pilotSeconds[pilot] * expected.offsetHz);
    const std::vector<float> weights = project(pilots, turns);
    const std::size_t beats = pilots.size() / turns.size();
    const double count = toDouble(beats * m_tiles.size());
    std::vector<double> powers(m_tileSize);
    for (std::size_t first = 0; first < weights.size(); first += m_tileSize)
        for (int function = 0; function < m_tileSize; ++function)
            powers[function] += toDouble(weights[first + function]) * weights[first + function] / count;

    ChannelEstimate estimate{std::vector<Sample>(pilots.size()), std::vector<double>(m_columns),
                             std::vector<double>(m_columns)};
    evenOutNoise(powers, pilots);
    const std::vector<int> kept = chooseFunctions(powers, count, fit);
    estimate.noiseShare = toDouble(kept.size()) / m_tileSize;
    for (std::size_t tile = 0; tile < m_tiles.size(); ++tile)
        rebuild(m_tiles[tile], std::span(weights).subspan(tile * beats * 2 * m_tileSize), kept, pilots, turns,
                estimate);
    estimate.signal = meanPowerOf(estimate.signalPowers);
    estimate.noise = meanPowerOf(estimate.noisePowers);
    estimate.evidence =
        evidenceIn(powers, std::min(toDouble(beats), m_mostIndependentBeats) * toDouble(m_tiles.size()));
    return estimate;
}

} // namespace fadescope::cells
