#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/option_values.h"
#include "core/engine/fading/fading_json.h"
#include "core/engine/fading/fading_text.h"
#include "core/engine/fading/reference_waveform.h"
#include "core/engine/fading/simulation_request.h"
#include "core/engine/planning/parameters.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

struct SimulateCommand {
    Q_DECLARE_TR_FUNCTIONS(SimulateCommand)

public:
    void addTo(CLI::App& command)
    {
        command.description(tr("Send a signal through a simulated channel, into a file").toStdString());
        const QString group = tr("Output");
        addOption(command, "--out", "FILE", group,
                  tr("NAME.sigmf-meta, with the true values; or raw .cf32, .cs16, .cs8, .cu8"),
                  [this](const OptionValue& value) { path = value.text(); })
            ->required();
        addOption(command, "--rate", "RATE", group,
                  tr("Sample rate (default: 100k; 1.92M for lte, 11.2M for wimax; or the input’s)"),
                  [this](const OptionValue& value) {
                      request.sampleRateHz = value.between(1e-3, 1e11, Unit::SamplesPerSecond);
                  });
        addOption(command, "--duration", "TIME", group,
                  tr("Length (default: 10s; 1s of cells; or the input’s)"),
                  [this](const OptionValue& value) { seconds = value.positive(Unit::Seconds); });
        addOption(command, "--center,--frequency", "HZ", group, tr("The carrier’s frequency (default: 900M)"),
                  [this](const OptionValue& value) {
                      request.frequencyHz = value.between(1e3, 1e12, Unit::Hertz);
                  });
        addOption(command, "--seed", "N", group, tr("The same seed gives the same samples (default: 1)"),
                  [this](const OptionValue& value) {
                      request.scenario.seed = std::uint64_t(value.wholeNumber(0, 2'147'483'647));
                  });
        command.add_flag("--json", wantsJson, Console::jsonHelp().toStdString())->group(group.toStdString());
        addSignalOptions(command);
        addCellOptions(command);
        addFadingOptions(command);
        addPathOptions(command);
        addReceiverOptions(command);
        command.footer(tr("Examples:\n"
                          "  fadescope-cli simulate --out rice.sigmf-meta --rate 20k --duration 60 --doppler "
                          "80 --k-factor 4 --snr 25\n"
                          "  fadescope-cli simulate --out eva.sigmf-meta --rate 10M --duration 1 --signal "
                          "sounding --profile EVA")
                           .toStdString());
    }

    void addSignalOptions(CLI::App& command)
    {
        const QString group = tr("Signal");
        sim::Scenario& scenario = request.scenario;
        addOption(command, "--signal", "NAME", group,
                  tr("%1 (default: tone)").arg(QString::fromStdString(namesIn(sim::signalNames))),
                  [this](const OptionValue& value) {
                      if (isSequenceName(value.text()))
                          request.reference = value.text();
                      else
                          request.scenario.signal =
                              value.oneOf(valueIn(sim::signalNames, value.text()), namesIn(sim::signalNames));
                  });
        addOption(
            command, "--bandwidth", "HZ", group,
            tr("Of QPSK, OFDM and bursts (default: a quarter of the rate)"),
            [&scenario](const OptionValue& value) { scenario.bandwidthHz = value.positive(Unit::Hertz); });
        addOption(command, "--bursts", "LENGTH:PERIOD", group, tr("Their timing (default: 1ms:5ms)"),
                  [&scenario](const OptionValue& value) {
                      const auto parts = value.parts(':', 2, tr("LENGTH:PERIOD, such as 1ms:5ms"));
                      scenario.burstSeconds = parts[0].positive(Unit::Seconds);
                      scenario.burstPeriodSeconds = parts[1].positive(Unit::Seconds);
                  });
        addOption(command, "--reference", "NAME", group,
                  tr("What sounds: zc:LENGTH:ROOT (default: zc:511:25), pn:ORDER or a file"),
                  [this](const OptionValue& value) { request.reference = value.text(); });
        addOption(command, "--input", "FILE", group, tr("A recording to send, over and over"),
                  [this](const OptionValue& value) { request.recording = value.text(); })
            ->excludes("--reference");
        addOption(command, "--format", "NAME", group, tr("The input’s sample type, if its name does not say"),
                  [this](const OptionValue& value) {
                      request.recordingOverrides.format =
                          value.oneOf(sampleFormatNamed(value.text()), "cf32, cs16, cs8, cu8, …");
                  })
            ->needs("--input");
        addOption(command, "--level", "DBFS", group, tr("The mean level at the start (default: -20)"),
                  [&scenario](const OptionValue& value) {
                      scenario.levelDbfs = value.between(-150, 60, Unit::Decibels);
                  });
    }

    void addCellOptions(CLI::App& command)
    {
        using namespace cells::lte;
        const QString group = tr("Cells, for the signals lte and wimax");
        sim::Network& network = request.scenario.network;
        addOption(
            command, "--cells", "LIST", group,
            tr("NUMBER[:DB[:DELAY]],… of each PCI or preamble index, with its level and timing (default: 1)"),
            [&network](const OptionValue& value) {
                network.cells = value.expecting(parseSimulatedCells(value.text()),
                                                tr("up to 16 cells, such as 301,302:-6,88:-10:2us"));
            });
        addOption(
            command, "--load", "FRACTION", group, tr("The share that carries traffic (default: 0.5)"),
            [&network](const OptionValue& value) { network.load = value.between(0, 1, Unit::Fraction); });
        addOption(command, "--resource-blocks", "N", group,
                  tr("LTE’s bandwidth (default: the widest that the rate holds)"),
                  [&network](const OptionValue& value) {
                      const int blocks = value.wholeNumber(6, 100);
                      network.resourceBlocks = value.oneOf(std::ranges::count(bandwidthsInBlocks, blocks) > 0
                                                               ? std::optional(blocks)
                                                               : std::nullopt,
                                                           "6, 15, 25, 50, 75, 100");
                  });
        addOption(command, "--ports", "N", group, tr("LTE’s antenna ports: 1 (default), 2 or 4"),
                  [&network](const OptionValue& value) {
                      const int ports = value.wholeNumber(1, 4);
                      network.ports =
                          value.oneOf(ports != 3 ? std::optional(ports) : std::nullopt, "1, 2, 4");
                  });
        addOption(command, "--duplex", "NAME", group, tr("fdd (default) or tdd"),
                  [&network](const OptionValue& value) {
                      network.duplex = value.oneOf(valueIn(duplexNames, value.text()), namesIn(duplexNames));
                  });
        addOption(command, "--prefix", "NAME", group, tr("LTE’s cyclic prefix: normal (default) or extended"),
                  [&network](const OptionValue& value) {
                      network.prefix = value.oneOf(valueIn(prefixNames, value.text()), namesIn(prefixNames));
                  });
        addOption(command, "--clock-error", "PPM", group,
                  tr("How fast the cells run ahead of the sample clock"),
                  [&network](const OptionValue& value) {
                      network.clockError = 1e-6 * value.between(-500, 500, Unit::None);
                  });
    }

    void addFadingOptions(CLI::App& command)
    {
        const QString group = tr("Fast fading (none, unless one of these is given)");
        sim::Scenario& scenario = request.scenario;
        addOption(command, "--doppler", "HZ", group,
                  tr("The maximum Doppler shift (default: 50, or the profile’s)"),
                  [this](const OptionValue& value) { request.dopplerHz = value.notNegative(Unit::Hertz); });
        addOption(command, "--speed", "V", group, tr("The same as a speed, such as 100km/h"),
                  [this](const OptionValue& value) {
                      request.speedMetersPerSecond = value.between(0, 1e5, Unit::MetersPerSecond);
                  })
            ->excludes("--doppler");
        addOption(command, "--fading", "NAME", group, QString::fromStdString(namesIn(sim::fadingNames)),
                  [this](const OptionValue& value) {
                      request.fading =
                          value.oneOf(valueIn(sim::fadingNames, value.text()), namesIn(sim::fadingNames));
                  });
        addOption(command, "--k-factor", "K", group, tr("Rice’s K: a ratio, or with dB behind it"),
                  [this](const OptionValue& value) {
                      request.k = toLowerAscii(value.text()).ends_with("db")
                                      ? fromDb(value.between(-60, 60, Unit::Decibels))
                                      : value.between(0, 1e6, Unit::None);
                  });
        addOption(command, "--direct-angle", "DEGREES", group,
                  tr("Of the direct ray to the direction of travel (default: 90)"),
                  [this](const OptionValue& value) { request.directDegrees = value.number(Unit::None); });
        addOption(command, "--second-ray", "DB", group,
                  tr("Of two rays, the second against the first (default: -3)"),
                  [&scenario](const OptionValue& value) {
                      scenario.secondRayDb = value.between(-100, 0, Unit::Decibels);
                  });
        addOption(command, "--spectrum", "NAME", group, tr("classical (default, or the profile’s) or flat"),
                  [&scenario](const OptionValue& value) {
                      scenario.shape =
                          value.oneOf(valueIn(dopplerShapeNames, value.text()), namesIn(dopplerShapeNames));
                  });
        addOption(command, "--profile", "NAME", group,
                  tr("Taps: DELAY:DB,… or a table of delay_ns and power_db, or one of %1")
                      .arg(QString::fromStdString(namesIn(sim::tapProfiles()))),
                  [this](const OptionValue& value) { request.profile = value.text(); });
    }

    void addPathOptions(CLI::App& command)
    {
        using radio::Plan;
        const QString group = tr("Shadowing, and path loss while moving away");
        sim::Scenario& scenario = request.scenario;
        addOption(command, "--shadowing", "DB", group, tr("Its standard deviation"),
                  [&scenario](const OptionValue& value) {
                      scenario.shadowingDb = value.between(0, 30, Unit::Decibels);
                  });
        addOption(command, "--shadowing-distance", "METRES", group,
                  tr("Where its correlation is 1/e (default: 20)"), [&scenario](const OptionValue& value) {
                      scenario.shadowingMeters = value.between(0.1, 1e6, Unit::Meters);
                  });
        for (const radio::Field field : std::initializer_list<radio::Field>{
                 &Plan::model, &Plan::distanceMeters, &Plan::exponent, &Plan::environment,
                 &Plan::baseHeightMeters, &Plan::mobileHeightMeters, &Plan::powerWatts}) {
            const Parameter& parameter = Parameters::of(field);
            addOption(command, "--" + parameter.option, parameter.isNumber() ? "VALUE" : "NAME", group,
                      parameter.help, [&scenario, &parameter](const OptionValue& value) {
                          parameter.read(value.text(),
                                         scenario.path ? *scenario.path : scenario.path.emplace());
                      });
        }
    }

    void addReceiverOptions(CLI::App& command)
    {
        const QString group = tr("Receiver");
        sim::Scenario& scenario = request.scenario;
        addOption(command, "--snr", "DB", group, tr("Over the whole sampled band (default: no noise)"),
                  [&scenario](const OptionValue& value) {
                      scenario.knobs.snrDb = value.between(-60, 200, Unit::Decibels);
                  });
        addOption(command, "--offset", "HZ", group, tr("The tuning offset"),
                  [&scenario](const OptionValue& value) { scenario.offsetHz = value.number(Unit::Hertz); });
        addOption(command, "--interferer", "OFFSET:DB[:SIGNAL]", group,
                  tr("A tone, qpsk or ofdm, so many dB under the signal"),
                  [&scenario](const OptionValue& value) {
                      const bool hasSignal = std::ranges::count(value.text(), ':') == 2;
                      const auto parts = value.parts(':', hasSignal ? 3 : 2, tr("OFFSET:DB, such as 20k:10"));
                      scenario.interferer = {parts[1].between(-100, 200, Unit::Decibels),
                                             parts[0].number(Unit::Hertz)};
                      const auto names = std::span(sim::signalNames).first(3);
                      if (hasSignal)
                          scenario.interferer->signal =
                              parts[2].oneOf(valueIn(names, parts[2].text()), namesIn(names));
                  });
        addOption(command, "--adc-bits", "N", group, tr("Round and clip as a converter of so many bits"),
                  [&scenario](const OptionValue& value) { scenario.adcBits = value.wholeNumber(2, 24); });
    }

    void run() const
    {
        const auto [scenario, inputs, warnings] = resolveSimulation(request);
        for (const Path& file : simulationFiles(path))
            refuseToOverwrite(file, inputs);
        const double wholeSeconds = scenario.isCellular() ? 1
                                    : request.recording.empty()
                                        ? 10
                                        : toDouble(scenario.waveform->sampleCount()) / scenario.sampleRateHz;
        SavedSimulation saved =
            saveSimulation(path, scenario, seconds.value_or(wholeSeconds), ProgressBar().progress());
        saved.warnings.insert(saved.warnings.end(), warnings.begin(), warnings.end());
        Figures figures{{tr("Samples"),
                         tr("%1 of %2, at %3")
                             .arg(saved.samples)
                             .arg(QString::fromStdString(saved.format),
                                  FigureText::quantity(scenario.sampleRateHz, Unit::SamplesPerSecond, 9))}};
        std::ranges::copy_if(
            FadingText::truth(saved.truth), std::back_inserter(figures),
            [](const Figure& figure) { return figure.value != FigureText::decibels(std::nullopt); });
        if (wantsJson)
            writeSimulationJson(std::cout, scenario, saved);
        else
            Console::printFigures(tr("Wrote %1").arg(toQString(saved.files.front())), figures);
        Messages::printWarnings(saved.warnings);
    }

    SimulationRequest request;
    Path path;
    std::optional<double> seconds;
    bool wantsJson = false;
};

} // namespace

void addSimulateCommand(CLI::App& app)
{
    addCommand<SimulateCommand>(app, "simulate");
}

} // namespace fadescope
