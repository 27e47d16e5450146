#include "core/engine/close_up.h"

#include "core/dsp/channel.h"
#include "core/engine/scan.h"

namespace fadescope {

PowerHistory closeUpHistory(const SampleSource& source, std::optional<Band> channel, TimeSpan span,
                            const Progress& progress)
{
    constexpr Index cells = 8192;
    const Channel filtered(source, channel);
    const Range range = filtered.samples().rangeOf(span).within(filtered.settledRange());
    return scanRange(filtered.samples(), {.range = range, .historyCells = cells, .threads = 1}, progress)
        .history;
}

} // namespace fadescope
