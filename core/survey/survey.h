#pragma once

#include "core/base/named.h"
#include "core/base/notice.h"
#include "core/base/samples.h"
#include "core/survey/place.h"

#include <array>
#include <map>

/// Drive tests: what was received where.
namespace fadescope::survey {

enum class Technology : std::uint8_t { Unknown, Gsm, Umts, Lte, Nr, Wifi, Lora };

inline constexpr std::array<Named<Technology>, 7> technologyNames{{{Technology::Lte, "lte"},
                                                                   {Technology::Nr, "nr"},
                                                                   {Technology::Umts, "umts"},
                                                                   {Technology::Gsm, "gsm"},
                                                                   {Technology::Wifi, "wifi"},
                                                                   {Technology::Lora, "lora"},
                                                                   {Technology::Unknown, "unknown"}}};

/// What a level is relative to. A loss is kept as a negative level.
enum class Scale : std::uint8_t { Dbm, Dbfs, Relative, Loss };

/// For a value, and for a place in a list, that there is none of.
inline constexpr float noValue = std::numeric_limits<float>::quiet_NaN();
inline constexpr int none = -1;

struct Cell {
    Technology technology = Technology::Unknown;
    int channel = none;
    /// The PCI, the scrambling code or the BSIC.
    int code = none;
    /// Where there is no code.
    std::string name;

    /// "CHANNEL/PCI", or as much of it as is known.
    std::string id() const;
    bool operator==(const Cell&) const = default;
};

/// A cell other than the serving or best one.
struct Heard {
    int cell = none;
    float level = noValue;
    float quality = noValue;
};

/// One row or scan.
struct Reading {
    /// From the start of the survey. Rows count as seconds in a log without times.
    double seconds = 0;
    Place place;
    /// RSRP, RSCP or RxLev, by technology; else the RSSI.
    float level = noValue;
    /// RSRQ, Ec/No or RxQual.
    float quality = noValue;
    float sinr = noValue;
    float rssi = noValue;
    float siteMeters = noValue;
    /// Travelled since the last reading of its stream.
    float stepMeters = 0;
    int cell = none;
    /// The network's own name for the cell, which finds its site.
    int identity = none;
    int site = none;
    std::uint32_t firstHeard = 0;
    std::uint16_t heardCount = 0;
    std::uint16_t stream = 0;
    Technology technology = Technology::Unknown;
    Scale scale = Scale::Dbm;
    bool hasNoService = false;
    /// Its row has a reading before it, as of the LTE anchor before one of 5G.
    bool isSecondary = false;
};

/// Readings that follow one another: a phone's, or a scanner's on one carrier.
struct Stream {
    int log = 0;
    bool isScan = false;
};

struct SkippedRow {
    Index line = 0;
    Notice reason;
};

struct ColumnUse {
    std::string field;
    std::string column;
};

/// An event that the logger itself found.
struct LoggedPollution {
    double seconds = 0;
    int channel = none;
};

enum class Clock { None, Elapsed, TimeOfDay, Local, Utc };

struct Log {
    static constexpr Index mostListedRows = 10'000;

    std::string name;
    std::string dialect;
    /// Those that were read, without those that were skipped.
    Index rows = 0;
    Index rowsWithPosition = 0;
    Index rowsSkipped = 0;
    std::vector<SkippedRow> skipped;
    std::vector<ColumnUse> columns;
    /// Of a log that is no table: how many of each kind.
    std::map<std::string, Index> records;
    std::vector<LoggedPollution> pollution;
    Clock clock = Clock::None;
    /// What turns a reading's seconds into the log's own, which with a date count from 1970.
    double clockSeconds = 0;
    std::optional<double> frequencyHz;
    /// Its readings, which are in order of time.
    Range readings;

    void skip(Index line, Notice reason);
    bool hasDate() const { return clock == Clock::Local || clock == Clock::Utc; }
};

struct Site {
    std::string name;
    Place place;
    /// Empty for one that sends all round.
    std::optional<double> azimuthDegrees;
    std::optional<double> heightMeters;
    Cell cell;
    /// Any that a log may give for it.
    std::vector<std::string> identities;
};

struct Survey {
    std::vector<Log> logs;
    std::vector<Stream> streams;
    std::vector<Reading> readings;
    std::vector<Heard> heard;
    std::vector<Cell> cells;
    std::vector<std::string> identities;
    std::vector<Site> sites;
    TimeSpan span;
    Notices warnings;

    std::span<const Heard> heardIn(const Reading& reading) const
    {
        return std::span(heard).subspan(reading.firstHeard, reading.heardCount);
    }
    const Log& logOf(const Reading& reading) const { return logs[streams[reading.stream].log]; }
    int channelOf(const Reading& reading) const
    {
        return reading.cell == none ? none : cells[reading.cell].channel;
    }
    /// What a scanner finds one best cell in. The cells of GSM and Wi-Fi have a channel each.
    std::pair<int, int> scanOf(const Reading& reading) const
    {
        const bool spansChannels =
            reading.technology == Technology::Gsm || reading.technology == Technology::Wifi;
        return {toInt(reading.technology), spansChannels ? none : channelOf(reading)};
    }
    /// Empty for no cell.
    std::string idOf(int cell) const { return cell == none ? std::string() : cells[cell].id(); }
};

} // namespace fadescope::survey
