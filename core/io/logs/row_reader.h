#pragma once

#include "core/io/logs/table_layout.h"
#include "core/survey/builder.h"

namespace fadescope::survey {

/// Of a reading that is one cell of a scan.
struct RowRole {
    enum class Kind : std::uint8_t { Unknown, Serving, Neighbour };

    Kind kind = Kind::Unknown;
    std::size_t scan = 0;
};

/// What some rows of a table gave.
struct RowsRead {
    Builder builder;
    Log log;
    /// One for each reading, if the table has columns for them.
    std::vector<RowRole> roles;
    /// Of a table whose rows hold only what has changed.
    std::vector<Fix> fixes;
    DateEvidence dates;
    Index levelsOutOfRange = 0;
    Index positionsOutOfRange = 0;
    bool hasDates = false;
    bool hasZones = false;
    bool lacksHours = false;

    void append(RowsRead& later, Index linesBefore);
};

/// Turns rows into readings. One that has no time gets NaN.
class RowReader {
public:
    RowReader(const TableLayout& layout, DateOrder dateOrder) : m_layout(layout), m_dateOrder(dateOrder) {}

    void read(const RowCutter& row);

    RowsRead result;

private:
    struct Level {
        float value = noValue;
        Scale scale = Scale::Dbm;
    };
    struct TechnologyCell {
        std::optional<Technology> technology;
        bool hasNoService = false;
        bool isBluetooth = false;
    };

    std::string_view cell(int place) const
    {
        return place >= 0 && place < std::ssize(m_cells) ? m_cells[place] : std::string_view();
    }
    std::optional<Notice> faultOfShape(const RowCutter& row) const;
    /// Empty for one that cannot be read.
    std::optional<double> secondsOfRow();
    Place placeIn(int latitude, int longitude);
    const TechnologyCell& technologyIn(int place);
    /// NaN outside the two.
    float valueBetween(std::string_view text, double low, double high);
    float qualityIn(std::string_view text, Technology technology);
    Level levelIn(std::string_view text, const LevelSource& source, Technology technology);
    Level levelOf(const CellColumns& columns, Technology technology);
    std::string identityOf(const CellColumns& columns) const;
    Cell cellOf(const CellColumns& columns, Technology technology, const std::string& identity) const;
    void readDevice(const DeviceColumns& device, const Reading& common);
    void addReading(const DeviceColumns& device, const CellColumns& columns, Reading reading, Level level);
    void addNeighbours(const DeviceColumns& device, Reading& reading);
    void addListedNeighbours(const CellColumns& columns, const Cell& carrier, Reading& reading);
    RowRole roleOfRow() const;

    const TableLayout& m_layout;
    DateOrder m_dateOrder;
    std::span<const std::string_view> m_cells;
    std::map<std::string, TechnologyCell, std::less<>> m_technologies;
    /// A level column that holds neither a number nor a mark for none.
    int m_garbledColumn = none;
    /// A level column says so.
    bool m_hasNoService = false;
    /// Some logs name it only when it changes.
    std::optional<Technology> m_lastTechnology;
};

} // namespace fadescope::survey
