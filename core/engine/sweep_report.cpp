#include "core/engine/sweep_report.h"

#include "core/engine/json_parts.h"
#include "core/engine/tables.h"

#include <ostream>

namespace fadescope {

SweepReport::SweepReport(std::string name, std::shared_ptr<const Sweeps> sweeps,
                         const AnalysisSettings& settings, std::optional<double> fullScaleDbm)
    : m_name(std::move(name)), m_sweeps(std::move(sweeps)),
      m_figures(std::make_shared<const SweepFigures>(
          *m_sweeps, settings.selection,
          settings.channel ? std::optional(settings.channel->shifted(m_sweeps->centerHz)) : std::nullopt)),
      m_fullScaleDbm(fullScaleDbm)
{
}

std::optional<double> SweepReport::level(std::optional<double> decibels) const
{
    return decibels && !std::isnan(*decibels) ? roundedDb(*decibels + m_fullScaleDbm.value_or(0))
                                              : std::nullopt;
}

Band SweepReport::channel() const
{
    const Range bins = m_figures->channelBins;
    return Band{m_sweeps->frequencyHzOf(bins.begin), m_sweeps->frequencyHzOf(bins.end)}.shifted(
        -m_sweeps->stepHz / 2);
}

Figures SweepReport::source() const
{
    const Sweeps& all = *m_sweeps;
    return {{tr("Format"), QString::fromStdString(all.dialect), tr("Spectrum sweeps, with no samples.")},
            {tr("From"), FigureText::quantity(all.band().lowHz, Unit::Hertz, 8),
             tr("The lower edge of the first bin.")},
            {tr("To"), FigureText::quantity(all.band().highHz, Unit::Hertz, 8),
             tr("The upper edge of the last.")},
            {tr("Bins"), tr("%1 of %2").arg(all.bins).arg(FigureText::quantity(all.stepHz, Unit::Hertz)),
             tr("As the file gives them.")},
            {tr("Sweeps"), QString::number(all.count()), tr("One ends where a segment comes again.")},
            {tr("Duration"), FigureText::quantity(all.seconds.back(), Unit::Seconds),
             tr("From the first sweep to the last.")},
            {tr("Recorded"), QString::fromStdString(all.startTime.substr(0, 16)).replace('T', ' '),
             tr("By the recorder’s clock.")}};
}

Figures SweepReport::levels() const
{
    const auto text = [this](std::optional<double> decibels) {
        return FigureText::decibels(level(decibels), unit(), 1);
    };
    return {
        {tr("Channel power"), text(m_figures->meanChannelDb),
         tr("The sum of the mean powers of its bins, over %1. The recorder’s window is not known, and is not "
            "allowed for.")
             .arg(FigureText::quantity(channel().widthHz(), Unit::Hertz))},
        {tr("Its highest"), text(m_figures->peakChannelDb), tr("In any one sweep.")},
        {tr("Strongest bin"), text(m_figures->meanDb[m_figures->peakBin]),
         tr("In the channel, and in the mean over the sweeps.")},
        {tr("At"), FigureText::quantity(m_sweeps->frequencyHzOf(m_figures->peakBin), Unit::Hertz, 7),
         tr("The middle of that bin.")},
        {tr("Median bin"), text(m_figures->medianDb), tr("The floor, where most of the channel is empty.")}};
}

Table SweepReport::spectrumTable() const
{
    const std::string suffix = toLowerAscii(unit());
    return {{{"frequency_hz"}, {"mean_" + suffix}, {"max_" + suffix}},
            m_sweeps->bins,
            [report = *this](Index bin, int column) {
                const SweepFigures& figures = *report.m_figures;
                return column == 0
                           ? TableCell(report.m_sweeps->frequencyHzOf(bin))
                           : cellOf(report.level((column == 1 ? figures.meanDb : figures.maxDb)[bin]));
            }};
}

Table SweepReport::historyTable() const
{
    return {{{"time_s"}, {"channel_power_" + toLowerAscii(unit())}},
            m_figures->selected.size(),
            [report = *this](Index row, int column) {
                return column == 0
                           ? TableCell(report.m_sweeps->seconds[report.m_figures->selected.begin + row])
                           : cellOf(report.level(report.m_figures->channelDb[row]));
            }};
}

Chart SweepReport::spectrumChart() const
{
    const Band band = m_sweeps->band();
    Chart chart{tr("Spectrum"),
                {"frequency_mhz", tr("Frequency (MHz)"), band.lowHz / 1e6, band.highHz / 1e6},
                {.key = "level_" + toLowerAscii(unit()),
                 .label = tr("Level (%1)").arg(unit().c_str()),
                 .unit = Unit::Decibels}};
    for (const auto& [key, name, ink, levels] :
         {std::tuple("max", tr("Max hold"), Ink::Second, &m_figures->maxDb),
          {"mean", tr("Mean"), Ink::Main, &m_figures->meanDb}}) {
        Series& series = chart.add(key, name, ink, Series::Style::Thin);
        for (Index bin = 0; bin < m_sweeps->bins; ++bin)
            series.add(m_sweeps->frequencyHzOf(bin) / 1e6, (*levels)[bin] + m_fullScaleDbm.value_or(0));
    }
    chart.fitHeight();
    if (m_figures->channelBins.size() < m_sweeps->bins)
        chart.marks.push_back({.value = channel().lowHz / 1e6, .shadedTo = channel().highHz / 1e6});
    return chart;
}

Chart SweepReport::historyChart() const
{
    const Range selected = m_figures->selected;
    const double firstSeconds = m_sweeps->seconds[selected.begin];
    const double lastSeconds = m_sweeps->seconds[selected.end - 1];
    const double airSeconds = lastSeconds > firstSeconds ? 0.01 * (lastSeconds - firstSeconds) : 1;
    Chart chart{tr("Channel power"),
                {"time_s", tr("Time (s)"), firstSeconds - airSeconds, lastSeconds + airSeconds,
                 ChartAxis::Scale::Linear, Unit::Seconds},
                {.key = "channel_power_" + toLowerAscii(unit()),
                 .label = tr("Power (%1)").arg(unit().c_str()),
                 .unit = Unit::Decibels}};
    Series& series =
        chart.add("channel", {}, Ink::Main, selected.size() > 20 ? Series::Style::Thin : Series::Style::Dots);
    for (Index at = 0; at < selected.size(); ++at)
        series.add(m_sweeps->seconds[selected.begin + at],
                   m_figures->channelDb[at] + m_fullScaleDbm.value_or(0));
    chart.fitHeight();
    return chart;
}

GridChart SweepReport::waterfall() const
{
    constexpr Index mostCells = 2'000'000;
    const Sweeps& all = *m_sweeps;
    const Range selected = m_figures->selected;
    const Index binsEach = divideRoundingUp(
        all.bins, std::max<Index>(2000, std::min<Index>(30'000, mostCells / selected.size())));
    const Index columns = divideRoundingUp(all.bins, binsEach);
    const Index sweepsEach = divideRoundingUp(selected.size(), std::min<Index>(30'000, mostCells / columns));
    GridChart grid{.title = tr("Waterfall"),
                   .rowTitle = tr("Time (s)"),
                   .columnTitle = tr("Frequency (MHz)"),
                   .dark = 5 * std::floor(level(m_figures->medianDb).value_or(0) / 5 - 0.4),
                   .bright = -INFINITY,
                   .scaleTitle = tr("Level (%1)").arg(unit().c_str()),
                   .emptyText = tr("not swept"),
                   .hasLevelNames = true};
    const int decimals =
        std::clamp(toInt(std::ceil(-std::log10(toDouble(binsEach) * all.stepHz / 1e6))), 0, 9);
    for (Index bin = 0; bin < all.bins; bin += binsEach)
        grid.columns.append(QString::fromStdString(formatFixed(all.frequencyHzOf(bin) / 1e6, decimals)));
    for (Index first = selected.begin; first < selected.end; first += sweepsEach) {
        std::vector<float> highest(columns, NAN);
        for (Index sweep = first; sweep < std::min(first + sweepsEach, selected.end); ++sweep)
            for (Index bin = 0; const float levelDb : all.levelsOf(sweep)) {
                float& cell = highest[bin++ / binsEach];
                cell = std::fmax(cell, levelDb + toFloat(m_fullScaleDbm.value_or(0)));
            }
        std::vector<GridChart::Cell>& row = grid.cells.emplace_back();
        for (int column = 0; column < columns; ++column) {
            if (!std::isnan(highest[column]))
                row.push_back({column, highest[column], toInt(grid.rows.size())});
            grid.bright = std::fmax(grid.bright, highest[column]);
        }
        grid.rows.append(QString::fromStdString(formatNumber(all.seconds[first], 6)));
    }
    grid.bright = std::max(grid.dark + 10, 5 * std::ceil(grid.bright / 5));
    grid.describe = [rows = grid.rows, names = grid.columns, unit = unit()](const GridChart::Cell& cell) {
        return tr("%1 s · %2 MHz · %3")
            .arg(rows[cell.item], names[cell.column], FigureText::decibels(cell.value, unit, 1));
    };
    grid.table = {{{"time_s"}, {"frequency_hz"}, {"level_" + toLowerAscii(unit())}},
                  selected.size() * all.bins,
                  [report = *this](Index row, int column) {
                      const Sweeps& sweeps = *report.m_sweeps;
                      const Index sweep = report.m_figures->selected.begin + row / sweeps.bins;
                      return column == 0   ? TableCell(sweeps.seconds[sweep])
                             : column == 1 ? TableCell(sweeps.frequencyHzOf(row % sweeps.bins))
                                           : cellOf(report.level(sweeps.levelsOf(sweep)[row % sweeps.bins]));
                  }};
    return grid;
}

void SweepReport::writeJson(std::ostream& out, bool isMeasured) const
{
    const Sweeps& all = *m_sweeps;
    const double centerHz = all.centerHz;
    ReportJson object{{"schema", 1},
                      {"source",
                       {{"name", m_name},
                        {"container", "sweeps"},
                        {"format", all.dialect},
                        {"sample_rate_hz", nullptr},
                        {"center_hz", centerHz},
                        {"samples", nullptr},
                        {"duration_s", all.seconds.back()},
                        {"start_time", all.startTime.empty() ? ReportJson() : ReportJson(all.startTime)},
                        {"sweeps", all.count()},
                        {"bins", all.bins},
                        {"span_hz", all.band().widthHz()}}},
                      {"level_unit", unit()},
                      {"warnings", warningsJson(all.warnings)}};
    if (isMeasured) {
        ReportJson history = ReportJson::array();
        for (Index at = 0; at < m_figures->selected.size(); ++at)
            history.push_back({{"time_s", all.seconds[m_figures->selected.begin + at]},
                               {"rssi", orNull(level(m_figures->channelDb[at]))}});
        object.update(
            {{"selection",
              {{"offset_hz", channel().centerHz() - centerHz}, {"bandwidth_hz", channel().widthHz()}}},
             {"rssi",
              {{"mean", orNull(level(m_figures->meanChannelDb))},
               {"peak", orNull(level(m_figures->peakChannelDb))},
               {"papr_db", nullptr},
               {"method", "sweeps"}}},
             {"spectrum",
              {{"fft", nullptr},
               {"rbw_hz", all.stepHz},
               {"noise_density", nullptr},
               {"median_level", orNull(level(m_figures->medianDb))},
               {"peak_offset_hz", all.frequencyHzOf(m_figures->peakBin) - centerHz},
               {"peak_level", orNull(level(m_figures->meanDb[m_figures->peakBin]))},
               {"occupied_bandwidth_hz", nullptr}}},
             {"cinr", {{"db", nullptr}, {"method", nullptr}}},
             {"bursts", ReportJson::array()},
             {"history", history}});
    }
    out << toJsonText(object, 2) << '\n';
}

} // namespace fadescope
