#pragma once

#include "app/options/option_values.h"

/// Each adds one command, which runs when the arguments have been parsed and throws Failure.
namespace fadescope {

void addInfoCommand(CLI::App& app);
void addAnalyzeCommand(CLI::App& app);
void addDevicesCommand(CLI::App& app);
void addRecordCommand(CLI::App& app);
void addCalibrateCommand(CLI::App& app);
void addCalcCommand(CLI::App& app, const Arguments& arguments);
void addFadingCommand(CLI::App& app);
void addCellsCommand(CLI::App& app);
void addSurveyCommand(CLI::App& app);
void addMatrixCommand(CLI::App& app);
void addSoundingCommand(CLI::App& app);
void addMessageCommands(CLI::App& sounding);
void addSimulateCommand(CLI::App& app);
/// These hand the program's arguments on.
void addReportCommand(CLI::App& app, const Arguments& arguments);
void addBatchCommand(CLI::App& app, const Arguments& arguments);

/// All of them.
void addCommands(CLI::App& app, const Arguments& arguments);
Arguments wordsAfterCommand(const Arguments& arguments, const std::string& command);

/// For a type with addTo(CLI::App&) and run().
template <typename Command>
Command& addCommand(CLI::App& app, const std::string& name)
{
    const auto command = std::make_shared<Command>();
    command->addTo(*app.add_subcommand(name)->callback([command] { command->run(); }));
    return *command;
}

} // namespace fadescope
