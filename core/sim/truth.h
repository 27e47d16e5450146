#pragma once

#include <optional>
#include <string>
#include <vector>

namespace fadescope::sim {

struct CellTruth {
    /// As SimulatedCell has it.
    int number = 0;
    /// At the start: the RSRP of LTE, or the RSSI of an 802.16 preamble.
    double levelDbfs = 0;
};

/// What a simulation was made with, to set beside what is measured of it.
struct Truth {
    /// "none", "rayleigh", "rice" or "two-ray".
    std::string fading;
    std::optional<double> k;
    std::optional<double> maxDopplerHz;
    std::optional<double> speedMetersPerSecond;
    std::optional<double> shadowingDb;
    std::optional<double> rmsDelaySpreadSeconds;
    std::optional<double> snrDb;
    std::optional<double> offsetHz;
    /// The sounding sequence, as --reference takes it. Empty for other signals.
    std::string reference;
    std::vector<CellTruth> cells;
};

} // namespace fadescope::sim
