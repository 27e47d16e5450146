#pragma once

#include "app/options/option_values.h"

namespace fadescope {

/// Adds --describe-as man|bash|zsh, which prints the manual page or a shell's completion of all the commands
/// and options that `program` has when it parses. `summary` follows its name on the manual page.
void addSelfDescriptionTo(CLI::App& program, const QString& summary);

} // namespace fadescope
