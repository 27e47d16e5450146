#pragma once

#include "core/io/logs/table_columns.h"

namespace fadescope::survey {

struct LevelSource {
    int place = none;
    Scale scale = Scale::Dbm;
    /// Turns a GSM report code into dBm.
    float offsetDb = 0;
};

/// Where one cell's values are in a row.
struct CellColumns {
    /// The second stands in where the first is empty.
    std::array<LevelSource, 2> levels;
    LevelSource rssi;
    int quality = none;
    int sinr = none;
    int channel = none;
    int code = none;
    int identity = none;
    int fullIdentity = none;
    int node = none;
    int name = none;
    /// Of a neighbour that has its own.
    int technology = none;
};

template <typename Value>
using ByTechnology = std::array<Value, technologyNames.size()>;

/// The columns of one phone or scanner.
struct DeviceColumns {
    int device = 0;
    /// Those that have a level column, in the order in which a row is tried for them.
    std::vector<Technology> technologies;
    /// A row's first reading also takes the columns that name no technology. A further one has only its own.
    ByTechnology<CellColumns> first;
    ByTechnology<CellColumns> further;

    struct Neighbour {
        /// Where its columns name one.
        std::optional<Technology> technology;
        /// Its cells may hold lists.
        bool isUnnumbered = false;
        ByTechnology<CellColumns> columns;
    };
    std::vector<Neighbour> neighbours;
};

/// A column of numbers, and the size of its unit.
struct ScaledColumn {
    int place = none;
    double unitSize = 1;
};

/// How the rows of a table are read.
struct TableLayout {
    TableLayout(const TableColumns& columns, const ColumnChoices& choices);

    bool hasLevels() const { return !devices.empty(); }

    std::vector<std::string> names;
    char groupMark;
    /// A row with something past so many cells is out of step. Zero for no limit.
    std::size_t mostCells = 0;
    std::size_t usualCells = 0;
    ScaledColumn time, distance, frequency;
    /// The times are numbers, from this many seconds after 1970 began.
    std::optional<double> timeOriginSeconds;
    int date = none, latitude = none, longitude = none, siteLatitude = none, siteLongitude = none;
    int technology = none, isServing = none, isNeighbour = none, scan = none, device = none;
    /// Where its column names one.
    std::optional<Technology> frequencyTechnology;
    /// Times are written as 93005, beside a column of dates.
    bool hasBareClock = false;
    bool hasBeams = false;
    /// A row holds only what has changed.
    bool isSparse = false;
    std::vector<DeviceColumns> devices;
    /// The columns that are read, in the table's order.
    std::vector<ColumnUse> uses;
    /// Their first value, the log's name, is yet to be added.
    Notices warnings;
};

} // namespace fadescope::survey
