#pragma once

#include "core/engine/chart.h"
#include "core/engine/fading/fading_text.h"

namespace fadescope {

/// A report with all that the window shows of it, worked out away from the GUI thread.
struct FadingDisplay {
    enum Page { Overview, Distribution, Fades, Doppler, Shadowing, Delays, PageCount };

    explicit FadingDisplay(FadingReport measured);

    FadingReport report;
    Figures headline;
    std::vector<FigureGroup> groups;
    /// Empty for noise and modulation.
    std::optional<Chart> envelope;
    std::array<std::vector<Chart>, PageCount> pages;
};

} // namespace fadescope
