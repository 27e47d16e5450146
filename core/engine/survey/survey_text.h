#pragma once

#include "core/engine/figures.h"
#include "core/engine/survey/survey_report.h"

namespace fadescope::survey {

/// Words a drive test's results, for the window and the command line alike.
class SurveyText {
    Q_DECLARE_TR_FUNCTIONS(SurveyText)

public:
    static QString title(const MetricRow& metric);
    /// "RSRP (dBm)".
    static QString titleWithUnit(const MetricRow& metric);
    static QString title(Technology technology);
    static QString title(Problem problem);
    /// With its unit; a dash for none.
    static QString value(std::optional<double> value, const MetricRow& metric);
    static QString length(double meters);
    static QString duration(double seconds);
    /// The file's own name, without its folder.
    static QString nameOf(const Log& log);
    /// As the log's clock shows it.
    static QString timeOf(const Survey& survey, const Reading& reading);

    static Figures headline(const SurveyReport& report);
    static Figures summary(const SurveyReport& report);
    static Figures pathLoss(const SurveyReport& report);
    static Figures comparison(const SurveyReport& report);
    /// What is wrong, in a few words and figures.
    static QString detail(const SurveyReport& report, const Finding& finding);
    /// All that one reading holds, on a line.
    static QString line(const Survey& survey, const Reading& reading);
};

/// "rsrp_dbm".
std::string keyWithUnit(const MetricRow& metric);

/// ISO 8601, with as much of date and zone as the log gives. Empty for a log with no clock.
std::string isoTimeOf(const Log& log, double seconds);

/// A float's value as the log wrote it, without the digits that its rounding adds.
std::optional<double> tidy(std::optional<double> value);

} // namespace fadescope::survey
