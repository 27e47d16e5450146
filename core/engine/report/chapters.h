#pragma once

#include "core/engine/cells/cell_report.h"
#include "core/engine/report/composer.h"

namespace fadescope {

/// The sections of a report, for each kind of result. Those that take a Progress measure first.
class Chapters {
    Q_DECLARE_TR_FUNCTIONS(Chapters)

public:
    /// Each of these starts with the summary, and gives the report's usual heading.
    static QString ofRecording(Composer& composer, const Progress& progress);
    static QString ofDrive(Composer& composer, const Progress& progress);
    static QString ofLevelTable(Composer& composer, const Progress& progress);
    static QString ofSweeps(Composer& composer);
    static QString ofMatrix(Composer& composer, const Progress& progress);

private:
    /// The selection that the settings ask for, of a source that is no recording.
    static Figures selection(const OpenRequest& settings);
    static interference::SharedMatrix
    matrixOf(Composer& composer, const std::shared_ptr<const interference::MatrixSource>& source,
             const Progress& progress);
    static void addSource(Composer& composer, const Readout& readout);
    static Figures calibration(const Composer& composer, const Readout& readout);
    static void addSignal(Composer& composer, const Readout& readout, const Progress& progress);
    static void addBursts(Composer& composer, const Readout& readout);
    static void addFading(Composer& composer, const FadingReport& fading, bool isSummarised);
    static void addCells(Composer& composer, const CellReport& cells);
    static void addMatrix(Composer& composer, const interference::SharedMatrix& matrix);
    static void addMatrixOf(Composer& composer, interference::MatrixSource source, const Progress& progress);

    static QString worstFinding(const survey::SurveyReport& drive);
    static void addLogs(Composer& composer, const survey::SurveyReport& drive);
    static Figures filters(const survey::SurveyReport& drive);
    static void addFindings(Composer& composer, const survey::SurveyDisplay& display);
    static void addDriveStatistics(Composer& composer, const survey::SurveyDisplay& display);

    /// A part that does not apply to the source is left out, and the reason is a warning.
    static void attempt(Composer& composer, const std::function<void()>& add);
};

} // namespace fadescope
