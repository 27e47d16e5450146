#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/option_values.h"
#include "app/options/source_options.h"
#include "core/engine/json_report.h"

namespace fadescope {
namespace {

struct InfoCommand {
    Q_DECLARE_TR_FUNCTIONS(InfoCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(tr("Say what a recording holds: format, rate, centre and length").toStdString());
        command.add_option("SOURCE", options.source, Console::sourceHelp().toStdString())->required();
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString());
        options.addSourceOptionsTo(command);
        command.footer(tr("Example:\n  fadescope-cli info g001_433.92M_250k.cu8").toStdString());
    }

    void run() const
    {
        const Recording recording = openRecording(options.source, options.overrides);
        Notices warnings = recording.info.warnings;
        const Calibration calibration = options.calibration.resolve(recording, warnings);
        if (wantsJson)
            writeInfoJson(std::cout, recording, calibration, warnings);
        else
            Console::printFigures(QString::fromStdString(recording.name), FigureText::source(recording));
        Console::printWarnings(warnings);
    }

    SourceOptions options;
    bool wantsJson = false;
};

} // namespace

void addInfoCommand(CLI::App& app)
{
    const auto info = std::make_shared<InfoCommand>();
    info->addTo(*app.add_subcommand("info")->callback([info] { info->run(); }));
}

} // namespace fadescope
