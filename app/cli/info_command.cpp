#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/live_run.h"
#include "app/cli/sweep_output.h"
#include "app/options/option_values.h"
#include "app/options/source_options.h"
#include "core/engine/json_report.h"
#include "core/engine/live_text.h"

namespace fadescope {
namespace {

struct InfoCommand {
    Q_DECLARE_TR_FUNCTIONS(InfoCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(tr("Say what a recording holds, or what a radio can be set to").toStdString());
        command.add_option("SOURCE", options.source, Console::sourceHelp().toStdString())->required();
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString());
        options.addSourceOptionsTo(command);
        command.footer(tr("Example:\n  fadescope-cli info g001_433.92M_250k.cu8").toStdString());
    }

    void run() const
    {
        if (isLiveSource(options.source)) {
            describeLiveSource();
            return;
        }
        if (const auto sweeps = sweepReportOf(options))
            return printSweeps(*sweeps, options.source, false, wantsJson);
        const Recording recording = options.openFile(ProgressBar().progress());
        Notices warnings = recording.info.warnings;
        const Calibration calibration = options.calibration.resolve(recording, warnings);
        print(recording, calibration, warnings);
    }

    /// A pipe is read to its end, and has a length then. A radio is only shown to work.
    void describeLiveSource() const
    {
        SessionPlan plan = options.sessionPlan();
        const bool isCounted = plan.seconds || options.source == "-";
        plan.seconds = isCounted ? plan.seconds : 0;
        LiveRun live(plan);
        live.throwFault();
        Notices warnings = live.status().radio->warnings;
        const Calibration calibration = live.calibration(warnings);
        print(live.description(isCounted ? live.status().samples : 0), calibration, warnings);
    }

    void print(const Recording& recording, const Calibration& calibration, const Notices& warnings) const
    {
        Figures figures = FigureText::source(recording);
        if (recording.info.radio)
            std::ranges::copy(LiveText::radio(*recording.info.radio), std::back_inserter(figures));
        if (wantsJson)
            writeInfoJson(std::cout, recording, calibration, warnings);
        else
            Console::printFigures(QString::fromStdString(recording.name), figures);
        Messages::printWarnings(warnings);
    }

    SourceOptions options;
    bool wantsJson = false;
};

} // namespace

void addInfoCommand(CLI::App& app)
{
    addCommand<InfoCommand>(app, "info");
}

} // namespace fadescope
