#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/messages.h"
#include "app/options/self_description.h"
#include "core/base/heap.h"
#include "core/engine/notice_text.h"
#include "core/io/output_file.h"

namespace fadescope {

void addCommands(CLI::App& app, const Arguments& arguments)
{
    addInfoCommand(app);
    addAnalyzeCommand(app);
    addFadingCommand(app);
    addCellsCommand(app);
    addSurveyCommand(app);
    addMatrixCommand(app);
    addReportCommand(app, arguments);
    addBatchCommand(app, arguments);
    addSoundingCommand(app);
    addSimulateCommand(app);
    addDevicesCommand(app);
    addRecordCommand(app);
    addCalibrateCommand(app);
    addCalcCommand(app, arguments);
}

Arguments wordsAfterCommand(const Arguments& arguments, const std::string& command)
{
    const auto found = std::ranges::find(arguments, command);
    return {found == arguments.end() ? found : found + 1, arguments.end()};
}

namespace {

class CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)

public:
    static int run(const Arguments& arguments)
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
        addCommands(app, arguments);
        addLanguageOptionTo(app, tr("With any command"));
        addSelfDescriptionTo(app, tr("measure radio recordings, live radios and drive tests"));
        if (const auto status = parseArguments(app, arguments))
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
    using namespace fadescope;
    keepFreedMemory();
    surviveFileSizeLimit();
    Arguments arguments(argv + 1, argv + argc);
    // Scripts read this output, so it follows the system's language only when asked to.
    std::optional<QCoreApplication> translating;
    if (const std::optional<Language> language = takeLanguageFrom(arguments)) {
        translating.emplace(argc, argv);
        Languages::install(*language);
    }
    try {
        return CommandLine::run(arguments);
    } catch (...) {
        Messages::printError(currentFailure());
        return exitBadInput;
    }
}
