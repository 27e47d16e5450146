#include "app/cli/commands.h"
#include "app/options/window_options.h"
#include "core/io/programs.h"

namespace fadescope {
namespace {

/// The window's program draws the plots, so that the other commands start without loading its libraries.
struct ReportCommand {
    Q_DECLARE_TR_FUNCTIONS(ReportCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(tr("Write a report to hand on: a PDF, or one HTML file").toStdString());
        options.addTo(command, "--out");
        command.get_option("SOURCE")->required();
        command.get_option("--out")->required();
        command.footer(tr("Examples:\n  fadescope-cli report demo:drive --out drive.pdf\n"
                          "  fadescope-cli report capture.sigmf-meta --full-scale -20 --out capture.html\n"
                          "  fadescope-cli report monday.fadescope --language de --out monday.pdf")
                           .toStdString());
    }

    void run()
    {
        options.check(false);
        drawOffScreen();
        becomeProgram("fadescope", wordsAfterCommand(arguments, "report"));
    }

    Arguments arguments;
    WindowOptions options;
};

} // namespace

void addReportCommand(CLI::App& app, const Arguments& arguments)
{
    addCommand<ReportCommand>(app, "report").arguments = arguments;
}

} // namespace fadescope
