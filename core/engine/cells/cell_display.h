#pragma once

#include "core/engine/cells/cell_text.h"
#include "core/engine/chart.h"

namespace fadescope {

/// A report with the plots that the window shows of it, worked out away from the GUI thread.
class CellDisplay {
    Q_DECLARE_TR_FUNCTIONS(CellDisplay)

public:
    enum Page { Overview, Time, Frequency, PageCount };

    explicit CellDisplay(CellReport measured);

    /// With this cell picked.
    std::vector<Chart> page(Page page, std::size_t cell) const;

    CellReport report;

private:
    struct Quantity {
        std::optional<double> CellLevels::*field;
        std::string key;
        QString name;
        bool isLevel = false;
    };

    std::vector<Quantity> quantities() const;
    Chart chartOf(const Quantity& quantity, bool isOverTime) const;

    /// One for each quantity, with a line for each cell.
    std::vector<Chart> m_overTime;
    std::vector<Chart> m_overFrequency;
};

} // namespace fadescope
