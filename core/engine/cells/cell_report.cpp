#include "core/engine/cells/cell_report.h"

#include "core/cells/search.h"
#include "core/cells/track.h"
#include "core/radio/lte_levels.h"

namespace fadescope {
namespace {

/// `pilots` and `carriers` are those of one symbol that the powers are summed over.
CellLevels cellLevelsOf(const cells::CarrierLevels& mean, cells::Standard standard, int pilots, int carriers)
{
    CellLevels levels{.sinrDb = toDbIfPositive(mean.signal / mean.disturbance)};
    if (standard == cells::Standard::Wimax) {
        levels.ownDbfs = toDbIfPositive(mean.signal * pilots);
        levels.reuseOneDb = toDbIfPositive(mean.signal / (mean.disturbance + mean.beside));
        return levels;
    }
    levels.ownDbfs = toDbIfPositive(mean.signal);
    levels.rssiDbfs = toDbIfPositive(mean.total * carriers);
    levels.rsrqDb = toDbIfPositive(mean.signal / (cells::lte::carriersPerBlock * mean.total));
    return levels;
}

} // namespace

MeasuredCell::MeasuredCell(const cells::Track& track, double expectedHz, double alpha)
    : identity(track.identity), offsetHz(track.offsetHz()), frequencyErrorHz(offsetHz - expectedHz),
      clockError(track.clockError()), resourceBlocks(isLte() ? track.columns() / 2 : 0),
      heardSeconds(track.heardSeconds()), readingSeconds(track.blockSeconds()),
      delays(track.delays.profile()), runningPower(alpha), runningSinr(alpha), allocation(track.allocation)
{
    const auto ofWholeBand = [&](const cells::CarrierLevels& mean) {
        return cellLevelsOf(mean, identity.standard(), track.columns(), 2 * track.halfWidth());
    };
    levels = ofWholeBand(track.levels());
    for (const cells::TimedLevels& reading : track.history) {
        const CellLevels& now =
            history.emplace_back(CellPoint{reading.seconds, ofWholeBand(reading.levels)}).levels;
        if (now.ownDbfs && now.sinrDb) {
            runningPower.add(fromDb(*now.ownDbfs));
            runningSinr.add(fromDb(*now.sinrDb));
        }
    }
    const int columnsEach = isLte() ? 2 : 6;
    for (int first = 0; first < track.columns(); first += columnsEach) {
        const int end = std::min(first + columnsEach, track.columns());
        parts.push_back({(track.offsetHzOfColumn(first) + track.offsetHzOfColumn(end - 1)) / 2,
                         cellLevelsOf(track.levelsOf({first, end}), identity.standard(), 1,
                                      cells::lte::carriersPerBlock)});
    }
}

bool MeasuredCell::isSameAs(const MeasuredCell& other) const
{
    return isLte() == other.isLte() && identity.number() == other.identity.number() &&
           std::abs(offsetHz - other.offsetHz) < cells::sameCarrierHz;
}

std::optional<int> CellReport::ownCode(const MeasuredCell& cell) const
{
    const std::optional<double> dbm = calibration.fullScaleDbm ? level(cell.levels.ownDbfs) : std::nullopt;
    if (!dbm)
        return std::nullopt;
    return cell.isLte() ? radio::rsrpScale.codeOf(*dbm) : burstRssiReportCode(*dbm);
}

std::optional<int> CellReport::sinrCode(const MeasuredCell& cell)
{
    if (!cell.levels.sinrDb)
        return std::nullopt;
    return cell.isLte() ? radio::sinrScale.codeOf(*cell.levels.sinrDb) : cinrReportCode(*cell.levels.sinrDb);
}

std::optional<int> CellReport::rsrqCode(const MeasuredCell& cell)
{
    return cell.levels.rsrqDb ? std::optional(radio::rsrqScale.codeOf(*cell.levels.rsrqDb)) : std::nullopt;
}

void CellReport::continueFrom(const CellReport& earlier, double seconds)
{
    const double firstSeconds = std::max(earlier.span.startSeconds, span.endSeconds - seconds);
    for (MeasuredCell& cell : cells) {
        const auto before =
            std::ranges::find_if(earlier.cells, [&](const MeasuredCell& any) { return any.isSameAs(cell); });
        if (before == earlier.cells.end())
            continue;
        std::vector<CellPoint> points;
        std::ranges::copy_if(before->history, std::back_inserter(points), [&](const CellPoint& point) {
            return point.place >= firstSeconds && point.place < span.startSeconds;
        });
        cell.history.insert(cell.history.begin(), points.begin(), points.end());
        // The stream was looked at now and then, and the readings are joined over that.
        cell.readingSeconds = std::max(
            {cell.readingSeconds, before->readingSeconds, span.endSeconds - earlier.span.endSeconds});
    }
    span.startSeconds = std::min(firstSeconds, span.startSeconds);
}

} // namespace fadescope
