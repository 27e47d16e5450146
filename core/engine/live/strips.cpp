#include "core/engine/live/strips.h"

#include <cmath>

namespace fadescope {

HistoryStrip::HistoryStrip(double cellSeconds, double keptSeconds)
    : m_cellSeconds(cellSeconds), m_keptCells(std::llround(keptSeconds / cellSeconds) + 2)
{
}

void HistoryStrip::beginRun(double startSeconds)
{
    const Index first = std::llround((startSeconds - m_startSeconds) / m_cellSeconds);
    if (m_cells.empty() || first < 0 || first > std::ssize(m_cells) + m_keptCells) {
        m_cells.clear();
        m_startSeconds = startSeconds;
    } else {
        m_cells.resize(first, PowerCell::unknown());
    }
}

void HistoryStrip::append(std::span<const PowerCell> cells)
{
    // In round numbers and seldom, so that the pyramid's coarser cells stay the same while it scrolls.
    constexpr Index step = 1024;
    m_cells.insert(m_cells.end(), cells.begin(), cells.end());
    const Index surplus = (std::ssize(m_cells) - m_keptCells) / step * step;
    if (surplus <= m_keptCells / 8)
        return;
    m_cells.erase(m_cells.begin(), m_cells.begin() + surplus);
    m_startSeconds += toDouble(surplus) * m_cellSeconds;
}

PowerHistory HistoryStrip::history(std::optional<TimeSpan> span) const
{
    const auto cellAt = [this](double seconds) {
        return Index(std::ceil((seconds - m_startSeconds) / m_cellSeconds - 1e-6));
    };
    const Range all{0, std::ssize(m_cells)};
    const Range part = span ? Range{cellAt(span->startSeconds), cellAt(span->endSeconds)}.within(all) : all;
    const TimeSpan covered{toDouble(part.begin) * m_cellSeconds, toDouble(part.end) * m_cellSeconds};
    return {covered.shifted(m_startSeconds),
            m_cellSeconds,
            {m_cells.begin() + part.begin, m_cells.begin() + part.end}};
}

void WaterfallStrip::setColumn(Index column, const Spectrum& spectrum)
{
    if (spectrum.empty())
        return;
    m_band = spectrum.wholeBand().shifted(-spectrum.binWidthHz() / 2);
    m_rbwHz = spectrum.rbwHz;
    while (!m_levelsDb.empty() && m_firstColumn < column - columns) {
        m_levelsDb.pop_front();
        ++m_firstColumn;
    }
    if (m_levelsDb.empty())
        m_firstColumn = column;
    m_levelsDb.resize(column - m_firstColumn + 1);
    Waterfall single({}, m_band, 1, bins);
    single.setColumn(0, spectrum.average);
    m_levelsDb.back() = std::move(single.levelsDb);
}

Waterfall WaterfallStrip::waterfall(double columnSeconds) const
{
    const TimeSpan span{toDouble(m_firstColumn) * columnSeconds,
                        toDouble(m_firstColumn + std::ssize(m_levelsDb)) * columnSeconds};
    Waterfall picture(span, m_band, toInt(m_levelsDb.size()), bins);
    picture.rbwHz = m_rbwHz;
    for (Index column = 0; column < picture.columns; ++column)
        std::ranges::copy(m_levelsDb[column], picture.levelsDb.begin() + column * bins);
    return picture;
}

} // namespace fadescope
