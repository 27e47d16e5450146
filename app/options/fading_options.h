#pragma once

#include "core/engine/fading/fading_analysis.h"

#include <QCoreApplication>

namespace CLI {
class App;
}

namespace fadescope {

/// What both programs take for the fading analysis.
class FadingOptions {
    Q_DECLARE_TR_FUNCTIONS(FadingOptions)

public:
    /// The options write into `settings`, so it outlives the parsing.
    static void addTo(CLI::App& command, FadingSettings& settings);
};

} // namespace fadescope
