#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/matrix_output.h"
#include "core/engine/interference/matrix_json.h"
#include "core/io/interference/sounding_files.h"
#include "core/io/output_file.h"

namespace fadescope::interference {
namespace {

/// What `plan` and `simulate` share.
struct ZoneOptions {
    Q_DECLARE_TR_FUNCTIONS(ZoneOptions)

public:
    static void addTo(CLI::App& command, SoundingPlan& plan, bool& wantsJson)
    {
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString());
        addOption(command, "--fft", "N", tr("Plan"),
                  tr("512, 1024 or 2048, for 21, 45 or 96 senders (default: 512)"),
                  [&plan](const OptionValue& value) {
                      const Zone* const zone = zoneOfSize(value.wholeNumber(0, 1 << 30));
                      plan.zone = value.oneOf(zone != nullptr ? std::optional(*zone) : std::nullopt,
                                              "512, 1024, 2048");
                  });
        command
            .add_flag_callback(
                "--no-reciprocity", [&plan] { plan.reciprocity = Reciprocity::NotAssumed; },
                tr("Measure every pair both ways").toStdString())
            ->group(tr("Plan").toStdString());
    }
};

struct PlanCommand {
    Q_DECLARE_TR_FUNCTIONS(PlanCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(tr("The shortest schedule that measures every pair, and its cost").toStdString());
        ZoneOptions::addTo(command, plan, wantsJson);
        const QString group = tr("Plan");
        addOption(
            command, "--stations", "M", group,
            tr("Base stations and relays, up to %1").arg(mostScheduledStations),
            [this](const OptionValue& value) { stations = value.wholeNumber(1, mostScheduledStations); })
            ->required();
        addOption(command, "--senders", "N", group, tr("The most in one symbol"),
                  [this](const OptionValue& value) { senders = value.wholeNumber(1, 1'000'000); })
            ->excludes("--fft");
        addOption(command, "--csv", "FILE", tr("Output"),
                  tr("Write who sends in which symbol and band as CSV"),
                  [this](const OptionValue& value) { csvPath = value.text(); });
    }

    void run() const
    {
        const ScheduleReport report(stations, senders.value_or(plan.zone.mostSenders()), plan.reciprocity);
        if (csvPath)
            writeFile(*csvPath, toCsv(SoundingText::sends(report.schedule)));
        if (wantsJson)
            return writeScheduleJson(std::cout, report);
        constexpr int mostRows = 16;
        constexpr std::size_t mostListed = 24;
        Console::printFigures(tr("Schedule"), SoundingText::schedule(report));
        Console::printTable(tr("Compared"), SoundingText::methods(report), mostRows);
        Console::printTable(tr("A cell and a cluster"),
                            SoundingText::typicalNetworks(report.senders, report.reciprocity), mostRows);
        Console::printFigures(tr("Commands"), SoundingText::overhead(report));
        Figures symbols;
        for (int symbol = 0; symbol < std::min(report.symbols(), mostRows); ++symbol) {
            QStringList numbers;
            for (const int station : report.schedule[symbol])
                numbers.append(QString::number(station));
            symbols.push_back(
                {tr("Symbol %1").arg(symbol), numbers.mid(0, mostListed).join(' ') +
                                                  (std::size_t(numbers.size()) > mostListed ? " …" : "")});
        }
        Console::printFigures(
            report.symbols() > mostRows ? tr("The first senders; --json lists all") : tr("Senders"), symbols);
    }

    SoundingPlan plan;
    int stations = 0;
    std::optional<int> senders;
    bool wantsJson = false;
    std::optional<Path> csvPath;
};

struct SimulateCommand {
    Q_DECLARE_TR_FUNCTIONS(SimulateCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(
            tr("Write a plan, and what each station of a network hears as SigMF").toStdString());
        ZoneOptions::addTo(command, plan, wantsJson);
        QString group = tr("Plan");
        const auto add = [&](const std::string& name, const std::string& valueName, const QString& help,
                             const std::function<void(const OptionValue&)>& take) {
            return addOption(command, name, valueName, group, help, take);
        };
        add("--out", "FOLDER", tr("Gets sounding.json, the recordings, stations.csv and truth.csv"),
            [this](const OptionValue& value) { folder = value.text(); })
            ->required();
        add("--network,--preset", "NAME|FILE",
            tr("cell (three sectors and 21 relays; the default), cluster (19 cells, 133 stations), or a "
               "table"),
            [this](const OptionValue& value) { network = value.text(); });
        add("--rounds", "N", tr("Of the schedule, in the report period (default: 8)"),
            [this](const OptionValue& value) {
                plan.rounds = value.wholeNumber(1, SoundingPlan::mostPeriodFrames);
            });
        add("--alpha", "FRACTION", tr("α of the average over them, 1/16 to 16/16 (default: 4/16)"),
            [this](const OptionValue& value) { plan.alpha = value.alpha(); });
        group = tr("Air");
        add("--frequency", "HZ", tr("Default: 3.5G"),
            [this](const OptionValue& value) { plan.frequencyHz = value.between(1e7, 1e11, Unit::Hertz); });
        add("--exponent", "N", tr("Of the path loss beyond 100 m (default: 3.8)"),
            [this](const OptionValue& value) { air.exponent = value.between(1, 8, Unit::None); });
        add("--shadowing", "DB", tr("Its standard deviation (default: 8)"),
            [this](const OptionValue& value) { air.shadowingDb = value.between(0, 20, Unit::Decibels); });
        add("--profile", "NAME", tr("The multipath, as simulate takes it, or none (default: SUI-3)"),
            [this](const OptionValue& value) {
                const bool isKnown = value.text() == "none" || sim::tapProfileNamed(value.text()) != nullptr;
                air.profile = value.oneOf(isKnown ? std::optional(value.text()) : std::nullopt,
                                          "none, " + namesIn(sim::tapProfiles()));
            });
        add("--noise-figure", "DB", tr("Default: 7"),
            [this](const OptionValue& value) { air.noiseFigureDb = value.between(0, 100, Unit::Decibels); });
        add("--seed", "N", tr("Default: 1"), [this](const OptionValue& value) {
            air.seed = value.wholeNumber(0, std::numeric_limits<int>::max());
        });
    }

