#pragma once

#include "core/io/input_file.h"

#include <vector>

namespace fadescope {

/// One of Fadescope's programs: beside the one that is running, or where a helper is installed.
Path pathOfProgram(const std::string& name);

/// This process becomes that program. Throws Failure if it cannot.
[[noreturn]] void becomeProgram(const std::string& name, std::vector<std::string> arguments);

struct ProgramRun {
    /// As a shell gives it: 128 and a signal's number, where that ended it.
    int status = 0;
    std::string output;
    std::string errors;
};

/// Throws Failure if it cannot be started.
ProgramRun runProgramToItsEnd(const std::string& name, std::vector<std::string> arguments);

} // namespace fadescope
