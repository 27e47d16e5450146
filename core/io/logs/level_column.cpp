#include "core/io/logs/level_column.h"

#include "core/base/units.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/moment.h"

namespace fadescope {
namespace {

using Words = std::initializer_list<std::string_view>;

/// What a column's name and first values say.
struct ColumnSample {
    std::string name;
    std::vector<std::string> words;
    std::vector<double> numbers;
    Index clockTimes = 0;

    bool has(Words wanted) const { return std::ranges::find_first_of(words, wanted) != words.end(); }
    bool rises() const
    {
        Index ups = 0;
        Index downs = 0;
        for (std::size_t at = 1; at < numbers.size(); ++at) {
            ups += numbers[at] > numbers[at - 1] ? 1 : 0;
            downs += numbers[at] < numbers[at - 1] ? 1 : 0;
        }
        return ups > 20 * downs;
    }
    bool isNamedAsTime() const
    {
        return has({"time", "timestamp", "t", "seconds", "sec", "secs", "s", "ms", "utc", "epoch", "elapsed",
                    "zeit", "temps"});
    }
    bool isNamedAsDistance() const
    {
        return has({"distance", "dist", "position", "x", "meters", "metres", "m", "km"});
    }

    /// Higher is likelier. Zero for no level at all.
    int levelRank() const
    {
        if (numbers.size() < 2 || has({"time", "lat", "lon", "latitude", "longitude", "code", "tx"}))
            return 0;
        if (has({"rsrp", "rssi", "rscp", "rxlev", "rss"}))
            return 5;
        if (has({"power", "level", "signal", "rx", "pwr", "envelope", "amplitude", "magnitude", "gain",
                 "pegel"}))
            return 4;
        return has({"dbm", "dbfs"}) ? 3 : has({"db", "loss", "snr", "sinr", "cinr"}) ? 2 : rises() ? 0 : 1;
    }
};

std::vector<ColumnSample> sampleColumns(const TextTable& table)
{
    constexpr Index sampledRows = 5000;
    std::vector<ColumnSample> columns;
    for (const std::string& name : table.names())
        columns.push_back({name.empty() ? std::to_string(columns.size() + 1) : name, wordsOfName(name)});
    table.forEachRow(
        [&](Index /*line*/, std::span<const std::string_view> cells) {
            for (std::size_t column = 0; column < std::min(cells.size(), columns.size()); ++column) {
                if (const auto number = numberInCell(cells[column]))
                    columns[column].numbers.push_back(*number);
                else if (momentInCell(cells[column]).value_or(Moment{}).daySeconds)
                    ++columns[column].clockTimes;
            }
        },
        {}, sampledRows);
    return columns;
}

class LevelColumnReader {
public:
    LevelColumnReader(const Path& path, const LevelColumnChoice& choice)
        : m_name(path.string()), m_choice(choice), m_table(TextTable::read(path)),
          m_columns(sampleColumns(m_table))
    {
        for (const ColumnSample& column : m_columns)
            if (!column.numbers.empty())
                m_log.columns.push_back(column.name);
        if (m_log.columns.empty())
            throw Failure(NoticeCode::NoLevels, {m_name});
        findLevel();
        findScale();
        m_isFarBelowZero = isFarBelowZero();
        findTime();
    }

    LevelColumn read(const Progress& progress)
    {
        Index rows = 0;
        Index firstSkipped = 0;
        m_table.forEachRow(
            [&](Index line, std::span<const std::string_view> cells) {
                const auto seconds = secondsOf(cells, rows++);
                const auto levelDb = m_level < cells.size() ? levelDbOf(cells[m_level]) : std::nullopt;
                if (seconds && levelDb)
                    m_log.levels.push_back({*seconds, *levelDb});
                else if (firstSkipped == 0)
                    firstSkipped = line;
            },
            progress);
        if (m_log.levels.size() < 2)
            throw Failure(NoticeCode::NoLevels, {m_name});
        if (firstSkipped > 0)
            m_log.warnings.push_back(
                {NoticeCode::LevelsSkipped,
                 {std::to_string(rows - std::ssize(m_log.levels)), std::to_string(firstSkipped)}});
        const double start = std::ranges::min(m_log.levels, {}, &fading::TimedLevel::seconds).seconds;
        for (fading::TimedLevel& level : m_log.levels)
            level.seconds -= start;
        return std::move(m_log);
    }

private:
    void findLevel()
    {
        const std::vector<std::string> wanted = wordsOfName(m_choice.column);
        const auto fit = [&](const ColumnSample& column) {
            if (m_choice.column.empty())
                return column.levelRank();
            if (column.name == m_choice.column || (!wanted.empty() && column.words == wanted))
                return 3;
            if (m_choice.column == std::to_string(&column - m_columns.data() + 1))
                return 2;
            const auto& words = column.words;
            return !wanted.empty() && std::search(words.begin(), words.end(), wanted.begin(), wanted.end()) !=
                                          words.end()
                       ? 1
                       : 0;
        };
        const auto best = std::ranges::max_element(m_columns, {}, fit);
        const bool isAGuess = m_choice.column.empty() && fit(*best) == 1 &&
                              std::ranges::count(m_columns, 1, &ColumnSample::levelRank) > 1;
        if (fit(*best) == 0 || isAGuess)
            throw m_choice.column.empty()
                ? UnknownLevelColumn(NoticeCode::WhichColumn, {m_name, listOfNames(m_log.columns)},
                                     m_log.columns)
                : UnknownLevelColumn(NoticeCode::NoSuchColumn,
                                     {m_name, m_choice.column, listOfNames(m_log.columns)}, m_log.columns);
        m_level = best - m_columns.begin();
        m_log.column = best->name;
    }

