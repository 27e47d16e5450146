#pragma once

#include "core/io/logs/table_columns.h"

namespace fadescope::survey {

/// The columns that may tell of one cell.
using Pool = std::vector<const Column*>;

bool holdsField(const Pool& pool, Field field);

/// One device's columns, by the cell that they are of. Numbered columns with no role are ranked cells: the
/// first is the serving one, unless that has its own.
struct CellGroups {
    /// By the technology and the set that their names give, and by their number.
    using Pools = std::map<std::tuple<Technology, std::string, int>, Pool>;

    CellGroups(const TableColumns& columns, int device);

    Pool serving;
    Pools neighbours;
    Notices doubts;
};

} // namespace fadescope::survey
