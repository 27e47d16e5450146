#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/measurement.h"
#include "app/options/option_values.h"
#include "core/engine/notice_text.h"
#include "core/engine/planning/calculators.h"
#include "core/engine/planning/parameters.h"
#include "core/engine/planning/worksheet_json.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

/// One calculator as a command. Its options come from the table of parameters.
class CalcCommand {
    Q_DECLARE_TR_FUNCTIONS(CalcCommand)

public:
    explicit CalcCommand(const Calculator& calculator) : m_calculator(calculator) {}

    void addTo(CLI::App& command)
    {
        m_command = &command;
        command.description(m_calculator.description.toStdString());
        if (m_calculator.takesMeasurement)
            addSourceOptions();
        for (const radio::Field& field : m_calculator.allFields())
            addParameter(Parameters::of(field));
        const QString group = tr("Output");
        command.add_flag("--json", m_wantsJson, Console::jsonHelp().toStdString())
            ->group(group.toStdString());
        command
            .add_flag("--formulas", m_wantsFormulas, tr("Show each formula with its numbers").toStdString())
            ->group(group.toStdString());
        addOption(command, "--csv", "FILE", group, tr("Write the table, or the curves, as CSV"),
                  [this](const OptionValue& value) { m_csvPath = value.text(); });
        command.footer(
            tr("Example:\n  fadescope-cli calc %1 %2")
                .arg(QString::fromStdString(m_calculator.name), QString::fromStdString(m_calculator.example))
                .toStdString());
    }

    void run()
    {
        if (!m_coldSource.empty() && m_command->count("--method") == 0)
            m_plan.noiseMethod = radio::NoiseMethod::YFactor;
        Evidence evidence;
        std::optional<Measurement> first;
        std::optional<Measurement> second;
        if (!m_options.source.empty())
            evidence.readout = first.emplace(m_options, m_csvPath, m_wantsJson).readout();
        if (!m_coldSource.empty()) {
            SourceOptions cold = m_options;
            cold.source = m_coldSource;
            evidence.hot = NoiseCapture::of(evidence.readout.value());
            evidence.cold = NoiseCapture::of(second.emplace(cold, m_csvPath, m_wantsJson).readout());
        }
        put(calculate(evidence));
        for (const std::optional<Measurement>* const measurement : {&first, &second})
            if (*measurement)
                (*measurement)->throwFault();
    }

    static QString summary()
    {
        return tr("Plan: path loss, coverage, link budgets, LTE levels and receiver criteria");
    }

private:
    bool measuresNoise() const { return m_calculator.name == "noise-figure"; }

    void addSourceOptions()
    {
        m_command->add_option("SOURCE", m_options.source, Console::sourceHelp().toStdString())
            ->required(measuresNoise());
        if (measuresNoise())
            m_command
                ->add_option(
                    "--cold", m_coldSource,
                    tr("For the Y-factor: the capture with the noise source off. SOURCE is the hot one")
                        .toStdString())
                ->type_name("SOURCE");
        m_options.addSourceOptionsTo(*m_command);
        m_options.addAnalysisOptionsTo(*m_command);
    }

    /// With a source, --bandwidth is the radio's filter.
    std::string optionOf(const Parameter& parameter) const
    {
        const bool isTaken =
            m_calculator.takesMeasurement && parameter.field == radio::Field(&radio::Plan::bandwidthHz);
        return (isTaken ? "--noise-" : "--") + parameter.option;
    }

    void addParameter(const Parameter& parameter)
    {
        QString help = parameter.help;
        if (!parameter.choices.empty())
            help += ": " + QString::fromStdString(namesIn(parameter.choices));
        addOption(*m_command, optionOf(parameter),
                  parameter.isSet()      ? "NAME,…"
                  : parameter.isNumber() ? "VALUE"
                                         : "NAME",
                  Parameters::groupTitle(parameter.group), help,
                  [this, &parameter](const OptionValue& value) { parameter.read(value.text(), m_plan); });
    }

    Worksheet calculate(const Evidence& evidence) const
    {
        try {
            return m_calculator.calculate(m_plan, evidence);
        } catch (const FieldFailure& failure) {
            throw CLI::ValidationError(optionOf(Parameters::of(failure.field)),
                                       noticeText(failure.notice()).toStdString());
        }
    }

    void put(const Worksheet& sheet) const
    {
        if (m_csvPath)
            writeFile(*m_csvPath, toCsv(mainTableOf(sheet)));
        if (m_wantsJson)
            writeWorksheetJson(std::cout, sheet);
        else
            print(sheet);
        Messages::printWarnings(sheet.warnings);
        for (const radio::Field& field : m_calculator.allFields()) {
            const std::string option = optionOf(Parameters::of(field));
            if (m_command->count(option) > 0 &&
                std::ranges::find(sheet.uses, field, &radio::Use::field) == sheet.uses.end())
                std::cerr
                    << tr("note: %1 plays no part here.").arg(QString::fromStdString(option)).toStdString()
                    << '\n';
        }
    }

    void print(const Worksheet& sheet) const
    {
        constexpr Index mostRows = 20;
        Figures inputs;
        for (const radio::Use& use : sheet.uses) {
            const Parameter& parameter = Parameters::of(use.field);
            if (const std::string text = parameter.textIn(sheet.plan); !text.empty())
                inputs.push_back({parameter.label, QString::fromStdString(text)});
        }
        Console::printFigures(tr("Inputs"), inputs);
        Console::printFigures(m_calculator.title, sheet.figures());
        // A long table is for looking things up, and is not printed over an answer.
        if (sheet.table && (sheet.table->rows <= mostRows || sheet.answers.empty()))
            Console::printTable({}, *sheet.table, mostRows);
        if (!m_wantsFormulas)
            return;
        for (const Answer& answer : sheet.answers) {
            if (!answer.working.empty())
                std::cout << '\n' << answer.figure.label.trimmed().toStdString() << '\n';
            for (const radio::Step& step : answer.working) {
                const std::vector<std::string> sides = step.sides();
                for (std::size_t side = 1; side < sides.size(); ++side)
                    std::cout << (side == 1 ? "  " + sides.front() : "   ") << " = " << sides[side] << '\n';
            }
        }
    }

    const Calculator& m_calculator;
    CLI::App* m_command = nullptr;
    radio::Plan m_plan;
    SourceOptions m_options;
    std::string m_coldSource;
    std::optional<Path> m_csvPath;
    bool m_wantsJson = false;
    bool m_wantsFormulas = false;
};

} // namespace

void addCalcCommand(CLI::App& app, const Arguments& arguments)
{
    CLI::App& calc = *app.add_subcommand("calc", CalcCommand::summary().toStdString())->require_subcommand(1);
    const auto addCalculators = [&calc](std::size_t /*remainingArguments*/) {
        for (const Calculator& calculator : Calculators::all()) {
            const auto command = std::make_shared<CalcCommand>(calculator);
            command->addTo(*calc.add_subcommand(calculator.name)->callback([command] { command->run(); }));
        }
    };
    // Its hundreds of options would slow the start of every other command.
    if (!arguments.empty() && arguments.front().starts_with("--describe-as"))
        addCalculators(0);
    else
        calc.preparse_callback(addCalculators);
}

} // namespace fadescope
