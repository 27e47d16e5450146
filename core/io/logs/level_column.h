#pragma once

#include "core/base/notice.h"
#include "core/fading/level_series.h"
#include "core/io/logs/text_table.h"

namespace fadescope {

struct LevelColumnChoice {
    /// Its name or its number from 1. Empty: the one that looks most like a level.
    std::string column;
    /// Rows a second. It takes the place of the table's times.
    std::optional<double> rateHz;
    /// For a table of distances.
    std::optional<double> speedMetersPerSecond;
};

/// One column of levels, against time.
struct LevelColumn {
    std::vector<fading::TimedLevel> levels;
    std::string column;
    /// "dBm", "dBFS" or "dB".
    std::string unit;
    /// The columns that hold numbers.
    std::vector<std::string> columns;
    /// False where the rows are only counted.
    bool hasTimes = true;
    Notices warnings;
};

/// The table does not say which column holds the level, or has none of the given name.
class UnknownLevelColumn : public Failure {
public:
    UnknownLevelColumn(NoticeCode code, std::vector<std::string> values, std::vector<std::string> offered)
        : Failure(code, std::move(values)), columns(std::move(offered))
    {
    }

    std::vector<std::string> columns;
};

/// Throws Failure.
LevelColumn readLevelColumn(const Path& path, const LevelColumnChoice& choice, const Progress& progress = {});

} // namespace fadescope
