#pragma once

#include <string>

namespace fadescope::sim {

/// A phone's log of a drive through a small LTE network, and that network's sites, both as CSV.
struct DemoDrive {
    static constexpr double exponent = 3.6;

    std::string log;
    std::string sites;
};

DemoDrive demoDrive();

} // namespace fadescope::sim
