#pragma once

#include "core/base/progress.h"
#include "core/interference/matrix.h"
#include "core/survey/selection.h"

namespace fadescope::interference {

/// Each serving or best cell against the cells that are heard with it on its carrier. Where the survey's
/// sites show that a code is used by several, each is a node of its own. Throws Failure, or Cancelled.
Matrix matrixOfSurvey(const survey::Survey& survey, const survey::Filter& filter, Notices& warnings,
                      const Progress& progress = {});

/// Gives the nodes of a table the codes and places of the sites that have their names. Returns how many.
Index matchSites(Matrix& matrix, std::span<const survey::Site> sites);

} // namespace fadescope::interference
