#pragma once

#include "core/base/progress.h"
#include "core/base/sample_source.h"
#include "core/measure/power_history.h"

#include <optional>

namespace fadescope {

/// The power history of one stretch alone, read again for a plot that is zoomed in past an analysis's cells.
PowerHistory closeUpHistory(const SampleSource& source, std::optional<Band> channel, TimeSpan span,
                            const Progress& progress);

} // namespace fadescope
