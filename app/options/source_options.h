#pragma once

#include "core/engine/analysis.h"
#include "core/engine/readout.h"

#include <QCoreApplication>

namespace CLI {
class App;
}

namespace fadescope {

/// Where the dBm come from. At most one of the three sources is set.
struct CalibrationChoice {
    std::optional<double> fullScaleDbm;
    std::optional<AdcModel> adc;
    std::optional<Path> tablePath;
    std::optional<double> gainDb;

    /// Falls back on the recording's own calibration. Throws Failure.
    Calibration resolve(const Recording& recording, Notices& warnings) const;
};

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
