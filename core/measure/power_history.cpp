#include "core/measure/power_history.h"

#include "core/dsp/kernels.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace fadescope {

PowerCellMaker::PowerCellMaker(Index cellSamples) : m_cellSamples(cellSamples)
{
    while (4 * m_groupSamples <= std::min<Index>(cellSamples, 64))
        m_groupSamples *= 4;
}

std::span<const float> PowerCellMaker::add(std::span<float> power)
{
    const auto addToOpenGroup = [this](std::span<const float> values) {
        m_openGroupSum = std::accumulate(values.begin(), values.end(), m_openGroupSum);
        m_openGroupSamples += std::ssize(values);
        if (m_openGroupSamples == m_groupSamples) {
            addGroups({&m_openGroupSum, 1}, std::exchange(m_openGroupSamples, 0));
            m_openGroupSum = 0;
        }
    };
    const Index head = std::min(std::ssize(power), (m_groupSamples - m_openGroupSamples) % m_groupSamples);
    addToOpenGroup(power.first(head));
    power = power.subspan(head);

    const Index tail = std::ssize(power) % m_groupSamples;
    std::span<float> sums = power.first(power.size() - tail);
    for (Index length = 1; length < m_groupSamples; length *= 4) {
        kernels::sumFours(sums, sums);
        sums = sums.first(sums.size() / 4);
    }
    addGroups(sums, m_groupSamples);
    addToOpenGroup(power.last(tail));
    return sums;
}

void PowerCellMaker::addGroups(std::span<const float> sums, Index samplesEach)
{
    const float perSample = 1 / toFloat(samplesEach);
    while (!sums.empty()) {
        const Index count = std::min(std::ssize(sums), (m_cellSamples - m_openCellSamples) / samplesEach);
        if (m_openCellSamples == 0)
            m_openCell.lowest = m_openCell.highest = sums.front() * perSample;
        PowerCell cell = m_openCell;
        float total = 0;
        for (const float sum : sums.first(count)) {
            cell.lowest = std::min(cell.lowest, sum * perSample);
            cell.highest = std::max(cell.highest, sum * perSample);
            total += sum;
        }
        m_openCell = cell;
        m_openCellSum += total;
        m_openCellSamples += count * samplesEach;
        if (m_openCellSamples == m_cellSamples)
            closeCell();
        sums = sums.subspan(count);
    }
}

void PowerCellMaker::closeCell()
{
    m_openCell.mean =
        toFloat(std::exchange(m_openCellSum, 0) / toDouble(std::exchange(m_openCellSamples, 0)));
    m_cells.push_back(m_openCell);
}

std::vector<PowerCell> PowerCellMaker::take()
{
    if (m_openGroupSamples > 0)
        addGroups({&m_openGroupSum, 1}, std::exchange(m_openGroupSamples, 0));
    m_openGroupSum = 0;
    if (m_openCellSamples > 0)
        closeCell();
    return std::exchange(m_cells, {});
}

PowerHistory::PowerHistory(TimeSpan span, double cellSeconds, std::vector<PowerCell> cells)
    : m_span(span), m_cellSeconds(cellSeconds)
{
    m_levels.front() = std::move(cells);
    while (m_levels.back().size() > 1) {
        const std::vector<PowerCell>& finer = m_levels.back();
        std::vector<PowerCell> coarser;
        for (std::size_t at = 0; at < finer.size(); at += 2) {
            const PowerCell& next = finer[std::min(at + 1, finer.size() - 1)];
            const PowerCell& left = finer[at].isKnown() ? finer[at] : next;
            const PowerCell& right = next.isKnown() ? next : left;
            coarser.push_back({std::min(left.lowest, right.lowest), (left.mean + right.mean) / 2,
                               std::max(left.highest, right.highest)});
        }
        m_levels.push_back(std::move(coarser));
    }
}

PowerHistory::Slice PowerHistory::slice(TimeSpan visible, int leastCells) const
{
    std::size_t level = 0;
    double cellSeconds = m_cellSeconds;
    for (; level + 1 < m_levels.size() && visible.durationSeconds() >= 2 * cellSeconds * leastCells; ++level)
        cellSeconds *= 2;
    const std::span<const PowerCell> cells = m_levels[level];
    const auto cellAt = [&](double seconds) {
        return std::llround((seconds - m_span.startSeconds) / cellSeconds);
    };
    const Range wanted{cellAt(visible.startSeconds), cellAt(visible.endSeconds)};
    const Range part = wanted.widened(1).within({0, std::ssize(cells)});
    return {m_span.startSeconds + toDouble(part.begin) * cellSeconds, cellSeconds,
            cells.subspan(part.begin, part.size())};
}

std::vector<double> PowerHistory::means(Index cellsEach) const
{
    const std::vector<PowerCell>& cells = m_levels.front();
    const Index wholeCells =
        std::min(std::ssize(cells), Index(m_span.durationSeconds() / m_cellSeconds + 1e-6));
    std::vector<double> result(wholeCells / cellsEach);
    for (Index at = 0; at < std::ssize(result) * cellsEach; ++at)
        result[at / cellsEach] += cells[at].mean / toDouble(cellsEach);
    return result;
}

} // namespace fadescope
