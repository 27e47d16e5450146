#pragma once

#include "core/engine/calibration_choice.h"
#include "core/engine/readout.h"

#include <QCoreApplication>

namespace CLI {
class App;
}

namespace fadescope {

/// What both programs take on their command lines.
struct SourceOptions {
    Q_DECLARE_TR_FUNCTIONS(SourceOptions)

public:
    /// The options write into this object, so it outlives the parsing.
    void addSourceOptionsTo(CLI::App& command);
    void addAnalysisOptionsTo(CLI::App& command);

    std::string source;
    SourceOverrides overrides;
    CalibrationChoice calibration;
    AnalysisSettings analysis;
    ReadoutSettings readout;

private:
    void addSelectionOptionsTo(CLI::App& command);
    void addCalibrationOptionsTo(CLI::App& command);
    void addReportOptionsTo(CLI::App& command);
    void select(std::optional<double> startSeconds, std::optional<double> durationSeconds);

    double m_startSeconds = 0;
    double m_durationSeconds = std::numeric_limits<double>::infinity();
};

} // namespace fadescope
