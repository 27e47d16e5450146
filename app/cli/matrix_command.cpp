#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/matrix_output.h"
#include "app/cli/whole_source.h"
#include "app/options/cell_options.h"
#include "app/options/survey_options.h"
#include "core/engine/cells/cell_analysis.h"
#include "core/io/file_kind.h"

namespace fadescope {
namespace {

struct MatrixCommand {
    Q_DECLARE_TR_FUNCTIONS(MatrixCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(
            tr("Who interferes with whom: from logs, cells, a table or a sounding").toStdString());
        command
            .add_option(
                "SOURCE", names,
                tr("Drive-test logs; a recording or a live source with cells; a table of pairs or a square; "
                   "a sounding’s folder; or demo:drive, demo:lte, demo:sounding, demo:cluster")
                    .toStdString())
            ->required();
        output.addTo(command);
        addOption(command, "--carrier", "CHANNEL", tr("Matrix"),
                  tr("One EARFCN or the like, of a log or a table"), [this](const OptionValue& value) {
                      output.settings.channel = value.wholeNumber(0, 1'000'000'000);
                  });
        addOption(command, "--technology", "NAME", tr("Matrix"),
                  tr("One of a log’s: %1").arg(QString::fromStdString(namesIn(survey::technologyNames))),
                  [this](const OptionValue& value) {
                      technology = value.oneOf(valueIn(survey::technologyNames, value.text()),
                                               namesIn(survey::technologyNames));
                  });
        SurveyOptions::addReadingTo(command, files);
        CellOptions::addTo(command, cellSettings);
        options.addSourceOptionsTo(command);
        command.footer(
            tr("Examples:\n  fadescope-cli matrix demo:drive\n"
               "  fadescope-cli matrix scanner.nmf --sites cells.csv --threshold 3 --csv pairs.csv\n"
               "  fadescope-cli matrix capture.sigmf-meta --measure mean-ci")
                .toStdString());
    }

    void run()
    {
        using namespace interference;
        files.paths.assign(names.begin(), names.end());
        std::vector<Path> inputs = files.paths;
        inputs.insert(inputs.end(), files.siteTables.begin(), files.siteTables.end());
        const std::string& first = options.source = names.front();
        const MatrixFile kind = options.overrides.format ? MatrixFile::None : kindOfMatrixFile(first);
        const bool isLog = kind == MatrixFile::None && kindOfFile(first, options.overrides) == FileKind::Log;
        for (std::size_t at = 1; at < names.size(); ++at)
            if (kindOfMatrixFile(names[at]) != MatrixFile::None || (!isLog && kind != MatrixFile::Table))
                throw Failure(NoticeCode::MatrixAmongLogs, {isLog ? names[at] : first});
        if (kind == MatrixFile::None && !isLog)
            return measureCells();
        options.refuseRadioOptions();
        MatrixSource source = read(kind, inputs);
        if (source.sounding)
            inputs.insert(inputs.end(), source.sounding->files.begin(), source.sounding->files.end());
        output.write(std::move(source), inputs);
    }

    interference::MatrixSource read(interference::MatrixFile kind, std::span<const Path> inputs) const
    {
        using namespace interference;
        const ProgressBar bar;
        if (kind != MatrixFile::None)
            return sourceOfFile(inputs.front(), inputs.subspan(1), options.calibration, bar.progress());
        return sourceOfSurvey(
            std::make_shared<const survey::Survey>(readSurvey(files, bar.progress().step(0, 0.7)).survey),
            {.span = options.analysis.selection, .technology = technology}, bar.progress().step(0.7, 1));
    }

    void measureCells() const
    {
        const WholeSource source(options, output.wantsJson);
        CellReport report = CellAnalyzer({source.analysis, cellSettings, source.calibration})
                                .run(source.recording, ProgressBar().progress());
        report.warnings.insert(report.warnings.end(), source.warnings.begin(), source.warnings.end());
        output.write(interference::sourceOfCells(report), source.recording.info.files);
        source.throwFault();
    }

    std::vector<std::string> names;
    MatrixOutput output;
    SourceOptions options;
    CellSettings cellSettings;
    survey::SurveyFiles files;
    std::optional<survey::Technology> technology;
};

} // namespace

void addMatrixCommand(CLI::App& app)
{
    addCommand<MatrixCommand>(app, "matrix");
}

} // namespace fadescope
