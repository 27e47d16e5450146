#include "core/io/logs/log_readers.h"
#include "core/io/logs/row_joining.h"

namespace fadescope::survey {
namespace {

RowsRead readAllRows(const TextTable& table, const TableLayout& layout, DateOrder order,
                     const Progress& progress)
{
    RowsRead all;
    Survey& survey = all.builder.survey;
    table.readInPieces([&] { return RowReader(layout, order); },
                       [&, isFirst = true](RowReader& reader, Index linesBefore) mutable {
                           // Growing by doubling would take three times the memory for a moment.
                           if (const Survey& part = reader.result.builder.survey;
                               std::exchange(isFirst, false)) {
                               const std::size_t pieces = 1 + table.bytes() * 5 / 4 / TextTable::pieceBytes;
                               survey.readings.reserve(part.readings.size() * pieces);
                               survey.heard.reserve(part.heard.size() * pieces);
                           }
                           all.append(reader.result, linesBefore);
                       },
                       progress);
    return all;
}

DateEvidence datesOfFirstRows(const TableColumns& columns, const TableLayout& layout)
{
    DateEvidence dates;
    for (const std::vector<std::string>& row : columns.firstRows)
        for (const int place : {layout.time.place, layout.date})
            if (place != none && place < std::ssize(row))
                dates.add(momentInCell(row[place], place != layout.date).value_or(Moment{}));
    return dates;
}

/// A row with no time takes that of the row before. With none at all, rows count as seconds.
Clock settleTimes(RowsRead& read, const TableLayout& layout)
{
    std::vector<Reading>& readings = read.builder.survey.readings;
    const auto timed =
        std::ranges::find_if(readings, [](const Reading& reading) { return !std::isnan(reading.seconds); });
    if (timed == readings.end()) {
        for (double row = -1; Reading & reading : readings)
            reading.seconds = row += reading.isSecondary ? 0 : 1;
        return Clock::None;
    }
    const bool wraps = !read.hasDates && !layout.timeOriginSeconds;
    const double periodSeconds = read.lacksHours ? 3600 : secondsInDay;
    MidnightWrap wrap(periodSeconds);
    for (double last = timed->seconds; Reading & reading : readings) {
        last = std::isnan(reading.seconds) ? last : wraps ? wrap(reading.seconds) : reading.seconds;
        reading.seconds = last;
    }
    for (MidnightWrap wrapFixes(periodSeconds); Fix & fix : read.fixes)
        fix.seconds = wraps ? wrapFixes(fix.seconds) : fix.seconds;
    return read.hasDates               ? (read.hasZones ? Clock::Utc : Clock::Local)
           : wraps && !read.lacksHours ? Clock::TimeOfDay
                                       : Clock::Elapsed;
}

std::string dialectNameOf(const TableColumns& columns, const TableLayout& layout)
{
    const bool isOfDistances =
        columns.dialect->name == "table" && layout.distance.place != none && layout.latitude == none;
    return isOfDistances ? "distance-table" : std::string(columns.dialect->name);
}

} // namespace

Survey readTableLog(const TextTable& table, const TableColumns& columns, const ColumnChoices& choices,
                    const Locator& locate, const Progress& progress)
{
    const TableLayout layout(columns, choices);
    const auto orderBy = [&](const DateEvidence& dates) {
        return choices.dateOrder.value_or(
            dates.order().value_or(columns.dialect->dateOrder.value_or(dates.usualOrder())));
    };
    const DateOrder expected = orderBy(datesOfFirstRows(columns, layout));
    RowsRead read = readAllRows(table, layout, expected, progress);
    const DateOrder order = orderBy(read.dates);
    if (order != expected) {
        read = {};
        read = readAllRows(table, layout, order, progress);
    }

    Survey& part = read.builder.survey;
    read.log.name = table.name();
    read.log.dialect = dialectNameOf(columns, layout);
    read.log.columns = layout.uses;
    read.log.clock = settleTimes(read, layout);
    const Log& log = part.logs.emplace_back(std::move(read.log));
    const auto warn = [&](Notice warning) {
        warning.values.insert(warning.values.begin(), table.name());
        part.warnings.push_back(std::move(warning));
    };
    std::ranges::for_each(layout.warnings, warn);
    if (read.dates.isAmbiguous() && !choices.dateOrder)
        warn({order == DateOrder::DayFirst ? NoticeCode::AssumedDayFirst : NoticeCode::AssumedMonthFirst});
    if (read.levelsOutOfRange > 0)
        warn({NoticeCode::LevelsOutOfRange, {std::to_string(read.levelsOutOfRange)}});
    if (read.positionsOutOfRange > 0)
        warn({NoticeCode::PositionsOutOfRange, {std::to_string(read.positionsOutOfRange)}});

    std::ranges::stable_sort(read.fixes, {}, &Fix::seconds);
    placeOnTrack(part, read.fixes);
    locate(part);
    bool isScan = false;
    const bool hasTimes = log.clock != Clock::None;
    if (layout.scan != none || (hasTimes && (!read.roles.empty() || !layout.isSparse) && part.heard.empty() &&
                                (!read.roles.empty() || hasRowForEachCell(part))))
        isScan = joinScans(read.builder, read.roles);
    else if (layout.isSparse)
        joinUpdates(read.builder);
    orderReadings(part, isScan);
    return std::move(part);
}

} // namespace fadescope::survey
