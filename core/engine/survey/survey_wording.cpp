#include "core/engine/notice_wording.h"

namespace fadescope {

std::optional<Wording> NoticeWording::ofSurveyError(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case BadArchive:
        return {{"bad-archive", tr("%1 cannot be unpacked (%2). Copy or save it again.")}};
    case ArchiveTooLarge:
        return {{"too-large",
                 tr("%1 unpacks to over %2 MiB, or to over 10 000 files, which is the limit. Split it.")}};
    case OldWorkbook:
        return {{"unsupported", tr("%1 is an old or an encrypted Excel file. Save it as .xlsx or CSV.")}};
    case LineTooLong:
        return {{"too-large", tr("%1 has a line of over %2 KiB, which is the limit. Is it a table?")}};
    case ClosedNemoLog:
        return {{"unsupported", tr("%1 is in Nemo’s closed format. Export it from Nemo as .nmf or CSV.")}};
    case NotALog:
        return {{"unsupported", tr("%1 is no table, Nemo log or track. Export it as CSV.")}};
    case UnknownColumns:
        return {
            {"unknown-column", tr("%1 has no column that is known to hold levels. Its columns are: %2.")}};
    case NoLogAmongFiles:
        return {{"no-log", tr("%1 holds positions but no levels. Open it together with a log.")}};
    case NoMeasurements:
        return {{"no-levels", tr("%1 holds no measurements of GSM, UMTS or LTE.")}};
    case AllRowsSkipped:
        return {{"no-levels", tr("%1 has no row with a level that can be read; %2 were skipped. Check line "
                                 "%3 against the header.")}};
    case TooManyLogs:
        return {{"too-large", tr("No more than %1 logs open together.")}};
    case TrackEmpty:
        return {{"empty-track", tr("%1 holds no position with a time.")}};
    case NoSites:
        return {
            {"no-sites", tr("%1 holds no sites. It needs columns of latitude and longitude in degrees.")}};
    case HasNoColumns:
        return {{"no-columns", tr("These logs are no tables, so they have no columns to assign.")}};
    case NothingPasses:
        return {{"empty-selection", tr("No sample passes the filters.")}};
    case BinsNeedPositions:
        return {
            {"no-position",
             tr("Bins of distance or of a grid need positions, and these samples have none. Bin by time.")}};
    case NeedsTwoLogs:
        return {{"no-log", tr("A comparison needs two different logs.")}};
    case ExportNeedsPositions:
        return {{"no-position", tr("No sample has a position, so there is nothing to put on a map. Export "
                                   "CSV, or add a track.")}};
    case BadTileSource:
        return {{"bad-tiles",
                 tr("%1 is neither an MBTiles file of pictures nor an http address with {z}, {x} and {y}.")}};
    case TilesFailed:
        return {{"bad-tiles", tr("Some map tiles did not come: %1")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofSurveyWarning(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case RowsSkipped:
        return {{"rows-skipped", tr("%1: rows that cannot be read are left out: %2, the first in line %3.")}};
    case PartPassedOver:
        return {{"part-skipped", tr("%1 is no log that can be read, and is left out.")}};
    case ChoseColumn:
        return {{"assumed-column", tr("%1: the level is taken from “%2”, but “%3” could be it too.")}};
    case ColumnsRemembered:
        return {{"assumed-column",
                 tr("%1 has no header, and is read as you assigned a table of as many columns.")}};
    case NotDbm:
        return {{"assumed-unit",
                 tr("%1: “%2” is about %3, which is no level in dBm. It is shown as relative decibels.")}};
    case AssumedCodes:
        return {
            {"assumed-unit", tr("%1: “%2” is about %3, and is taken as GSM’s codes, where 0 is −110 dBm.")}};
    case AssumedMeters:
        return {{"assumed-unit", tr("%1: “%2” names no unit, and is taken as metres. For kilometres, assign "
                                    "it as distance_km.")}};
    case AssumedMilliseconds:
        return {{"assumed-unit", tr("%1: “%2” names no unit, and is taken as milliseconds.")}};
    case AssumedDayFirst:
        return {{"ambiguous-date",
                 tr("%1: its dates could have the day or the month first. The day is taken as first.")}};
    case AssumedMonthFirst:
        return {{"ambiguous-date",
                 tr("%1: its dates could have the day or the month first. The month is taken as first.")}};
    case AssumedZone:
        return {{"assumed-zone",
                 tr("%1 is placed on %2 with its clock taken as %3 hours ahead of the track’s.")}};
    case TrackMisses:
        return {{"no-position", tr("%1 has no times that fall within a track.")}};
    case LevelsOutOfRange:
        return {{"out-of-range", tr("%1: values that no receiver reports are left out: %2.")}};
    case PositionsOutOfRange:
        return {{"out-of-range", tr("%1: positions that are not in degrees are left out: %2.")}};
    case SitesSkipped:
        return {{"rows-skipped", tr("%1: sites with no position are left out: %2, the first in line %3.")}};
    case SitesNeedPositions:
        return {{"no-position", tr("The log has no positions, so its distance from a site is not known.")}};
    case SitesFarOff:
        return {{"sites-far-off", tr("Sites that lie too far from the route to be its cells are not used: "
                                     "%1. Check their latitude and longitude.")}};
    case NoSiteMatches:
        return {{"sites-unmatched", tr("No site has the PCI or the identity of a cell in the log. For path "
                                       "loss, give one site’s position.")}};
    case SomeSitesUnknown:
        return {{"sites-unmatched",
                 tr("%1 of %2 samples are of cells with no site, and are not in the path loss.")}};
    case NoSuchMetric:
        return {{"no-metric", tr("These samples have no %1. They have: %2.")}};
    case SecondTechnology:
        return {{"second-technology", tr("%1 rows have a second serving cell, as of 5G beside LTE. Filter by "
                                         "technology or carrier to see it.")}};
    case PoorPathFit:
        return {{"poor-fit", tr("The path-loss fit is poor: distance explains %1 % of the variance, and the "
                                "exponent is %2 ± %3.")}};
    case LevelsCutOff:
        return {{"receiver-floor",
                 tr("The weakest levels are cut off, as by a receiver’s floor or by handovers. That biases "
                    "the exponent and the shadowing.")}};
    case FitMixesCarriers:
        return {{"mixed-carriers",
                 tr("The path-loss fit mixes %1 carriers. Filter by carrier for one of them.")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofSkippedRow(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case RowTooShort:
        return {{"short-row", tr("It ends after %1 of %2 cells.")}};
    case RowTooLong:
        return {{"long-row", tr("It has %1 cells, and the header %2.")}};
    case RepeatedHeader:
        return {{"repeated-header", tr("It repeats the header.")}};
    case TotalsRow:
        return {{"totals", tr("It holds totals.")}};
    case BadTimeInRow:
        return {{"bad-time", tr("Its “%1” holds no time that can be read.")}};
    case BadNumberInRow:
        return {{"bad-number", tr("Its “%1” is no number.")}};
    case OtherRadioInRow:
        return {{"other-radio", tr("It is of a radio system that is not read: %1.")}};
    case RecordCutShort:
        return {{"short-row", tr("The %1 record has fewer fields than it counts.")}};
    case BadChecksum:
        return {{"bad-checksum", tr("Its checksum is wrong.")}};
    default:
        return std::nullopt;
    }
}

} // namespace fadescope
