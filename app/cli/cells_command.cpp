#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/intervals.h"
#include "app/cli/whole_source.h"
#include "app/options/cell_options.h"
#include "app/options/option_values.h"
#include "core/engine/cells/cell_json.h"
#include "core/engine/cells/cell_text.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

struct CellsCommand {
    Q_DECLARE_TR_FUNCTIONS(CellsCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(tr("Find the LTE and 802.16 cells on the air, and measure each").toStdString());
        command.add_option("SOURCE", options.source, Console::sourceHelp().toStdString())->required();
        const QString group = tr("Output");
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString())->group(group.toStdString());
        addOption(command, "--csv", "FILE", group, tr("Write a row for each cell as CSV"),
                  [this](const OptionValue& value) { csvPath = value.text(); });
        CellOptions::addTo(command, settings);
        options.addAlphaOptionTo(command, tr("Cells"));
        intervals.addTo(command);
        options.addSourceOptionsTo(command);
        command.footer(tr("Examples:\n  fadescope-cli cells demo:lte\n"
                          "  fadescope-cli cells capture.cu8 --rate 1.92M --json\n"
                          "  fadescope-cli cells demo:wimax --subcarriers 100:117 --symbols 1:12\n"
                          "  fadescope-cli cells rtl_tcp://127.0.0.1:1234 --center 806M --rate 1.92M "
                          "--interval 1 --csv drive.csv")
                           .toStdString());
    }

    void run() const
    {
        if (csvPath)
            refuseToOverwrite(*csvPath, std::array{Path(settings.preambleFile)});
        if (intervals.seconds) {
            intervals.measure(options, csvPath, settings);
            return;
        }
        const WholeSource source(options, wantsJson);
        if (csvPath)
            refuseToOverwrite(*csvPath, source.recording.info.files);
        CellReport report =
            CellAnalyzer({source.analysis, settings, source.calibration, options.readout.alpha})
                .run(source.recording, ProgressBar().progress());
        report.warnings.insert(report.warnings.end(), source.warnings.begin(), source.warnings.end());
        if (csvPath)
            writeFile(*csvPath, toCsv(CellText::table(report)));
        if (wantsJson)
            writeCellsJson(std::cout, report);
        else
            print(report);
        Messages::printWarnings(report.warnings);
        source.throwFault();
    }

    static void print(const CellReport& report)
    {
        if (report.cells.empty()) {
            Console::printFigures(CellText::noCells(), {});
            return;
        }
        Console::printTable(tr("Cells: %1").arg(report.cells.size()), CellText::table(report),
                            std::ssize(report.cells));
        Figures figures;
        for (const FigureGroup& group : CellText::groups(&report, &report.cells.front()))
            figures.insert(figures.end(), group.figures.begin(), group.figures.end());
        Console::printFigures(tr("Strongest: %1").arg(CellText::name(report.cells.front())), figures);
    }

    SourceOptions options;
    CellSettings settings;
    IntervalOptions intervals;
    bool wantsJson = false;
    std::optional<Path> csvPath;
};

} // namespace

void addCellsCommand(CLI::App& app)
{
    addCommand<CellsCommand>(app, "cells");
}

} // namespace fadescope
