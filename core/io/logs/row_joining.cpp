#include "core/io/logs/row_joining.h"

#include <numeric>

namespace fadescope::survey {
namespace {

/// A scanner stamps the rows of one scan some milliseconds apart.
constexpr double scanSeconds = 0.03;

float strengthOf(const Reading& reading)
{
    return !std::isnan(reading.level) ? reading.level : !std::isnan(reading.rssi) ? reading.rssi : -INFINITY;
}

class ScanJoiner {
public:
    ScanJoiner(Builder& builder, std::span<const RowRole> roles)
        : m_builder(builder), m_rows(std::exchange(builder.survey.readings, {})), m_roles(roles),
          m_hasServing(std::ranges::count(roles, RowRole::Kind::Serving, &RowRole::kind) > 0)
    {
        builder.survey.heard.clear();
    }

    bool join()
    {
        std::vector<int> order(m_rows.size());
        std::iota(order.begin(), order.end(), 0);
        const bool isNumbered = !m_roles.empty() && m_roles.front().scan != 0;
        const auto carrierOf = [&](int row) {
            return m_hasServing ? std::pair(0, 0) : m_builder.survey.scanOf(m_rows[row]);
        };
        std::ranges::stable_sort(order, {}, [&](int row) {
            return std::pair(carrierOf(row), isNumbered ? 0 : m_rows[row].seconds);
        });
        for (auto first = order.begin(); first != order.end();) {
            const auto last = std::find_if(first + 1, order.end(), [&](int row) {
                return carrierOf(row) != carrierOf(*first) ||
                       (isNumbered ? m_roles[row].scan != m_roles[*first].scan
                                   : m_rows[row].seconds - m_rows[*first].seconds > longestWaitFor(row));
            });
            addScan({first, last});
            first = last;
        }
        return !m_hasServing;
    }

private:
    /// A phone lists its neighbours one after another.
    double longestWaitFor(int row) const
    {
        return m_hasServing && m_roles[row].kind == RowRole::Kind::Neighbour ? 0.9 : scanSeconds;
    }

    void addScan(std::span<const int> rows)
    {
        const int best = std::ranges::max(rows, {}, [&](int row) { return strengthOf(m_rows[row]); });
        const auto leads = [&](int row) {
            return m_hasServing ? m_roles[row].kind == RowRole::Kind::Serving : row == best;
        };
        std::vector<int> cells;
        for (const int leader : rows) {
            if (!leads(leader))
                continue;
            Reading reading = m_rows[leader];
            reading.heardCount = 0;
            // A serving cell that comes again is a later scan with the same time.
            reading.isSecondary = !cells.empty() && cells.front() != reading.cell;
            cells.push_back(reading.cell);
            for (const int row : rows)
                if (!leads(row) && cells.size() <= 8 &&
                    (m_rows[row].technology == reading.technology || !reading.isSecondary))
                    m_builder.addHeard(reading, {neighbourCell(m_rows[row], reading), m_rows[row].level,
                                                 m_rows[row].quality});
            m_builder.survey.readings.push_back(reading);
        }
    }

    /// Phones often leave out the channel of a neighbour on their own.
    int neighbourCell(const Reading& row, const Reading& serving)
    {
        const Survey& survey = m_builder.survey;
        if (row.cell == none || survey.channelOf(row) != none || row.technology != serving.technology)
            return row.cell;
        Cell cell = survey.cells[row.cell];
        cell.channel = survey.channelOf(serving);
        return m_builder.cellNumber(cell);
    }

