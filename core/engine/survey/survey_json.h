#pragma once

#include "core/engine/survey/survey_report.h"

#include <ostream>

namespace fadescope::survey {

/// What `survey --json` prints.
void writeSurveyJson(std::ostream& out, const SurveyReport& report);

} // namespace fadescope::survey
