#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/live_run.h"
#include "app/options/option_values.h"
#include "app/options/source_options.h"
#include "core/engine/live_json.h"

namespace fadescope {
namespace {

struct RecordCommand {
    Q_DECLARE_TR_FUNCTIONS(RecordCommand)

public:
    void addTo(CLI::App& command);
    void addTriggerOptionsTo(CLI::App& command);
    void run() const;

    SourceOptions options;
    bool wantsJson = false;
    RecordPlan record;
    Trigger trigger;
    bool isTriggered = false;
};

void RecordCommand::addTo(CLI::App& command)
{
    command.description(tr("Record a live source as SigMF, for --duration or until Ctrl-C").toStdString());
    command.add_option("SOURCE", options.source, Console::sourceHelp().toStdString())->required();
    const QString group = tr("Output");
    addOption(command, "--out", "FILE.sigmf-meta", group,
              tr("The recording. Its samples go into FILE.sigmf-data"),
              [this](const OptionValue& value) { record.path = value.text(); })
        ->required();
    command
        .add_flag("--overwrite", record.mayOverwrite, tr("Replace a recording of that name").toStdString())
        ->group(group.toStdString());
    command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString())->group(group.toStdString());
    addTriggerOptionsTo(command);
    options.addSourceOptionsTo(command);
    command.footer(tr("Examples:\n"
                      "  fadescope-cli record demo:radio --out demo.sigmf-meta --duration 2\n"
                      "  fadescope-cli record soapy:driver=rtlsdr --center 433.92M --gain 30 --trigger=-25 "
                      "--out keys.sigmf-meta")
                       .toStdString());
}

void RecordCommand::addTriggerOptionsTo(CLI::App& command)
{
    const QString group = tr("Trigger (--duration then limits what is recorded)");
    auto* const level = addOption(command, "--trigger", "LEVEL", group,
                                  tr("Record only around the times when 64 samples of the whole band reach "
                                     "this: dBm if calibrated, else dBFS"),
                                  [this](const OptionValue& value) {
                                      trigger.level = value.number(Unit::Decibels);
                                      isTriggered = true;
                                  });
    addOption(command, "--pre-trigger", "TIME", group, tr("What is kept from before (default: 100ms)"),
              [this](const OptionValue& value) { trigger.preSeconds = value.notNegative(Unit::Seconds); })
        ->needs(level);
    addOption(command, "--post-trigger", "TIME", group,
              tr("How long it goes on after the level has fallen (default: 500ms)"),
              [this](const OptionValue& value) { trigger.postSeconds = value.notNegative(Unit::Seconds); })
        ->needs(level);
    addOption(command, "--triggers", "N", group, tr("End after so many (default: go on)"),
              [this](const OptionValue& value) { trigger.events = value.wholeNumber(1, 1'000'000'000); })
        ->needs(level);
}

void RecordCommand::run() const
{
    if (options.analysis.channel)
        throw CLI::ValidationError(
            "--channel",
            tr("A recording holds the whole band. Choose the channel when you analyze it.").toStdString());
    SessionPlan plan = options.sessionPlan();
    plan.record = record;
    plan.record->seconds = std::exchange(plan.seconds, std::nullopt);
    if (isTriggered)
        plan.record->trigger = trigger;

    LiveRun live(plan);
    const LiveStatus& status = live.status();
    const RecordStatus& recorded = status.record;
    if (recorded.files.empty())
        live.throwFault();
    Notices warnings = status.radio->warnings;
    const Calibration calibration = live.calibration(warnings);
    if (recorded.losses.samples > 0)
        warnings.push_back(noticeOf(recorded.losses));
    warnIfBehind(status.secondsBehind, warnings);
    if (recorded.faults.clipped > 0)
        warnings.push_back(clippingNotice(recorded.faults.clipped, recorded.samples));
    if (recorded.faults.nonFinite > 0)
        warnings.push_back({NoticeCode::NonFinite, {std::to_string(recorded.faults.nonFinite)}});
    std::ranges::copy(live.endWarnings(), std::back_inserter(warnings));
    if (wantsJson) {
        writeRecordJson(std::cout, live.description(recorded.samples), recorded, calibration,
                        live.withFault(warnings));
    } else {
        Figures figures;
        for (const Path& file : recorded.files)
            figures.push_back({tr("File"), QString::fromStdString(file.string())});
        figures.push_back({tr("Samples"), QString::number(recorded.samples)});
        figures.push_back({tr("Duration"), FigureText::quantity(recorded.seconds, Unit::Seconds, 6)});
        if (isTriggered)
            figures.push_back({tr("Triggers"), QString::number(recorded.events)});
        figures.push_back({tr("Lost samples"), QString::number(recorded.losses.samples)});
        Console::printFigures(tr("Recorded %1").arg(QString::fromStdString(options.source)), figures);
    }
    Messages::printWarnings(warnings);
    live.throwFault();
}

} // namespace

void addRecordCommand(CLI::App& app)
{
    addCommand<RecordCommand>(app, "record");
}

} // namespace fadescope
