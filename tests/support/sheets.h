#pragma once

#include "core/engine/planning/calculators.h"

namespace fadescope::test {

/// Runs a calculator on "option=value" pairs that are separated by semicolons.
class Sheet {
public:
    Sheet(const std::string& calculator, const QString& inputs, const Evidence& evidence = {});

    /// Throws for a key that it does not have.
    const Answer& answer(const std::string& key) const;
    std::optional<double> operator[](const std::string& key) const;
    std::string words(const std::string& key) const;

    Worksheet sheet;
};

} // namespace fadescope::test
