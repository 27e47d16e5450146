#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/option_values.h"
#include "core/engine/live_json.h"

namespace fadescope {
namespace {

struct DevicesCommand {
    Q_DECLARE_TR_FUNCTIONS(DevicesCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(
            tr("List the radios that SoapySDR finds, each with the SOURCE that opens it").toStdString());
        command.add_option(
            "ARGS", arguments,
            tr("Narrows the search, such as driver=rtlsdr; or remote=HOST for a SoapySDRServer")
                .toStdString());
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString());
        command.footer(tr("“fadescope-cli info SOURCE” shows what a radio can be set to.").toStdString());
    }

    void run() const
    {
        constexpr std::string_view prefix = "soapy:";
        std::vector<FoundRadio> radios =
            findRadios(arguments.substr(arguments.starts_with(prefix) ? prefix.size() : 0));
        if (radios.empty() && !wantsJson)
            std::cerr << tr("No radio was found. Check its cable, and that its SoapySDR module is installed.")
                             .toStdString()
                      << '\n';
        if (arguments.empty())
            radios.push_back({std::string(simulatedRadioName), tr("Simulated radio").toStdString(),
                              std::string(simulatedRadioDevice)});
        if (wantsJson)
            writeDevicesJson(std::cout, radios);
        else
            for (const FoundRadio& radio : radios)
                Console::printFigures(QString::fromStdString(radio.label),
                                      {{tr("Source"), QString::fromStdString(radio.name)}});
    }

    std::string arguments;
    bool wantsJson = false;
};

} // namespace

void addDevicesCommand(CLI::App& app)
{
    addCommand<DevicesCommand>(app, "devices");
}

} // namespace fadescope
