#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/intervals.h"
#include "app/cli/measurement.h"
#include "app/cli/sweep_output.h"
#include "app/options/option_values.h"
#include "app/options/source_options.h"
#include "core/engine/json_report.h"
#include "core/engine/notice_text.h"
#include "core/engine/tables.h"
#include "core/io/export/sigmf_writer.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

using TableMaker = Table (*)(const Readout&);

constexpr std::array<Named<TableMaker>, 7> csvTables{{{ResultTables::bursts, "bursts"},
                                                      {ResultTables::spectrum, "spectrum"},
                                                      {ResultTables::history, "history"},
                                                      {ResultTables::peaks, "peaks"},
                                                      {ResultTables::ccdf, "ccdf"},
                                                      {ResultTables::rayleigh, "rayleigh"},
                                                      {ResultTables::annotations, "annotations"}}};

struct AnalyzeCommand {
    Q_DECLARE_TR_FUNCTIONS(AnalyzeCommand)

public:
    void addTo(CLI::App& command);

    void run() const;

    void put(const Readout& readout) const;
    void put(const SweepReport& report) const;
    static void print(const Readout& readout);

    SourceOptions options;
    bool wantsJson = false;
    std::optional<Path> csvPath;
    TableMaker csvTable = ResultTables::bursts;
    std::optional<Path> sigmfPath;
    IntervalOptions intervals;
};

void AnalyzeCommand::addTo(CLI::App& command)
{
    command.description(
        tr("Measure RSSI, spectrum, bursts, CINR and the envelope’s distribution").toStdString());
    command.add_option("SOURCE", options.source, Console::sourceHelp().toStdString())->required();
    const QString group = tr("Output");
    command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString())->group(group.toStdString());
    addOption(command, "--csv", "FILE", group, tr("Write the bursts, or the --table, as CSV"),
              [this](const OptionValue& value) { csvPath = value.text(); });
    addOption(command, "--table", "NAME", group, QString::fromStdString(namesIn(csvTables)),
              [this](const OptionValue& value) {
                  csvTable = value.oneOf(valueIn(csvTables, value.text()), namesIn(csvTables));
              })
        ->needs("--csv");
    addOption(command, "--save", "FILE.sigmf-meta", group,
              tr("Save the selection as SigMF, with its bursts as annotations"),
              [this](const OptionValue& value) { sigmfPath = value.text(); });
    intervals.addTo(command);
    command.get_option("--interval")->excludes("--table", "--save");
    options.addSourceOptionsTo(command);
    options.addAnalysisOptionsTo(command);
    command.footer(
        tr("Examples:\n"
           "  fadescope-cli analyze demo:bursts\n"
           "  fadescope-cli analyze g001_433.92M_250k.cu8 --csv bursts.csv\n"
           "  fadescope-cli analyze capture.bin --format cs16 --rate 2.4M --channel=-100k:20k --json\n"
           "  fadescope-cli analyze rtl_tcp://127.0.0.1:1234 --center 868.3M --gain 30 --duration 10\n"
           "  fadescope-cli analyze demo:radio --interval 1 --csv levels.csv")
            .toStdString());
}

void AnalyzeCommand::run() const
{
    if (intervals.seconds) {
        intervals.measure(options, csvPath);
        return;
    }
    if (sigmfPath && isLiveSource(options.source))
        throw CLI::ValidationError("--save",
                                   tr("A live source is saved with “fadescope-cli record”.").toStdString());
    if (const auto sweeps = sweepReportOf(options))
        return put(*sweeps);
    const Measurement measurement(options, csvPath, wantsJson);
    put(measurement.readout());
    measurement.throwFault();
}

void AnalyzeCommand::put(const Readout& readout) const
{
    if (csvPath)
        writeFile(*csvPath, toCsv(csvTable(readout)));
    if (sigmfPath)
        saveAsSigmf(*sigmfPath, *readout.recording, readout.analysis->range, readout.analysis->bursts,
                    readout.settings.calibration, ProgressBar().progress());
    if (wantsJson)
        writeAnalysisJson(std::cout, readout);
    else
        print(readout);
    Messages::printWarnings(readout.warnings);
}

void AnalyzeCommand::put(const SweepReport& report) const
{
    const bool hasTable = csvTable == ResultTables::bursts || csvTable == ResultTables::spectrum ||
                          csvTable == ResultTables::history;
    if (sigmfPath || !hasTable)
        throw Failure(NoticeCode::SweepsAreNoSamples, {options.source});
    if (csvPath) {
        refuseToOverwrite(*csvPath, std::array{Path(options.source)});
        writeFile(*csvPath,
                  toCsv(csvTable == ResultTables::history ? report.historyTable() : report.spectrumTable()));
    }
    printSweeps(report, options.source, true, wantsJson);
}

void AnalyzeCommand::print(const Readout& readout)
{
    constexpr Index mostRows = 20;
    const Analysis& analysis = *readout.analysis;
    Console::printFigures(QString::fromStdString(readout.recording->name),
                          joined(FigureText::source(*readout.recording), FigureText::scope(readout)));

    Figures level = joined(FigureText::level(readout), FigureText::running(readout));
    const Cinr& cinr = readout.cinr();
    level.push_back({tr("CINR"), cinr.db
                                     ? tr("%1 (%2, over %3)")
                                           .arg(FigureText::decibels(cinr.db, "dB", 1),
                                                QString::fromStdString(nameIn(cinrMethodNames, cinr.method)),
                                                FigureText::quantity(cinr.bandwidthHz, Unit::Hertz))
                                     : tr("not measurable: %1").arg(noticeText({cinr.reason}))});
    Console::printFigures(tr("Level"), level);
    Console::printFigures(tr("Spectrum"), FigureText::spectrum(readout));
    Console::printFigures(tr("Envelope"), FigureText::envelope(readout));
    if (analysis.bursts.empty())
        Console::printFigures(tr("Bursts: none"), {});
    else
        Console::printTable(tr("Bursts: %1").arg(analysis.bursts.size()), ResultTables::bursts(readout),
                            mostRows);
    if (!analysis.annotations.empty())
        Console::printTable(tr("Annotations: %1").arg(analysis.annotations.size()),
                            ResultTables::annotations(readout), mostRows);
}

} // namespace

void addAnalyzeCommand(CLI::App& app)
{
    addCommand<AnalyzeCommand>(app, "analyze");
}

} // namespace fadescope
