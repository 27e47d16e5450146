#include "core/engine/live/level_log.h"

#include "core/engine/notice_text.h"
#include "core/engine/tables.h"
#include "core/io/wall_time.h"

namespace fadescope {
namespace {

/// Its first column names the format and its version.
constexpr std::string_view logHeader =
    "fadescope_log,time_utc,start_s,duration_s,latitude,longitude,altitude_m,speed_m_per_s,frequency_hz,"
    "bandwidth_hz,gain_db,rssi_dbm,rssi_dbfs,cinr_db,cinr_method,noise_dbfs_per_hz,bursts,lost_samples,"
    "warnings";
constexpr int loggedNeighbours = 3;

/// The second version is the first with the cells behind it.
std::string logHeaderOf(bool hasCells)
{
    std::string header(logHeader);
    if (!hasCells)
        return header;
    header += ",pci,rsrp_dbm,rsrp_dbfs,rsrq_db,sinr_db";
    for (int neighbour = 1; neighbour <= loggedNeighbours; ++neighbour)
        for (const char* const name : {"_pci", "_rsrp_dbm", "_rsrp_dbfs"})
            header += ",n" + std::to_string(neighbour) + name;
    return header + ",preamble_index,preamble_dbm,preamble_dbfs,preamble_ratio_db";
}

void appendCells(std::vector<TableCell>& row, const CellReport& report)
{
    const auto append = [&](bool isLte, int rank,
                            std::initializer_list<std::optional<double> CellLevels::*> ratios) {
        const auto cell = std::ranges::find_if(
            report.cells, [&](const MeasuredCell& any) { return any.isLte() == isLte && rank-- == 0; });
        const bool isFound = cell != report.cells.end();
        const CellLevels levels = isFound ? cell->levels : CellLevels();
        row.push_back(isFound ? TableCell(toDouble(cell->identity.number())) : TableCell());
        row.push_back(report.calibration.fullScaleDbm ? cellOf(roundedDb(report.level(levels.ownDbfs)))
                                                      : TableCell());
        row.push_back(cellOf(roundedDb(levels.ownDbfs)));
        for (const auto ratio : ratios)
            row.push_back(cellOf(roundedDb(levels.*ratio)));
    };
    append(true, 0, {&CellLevels::rsrqDb, &CellLevels::sinrDb});
    for (int rank = 1; rank <= loggedNeighbours; ++rank)
        append(true, rank, {});
    append(false, 0, {&CellLevels::sinrDb});
}

struct LogEnds {
    std::string firstLine;
    bool endsInNewline = true;
};

/// A spreadsheet may have saved the log again, with a byte order mark or other line ends.
LogEnds endsOf(const Path& path)
{
    const InputFile file(path);
    std::string start = file.bytesAt(0, std::ssize(logHeaderOf(true)) + 8);
    if (start.starts_with("\xEF\xBB\xBF"))
        start.erase(0, 3);
    return {start.substr(0, start.find_first_of("\r\n")), file.bytesAt(file.size() - 1, 1) == "\n"};
}

} // namespace

LevelLog::LevelLog(const Path& path, bool hasCells)
    : m_file(path, GrowingFile::IfExists::Append), m_hasCells(hasCells)
{
    std::string text = logHeaderOf(hasCells) + '\n';
    if (m_file.size() > 0) {
        const LogEnds ends = endsOf(path);
        if (hasCells && ends.firstLine == logHeader)
            throw Failure(NoticeCode::LogWithoutCells, {path.string()});
        m_hasCells = ends.firstLine == logHeaderOf(true);
        if (!m_hasCells && ends.firstLine != logHeader)
            throw Failure(NoticeCode::OtherLog, {path.string()});
        text = ends.endsInNewline ? "" : "\n";
    }
    m_file.append(text, std::ssize(text));
}

void LevelLog::add(const Readout& interval, std::optional<WallTime> time,
                   const std::optional<Position>& position, const std::optional<CellReport>& cells)
{
    const Analysis& analysis = *interval.analysis;
    const RecordingInfo& info = interval.recording->info;
    const double rssiPower = analysis.power.rssiPower(interval.settings.rssiMethod);
    const auto decibels = [](std::optional<double> value) { return cellOf(roundedDb(value)); };
    const auto degrees = [&](double Position::*angle) {
        return position ? TableCell(std::round(*position.*angle * 1e7) / 1e7) : TableCell();
    };
    const Cinr& cinr = interval.cinr();
    std::string warnings;
    for (const Notice& warning : interval.warnings)
        warnings += (warnings.empty() ? "" : " ") + noticeKey(warning.code);

    std::vector<TableCell> values{
        m_hasCells ? 2.0 : 1.0,
        time ? isoTextOf(*time) : std::string(),
        analysis.span.startSeconds,
        std::round(analysis.span.durationSeconds() * 1e9) / 1e9,
        degrees(&Position::latitudeDegrees),
        degrees(&Position::longitudeDegrees),
        position ? cellOf(position->altitudeMetres) : TableCell(),
        position ? cellOf(position->speedMetresPerSecond) : TableCell(),
        info.centerHz ? TableCell(*info.centerHz + analysis.band.centerHz()) : TableCell(),
        analysis.band.widthHz(),
        cellOf(info.radio->tuning.gainDb),
        interval.settings.calibration.fullScaleDbm ? decibels(interval.rssi()) : TableCell(),
        decibels(toDbIfPositive(rssiPower)),
        decibels(cinr.db),
        cinr.db ? nameIn(cinrMethodNames, cinr.method) : std::string(),
        decibels(toDbIfPositive(analysis.noiseDensity)),
        toDouble(analysis.bursts.size()),
        toDouble(info.losses.samples),
        warnings};
    if (m_hasCells)
        appendCells(values, cells.value_or(CellReport()));
    const std::string row = csvRow(values);
    m_file.append(row, std::ssize(row));
}

} // namespace fadescope
