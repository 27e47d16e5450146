#include "core/io/logs/cells.h"
#include "core/io/logs/log_readers.h"
#include "core/io/logs/log_values.h"
#include "core/survey/builder.h"

namespace fadescope::survey {
namespace {

using Fields = std::span<const std::string_view>;

/// Where a value lies among one cell's fields.
struct NemoCellLayout {
    int kind = none, channel = none, code = none, level = none, quality = none, sinr = none, rssi = none;
    int servingKind = 0;
};

/// Steps through a record's counted blocks. Their sizes differ between versions, so only the counts are
/// trusted.
class NemoRecord {
public:
    explicit NemoRecord(Fields fields) : m_rest(fields) {}

    Fields take(Index count)
    {
        isWhole = isWhole && count >= 0 && count <= std::ssize(m_rest);
        const Fields taken = m_rest.first(isWhole ? count : 0);
        m_rest = m_rest.subspan(taken.size());
        return taken;
    }
    /// An empty field counts as none.
    Index takeCount()
    {
        const Fields field = take(1);
        return field.empty() || field[0].empty() ? 0 : countInCell(field[0], 100'000);
    }
    std::vector<Fields> takeCells()
    {
        const Index count = takeCount();
        const Index width = count > 0 || !m_rest.empty() ? takeCount() : 0;
        isWhole = isWhole && count >= 0;
        std::vector<Fields> cells;
        for (Index cell = 0; cell < count && width != 0 && isWhole; ++cell)
            cells.push_back(take(width));
        return cells;
    }

    bool isWhole = true;

private:
    Fields m_rest;
};

std::string_view fieldAt(Fields fields, int place)
{
    return place >= 0 && place < std::ssize(fields) ? fields[place] : std::string_view();
}

float valueAt(Fields fields, int place)
{
    const double value = numberInCell(fieldAt(fields, place)).value_or(NAN);
    return value > -200 && value < 100 ? toFloat(value) : noValue;
}

int numberAt(Fields fields, int place)
{
    return countInCell(fieldAt(fields, place), 1 << 24);
}

std::optional<Technology> technologyOfSystem(Index system)
{
    return system == 1                  ? Technology::Gsm
           : system == 5                ? Technology::Umts
           : system == 7 || system == 8 ? std::optional(Technology::Lte)
                                        : std::nullopt;
}

class NemoReader {
public:
    explicit NemoReader(const std::string& name)
        : m_log{.name = name, .dialect = "nemo", .clock = Clock::TimeOfDay}
    {
    }

    void read(Index line, Fields fields)
    {
        constexpr std::array<std::string_view, 7> used{"#START",   "GPS",       "CELLMEAS",     "CI",
                                                       "OFDMSCAN", "PILOTSCAN", "CELLPOLLUTION"};
        std::string tag(fields[0].substr(0, 16));
        std::ranges::transform(tag, tag.begin(), [](char letter) {
            return letter >= 'a' && letter <= 'z' ? char(letter - 'a' + 'A') : letter;
        });
        if (std::ranges::count(used, tag) == 0)
            return;
        const auto time = momentInCell(fieldAt(fields, 1));
        if (!time || !time->daySeconds)
            return m_log.skip(line, {NoticeCode::BadTimeInRow, {tag}});
        m_seconds = m_wrap(*time->daySeconds);
        NemoRecord record(fields.subspan(2));
        record.take(record.takeCount());
        if (tag == "#START") {
            const auto date = momentInCell(fieldAt(record.take(1), 0), false);
            m_startDay = m_startDay || !date ? m_startDay : date->days(DateOrder::DayFirst);
            return;
        }
        ++m_log.records[tag];
        if (tag == "GPS")
            readFix(record);
        else if (tag == "CELLPOLLUTION")
            m_log.pollution.push_back({m_seconds, numberAt(record.take(4), 3)});
        else if (const Index system = record.takeCount(); technologyOfSystem(system))
            readMeasurement(tag, record, *technologyOfSystem(system));
        else if (record.isWhole)
            m_log.skip(line, {NoticeCode::OtherRadioInRow, {"Nemo " + std::to_string(system)}});
        if (!record.isWhole)
            m_log.skip(line, {NoticeCode::RecordCutShort, {tag}});
    }

