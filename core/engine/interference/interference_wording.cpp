#include "core/engine/notice_wording.h"

namespace fadescope {

std::optional<Wording> NoticeWording::ofMatrix(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case MatrixTooLarge:
        return {{"too-large", tr("A matrix has at most %1 cells and %2 pairs. Take one region at a time.")}};
    case SquareTooLarge:
        return {{"too-large", tr("A square of %1 cells is too large to write; the most is %2. Export the "
                                 "pairs as CSV, or choose one carrier.")}};
    case NoPairs:
        return {{"no-pairs", tr("%1 holds no pair of cells with a value.")}};
    case MatrixAmongLogs:
        return {{"one-source", tr("%1 makes a matrix by itself. Only logs can be joined with other files.")}};
    case NoSuchMeasure:
        return {{"no-measure", tr("This source has no measure “%1”. It has: %2.")}};
    case NoSuchCarrier:
        return {{"no-carrier", tr("There is no carrier %1. There are: %2.")}};
    case NoNeighbours:
        return {
            {"no-neighbours", tr("No sample has a named neighbour on its serving cell’s carrier, so there "
                                 "are no pairs. That takes a scanner’s log, or a phone’s with neighbours.")}};
    case NoSharedCarrier:
        return {{"no-neighbours", tr("Cells found: %1. A pair takes two on one carrier.")}};
    case AssumedOneCarrier:
        return {
            {"assumed-carrier", tr("The log names no carriers, so all its cells are taken to share one.")}};
    case AssumedMeasure:
        return {{"assumed-measure", tr("The table does not say what its values are, so they are read as "
                                       "“%1”. Choose the measure if they are another.")}};
    case ThresholdFixed:
        return {
            {"threshold-fixed", tr("The table has no mean and deviation, so its probabilities stay at its "
                                   "own threshold.")}};
    case PairsRepeated:
        return {{"rows-skipped",
                 tr("%1: rows that repeat an earlier pair, or pair a cell with itself, are left out: %2.")}};
    case ValuesSkipped:
        return {{"rows-skipped", tr("%1: values that cannot be read, or are of a second threshold, are left "
                                    "out: %2, the first in line %3.")}};
    case NotProbabilities:
        return {{"out-of-range", tr("%1: probabilities below 0 or above 100 % are left out: %2.")}};
    case SitesMatchFew:
        return {{"sites-unmatched",
                 tr("%1 of %2 cells are not among the sites, so their PCIs and places are not known.")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofSounding(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case PeriodTooLong:
        return {
            {"out-of-range",
             tr("%1 rounds take %2 frames, and a report period has at most 255. Take %3 rounds or fewer.")}};
    case NetworkColumns:
        return {{"bad-network", tr("%1 needs the columns x_m and y_m, and may have name, kind, power_dbm, "
                                   "azimuth_deg and parent. It has: %2.")}};
    case NetworkValue:
        return {{"bad-network", tr("%1, line %2: “%4” is no value for %3. Places are in metres with no mark "
                                   "for thousands, powers in dBm, "
                                   "azimuths in degrees, and a kind is base or relay.")}};
    case NetworkSize:
        return {{"bad-network",
                 tr("%1: a network has 2 to %2 stations, within %3 of the first, and each within ±%4 dBm.")}};
    case StationRepeated:
        return {{"bad-network", tr("%2: two stations are named “%1”. Rename one.")}};
    case NoSuchStation:
        return {{"no-station", tr("There is no station named “%1”.")}};
    case NoBaseStation:
        return {{"bad-network", tr("%1 has relays, but no base station. Give one the kind “base”.")}};
    case ParentsInCircle:
        return {
            {"bad-network", tr("%1: the parents of %2 go round in a circle, and reach no base station.")}};
    case BeyondPrefix:
        return {
            {"out-of-range", tr("Stations are up to %1 apart, and the cyclic prefix covers %2. Between those "
                                "further apart, levels read low.")}};
    case SoundingRate:
        return {{"bad-rate", tr("%1 has another sample rate than its plan’s %2.")}};
    case SoundingUncalibrated:
        return {{"needs-calibration", tr("%1 is not calibrated, and a path gain needs its levels in dBm.")}};
    case NobodyListened:
        return {
            {"no-listeners", tr("%1 has no recording or report of any station of the plan. Recordings are "
                                "named station-000.sigmf-meta and so on.")}};
    case ListenersMissing:
        return {
            {"listeners-missing", tr("Stations with no recording or report: %1, such as %2. What only they "
                                     "heard is not measured.")}};
    case SlotsMissing:
        return {{"truncated", tr("%1 slots are missing or damaged in the recordings, and are left out.")}};
    case ReportsTopOut:
        return {
            {"out-of-range",
             tr("%1 reports have the highest RSSI code, so those signals may be stronger than −20 dBm.")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofMessage(NoticeCode code)
{
    using enum NoticeCode;
    constexpr const char* malformed = "malformed";
    switch (code) {
    case BadHex:
        return {{malformed, tr("At byte offset %1: a byte is two hexadecimal digits, such as 24 or 0A.")}};
    case MessageCutShort:
        return {{malformed,
                 tr("At byte offset %1: the message or its group ends where a type or a length belongs.")}};
    case MessageTooLong:
        return {{"too-large", tr("At byte offset %1: a message is no longer than this.")}};
    case OtherMessage:
        return {{malformed, tr("At byte offset %1: type %2 is neither REP-REQ (36) nor REP-RSP (37).")}};
    case BadLengthForm:
        return {
            {malformed, tr("At byte offset %1: a long length takes 1 to 4 bytes, and this one says %2.")}};
    case ElementTooLong:
        return {{malformed, tr("At byte offset %1: the length is %2, but the bytes left are %3.")}};
    case ElementNotOneByte:
        return {{malformed, tr("At byte offset %1: element 1.%2 has one byte, and its length says %3.")}};
    case ElementRepeated:
        return {{malformed, tr("At byte offset %1: element %2 comes a second time.")}};
    case ReservedBitsSet:
        return {{malformed, tr("At byte offset %1: element 1.%2 has a reserved bit set.")}};
    case CodeReserved:
        return {{malformed, tr("At byte offset %1: code %2 is reserved. The highest is %3.")}};
    case ReportsUnequal:
        return {{malformed, tr("At byte offset %1: this report is of %2 signals, and the other of %3.")}};
    case ElementPassedOver:
        return {
            {"element-skipped", tr("At byte offset %1: element %2 is not of sounding, and is passed over.")}};
    case ReportNotOfPlan:
        return {{"other-plan", tr("%1 reports %2 signals, but in this plan it hears %3.")}};
    case BadReportRow:
        return {{malformed, tr("Each station has one row, with its REP-RSP.")}};
    default:
        return std::nullopt;
    }
}

} // namespace fadescope
