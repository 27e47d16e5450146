#pragma once

#include "app/options/option_values.h"

namespace fadescope {

/// The commands that `batch` runs.
inline std::vector<std::string> batchCommandNames()
{
    return {"info", "analyze", "fading", "cells", "survey", "matrix", "report"};
}

/// Adds --describe-as man|bash|zsh, which prints the manual page or a shell's completion of all the commands
/// and options that `program` has when it parses. `summary` follows its name on the manual page.
void addSelfDescriptionTo(CLI::App& program, const QString& summary);

} // namespace fadescope