    void findScale()
    {
        const ColumnSample& column = m_columns[m_level];
        const double least = column.numbers.empty() ? -1 : std::ranges::min(column.numbers);
        const double most = column.numbers.empty() ? -1 : std::ranges::max(column.numbers);
        m_log.unit = column.has({"dbfs"}) ? "dBFS" : column.has({"dbm", "mw", "rsrp", "rscp"}) ? "dBm" : "dB";
        m_sign = column.has({"loss", "attenuation"}) ? -1 : 1;
        if (least < 0 || column.has({"db", "dbm", "dbfs", "dbuv", "dbµv", "rsrp", "rssi", "rxlev", "snr",
                                     "sinr", "cinr", "loss"}))
            return;
        if (column.has({"envelope", "amplitude", "magnitude", "v", "volts"})) {
            m_dbPerDecade = 20;
        } else if (column.has({"mw", "w", "watts", "linear", "lin"})) {
            m_dbPerDecade = 10;
        } else {
            // Fading in linear units comes near zero, and positive decibels do not.
            m_dbPerDecade = least < 0.1 * most || most < 5 || most > 200 ? 10 : 0;
            m_log.warnings.push_back(
                {m_dbPerDecade > 0 ? NoticeCode::AssumedLinear : NoticeCode::AssumedDecibels, {column.name}});
        }
    }

    void findTime()
    {
        const ColumnSample& level = m_columns[m_level];
        const auto rank = [&](const ColumnSample& column) {
            if (&column == &level)
                return 0;
            if (column.clockTimes > std::ssize(column.numbers) || (column.isNamedAsTime() && column.rises()))
                return 3;
            const bool isDistance = column.isNamedAsDistance() && m_choice.speedMetersPerSecond > 0;
            return column.isNamedAsTime() && !column.numbers.empty()        ? 2
                   : column.rises() && (isDistance || column.words.empty()) ? 1
                                                                            : 0;
        };
        const auto best = std::ranges::max_element(m_columns, {}, rank);
        if (m_choice.rateHz || rank(*best) == 0) {
            m_log.hasTimes = m_choice.rateHz.has_value();
            return;
        }
        m_time = best - m_columns.begin();
        const double first = best->numbers.empty() ? 0 : best->numbers.front();
        if (rank(*best) == 1 && !best->words.empty())
            m_secondsPerUnit = (best->has({"km"}) ? 1000 : 1) / *m_choice.speedMetersPerSecond;
        else if (best->has({"ns"}) || first > 1e17)
            m_secondsPerUnit = 1e-9;
        else if (best->has({"us", "µs", "μs", "microseconds"}) || first > 1e14)
            m_secondsPerUnit = 1e-6;
        else if (best->has({"ms", "msec", "millis", "milliseconds"}) || first > 1e11)
            m_secondsPerUnit = 1e-3;
    }

    std::optional<double> levelDbOf(std::string_view cell) const
    {
        const auto number = numberInCell(cell);
        if (number && m_dbPerDecade > 0)
            return *number > 0 ? std::optional(m_dbPerDecade * std::log10(*number)) : std::nullopt;
        // Beyond these lie the loggers' marks for no value. Among levels far below it, so does zero.
        const bool isMark =
            number && (*number <= -200 || *number >= 300 || (*number == 0 && m_isFarBelowZero));
        return number && !isMark ? std::optional(m_sign * *number) : std::nullopt;
    }

    std::optional<double> secondsOf(std::span<const std::string_view> cells, Index row)
    {
        if (!m_time)
            return toDouble(row) / m_choice.rateHz.value_or(1);
        if (*m_time >= cells.size())
            return std::nullopt;
        if (m_columns[*m_time].clockTimes <= std::ssize(m_columns[*m_time].numbers)) {
            const auto number = numberInCell(cells[*m_time]);
            return number && std::abs(*number * m_secondsPerUnit) < 1e11
                       ? std::optional(*number * m_secondsPerUnit)
                       : std::nullopt;
        }
        const auto time = momentInCell(cells[*m_time]);
        if (!time || !time->daySeconds)
            return std::nullopt;
        // Only differences count here, so a date whose order is open is passed over.
        if (time->year == 0 || time->isOrderOpen)
            return m_wrap(*time->daySeconds);
        const auto days = time->days(DateOrder::MonthFirst);
        return days ? std::optional(*days * secondsInDay + *time->daySeconds) : std::nullopt;
    }

    bool isFarBelowZero() const
    {
        const std::vector<double>& numbers = m_columns[m_level].numbers;
        return std::ranges::none_of(numbers,
                                    [](double number) { return number != 0 && std::abs(number) < 15; });
    }

    std::string m_name;
    const LevelColumnChoice& m_choice;
    TextTable m_table;
    std::vector<ColumnSample> m_columns;
    LevelColumn m_log;
    std::size_t m_level = 0;
    std::optional<std::size_t> m_time;
    /// Zero for levels that are in decibels.
    double m_dbPerDecade = 0;
    double m_sign = 1;
    bool m_isFarBelowZero = false;
    double m_secondsPerUnit = 1;
    MidnightWrap m_wrap;
};

} // namespace

LevelColumn readLevelColumn(const Path& path, const LevelColumnChoice& choice, const Progress& progress)
{
    return LevelColumnReader(path, choice).read(progress);
}

} // namespace fadescope
