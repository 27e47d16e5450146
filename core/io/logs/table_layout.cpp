#include "core/io/logs/table_layout.h"

#include "core/io/logs/cell_groups.h"
#include "core/io/logs/cells.h"

#include <numeric>
#include <set>

namespace fadescope::survey {
namespace {

double medianOfNumbers(std::vector<double> numbers)
{
    std::ranges::sort(numbers);
    return numbers.empty() ? std::nan("") : numbers[numbers.size() / 2];
}

class LayoutPlanner {
public:
    LayoutPlanner(const TableColumns& columns, const ColumnChoices& choices, TableLayout& layout)
        : m_columns(columns), m_choices(choices), m_layout(layout)
    {
    }

    void plan()
    {
        planTime();
        for (const auto& [field, place] : {std::pair(Field::Latitude, &m_layout.latitude),
                                           {Field::Longitude, &m_layout.longitude},
                                           {Field::SiteLatitude, &m_layout.siteLatitude},
                                           {Field::SiteLongitude, &m_layout.siteLongitude},
                                           {Field::IsServing, &m_layout.isServing},
                                           {Field::IsNeighbour, &m_layout.isNeighbour},
                                           {Field::Scan, &m_layout.scan},
                                           {Field::Device, &m_layout.device}})
            *place = use(m_columns.best(field));
        if (!m_choices.technology)
            m_layout.technology = use(m_columns.best(Field::Technology));
        if (const Column* const distance = m_columns.best(Field::Distance)) {
            m_layout.distance = {use(distance), distance->meaning.unitSize.value_or(1)};
            if (!distance->meaning.unitSize && m_columns.dialect->name == "table" &&
                medianOfNumbers(m_columns.numbersIn(distance->place)) < 100)
                warn({NoticeCode::AssumedMeters, {distance->name}});
        }
        if (const Column* const frequency = m_columns.best(Field::Frequency)) {
            const double usual = medianOfNumbers(m_columns.numbersIn(frequency->place));
            if (frequency->meaning.namesTechnology)
                m_layout.frequencyTechnology = frequency->meaning.technology;
            m_layout.frequency = {use(frequency), frequency->meaning.unitSize.value_or(usual > 1e7   ? 1
                                                                                       : usual > 1e5 ? 1e3
                                                                                       : usual > 30  ? 1e6
                                                                                                     : 1e9)};
        }
        m_layout.hasBeams = m_columns.has(Field::Beam);
        std::set<int> devices;
        for (const Column& column : m_columns.known)
            devices.insert(column.meaning.device);
        for (const int device : devices)
            planDevice(device);
        judgeSparseness();
        for (const auto& [place, column] : m_used) {
            ColumnMeaning meaning = column->meaning;
            if (m_ranked.contains(column))
                meaning.neighbourSet = "ranked";
            m_layout.uses.push_back({meaning.fieldName(), column->name});
        }
    }

private:
    int use(const Column* column)
    {
        if (column != nullptr)
            m_used[column->place] = column;
        return column != nullptr ? column->place : none;
    }

    void warn(Notice warning)
    {
        if (std::ranges::none_of(m_layout.warnings, [&](const Notice& given) {
                return given.code == warning.code && given.values.front() == warning.values.front();
            }))
            m_layout.warnings.push_back(std::move(warning));
    }

