#pragma once

#include "core/io/export/table.h"

#include <QStringList>

namespace fadescope {

/// Coloured cells in named rows and columns, as data. Only the cells that have a value take memory.
struct GridChart {
    struct Cell {
        int column = 0;
        /// NaN for one that is marked in place of a value.
        float value = 0;
        /// What it stands for, to its maker.
        int item = 0;
    };

    /// Null where there is none.
    const Cell* cellAt(int row, int column) const
    {
        if (row < 0 || row >= std::ssize(cells))
            return nullptr;
        const auto found = std::ranges::lower_bound(cells[row], column, {}, &Cell::column);
        return found != cells[row].end() && found->column == column ? &*found : nullptr;
    }

    QString title;
    QString rowTitle;
    QString columnTitle;
    QStringList rows;
    QStringList columns;
    /// For each row, by rising column.
    std::vector<std::vector<Cell>> cells;
    /// The values of the darkest and of the brightest colour, in either order.
    double dark = 0;
    double bright = 1;
    int decimals = 0;
    /// With none, the colours only tell values apart, and have no scale.
    QString scaleTitle;
    /// What an empty cell means, and a marked one.
    QString emptyText;
    QString markText;
    /// The names are of scales, so some are enough, and they never stand upright.
    bool hasLevelNames = false;
    /// A line parts each so many columns.
    int columnsPerGroup = 0;
    std::function<QString(const Cell&)> describe;
    Table table;
};

} // namespace fadescope
