#include "app/cli/sweep_output.h"

#include "app/cli/console.h"
#include "core/io/file_kind.h"
#include "core/io/logs/sweep_table.h"

#include <iostream>

namespace fadescope {

std::optional<SweepReport> sweepReportOf(const SourceOptions& options)
{
    if (isLiveSource(options.source) || kindOfFile(options.source, options.overrides) != FileKind::Sweeps)
        return std::nullopt;
    options.refuseRadioOptions();
    return SweepReport(options.source,
                       std::make_shared<const Sweeps>(
                           readSweeps(documentsIn(options.source).front(), ProgressBar().progress())),
                       options.analysis, options.calibration.fullScaleDbm);
}

void printSweeps(const SweepReport& report, const std::string& name, bool isMeasured, bool asJson)
{
    if (asJson) {
        report.writeJson(std::cout, isMeasured);
    } else {
        Console::printFigures(QString::fromStdString(name), report.source());
        if (isMeasured)
            Console::printFigures(SweepReport::tr("Level"), report.levels());
    }
    Messages::printWarnings(report.sweeps().warnings);
}

} // namespace fadescope