    void planTime()
    {
        const Column* time = m_columns.best(Field::Time);
        m_layout.date = use(m_columns.best(Field::Date));
        if (time == nullptr && m_layout.date != none) {
            const auto hasTime = [](std::string_view cell) {
                return momentInCell(cell, false).value_or(Moment{}).daySeconds || numberInCell(cell) > 1e8;
            };
            time = m_columns.shareIn(m_layout.date, hasTime) > 0.5 ? m_columns.best(Field::Date) : nullptr;
            m_layout.date = none;
        }
        if (time == nullptr)
            return;
        m_layout.time.place = use(time);
        if (m_columns.shareIn(time->place, [this](std::string_view cell) {
                return groupedNumberInCell(cell, m_columns.groupMark).has_value();
            }) < 0.5)
            return;
        constexpr double spreadsheetDaysAt1970 = 25569;
        std::vector<double> numbers = m_columns.numbersIn(time->place);
        const double usual = medianOfNumbers(numbers);
        std::ranges::sort(numbers);
        // Rows of a log are not microseconds apart, so these are a spreadsheet's days.
        const bool areDays = usual > 3e4 && usual < 8e4 && numbers.back() > numbers.front() &&
                             numbers.back() - numbers.front() < 1e-3 * toDouble(numbers.size()) &&
                             !time->meaning.unitSize;
        // 20220424101500 is a date and a time, not a count of milliseconds.
        m_layout.hasBareClock =
            m_layout.date != none && !time->meaning.unitSize && usual > 1 &&
            std::ranges::all_of(numbers, [](double number) {
                return number < 24e4 && std::fmod(number, 100) < 60 && std::fmod(number, 1e4) < 6000;
            });
        if ((usual > 1.99e13 && usual < 2.1e13) || m_layout.hasBareClock)
            return;
        std::vector<double> steps(numbers.size());
        std::adjacent_difference(numbers.begin(), numbers.end(), steps.begin());
        const bool areMilliseconds =
            !time->meaning.unitSize && usual < 1e9 && numbers.size() > 2 && medianOfNumbers(steps) >= 100;
        if (areMilliseconds)
            warn({NoticeCode::AssumedMilliseconds, {time->name}});
        m_layout.timeOriginSeconds = areDays ? -spreadsheetDaysAt1970 * secondsInDay : 0;
        m_layout.time.unitSize =
            areDays ? secondsInDay
                    : time->meaning.unitSize.value_or(usual > 1e17                      ? 1e-9
                                                      : usual > 1e14                    ? 1e-6
                                                      : usual > 1e11 || areMilliseconds ? 1e-3
                                                                                        : 1);
    }

    void planDevice(int device)
    {
        const CellGroups sorted(m_columns, device);
        const Pool& serving = sorted.serving;
        for (const Notice& doubt : sorted.doubts)
            warn(doubt);
        DeviceColumns columns{device, technologiesOf(serving)};
        if (columns.technologies.empty())
            return;
        for (const Technology technology : possibleTechnologies(columns)) {
            columns.first[toInt(technology)] = cellColumns(serving, technology, true);
            if (columns.technologies.size() > 1 || m_layout.technology != none)
                columns.further[toInt(technology)] = cellColumns(serving, technology, false);
        }
        for (const auto& [key, pool] : sorted.neighbours) {
            if (!holdsField(pool, Field::Level) && !holdsField(pool, Field::Rssi))
                continue;
            m_ranked.insert(pool.begin(), pool.end());
            DeviceColumns::Neighbour& neighbour = columns.neighbours.emplace_back();
            neighbour.technology = technologyOfNeighbour(pool, columns);
            neighbour.isUnnumbered = std::get<int>(key) == none;
            for (const auto& [technology, name] : technologyNames)
                neighbour.columns[toInt(technology)] = cellColumns(pool, technology, true, false);
        }
        m_layout.devices.push_back(std::move(columns));
    }

    std::optional<Technology> technologyOfNeighbour(const Pool& pool, const DeviceColumns& device) const
    {
        for (const Column* const column : pool)
            if (column->meaning.field == Field::Level &&
                (column->meaning.namesTechnology ||
                 (column->meaning.technology != Technology::Unknown && m_layout.technology == none &&
                  device.technologies.size() > 1)))
                return column->meaning.technology;
        return std::nullopt;
    }

    /// Those that a row may be of.
    std::set<Technology> possibleTechnologies(const DeviceColumns& device) const
    {
        std::set<Technology> technologies(device.technologies.begin(), device.technologies.end());
        if (m_layout.technology != none)
            for (const auto& [technology, name] : technologyNames)
                technologies.insert(technology);
        return technologies;
    }

    /// RSRP is LTE's and 5G's. Beams, or channels past LTE's last, show which.
    bool looksLikeNr(const Pool& pool) const
    {
        constexpr double lastEarfcn = 262'143;
        return std::ranges::any_of(pool, [&](const Column* column) {
            const ColumnMeaning& meaning = column->meaning;
            return meaning.field == Field::Beam ||
                   (meaning.field == Field::Channel &&
                    (meaning.technology == Technology::Nr ||
                     medianOfNumbers(m_columns.numbersIn(column->place)) > lastEarfcn));
        });
    }

