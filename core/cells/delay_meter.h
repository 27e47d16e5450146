#pragma once

#include "core/cells/block.h"
#include "core/fading/delay_profile.h"

namespace fadescope::cells {

/// The sums behind a cell's power delay profile.
class DelayMeter {
public:
    explicit DelayMeter(const PilotPlan& plan);

    void add(const CellReading& reading);
    /// Only its delays and its correlation over frequency are filled in. Empty if no path stands out of the
    /// noise.
    std::optional<fading::DelayProfile> profile() const;

private:
    struct Paths {
        /// Free of the noise, and zero where there is none.
        std::vector<double> powers;
        double floor = 0;
        /// What a path must stand above.
        double least = 0;
        double meanStep = 0;
        double variance = 0;
    };

    std::optional<Paths> pathsIn(std::span<const double> sums, double floor, double responses) const;
    /// Empty where the noise hides paths that would count.
    std::optional<double> spreadSecondsOf(const Paths& paths) const;

    Numerology m_numerology;
    int m_beatPilots;
    /// Of the pilots that make one response: their places from the lowest carrier, and a Hann window.
    std::vector<int> m_places;
    std::vector<float> m_window;
    double m_bandwidthHz = 0;
    double m_firstSeconds;
    double m_stepSeconds = 0;
    std::vector<double> m_sums;
    double m_floor = 0;
    Index m_responses = 0;
    std::vector<double> m_spreadsSeconds;
};

} // namespace fadescope::cells
