#pragma once

#include "tests/support/files.h"

namespace fadescope::test {

/// Some of the product's readers, for bytes that may be anything.
struct Parser {
    std::string_view name;
    /// Sound inputs, to start from.
    std::vector<std::string> (*seeds)();
    /// Reads them as a user's command would. A Failure is caught, and anything else is a fault. True if they
    /// were taken.
    bool (*run)(const Folder& folder, const std::string& bytes);
};

std::span<const Parser> parsers();

} // namespace fadescope::test
