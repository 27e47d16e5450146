#pragma once

#include "core/engine/cells/cell_settings.h"

#include <QCoreApplication>

namespace CLI {
class App;
}

namespace fadescope {

/// The options of the cell search, which both programs take.
struct CellOptions {
    Q_DECLARE_TR_FUNCTIONS(CellOptions)

public:
    /// The options write into `settings`, so it outlives the parsing.
    static void addTo(CLI::App& command, CellSettings& settings);
};

} // namespace fadescope
