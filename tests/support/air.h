#pragma once

#include "core/engine/cells/cell_analysis.h"
#include "core/sim/cell_signals.h"

namespace fadescope::test {

/// Cells in steady channels, with levels that follow from theory. The first has −20 dBFS with every carrier
/// in use.
struct Air {
    static constexpr double levelDbfs = -20;
    static Air wimax(std::vector<sim::SimulatedCell> senders = {{7}});

    cells::Standard standard = cells::Standard::Lte;
    double rateHz = 1.92e6;
    double seconds = 0.08;
    double offsetHz = 0;
    sim::Network network;
    /// On the first cell's pilots, without its echo. Empty: no noise.
    std::optional<double> snrDb;
    /// A copy of each cell, 2 µs late.
    std::optional<double> echoDb;
    unsigned seed = 1;
    /// Empty: by the seed.
    std::optional<double> frameStartSeconds;

    /// The first cell's RSRP, or the RSSI of its preamble.
    double ownDbfs() const;
    /// What the echo adds to that, over so many hertz to each side.
    double echoGainDb(double halfWidthHz) const;
    std::vector<Sample> samples() const;
    CellReport measure(const CellSettings& settings = {}) const;
};

Recording recordingOf(std::vector<Sample> samples, double rateHz);
CellReport cellsIn(std::vector<Sample> samples, double rateHz, const CellSettings& settings = {});
/// Strongest first.
std::vector<int> numbersOf(const CellReport& report);

} // namespace fadescope::test
