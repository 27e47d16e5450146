#include "core/survey/statistics.h"

#include <boost/sort/spreadsort/integer_sort.hpp>

#include <bit>
#include <numeric>

namespace fadescope::survey {

Distribution::Distribution(std::vector<float> values) : m_values(std::move(values))
{
    std::erase_if(m_values, [](float value) { return std::isnan(value); });
    // By keys that rise with the values. Boost's own float_sort overflows an int where their signs differ.
    const auto keyOf = [](float value) {
        const auto bits = std::bit_cast<std::uint32_t>(value);
        return std::signbit(value) ? ~bits : bits | 1U << 31U;
    };
    boost::sort::spreadsort::integer_sort(
        m_values.begin(), m_values.end(),
        [&](float value, unsigned shift) { return std::int64_t{keyOf(value)} >> shift; },
        [&](float one, float other) { return keyOf(one) < keyOf(other); });
}

Distribution::Distribution(std::span<const Reading> readings, const MetricRow& metric)
{
    std::vector<float> values;
    for (const Reading& reading : readings)
        if (const float value = metric.of(reading); !std::isnan(value))
            values.push_back(value);
    *this = Distribution(std::move(values));
}

std::optional<double> Distribution::quantile(double share) const
{
    if (m_values.empty())
        return std::nullopt;
    const double rank = share * toDouble(count() - 1);
    const auto below = Index(rank);
    return std::lerp(toDouble(m_values[below]), toDouble(m_values[std::min(below + 1, count() - 1)]),
                     rank - toDouble(below));
}

std::optional<double> Distribution::mean() const
{
    if (m_values.empty())
        return std::nullopt;
    return std::accumulate(m_values.begin(), m_values.end(), 0.0) / toDouble(count());
}

Index Distribution::countBelow(double value) const
{
    return std::ranges::lower_bound(m_values, toFloat(value)) - m_values.begin();
}

Index Distribution::countMeeting(double limit, const MetricRow& metric) const
{
    return metric.isBetterLow() ? std::ranges::upper_bound(m_values, toFloat(limit)) - m_values.begin()
                                : count() - countBelow(limit);
}

std::vector<MetricValues> metricsOf(std::span<const Reading> readings)
{
    // A pass over the readings for each of the metrics would take longer than the sorting.
    std::array<std::array<bool, 4>, technologyNames.size()> isSeen{};
    std::vector<Reading> kinds;
    for (const Reading& reading : readings)
        if (!std::exchange(isSeen[toInt(reading.technology)][toInt(reading.scale)], true))
            kinds.push_back(reading);
    std::vector<MetricValues> metrics;
    for (const MetricRow& metric : metricRows()) {
        if (std::ranges::none_of(kinds, [&](const Reading& kind) { return metric.covers(kind); }))
            continue;
        if (Distribution values(readings, metric); values.count() > 0)
            metrics.push_back({&metric, std::move(values)});
    }
    return metrics;
}

std::vector<Handover> handoversIn(const Survey& survey, std::span<const Reading> readings)
{
    constexpr double longestPauseSeconds = 60;
    std::vector<const Reading*> lasts(survey.streams.size());
    std::vector<Handover> handovers;
    for (const Reading& reading : readings) {
        const Reading*& last = lasts[reading.stream];
        if (reading.hasNoService)
            last = nullptr;
        if (reading.cell == none || survey.streams[reading.stream].isScan ||
            (survey.cells[reading.cell].code == none && survey.cells[reading.cell].name.empty()))
            continue;
        if (last != nullptr && last->cell != reading.cell &&
            reading.seconds - last->seconds <= longestPauseSeconds)
            handovers.push_back({&reading - readings.data(), last->cell});
        last = &reading;
    }
    return handovers;
}

bool shareCarrier(const Survey& survey, const Reading& reading, const Heard& heard)
{
    return heard.cell != none && survey.cells[heard.cell].technology == reading.technology &&
           survey.cells[heard.cell].channel == survey.channelOf(reading);
}

std::vector<CellFigures> figuresOfCells(const Survey& survey, std::span<const Reading> readings,
                                        std::span<const Handover> handovers, double windowDb)
{
    std::vector<CellFigures> cells(survey.cells.size());
    std::vector<std::vector<int>> served(cells.size());
    for (int at = 0; at < std::ssize(readings); ++at) {
        const Reading& reading = readings[at];
        if (reading.cell != none)
            served[reading.cell].push_back(at);
        for (const Heard& heard : survey.heardIn(reading)) {
            if (heard.cell == none)
                continue;
            ++cells[heard.cell].heard;
            // Logs give tenths of a decibel, which floats miss by a hair.
            if (reading.level - heard.level < windowDb - 1e-3 && shareCarrier(survey, reading, heard))
                ++cells[heard.cell].heardClose;
        }
    }
    for (const Handover& handover : handovers)
        ++cells[readings[handover.reading].cell].handoversInto;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
        const auto valuesOf = [&](float Reading::*slot) {
            std::vector<float> values(served[cell].size());
            std::ranges::transform(served[cell], values.begin(), [&](int at) { return readings[at].*slot; });
            return Distribution(std::move(values));
        };
        CellFigures& figures = cells[cell];
        const Distribution levels = valuesOf(&Reading::level);
        figures.cell = cell;
        figures.served = std::ssize(served[cell]);
        figures.lowLevel = levels.quantile(0.05);
        figures.medianLevel = levels.median();
        figures.medianQuality = valuesOf(&Reading::quality).median();
        figures.medianSinr = valuesOf(&Reading::sinr).median();
        figures.medianSiteMeters = valuesOf(&Reading::siteMeters).median();
        figures.site = served[cell].empty() ? none : readings[served[cell][served[cell].size() / 2]].site;
    }
    std::erase_if(cells, [](const CellFigures& cell) { return cell.served + cell.heard == 0; });
    std::ranges::stable_sort(cells, std::greater(),
                             [](const CellFigures& cell) { return std::pair(cell.served, cell.heard); });
    return cells;
}

} // namespace fadescope::survey
