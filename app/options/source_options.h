#pragma once

#include "core/engine/live/session.h"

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
    /// It is among those of the analysis.
    void addAlphaOptionTo(CLI::App& command, const QString& group);

    /// The source as a stream, and no more: nothing is measured or recorded yet.
    SessionPlan sessionPlan() const;
    /// The source as a file, with the centre that its selection has. Throws Failure, or a usage error.
    Recording openFile(const Progress& progress) const;
    /// For a source that is opened as a file. Throws a usage error if a radio's option was given.
    void refuseRadioOptions() const;

    std::string source;
    SourceOverrides overrides;
    CalibrationChoice calibration;
    AnalysisSettings analysis;
    ReadoutSettings readout;

private:
    void addSelectionOptionsTo(CLI::App& command);
    void addSampleOptionsTo(CLI::App& command);
    void addRadioOptionsTo(CLI::App& command);
    void addCalibrationOptionsTo(CLI::App& command);
    void addReportOptionsTo(CLI::App& command);
    void select(std::optional<double> startSeconds, std::optional<double> durationSeconds);

    /// Less the rate, the centre and the gain, which files have too.
    Tuning m_tuning;
    std::optional<double> m_timeoutSeconds;
    double m_startSeconds = 0;
    double m_durationSeconds = std::numeric_limits<double>::infinity();
};

} // namespace fadescope
