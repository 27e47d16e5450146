#pragma once

#include "app/options/option_values.h"
#include "core/engine/survey/survey_report.h"
#include "core/io/logs/survey_reader.h"

namespace fadescope {

/// The options of a drive test.
class SurveyOptions {
    Q_DECLARE_TR_FUNCTIONS(SurveyOptions)

public:
    /// How the logs are read, which both programs take.
    static void addReadingTo(CLI::App& command, survey::SurveyFiles& files);
    /// Beside a source's options, the selection is theirs, and a filter's name starts with "only".
    enum class Company { None, SourceOptions };
    static void addAnalysisTo(CLI::App& command, survey::SurveySettings& settings,
                              Company company = Company::None);

private:
    static void addFiltersTo(CLI::App& command, survey::SurveySettings& settings, Company company);
};

} // namespace fadescope
