#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/option_values.h"
#include "core/base/heap.h"
#include "core/engine/notice_text.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

class CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)

public:
    static int run(int argc, char** argv)
    {
        CLI::App app(tr("Fadescope measures RSSI, bursts, CINR and fading in IQ recordings, live radios and "
                        "drive-test logs.")
                         .toStdString(),
                     "fadescope-cli");
        app.set_version_flag("--version", "Fadescope " FADESCOPE_VERSION);
        app.require_subcommand(0, 1);
        app.footer(tr("Try:\n  fadescope-cli analyze demo:bursts\n  fadescope-cli analyze --help\n\n"
                      "Numbers take SI suffixes (2.4M, 433.92MHz, 5ms).\n"
                      "Exit status: 0 done, 1 bad input, 2 bad usage.")
                       .toStdString());
        addInfoCommand(app);
        addAnalyzeCommand(app);
        addFadingCommand(app);
        addCellsCommand(app);
        addSurveyCommand(app);
        addMatrixCommand(app);
        addSoundingCommand(app);
        addSimulateCommand(app);
        addDevicesCommand(app);
        addRecordCommand(app);
        addCalibrateCommand(app);
        addCalcCommand(app);
        if (const auto status = parseArguments(app, argc, argv))
            return *status;
        if (app.get_subcommands().empty()) {
            std::cerr << app.help();
            return exitBadUsage;
        }
        Console::flushOutput();
        return 0;
    }
};

} // namespace
} // namespace fadescope

int main(int argc, char** argv)
{
    fadescope::keepFreedMemory();
    fadescope::surviveFileSizeLimit();
    try {
        return fadescope::CommandLine::run(argc, argv);
    } catch (...) {
        fadescope::Console::printError(fadescope::currentFailure());
        return fadescope::exitBadInput;
    }
}
