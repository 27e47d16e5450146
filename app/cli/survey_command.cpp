#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/survey_options.h"
#include "core/engine/survey/survey_export.h"
#include "core/engine/survey/survey_json.h"
#include "core/engine/survey/survey_tables.h"
#include "core/engine/survey/survey_text.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

struct SurveyCommand {
    Q_DECLARE_TR_FUNCTIONS(SurveyCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(
            tr("Read drive-test logs: levels, cells, path loss, and where the problems are").toStdString());
        command
            .add_option(
                "LOG", logs,
                tr("Tables, Nemo logs, GPX or NMEA tracks and site tables, packed or not; or demo:drive")
                    .toStdString())
            ->required();
        const QString group = tr("Output");
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString())->group(group.toStdString());
        addOption(command, "--csv", "FILE", group, tr("Write the table of cells as CSV"),
                  [this](const OptionValue& value) { csvPath = value.text(); });
        addOption(
            command, "--export", "FILE", group, tr("Write every sample or bin as .csv, .geojson or .kml"),
            [this](const OptionValue& value) {
                const auto format =
                    valueIn(survey::routeFormatExtensions, Path(value.text()).extension().string());
                exports.emplace_back(
                    value.text(), value.expecting(format, tr("a name that ends in .csv, .geojson or .kml")));
            })
            ->trigger_on_parse();
        SurveyOptions::addReadingTo(command, files);
        SurveyOptions::addAnalysisTo(command, settings);
        command.footer(tr("Examples:\n  fadescope-cli survey demo:drive\n"
                          "  fadescope-cli survey monday.nmf tuesday.nmf --sites cells.csv --bin grid:50m "
                          "--export route.kml\n"
                          "  fadescope-cli survey odd.csv --map rsrp=Pegel --map time=1")
                           .toStdString());
    }

    void run()
    {
        files.paths.assign(logs.begin(), logs.end());
        std::vector<Path> inputs = files.paths;
        inputs.insert(inputs.end(), files.siteTables.begin(), files.siteTables.end());
        if (csvPath)
            refuseToOverwrite(*csvPath, inputs);
        for (const auto& [path, format] : exports)
            refuseToOverwrite(path, inputs);
        const survey::SurveyReport report = measure();
        for (const auto& [path, format] : exports)
            exportRoute(path, format, report, survey::RouteMap::ofMetric(report), ProgressBar().progress());
        if (csvPath)
            writeFile(*csvPath, toCsv(survey::SurveyTables::cells(report)));
        if (wantsJson)
            writeSurveyJson(std::cout, report);
        else
            print(report);
        Messages::printWarnings(report.warnings);
    }

    survey::SurveyReport measure() const
    {
        const ProgressBar bar;
        return analyzeSurvey(
            std::make_shared<const survey::Survey>(readSurvey(files, bar.progress().step(0, 0.7)).survey),
            settings, bar.progress().step(0.7, 1));
    }

    static void print(const survey::SurveyReport& report)
    {
        using namespace survey;
        constexpr Index mostRows = 10;
        const auto printTable = [](const QString& title, const Table& table, Index rows) {
            if (table.rows > 0)
                Console::printTable(title, table, rows);
        };
        const std::vector<Log>& read = report.survey->logs;
        Console::printFigures(read.size() > 1
                                  ? tr("%1 logs").arg(read.size())
                                  : tr("%1 (%2)").arg(SurveyText::nameOf(read.front()),
                                                      QString::fromStdString(read.front().dialect)),
                              SurveyText::summary(report));
        printTable(tr("Metrics"), SurveyTables::metrics(report), std::ssize(metricRows()));
        printTable(tr("Findings"), SurveyTables::findings(report), mostRows);
        printTable(tr("Cells"), SurveyTables::cells(report), mostRows);
        if (report.pathFit)
            Console::printFigures(tr("Path loss"), SurveyText::pathLoss(report));
        printTable(tr("Models"), SurveyTables::models(report), mostRows);
        if (report.comparison)
            Console::printFigures(tr("The second log against the first"), SurveyText::comparison(report));
        printTable(tr("Skipped rows"), SurveyTables::skippedRows(*report.survey), mostRows);
    }

    std::vector<std::string> logs;
    survey::SurveyFiles files;
    survey::SurveySettings settings;
    bool wantsJson = false;
    std::optional<Path> csvPath;
    std::vector<std::pair<Path, survey::RouteFormat>> exports;
};

} // namespace

void addSurveyCommand(CLI::App& app)
{
    addCommand<SurveyCommand>(app, "survey");
}

} // namespace fadescope
