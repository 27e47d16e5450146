#pragma once

namespace CLI {
class App;
}

/// Each adds one command, which runs when the arguments have been parsed and throws Failure.
namespace fadescope {

void addInfoCommand(CLI::App& app);
void addAnalyzeCommand(CLI::App& app);

} // namespace fadescope
