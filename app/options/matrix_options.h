#pragma once

#include "app/options/option_values.h"
#include "core/engine/interference/matrix_report.h"

namespace fadescope {

/// The options of an interference matrix. They write into their arguments, which outlive the parsing.
class MatrixOptions {
    Q_DECLARE_TR_FUNCTIONS(MatrixOptions)

public:
    /// What is shown of it, which both programs take.
    static void addTo(CLI::App& command, interference::MatrixSettings& settings);
};

} // namespace fadescope
