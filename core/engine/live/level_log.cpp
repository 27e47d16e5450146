#include "core/engine/live/level_log.h"

#include "core/engine/notice_text.h"
#include "core/engine/tables.h"
#include "core/io/wall_time.h"

#include <fstream>

namespace fadescope {
namespace {

/// Its first column names the format and its version.
constexpr std::string_view logHeader =
    "fadescope_log,time_utc,start_s,duration_s,latitude,longitude,altitude_m,speed_m_per_s,frequency_hz,"
    "bandwidth_hz,gain_db,rssi_dbm,rssi_dbfs,cinr_db,cinr_method,noise_dbfs_per_hz,bursts,lost_samples,"
    "warnings";
constexpr double logFormatVersion = 1;

struct LogEnds {
    std::string firstLine;
    bool endsInNewline = true;
};

/// A spreadsheet may have saved the log again, with a byte order mark or other line ends.
LogEnds endsOf(const Path& path)
{
    std::ifstream file(path, std::ios::binary);
    std::string start(logHeader.size() + 8, '\0');
    start.resize(file.read(start.data(), std::ssize(start)).gcount());
    if (start.starts_with("\xEF\xBB\xBF"))
        start.erase(0, 3);
    file.clear();
    return {start.substr(0, start.find_first_of("\r\n")), file.seekg(-1, std::ios::end).get() == '\n'};
}

} // namespace

LevelLog::LevelLog(const Path& path) : m_file(path, GrowingFile::IfExists::Append)
{
    std::string text = std::string(logHeader) + '\n';
    if (m_file.size() > 0) {
        const LogEnds ends = endsOf(path);
        if (ends.firstLine != logHeader)
            throw Failure(NoticeCode::OtherLog, {path.string()});
        text = ends.endsInNewline ? "" : "\n";
    }
    m_file.append(text, std::ssize(text));
}

void LevelLog::add(const Readout& interval, std::optional<WallTime> time,
                   const std::optional<Position>& position)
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

    const std::string row = csvRow(std::vector<TableCell>{
        logFormatVersion, time ? isoTextOf(*time) : std::string(), analysis.span.startSeconds,
        std::round(analysis.span.durationSeconds() * 1e9) / 1e9, degrees(&Position::latitudeDegrees),
        degrees(&Position::longitudeDegrees), position ? cellOf(position->altitudeMetres) : TableCell(),
        position ? cellOf(position->speedMetresPerSecond) : TableCell(),
        info.centerHz ? TableCell(*info.centerHz + analysis.band.centerHz()) : TableCell(),
        analysis.band.widthHz(), cellOf(info.radio->tuning.gainDb),
        interval.settings.calibration.fullScaleDbm ? decibels(interval.rssi()) : TableCell(),
        decibels(toDbIfPositive(rssiPower)), decibels(cinr.db),
        cinr.db ? nameIn(cinrMethodNames, cinr.method) : std::string(),
        decibels(toDbIfPositive(analysis.noiseDensity)), toDouble(analysis.bursts.size()),
        toDouble(info.losses.samples), warnings});
    m_file.append(row, std::ssize(row));
}

} // namespace fadescope
