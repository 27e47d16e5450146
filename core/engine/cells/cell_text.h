#pragma once

#include "core/engine/cells/cell_report.h"
#include "core/engine/figures.h"
#include "core/io/export/table.h"

namespace fadescope {

/// Words the cells once, for the window and the command line alike.
class CellText {
    Q_DECLARE_TR_FUNCTIONS(CellText)

public:
    /// Such as "PCI 301".
    static QString name(const MeasuredCell& cell);
    /// What the cell's own level is called.
    static QString ownName(const MeasuredCell& cell);
    static QString noCells();

    /// With no cell, the labels and dashes.
    static Figures headline(const CellReport* report, const MeasuredCell* cell);
    /// Always the same groups. With no cell, they are empty.
    static std::vector<FigureGroup> groups(const CellReport* report, const MeasuredCell* cell);
    /// A row for each cell, with the columns of the standards that were found.
    static Table table(const CellReport& report);

private:
    static Figures lteLevels(const CellReport& report, const MeasuredCell& cell);
    static Figures wimaxLevels(const CellReport& report, const MeasuredCell& cell);
    static Figures running(const CellReport& report, const MeasuredCell& cell);
    static Figures identity(const MeasuredCell& cell);
    static Figures channel(const CellReport& report, const MeasuredCell& cell);
    static QString withCode(const QString& value, std::optional<int> code, const MeasuredCell& cell);
    static QString spread(const MeasuredCell& cell);
};

} // namespace fadescope