    std::vector<Technology> technologiesOf(const Pool& pool) const
    {
        if (!holdsField(pool, Field::Level) && !holdsField(pool, Field::Rssi))
            return {};
        if (m_choices.technology)
            return {*m_choices.technology};
        std::set<Technology> ofLevels;
        std::set<Technology> ofOthers;
        bool namesNr = false;
        bool namesLte = false;
        for (const Column* const column : pool) {
            const ColumnMeaning& meaning = column->meaning;
            const bool isWirelessRssi = meaning.field == Field::Rssi && meaning.technology > Technology::Nr;
            (meaning.field == Field::Level || isWirelessRssi ? ofLevels : ofOthers)
                .insert(meaning.technology);
            namesNr = namesNr || (meaning.field == Field::Level && meaning.technology == Technology::Nr);
            namesLte = namesLte || (meaning.namesTechnology && meaning.technology == Technology::Lte);
        }
        ofLevels.erase(Technology::Unknown);
        const bool hasOwnLevels = !ofLevels.empty();
        std::set<Technology>& found = hasOwnLevels ? ofLevels : ofOthers;
        // A scanner's PBCH-RSRP is no LTE beside its SS-RSRP.
        if (found.contains(Technology::Lte) && !namesLte && looksLikeNr(pool) &&
            (!namesNr || m_layout.hasBeams)) {
            found.erase(Technology::Lte);
            found.insert(Technology::Nr);
        }
        std::vector<Technology> technologies;
        for (const auto& [technology, name] : technologyNames)
            if (found.contains(technology) && (hasOwnLevels || technologies.empty()))
                technologies.push_back(technology);
        return technologies.empty() ? std::vector{Technology::Unknown} : technologies;
    }

    /// The best first.
    Pool candidates(const Pool& pool, Field field, Technology technology, bool isFirst) const
    {
        const auto fit = [&](const Column* column) {
            const ColumnMeaning& meaning = column->meaning;
            if (meaning.field != field || (meaning.namesTechnology && meaning.technology != technology))
                return 0;
            // With a column of technologies, an RSRP beside 5G may be a copy, but one that says LTE is not.
            if (!isFirst && (meaning.technology != technology ||
                             (!meaning.namesTechnology && m_layout.technology != none)))
                return 0;
            if (meaning.technology == technology && technology != Technology::Unknown)
                return meaning.namesTechnology ? 500 : 400;
            if (meaning.technology == Technology::Lte && technology == Technology::Nr)
                return 300;
            return meaning.technology == Technology::Unknown && meaning.scale != Scale::Loss ? 200
                   : meaning.scale == Scale::Loss                                            ? 50
                                                                                             : 100;
        };
        Pool fitting;
        std::ranges::copy_if(pool, std::back_inserter(fitting),
                             [&](const Column* column) { return fit(column) > 0; });
        std::ranges::stable_sort(fitting, std::greater(),
                                 [&](const Column* column) { return fit(column) + column->meaning.score; });
        return fitting;
    }

    LevelSource levelSource(const Column* column, Technology technology, bool isServing)
    {
        if (column == nullptr)
            return {};
        LevelSource source{use(column), column->meaning.scale.value_or(Scale::Dbm)};
        if (!m_usualLevels.contains(column->place)) {
            std::vector<double> numbers = m_columns.numbersIn(column->place);
            std::erase_if(numbers, isMarkNumber);
            m_usualLevels[column->place] = medianOfNumbers(std::move(numbers));
        }
        const double usual = m_usualLevels[column->place];
        const bool isOwn = column->meaning.technology != Technology::Unknown;
        if (source.scale != Scale::Dbm || !(usual > (isOwn ? -20 : column->meaning.scale ? 30 : 0)))
            return source;
        constexpr float lowestRxLevDbm = -110;
        if (technology == Technology::Gsm && column->meaning.keyword == "rxlev" && usual > 0 && usual <= 63)
            source.offsetDb = lowestRxLevDbm;
        else
            source.scale = Scale::Relative;
        if (isServing && (source.offsetDb != 0 || column->meaning.keyword != "rxlev"))
            warn({source.offsetDb != 0 ? NoticeCode::AssumedCodes : NoticeCode::NotDbm,
                  {column->name, formatNumber(usual, 4)}});
        return source;
    }