    Survey finish(const Locator& locate)
    {
        Survey& part = m_builder.survey;
        const double daySeconds = m_startDay.value_or(0) * secondsInDay;
        for (Reading& reading : part.readings)
            reading.seconds += daySeconds;
        for (LoggedPollution& event : m_log.pollution)
            event.seconds += daySeconds;
        m_log.clock = m_startDay ? Clock::Local : Clock::TimeOfDay;
        m_log.rows = std::ssize(part.readings);
        part.logs.push_back(std::move(m_log));
        std::ranges::stable_sort(m_fixes, {}, &Fix::seconds);
        placeOnTrack(part, m_fixes, -daySeconds);
        locate(part);
        orderReadings(part, m_isScan);
        return std::move(part);
    }

private:
    void readFix(NemoRecord& record)
    {
        const Fields position = record.take(2);
        const Place place =
            Place::at(degreesInCell(fieldAt(position, 1)), degreesInCell(fieldAt(position, 0)));
        if (place.isKnown())
            m_fixes.push_back({m_seconds, place});
    }

    void readMeasurement(const std::string& tag, NemoRecord& record, Technology technology)
    {
        if (tag == "CI" && technology != Technology::Lte)
            return;
        const Fields header = record.take(record.takeCount());
        if (tag == "CI") {
            std::vector<Reading>& readings = m_builder.survey.readings;
            if (!readings.empty() && m_seconds - readings.back().seconds < 0.25 &&
                std::isnan(readings.back().sinr))
                readings.back().sinr = valueAt(header, 0);
            else
                m_earlySinr = {m_seconds, valueAt(header, 0)};
            return;
        }
        if (tag == "CELLMEAS" && technology == Technology::Umts)
            record.takeCells();
        // Each scan of the reference signals has a twin of the sync signals.
        if (tag == "OFDMSCAN" && numberAt(header, 1) != 1)
            return;
        const std::vector<Fields> cells = record.takeCells();
        if (!record.isWhole)
            return;
        m_isScan = tag != "CELLMEAS";
        const NemoCellLayout layout =
            tag == "OFDMSCAN"               ? NemoCellLayout{.code = 0, .level = 3, .quality = 4, .sinr = 5}
            : tag == "PILOTSCAN"            ? NemoCellLayout{.code = 0, .level = 2, .quality = 1}
            : technology == Technology::Lte ? NemoCellLayout{0, 2, 3, 5, 6, none, 4}
            : technology == Technology::Umts
                ? NemoCellLayout{0, 2, 3, 6, 4}
                : NemoCellLayout{.kind = 0, .channel = 2, .code = 3, .level = 5, .servingKind = 1};
        addReading(cells, layout, {technology, m_isScan ? numberAt(header, 0) : none},
                   tag == "PILOTSCAN" ? valueAt(header, 2) : noValue);
    }

    void addReading(std::span<const Fields> cells, const NemoCellLayout& layout, const Cell& carrier,
                    float rssi)
    {
        const auto numberOf = [&](Fields cell) {
            return m_builder.cellNumber({carrier.technology,
                                         m_isScan ? carrier.channel : numberAt(cell, layout.channel),
                                         numberAt(cell, layout.code)});
        };
        const Fields* best = nullptr;
        for (const Fields& cell : cells)
            if ((m_isScan || numberAt(cell, layout.kind) == layout.servingKind) &&
                valueAt(cell, layout.level) > (best != nullptr ? valueAt(*best, layout.level) : -INFINITY))
                best = &cell;
        Reading reading{.seconds = m_seconds, .technology = carrier.technology};
        if (best != nullptr) {
            reading.cell = numberOf(*best);
            reading.level = valueAt(*best, layout.level);
            reading.quality = valueAt(*best, layout.quality);
            reading.sinr = m_earlySinr.first == m_seconds ? m_earlySinr.second : valueAt(*best, layout.sinr);
            reading.rssi = layout.rssi != none ? valueAt(*best, layout.rssi) : rssi;
        }
        for (const Fields& cell : cells)
            m_builder.addHeard(reading,
                               {numberOf(cell), valueAt(cell, layout.level), valueAt(cell, layout.quality)});
        m_builder.survey.readings.push_back(reading);
    }

    Builder m_builder;
    Log m_log;
    std::vector<Fix> m_fixes;
    MidnightWrap m_wrap;
    std::optional<int> m_startDay;
    double m_seconds = 0;
    /// One that came before its measurement, with its time.
    std::pair<double, float> m_earlySinr{-1, noValue};
    bool m_isScan = false;
};

} // namespace

bool isNemoLog(std::string_view head)
{
    const std::string lower = toLowerAscii(head);
    return lower.find("#product,") != std::string::npos || lower.find("#ff,") != std::string::npos ||
           lower.find("#start,") != std::string::npos;
}

Survey readNemoLog(const Document& document, const Locator& locate, const Progress& progress)
{
    NemoReader reader(document.name());
    TextTable(document, ',')
        .forEachRow([&](Index line, Fields fields) { reader.read(line, fields); }, progress);
    return reader.finish(locate);
}

} // namespace fadescope::survey
