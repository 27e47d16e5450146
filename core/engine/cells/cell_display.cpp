#include "core/engine/cells/cell_display.h"

#include "core/engine/fading/fading_charts.h"

namespace fadescope {
namespace {

/// Means of the linear values where there are more than a plot can show, and a break where the cell is not
/// heard.
void addReadings(Series& series, const MeasuredCell& cell, std::optional<double> CellLevels::*field,
                 double offsetDb)
{
    constexpr Index mostPoints = 2000;
    const Index readingsEach = divideRoundingUp(std::ssize(cell.history), mostPoints);
    double sum = 0;
    double seconds = 0;
    double count = 0;
    for (std::size_t at = 0; at < cell.history.size(); ++at) {
        const CellPoint& point = cell.history[at];
        if (point.levels.*field) {
            sum += fromDb(*(point.levels.*field));
            seconds += point.place;
            ++count;
        }
        const bool isLast = at + 1 == cell.history.size();
        const bool breaks = !isLast && cell.history[at + 1].place - point.place >
                                           1.9 * toDouble(readingsEach) * cell.readingSeconds;
        if (count > 0 && (count >= toDouble(readingsEach) || breaks || isLast)) {
            series.add(seconds / count, toDb(sum / count) + offsetDb);
            sum = seconds = count = 0;
        }
        if (breaks)
            series.add(point.place, NAN);
    }
    if (series.x.size() < 3)
        series.style = Series::Style::Dots;
}

} // namespace

CellDisplay::CellDisplay(CellReport measured) : report(std::move(measured))
{
    if (report.cells.empty())
        return;
    for (const Quantity& quantity : quantities()) {
        m_overTime.push_back(chartOf(quantity, true));
        if (quantity.field != &CellLevels::reuseOneDb)
            m_overFrequency.push_back(chartOf(quantity, false));
    }
}

std::vector<CellDisplay::Quantity> CellDisplay::quantities() const
{
    if (report.cells.front().isLte())
        return {{&CellLevels::ownDbfs, "rsrp", tr("RSRP"), true},
                {&CellLevels::sinrDb, "sinr", tr("SINR")},
                {&CellLevels::rsrqDb, "rsrq", tr("RSRQ")},
                {&CellLevels::rssiDbfs, "rssi", tr("RSSI"), true}};
    return {{&CellLevels::ownDbfs, "rssi", tr("RSSI"), true},
            {&CellLevels::sinrDb, "cinr", tr("CINR")},
            {&CellLevels::reuseOneDb, "cinr_reuse_1", tr("CINR, reuse 1")}};
}

Chart CellDisplay::chartOf(const Quantity& quantity, bool isOverTime) const
{
    constexpr std::size_t mostLines = 8;
    const bool isLte = report.cells.front().isLte();
    const std::string unit = quantity.isLevel ? report.calibration.unit() : "dB";
    const double offsetDb = quantity.isLevel ? report.calibration.offsetDb() : 0;
    Chart chart{
        isOverTime ? quantity.name : (isLte ? tr("%1 per block") : tr("%1 per carrier")).arg(quantity.name),
        isOverTime ? ChartAxis{"time_s", tr("Time (s)"), report.span.startSeconds, report.span.endSeconds}
                   : ChartAxis{"offset_mhz", tr("Offset (MHz)"), INFINITY, -INFINITY},
        {quantity.key + "_" + toLowerAscii(unit), QString::fromStdString(unit)}};
    // By their numbers, so that a cell keeps its colour when another grows stronger.
    std::vector<const MeasuredCell*> shown;
    for (const MeasuredCell& cell : report.cells)
        if (cell.isLte() == isLte && shown.size() < mostLines)
            shown.push_back(&cell);
    std::ranges::stable_sort(shown, {}, [](const MeasuredCell* cell) { return cell->identity.number(); });
    for (const MeasuredCell* const cell : shown) {
        const int place = toInt(chart.series.size());
        const std::string number = std::to_string(cell->identity.number());
        Series& series = chart.add("cell_" + number, QString::fromStdString(number),
                                   place == 0 ? Ink::Main : furtherInk(place - 1));
        if (isOverTime) {
            addReadings(series, *cell, quantity.field, offsetDb);
            continue;
        }
        for (const CellPoint& part : cell->parts)
            series.add((cell->offsetHz - cell->frequencyErrorHz + part.place) / 1e6,
                       (part.levels.*quantity.field).value_or(NAN) + offsetDb);
        chart.x.low = std::min(chart.x.low, series.x.front() - 0.09);
        chart.x.high = std::max(chart.x.high, series.x.back() + 0.09);
    }
    chart.fitHeight();
    // A steady level is to look steady.
    constexpr double leastHeightDb = 6;
    const double airDb = std::max(0.0, leastHeightDb - (chart.y.high - chart.y.low)) / 2;
    chart.y.low -= airDb;
    chart.y.high += airDb;
    return chart;
}

std::vector<Chart> CellDisplay::page(Page page, std::size_t cell) const
{
    if (page != Overview)
        return page == Time ? m_overTime : m_overFrequency;
    const MeasuredCell& picked = report.cells.at(cell);
    Chart delays = FadingCharts::delayProfile(FadingReport{.delays = picked.delays});
    delays.title = tr("Delays of %1").arg(CellText::name(picked));
    if (!picked.delays)
        delays.message = tr("No path stands out of the noise.");
    Chart response = m_overFrequency.front();
    response.title = tr("Frequency response");
    return {m_overTime[0], m_overTime[1], response, delays};
}

} // namespace fadescope