    Builder& m_builder;
    std::vector<Reading> m_rows;
    std::span<const RowRole> m_roles;
    bool m_hasServing;
};

/// What is known of one phone on one technology.
class HeldCell {
public:
    /// Gives `reading`, and its neighbours, what they lack.
    void complete(Builder& builder, Reading& reading)
    {
        const Cell given = reading.cell == none ? Cell{} : builder.survey.cells[reading.cell];
        // Until a log has repeated a cell, it may be one that names it only when it changes.
        m_repeats = m_repeats || (given.code != none && given.code == m_cell.code);
        const double oldestSeconds = m_repeats ? 10 : 3600;
        if (given.channel != none || reading.seconds - m_channelSeconds > oldestSeconds) {
            m_cell.channel = given.channel;
            m_channelSeconds = reading.seconds;
        }
        if (given.code != none || reading.seconds - m_codeSeconds > oldestSeconds ||
            (m_cell.code == none && !given.name.empty())) {
            m_cell = {reading.technology, m_cell.channel, given.code, given.name};
            m_codeSeconds = reading.seconds;
        }
        m_cell.technology = reading.technology;
        reading.cell = builder.cellNumber(m_cell);
        for (Heard& heard : std::span(builder.survey.heard).subspan(reading.firstHeard, reading.heardCount)) {
            if (heard.cell == none || builder.survey.cells[heard.cell].channel != none)
                continue;
            Cell neighbour = builder.survey.cells[heard.cell];
            neighbour.channel = m_cell.channel;
            heard.cell = builder.cellNumber(neighbour);
        }
    }

    /// The place of its last reading among those that are kept.
    std::optional<std::size_t> last;

private:
    Cell m_cell;
    double m_channelSeconds = -INFINITY;
    double m_codeSeconds = -INFINITY;
    bool m_repeats = false;
};

/// False, with nothing changed, if one of the values would be lost.
bool mergeUpdate(Reading& earlier, const Reading& update)
{
    constexpr std::array valueSlots{&Reading::level, &Reading::quality, &Reading::sinr, &Reading::rssi};
    if (update.seconds - earlier.seconds > 1 || update.cell != earlier.cell ||
        (update.heardCount > 0 && earlier.heardCount > 0) || std::ranges::any_of(valueSlots, [&](auto slot) {
            return !std::isnan(earlier.*slot) && !std::isnan(update.*slot);
        }))
        return false;
    for (const auto slot : valueSlots)
        earlier.*slot = std::isnan(update.*slot) ? earlier.*slot : update.*slot;
    earlier.scale = std::isnan(update.level) ? earlier.scale : update.scale;
    if (update.heardCount > 0) {
        earlier.firstHeard = update.firstHeard;
        earlier.heardCount = update.heardCount;
    }
    return true;
}

} // namespace

bool hasRowForEachCell(const Survey& part)
{
    Index sharing = 0;
    for (std::size_t at = 1; at < part.readings.size(); ++at) {
        const Reading& before = part.readings[at - 1];
        const Reading& now = part.readings[at];
        if (std::abs(now.seconds - before.seconds) < 0.002 && now.cell != before.cell && !now.isSecondary &&
            !before.isSecondary && now.stream == before.stream)
            ++sharing;
    }
    return part.heard.empty() && 4 * sharing > std::ssize(part.readings);
}

bool joinScans(Builder& builder, std::span<const RowRole> roles)
{
    return ScanJoiner(builder, roles).join();
}

void joinUpdates(Builder& builder)
{
    std::vector<Reading> updates = std::exchange(builder.survey.readings, {});
    std::vector<Reading>& readings = builder.survey.readings;
    std::ranges::stable_sort(updates, {}, &Reading::seconds);
    std::map<int, HeldCell> streams;
    for (Reading& update : updates) {
        HeldCell& held = streams[update.stream];
        if (!update.hasNoService)
            held.complete(builder, update);
        const bool hasValues = update.hasNoService || update.heardCount > 0 || !std::isnan(update.level) ||
                               !std::isnan(update.quality) || !std::isnan(update.sinr) ||
                               !std::isnan(update.rssi);
        if (!hasValues || (held.last && !update.hasNoService && mergeUpdate(readings[*held.last], update)))
            continue;
        held.last = readings.size();
        readings.push_back(update);
    }
}

} // namespace fadescope::survey
