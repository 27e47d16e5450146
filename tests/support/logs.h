#pragma once

#include "core/engine/survey/survey_report.h"
#include "core/io/logs/survey_reader.h"
#include "core/io/logs/workbook.h"

#include <QString>

namespace fadescope::test {

/// Of files with these names and contents.
survey::SurveyReport surveyOf(const PackedFiles& files, const survey::SurveySettings& settings = {},
                              survey::SurveyFiles options = {});
survey::SurveyReport surveyOfText(const std::string& text, const survey::SurveySettings& settings = {},
                                  const survey::SurveyFiles& options = {});

/// Each reading as "lte 1300/7 -80/-10/5 +8:-90", with level, quality, SINR and neighbours, and "; " between.
QString readingsIn(const survey::SurveyReport& report);

std::string zipped(const PackedFiles& files);
std::string tarred(const PackedFiles& files);
std::string gzipped(const std::string& bytes);
std::string zstdPacked(const std::string& bytes);

/// A log that drives north at 10 m/s, a row a second. `rest` gives what follows time and position in each.
std::string northwardLog(const std::string& furtherNames, int rows,
                         const std::function<std::string(int second)>& rest);
/// "latitude,longitude" so far north and east of its start.
std::string positionAt(double northMeters, double eastMeters = 0);

} // namespace fadescope::test
