#pragma once

#include "core/base/named.h"
#include "core/cells/pilots.h"

#include <array>
#include <string_view>

/// The downlink preamble of IEEE 802.16e OFDMA.
namespace fadescope::cells::wimax {

inline constexpr int seriesPerSize = 114;
/// A preamble's carriers have eight times the power of data carriers.
inline constexpr double preambleBoost = 8;
inline constexpr std::array standardSpacingsHz{10937.5, 7812.5, 9765.625};
inline constexpr std::array frameLengthsSeconds{2e-3, 2.5e-3, 4e-3, 5e-3, 8e-3, 10e-3, 12.5e-3, 20e-3};
inline constexpr double usualFrameSeconds = 5e-3;
inline constexpr std::array<Named<double>, 4> prefixNames{
    {{0.25, "1/4"}, {0.125, "1/8"}, {0.0625, "1/16"}, {0.03125, "1/32"}}};

struct Preamble {
    int index = 0;
    int fftSize = 1024;
    /// +1 for a bit of 0 and −1 for 1, from the lowest carrier up.
    std::vector<float> signs;

    int id() const { return index < 96 ? index % 32 : index - 96; }
    int segment() const { return index < 96 ? index / 32 : index % 3; }
    /// From the centre. The one that falls on it is not sent.
    int carrierOf(int bit) const;
    /// Of all three segments' carriers.
    int halfWidth() const;
    bool operator==(const Preamble&) const = default;
};

/// The number of digits tells the FFT size. Empty if they fit none, or the index is not the standard's.
std::optional<Preamble> preambleOf(int index, std::string_view hex);
/// All of the FFT of 1024, and the first of 512 and of 2048.
const std::vector<Preamble>& standardPreambles();

struct Cell {
    Preamble preamble;
    double spacingHz = standardSpacingsHz.front();
    double prefixRatio = 0.125;
    /// Empty if only one preamble was seen.
    std::optional<double> frameSeconds;

    Numerology numerology() const { return {spacingHz, prefixRatio / spacingHz, preamble.halfWidth()}; }
    /// Where the prefix of a symbol ends. The preamble is symbol 0.
    double symbolSeconds(int symbol) const { return (prefixRatio + symbol * (1 + prefixRatio)) / spacingHz; }
};

PilotPlan pilotPlan(const Cell& cell);

} // namespace fadescope::cells::wimax
