#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/live_run.h"
#include "app/options/option_values.h"
#include "app/options/source_options.h"
#include "core/engine/live_json.h"
#include "core/engine/live_text.h"
#include "core/io/calibration_file.h"

namespace fadescope {
namespace {

struct CalibrateCommand {
    Q_DECLARE_TR_FUNCTIONS(CalibrateCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(
            tr("Measure a tone of known level, and store the point by device, frequency and gain")
                .toStdString());
        command.add_option("SOURCE", options.source, Console::sourceHelp().toStdString())->required();
        const QString group = tr("Tone");
        addOption(command, "--level", "DBM", group, tr("The tone’s level at the antenna connector"),
                  [this](const OptionValue& value) { levelDbm = value.number(Unit::Decibels); })
            ->required();
        addOption(command, "--out", "FILE", group,
                  tr("The table to add the point to (default: the radio’s own)"),
                  [this](const OptionValue& value) { tablePath = value.text(); });
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString());
        options.addSourceOptionsTo(command);
        command.footer(
            tr("Example:\n  fadescope-cli calibrate demo:radio --antenna Generator --gain 30 --level=-70")
                .toStdString());
    }

    void run() const
    {
        SessionPlan plan = options.sessionPlan();
        plan.calibration = {.isRefused = true};
        plan.seconds = plan.seconds.value_or(toneSeconds);
        plan.keptSeconds = *plan.seconds;
        plan.keptBytes = 128 << 20;
        LiveRun live(plan);
        live.throwFault();

        const Recording stretch = live.session().keptStretch().recording().value();
        const ToneCalibration tone = calibrateOnTone(stretch, options.analysis.channel, levelDbm);
        const RadioInfo& radio = *stretch.info.radio;
        const Path path =
            tablePath.value_or(options.calibration.tablePath.value_or(storedCalibrationPath(radio.device)));
        addCalibrationPoint(path, radio.device, tone.point);
        Figures figures = LiveText::tone(tone);
        figures.push_back({tr("Stored in"), QString::fromStdString(path.string())});
        const bool isAutomatic = radio.abilities && path == storedCalibrationPath(radio.device);
        figures.push_back(
            {tr("Used"), isAutomatic ? tr("whenever this radio is opened") : tr("with --calibration FILE")});
        if (wantsJson)
            writeCalibrationJson(std::cout, stretch, tone, path, radio.warnings);
        else
            Console::printFigures(tr("Calibrated %1").arg(QString::fromStdString(radio.name)), figures);
        Messages::printWarnings(radio.warnings);
    }

    SourceOptions options;
    double levelDbm = 0;
    std::optional<Path> tablePath;
    bool wantsJson = false;
};

} // namespace

void addCalibrateCommand(CLI::App& app)
{
    addCommand<CalibrateCommand>(app, "calibrate");
}

} // namespace fadescope
