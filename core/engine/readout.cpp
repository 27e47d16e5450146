#include "core/engine/readout.h"

#include "core/measure/reports.h"

namespace fadescope {
namespace {

RunningReport reportOf(const RunningStatistics& statistics, const Calibration& calibration,
                       int (*codeOf)(double))
{
    RunningReport report{calibration.level(statistics.mean()), calibration.level(statistics.deviation())};
    if (report.mean && calibration.fullScaleDbm)
        report.code = codeOf(*report.mean);
    return report;
}

} // namespace

Readout::Readout(std::shared_ptr<const Recording> source, std::shared_ptr<const Analysis> measured,
                 const ReadoutSettings& readoutSettings, const Notices& furtherWarnings)
    : recording(std::move(source)), analysis(std::move(measured)), settings(readoutSettings),
      warnings(analysis->warnings)
{
    const PowerHistory::Slice history = analysis->history.finest();
    // At least four reports, where the history has as many cells.
    const double mostCells = std::max(1.0, toDouble(history.cells.size() / 4));
    const Index cellsEach =
        std::llround(std::clamp(settings.reportSeconds / history.cellSeconds, 1.0, mostCells));
    reportSeconds = toDouble(cellsEach) * history.cellSeconds;
    reportPowers = analysis->history.means(cellsEach);
    RunningStatistics rssiStatistics(settings.alpha);
    for (const double power : reportPowers) {
        // A report that lost samples is left out.
        if (!std::isnan(power))
            rssiStatistics.add(power);
        runningMeanPowers.push_back(std::isnan(power) ? power : rssiStatistics.mean());
    }
    RunningStatistics burstRssi(settings.alpha);
    RunningStatistics burstCinr(settings.alpha);
    for (const Burst& burst : analysis->bursts) {
        burstRssi.add(burst.power);
        if (const auto cinrDb = burst.cinrDb())
            burstCinr.add(fromDb(*cinrDb));
    }
    runningRssi = reportOf(rssiStatistics, settings.calibration, rssiReportCode);
    runningBurstRssi = reportOf(burstRssi, settings.calibration, burstRssiReportCode);
    runningBurstCinr = reportOf(burstCinr, Calibration{0}, cinrReportCode);

    warnings.insert(warnings.end(), furtherWarnings.begin(), furtherWarnings.end());
    const double errorDb = absoluteMeanErrorDb().value_or(0);
    if (settings.rssiMethod == RssiMethod::AbsoluteMean && std::abs(errorDb) > 0.2)
        warnings.push_back({NoticeCode::NotGaussian, {(errorDb > 0 ? "+" : "") + formatFixed(errorDb, 2)}});
}

std::optional<double> Readout::paprDb() const
{
    return toDbIfPositive(analysis->power.peakPower() / analysis->power.meanPower());
}

std::optional<double> Readout::absoluteMeanErrorDb() const
{
    return toDbIfPositive(analysis->power.absoluteMeanPower() / analysis->power.meanPower());
}

} // namespace fadescope
