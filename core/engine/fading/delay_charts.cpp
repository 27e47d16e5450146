#include "core/engine/fading/fading_charts.h"
#include "core/engine/figures.h"

namespace fadescope {

bool FadingCharts::lacksDelays(const FadingReport& report, Chart& chart)
{
    if (!report.delays)
        chart.message =
            tr("Delays need a known waveform. In the side bar, name a reference or take them from a cell.");
    return !report.delays;
}

Chart FadingCharts::delayProfile(const FadingReport& report)
{
    Chart chart{tr("Power delay profile"),
                {"delay_ns", tr("Delay (ns)")},
                {"db", tr("Power (dB)"), -50, 3, {}, Unit::Decibels}};
    if (lacksDelays(report, chart))
        return chart;
    const fading::DelayProfile& profile = *report.delays;
    chart.y.low = std::max(-55.0, toDb(profile.noisePower) - 6);
    Series& measured = chart.add("measured", tr("Measured"));
    double lastSeconds = 0;
    for (std::size_t step = 0; step < profile.powers.size(); ++step) {
        measured.add(1e9 * profile.delaysSeconds[step], std::max(-200.0, toDb(profile.powers[step])));
        if (profile.powers[step] > std::max(3 * profile.noisePower, 1e-4))
            lastSeconds = profile.delaysSeconds[step];
    }
    const double airSeconds = 4 * profile.resolutionSeconds + lastSeconds / 12;
    chart.x.low = -1e9 * airSeconds;
    chart.x.high = 1e9 * (lastSeconds + airSeconds);
    chart.marks.push_back(
        {ChartMark::Direction::Level, toDb(profile.noisePower), tr("Noise"), Ink::Muted, chart.y.low - 1});
    if (profile.rmsSpreadSeconds)
        chart.marks.push_back(
            {ChartMark::Direction::Upright, 1e9 * profile.meanDelaySeconds, tr("Mean delay")});
    return chart;
}

Chart FadingCharts::spreadDistribution(const FadingReport& report)
{
    Chart chart{tr("Delay spread of each response"),
                {"spread_ns", tr("RMS delay spread (ns)")},
                {"percent", tr("Responses below (%)"), 0, 103}};
    if (lacksDelays(report, chart))
        return chart;
    const std::vector<double>& spreads = report.delays->spreadsSeconds;
    if (!report.delays->rmsSpreadSeconds || spreads.empty()) {
        chart.message = report.delays->leastSpreadSeconds
                            ? tr("The waveform is too narrow to show any spread.")
                            : tr("Noise hides the weaker paths.");
        return chart;
    }
    Series& measured = chart.add("measured", tr("Measured"));
    for (const double share : evenlySpaced(0, 0.998, 250))
        measured.add(1e9 * spreads[std::size_t(share * toDouble(spreads.size()))], 100 * share);
    chart.x.high = 1.05 * std::max(measured.x.back(), 1e9 * *report.delays->rmsSpreadSeconds);
    chart.marks.push_back(
        {ChartMark::Direction::Upright, 1e9 * *report.delays->rmsSpreadSeconds, tr("Of the mean profile")});
    return chart;
}

Chart FadingCharts::frequencyCorrelation(const FadingReport& report)
{
    Chart chart{tr("Correlation over frequency"),
                {"spacing_mhz", tr("Spacing (MHz)")},
                {"correlation", tr("Correlation"), 0, 1.05}};
    if (lacksDelays(report, chart))
        return chart;
    const fading::DelayProfile& profile = *report.delays;
    Series& measured = chart.add("measured", tr("Measured"));
    for (std::size_t point = 0; point < profile.spacingsHz.size(); ++point)
        measured.add(profile.spacingsHz[point] / 1e6, profile.frequencyCorrelation[point]);
    chart.x.high = measured.x.back();
    if (profile.coherenceHz)
        chart.marks.push_back(
            {ChartMark::Direction::Upright, *profile.coherenceHz / 1e6,
             tr("A half: %1").arg(FigureText::quantity(*profile.coherenceHz, Unit::Hertz, 3))});
    if (profile.rmsSpreadSeconds)
        chart.marks.push_back(
            {ChartMark::Direction::Upright, 0.2e-6 / *profile.rmsSpreadSeconds, tr("1/(5τ)"), Ink::Muted});
    return chart;
}

Chart FadingCharts::timeAndFrequency(const FadingReport& report)
{
    constexpr int columns = fading::DelayProfile::responseColumns;
    constexpr double shownWavelengths = 8;
    constexpr Index mostRows = 400;
    Chart chart{tr("The channel"), {"time_ms", tr("Time (ms)")}, {"offset_mhz", tr("Offset (MHz)")}};
    if (lacksDelays(report, chart))
        return chart;
    const fading::DelayProfile& profile = *report.delays;
    Index rows = std::ssize(profile.responsePowers) / columns;
    if (report.doppler() != nullptr)
        rows = std::clamp<Index>(Index(shownWavelengths * profile.responseRateHz / report.doppler()->maxHz),
                                 1, rows);
    const Index step = divideRoundingUp(rows, mostRows);
    const double mean = fading::meanOf(profile.responsePowers);
    HeatMap& heat = chart.heat.emplace(HeatMap{"gain_db", tr("%1 dB"), columns, {}, -24, 8});
    for (Index row = 0; row < rows; row += step)
        for (const float power : std::span(profile.responsePowers).subspan(row * columns, columns))
            heat.values.push_back(toFloat(toDb(std::max(power / mean, 1e-9))));
    chart.x.high = 1e3 * toDouble(rows) / profile.responseRateHz;
    chart.y.low = profile.responseBand.lowHz / 1e6;
    chart.y.high = profile.responseBand.highHz / 1e6;
    return chart;
}

} // namespace fadescope
