#pragma once

#include "core/engine/cells/cell_report.h"
#include "core/engine/readout.h"
#include "core/io/growing_file.h"
#include "core/io/live/gpsd_client.h"

namespace fadescope {

/// A CSV file with a row of levels for each interval. Its columns are in docs/formats.md.
class LevelLog {
public:
    /// A log that exists is added to. Throws Failure for any other file.
    explicit LevelLog(const Path& path, bool hasCells = false);

    /// Throws Failure. A row is written whole or not at all.
    void add(const Readout& interval, std::optional<WallTime> time, const std::optional<Position>& position,
             const std::optional<CellReport>& cells);

private:
    GrowingFile m_file;
    bool m_hasCells;
};

} // namespace fadescope
