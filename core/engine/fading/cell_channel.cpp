#include "core/engine/fading/cell_channel.h"

#include "core/cells/track.h"
#include "core/engine/cells/cell_analysis.h"

namespace fadescope {

CellChannel cellChannelOf(const Recording& recording, const FadingRequest& request, bool isThorough,
                          const Progress& progress)
{
    constexpr std::size_t leastGains = 16;
    CellAnalyzer analyzer({request.analysis, request.cells}, isThorough);
    const CellReport report = analyzer.run(recording, progress);
    if (report.cells.empty())
        throw Failure(NoticeCode::NoCells, {recording.name});
    const int number = request.fading.cell.value_or(report.cells.front().identity.number());
    const auto cell = std::ranges::find(report.cells, number,
                                        [](const MeasuredCell& any) { return any.identity.number(); });
    if (cell == report.cells.end()) {
        std::string found;
        for (const MeasuredCell& other : report.cells)
            found += (found.empty() ? "" : ", ") + std::to_string(other.identity.number());
        throw Failure(NoticeCode::NoSuchCell, {std::to_string(number), found});
    }
    const cells::GainRun& run = analyzer.tracks()[cell - report.cells.begin()]->gains.longest();
    if (run.gains.size() < leastGains || !cell->delays)
        throw Failure(NoticeCode::CellTooBrief, {std::to_string(number)});
    CellChannel channel{*cell->delays, run.startSeconds, number, {run.noisePower(), !run.fades()}};
    fading::DelayProfile& delays = channel.delays;
    delays.pilotCinrDb = cell->levels.sinrDb;
    delays.frequencyOffsetHz = cell->offsetHz;
    delays.clockError = cell->clockError.value_or(0);
    delays.responseBand = Band::around(cell->offsetHz, delays.bandwidthHz);
    delays.responsePowers = run.responsePowers;
    delays.gain = run.gains;
    delays.responseRateHz = 1 / run.stepSeconds;
    return channel;
}

} // namespace fadescope
