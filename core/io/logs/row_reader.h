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
};

/// Such as "48.1", "48,1 N" or "W 11°30'15\"". NaN for anything else.
double degreesInCell(std::string_view cell);

/// "48.15, 11.2", "48,15; 11,2" or "48.15 11.2". Unknown for anything else.
Place placeInText(std::string_view text);

/// A whole number from 0 to `most`, and else `none`.
int countInCell(std::string_view cell, int most);

} // namespace fadescope::survey
