#pragma once

#include "core/engine/survey/survey_report.h"
#include "core/io/export/table.h"

#include <QCoreApplication>

namespace fadescope::survey {

/// A table may outlive the report that it is of.
class SurveyTables {
    Q_DECLARE_TR_FUNCTIONS(SurveyTables)

public:
    /// Percentiles and coverage, after any binning.
    static Table metrics(const SurveyReport& report);
    /// The share that meets each of the map's steps, and the threshold.
    static Table coverage(const SurveyReport& report);
    static Table cells(const SurveyReport& report);
    static Table findings(const SurveyReport& report);
    static Table models(const SurveyReport& report);
    /// Every sample or bin. It holds nothing of the log but times, positions, cells and values.
    static Table readings(const SurveyReport& report, Readings listed);

    static Table logs(const Survey& survey);
    static Table columns(const Survey& survey);
    static Table skippedRows(const Survey& survey);
};

/// Between the colours of a metric: the usual steps, or round ones that span its values.
std::vector<float> stepsOf(const MetricRow& metric, const Distribution& values);

} // namespace fadescope::survey