    void run()
    {
        plan.stations = networkNamed(network);
        plan.complete();
        for (const char* const name : {"stations.csv", "truth.csv"})
            refuseToOverwrite(folder / name, std::array{Path(network)});
        saveSounding(folder, plan, air, ProgressBar().progress());
        if (wantsJson)
            writeSavedSoundingJson(std::cout, folder, plan, cautionsOf(plan));
        else
            Console::printFigures(
                tr("Wrote %1, and a recording for each station").arg(toQString(planPathOf(folder))),
                SoundingText::schedule(
                    {toInt(plan.stations.size()), plan.zone.mostSenders(), plan.reciprocity}));
        Messages::printWarnings(cautionsOf(plan));
    }

    SoundingPlan plan;
    sim::SoundingAir air;
    std::string network = "cell";
    Path folder;
    bool wantsJson = false;
};

struct MeasureCommand {
    Q_DECLARE_TR_FUNCTIONS(MeasureCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(
            tr("The matrix, and the links’ CINR, from a plan and its recordings or reports").toStdString());
        command.add_option("PLAN", path, tr("A sounding’s folder, or its sounding.json").toStdString())
            ->required();
        output.addTo(command);
        addOption(command, "--bands", "FILE", tr("Output"),
                  tr("Write each band’s RSSI and CINR at each listener as CSV"),
                  [this](const OptionValue& value) { bandsPath = value.text(); });
        addOption(command, "--save-reports", "FILE", tr("Output"), tr("Write each station’s REP-RSP as CSV"),
                  [this](const OptionValue& value) { savedReportsPath = value.text(); });
        addOption(command, "--reports", "FILE", tr("Source"),
                  tr("Read such reports in place of the recordings"),
                  [this](const OptionValue& value) { reportsPath = value.text(); });
        addOption(
            command, "--full-scale", "DBM", tr("Source"), tr("The level at each antenna that gives 0 dBFS"),
            [this](const OptionValue& value) { calibration.fullScaleDbm = value.number(Unit::Decibels); })
            ->excludes("--reports");
    }

    void run() const
    {
        MatrixSource source =
            sourceOfSounding(reportsPath ? soundingOfReports(path, *reportsPath)
                                         : measureSounding(path, calibration, ProgressBar().progress()));
        const std::shared_ptr<const Sounding> sounding = source.sounding;
        for (const auto& written : {bandsPath, savedReportsPath})
            if (written)
                refuseToOverwrite(*written, sounding->files);
        if (bandsPath)
            writeFile(*bandsPath, toCsv(SoundingText::bands(sounding)));
        if (savedReportsPath)
            writeFile(*savedReportsPath, toCsv(SoundingText::reports(*sounding)));
        output.write(std::move(source), sounding->files);
    }

    std::string path;
    MatrixOutput output;
    CalibrationChoice calibration;
    std::optional<Path> reportsPath;
    std::optional<Path> savedReportsPath;
    std::optional<Path> bandsPath;
};

} // namespace
} // namespace fadescope::interference

namespace fadescope {

void addSoundingCommand(CLI::App& app)
{
    using namespace interference;
    CLI::App& command = *app.add_subcommand(
        "sounding",
        ZoneOptions::tr("802.16j uplink sounding: plan, simulate, measure, and its messages").toStdString());
    command.require_subcommand(1);
    command.footer(ZoneOptions::tr("Examples:\n  fadescope-cli sounding plan --stations 133 --fft 512\n"
                                   "  fadescope-cli sounding simulate --network cluster --out cluster\n"
                                   "  fadescope-cli sounding measure cluster --csv pairs.csv\n"
                                   "  fadescope-cli sounding decode 24 01 03 09 01 18")
                       .toStdString());
    addCommand<interference::PlanCommand>(command, "plan");
    addCommand<interference::SimulateCommand>(command, "simulate");
    addCommand<interference::MeasureCommand>(command, "measure");
    addMessageCommands(command);
}

} // namespace fadescope
