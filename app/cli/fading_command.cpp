#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/whole_source.h"
#include "app/options/cell_options.h"
#include "app/options/fading_options.h"
#include "app/options/option_values.h"
#include "app/options/source_options.h"
#include "core/engine/fading/fading_json.h"
#include "core/engine/fading/fading_text.h"
#include "core/engine/planning/worksheet.h"
#include "core/engine/survey/survey_report.h"
#include "core/io/file_kind.h"
#include "core/io/logs/survey_reader.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

struct FadingCommand {
    Q_DECLARE_TR_FUNCTIONS(FadingCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(
            tr("Tell what kind of fading a signal or a log of levels has, and measure it").toStdString());
        command
            .add_option("SOURCE", options.source,
                        tr("%1; or a table of times and levels").arg(Console::sourceHelp()).toStdString())
            ->required();
        const QString group = tr("Output");
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString())->group(group.toStdString());
        addOption(command, "--csv", "FILE", group, tr("Write the statistics of every threshold as CSV"),
                  [this](const OptionValue& value) { csvPath = value.text(); });
        FadingOptions::addTo(command, settings);
        CellOptions::addTo(command, cells);
        options.addSourceOptionsTo(command);
        command.footer(tr("Examples:\n  fadescope-cli fading demo:fading\n"
                          "  fadescope-cli fading drive.csv --column rssi --speed 50km/h --center 900M\n"
                          "  fadescope-cli fading sounding.cf32 --rate 20M --reference zc:511:25")
                           .toStdString());
    }

    void run() const
    {
        if (!isLiveSource(options.source) &&
            kindOfFile(options.source, options.overrides) != FileKind::Recording)
            measureLog();
        else
            measureSamples();
    }

    void measureLog() const
    {
        options.refuseRadioOptions();
        protect(std::array{Path(options.source)});
        FadingSettings ofLog = settings;
        ofLog.frequencyHz = options.overrides.centerHz;
        ofLog.rowsPerSecond = options.overrides.sampleRateHz;
        if (const auto drive = driveLog())
            put(analyzeFadingOfSurvey(*drive, ofLog, ProgressBar().progress()));
        else
            put(analyzeFadingOfLog(options.source, ofLog, options.analysis.selection,
                                   ProgressBar().progress()));
    }

    /// A drive test's technologies must be kept apart. Any other column of it is read as it stands.
    std::optional<survey::SurveyReport> driveLog() const
    {
        if (survey::kindOfText(options.source) != survey::TextKind::DriveLog)
            return std::nullopt;
        if (!settings.column.empty() && settings.column != survey::residualsName &&
            !valueIn(survey::metricRows(), settings.column))
            return std::nullopt;
        try {
            const auto logs =
                std::make_shared<const survey::Survey>(survey::readSurvey({{options.source}}).survey);
            // With a speed, a table's distances are its times.
            if (settings.speedMetersPerSecond && logs->logs.front().clock == survey::Clock::None)
                return std::nullopt;
            return analyzeSurvey(logs, {{options.analysis.selection}});
        } catch (const survey::UnknownColumns&) {
            return std::nullopt;
        }
    }

    void measureSamples() const
    {
        const WholeSource source(options, wantsJson);
        protect(source.recording.info.files);
        put(analyzeFading(source.recording, {source.analysis, settings, source.calibration, {}, cells},
                          ProgressBar().progress()),
            source.warnings);
        source.throwFault();
    }

    void protect(std::span<const Path> inputs) const
    {
        if (!csvPath)
            return;
        refuseToOverwrite(*csvPath, inputs);
        refuseToOverwrite(*csvPath, std::array{Path(settings.reference), Path(cells.preambleFile)});
    }

    void put(FadingReport report, const Notices& furtherWarnings = {}) const
    {
        report.warnings.insert(report.warnings.end(), furtherWarnings.begin(), furtherWarnings.end());
        if (csvPath)
            writeFile(*csvPath, toCsv(FadingText::levels(report)));
        if (wantsJson)
            writeFadingJson(std::cout, report);
        else
            print(report);
        Messages::printWarnings(report.warnings);
    }

    static void print(const FadingReport& report)
    {
        Console::printFigures(FadingText::verdict(report), {});
        Console::printFigures(FadingText::advice(report), {});
        for (const FigureGroup& group : FadingText::groups(report))
            if (!group.figures.empty())
                Console::printFigures(group.title, group.figures);
        const Table all = FadingText::levels(report);
        std::vector<std::vector<TableCell>> quoted;
        for (Index row = 0; row < all.rows; ++row)
            if (std::ranges::count(std::array{-20.0, -10.0, -3.0, 0.0}, std::get<double>(all.cell(row, 0))) >
                0)
                quoted.push_back({all.cell(row, 0), all.cell(row, 1), all.cell(row, 2), all.cell(row, 3)});
        if (!quoted.empty())
            Console::printTable(tr("Levels"), tableOfRows(all.columns, quoted), std::ssize(quoted));
    }

    SourceOptions options;
    FadingSettings settings;
    CellSettings cells;
    bool wantsJson = false;
    std::optional<Path> csvPath;
};

} // namespace

void addFadingCommand(CLI::App& app)
{
    addCommand<FadingCommand>(app, "fading");
}

} // namespace fadescope