    CellColumns cellColumns(const Pool& pool, Technology technology, bool isFirst, bool isServing = true)
    {
        const auto best = [&](Field field) {
            const Pool fitting = candidates(pool, field, technology, isFirst);
            return fitting.empty() ? nullptr : fitting.front();
        };
        const bool hasOwnRssi =
            technology == Technology::Umts || technology == Technology::Lte || technology == Technology::Nr;
        Pool levels = candidates(pool, Field::Level, technology, isFirst);
        const Pool rssis = candidates(pool, Field::Rssi, technology, isFirst);
        const auto isVague = [&](const Column* column) {
            return column->meaning.score < 1000 &&
                   (column->meaning.technology != technology || technology == Technology::Unknown);
        };
        if (!hasOwnRssi &&
            (m_layout.technology == none || levels.empty() || levels.front()->meaning.keyword != "level"))
            levels.insert(std::ranges::find_if(levels, isVague), rssis.begin(), rssis.end());
        else if (!rssis.empty())
            std::erase_if(levels, [](const Column* column) {
                return column->meaning.scale == Scale::Loss && column->meaning.score < 1000;
            });
        CellColumns cell;
        if (!levels.empty()) {
            const ColumnMeaning& chosen = levels.front()->meaning;
            cell.levels[0] = levelSource(levels.front(), technology, isServing);
            const auto standIn = std::find_if(levels.begin() + 1, levels.end(), [&](const Column* column) {
                return column->meaning.scale == Scale::Dbfs ||
                       (column->meaning.keyword == "level" && chosen.keyword != "level" && hasOwnRssi);
            });
            cell.levels[1] = levelSource(standIn == levels.end() ? nullptr : *standIn, technology, false);
            if (isServing && levels.size() > 1 && levels[1]->meaning.keyword == chosen.keyword &&
                levels[1]->meaning.score >= chosen.score - (chosen.field == Field::Rssi ? 8 : 0) &&
                levels[1]->meaning.technology == chosen.technology)
                warn({NoticeCode::ChoseColumn, {levels[0]->name, levels[1]->name}});
        }
        if (hasOwnRssi)
            cell.rssi = levelSource(best(Field::Rssi), technology, false);
        for (const auto& [field, place] : {std::pair(Field::Quality, &cell.quality),
                                           {Field::Sinr, &cell.sinr},
                                           {Field::Channel, &cell.channel},
                                           {Field::Code, &cell.code},
                                           {Field::Identity, &cell.identity},
                                           {Field::FullIdentity, &cell.fullIdentity},
                                           {Field::Node, &cell.node},
                                           {Field::Name, &cell.name}})
            *place = use(best(field));
        cell.technology = isServing ? none : use(best(Field::Technology));
        return cell;
    }

    void judgeSparseness()
    {
        if (m_layout.time.place == none || m_layout.devices.empty())
            return;
        const DeviceColumns& device = m_layout.devices.front();
        const auto isFilled = [](const std::vector<std::string>& row, int place) {
            return place != none && place < std::ssize(row) && !isMissingMark(row[place]);
        };
        double withLevel = 0;
        double withCell = 0;
        double withOnlyQuality = 0;
        for (const std::vector<std::string>& row : m_columns.firstRows) {
            const auto holds = [&](auto isIn) { return std::ranges::any_of(device.first, isIn); };
            const bool hasLevel = holds([&](const CellColumns& cell) {
                return isFilled(row, cell.levels[0].place) || isFilled(row, cell.levels[1].place) ||
                       isFilled(row, cell.rssi.place);
            });
            withLevel += hasLevel ? 1 : 0;
            withCell += holds([&](const CellColumns& cell) {
                return isFilled(row, cell.code) || isFilled(row, cell.identity);
            })
                            ? 1
                            : 0;
            withOnlyQuality += !hasLevel && holds([&](const CellColumns& cell) {
                return isFilled(row, cell.sinr) || isFilled(row, cell.quality);
            })
                                   ? 1
                                   : 0;
        }
        m_layout.isSparse = withLevel < 0.6 * toDouble(m_columns.firstRows.size()) ||
                            withOnlyQuality > 0.2 * withLevel ||
                            (withCell > 0 && withCell < 0.3 * withLevel) || m_layout.devices.size() > 1;
    }

    const TableColumns& m_columns;
    const ColumnChoices& m_choices;
    TableLayout& m_layout;
    std::map<int, const Column*> m_used;
    /// Of neighbours, whether or not their names say so.
    std::set<const Column*> m_ranked;
    std::map<int, double> m_usualLevels;
};

} // namespace

TableLayout::TableLayout(const TableColumns& columns, const ColumnChoices& choices)
    : names(columns.names), groupMark(columns.groupMark),
      mostCells(columns.dialect->hasLongRows ? 0 : columns.headerCells)
{
    std::vector<double> widths;
    std::ranges::transform(columns.firstRows, std::back_inserter(widths),
                           [](const auto& row) { return toDouble(row.size()); });
    usualCells = widths.empty() ? 0
                                : std::min(std::size_t(medianOfNumbers(widths)),
                                           columns.hasHeader ? columns.headerCells : names.size());
    LayoutPlanner(columns, choices, *this).plan();
}

} // namespace fadescope::survey
