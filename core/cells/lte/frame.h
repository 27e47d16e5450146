#pragma once

#include "core/base/named.h"
#include "core/cells/pilots.h"

#include <array>
#include <bitset>

/// The downlink of 3GPP TS 36.211, as far as a scanner reads it.
namespace fadescope::cells::lte {

enum class Duplex { Fdd, Tdd };
enum class Prefix { Normal, Extended };

inline constexpr std::array<Named<Duplex>, 2> duplexNames{{{Duplex::Fdd, "fdd"}, {Duplex::Tdd, "tdd"}}};
inline constexpr std::array<Named<Prefix>, 2> prefixNames{
    {{Prefix::Normal, "normal"}, {Prefix::Extended, "extended"}}};

inline constexpr double spacingHz = 15e3;
inline constexpr double subframeSeconds = 1e-3;
inline constexpr double halfFrameSeconds = 5e-3;
inline constexpr int subframesPerFrame = 10;
inline constexpr int centralBlocks = 6;
inline constexpr int carriersPerBlock = 12;
inline constexpr double blockHz = carriersPerBlock * spacingHz;
inline constexpr std::array bandwidthsInBlocks{6, 15, 25, 50, 75, 100};
inline constexpr int syncCarriers = 62;
inline constexpr int cellGroups = 168;

struct Mib {
    int resourceBlocks = centralBlocks;
    int ports = 1;
    int frameNumber = 0;
};

struct Cell {
    int id = 0;
    Duplex duplex = Duplex::Fdd;
    Prefix prefix = Prefix::Normal;
    std::optional<Mib> mib;
    /// Where a frame starts in the recording: the one that the MIB numbers.
    double frameStartSeconds = 0;
    /// Those with all their reference signals: no uplink, special or MBSFN subframes.
    std::bitset<subframesPerFrame> subframes;

    int symbolsPerSlot() const { return prefix == Prefix::Normal ? 7 : 6; }
    /// Symbols count from the start of a subframe, and on into the next.
    int primarySyncSymbol() const
    {
        return duplex == Duplex::Fdd ? symbolsPerSlot() - 1 : 2 * symbolsPerSlot() + 2;
    }
    int secondarySyncSymbol() const { return primarySyncSymbol() - (duplex == Duplex::Fdd ? 1 : 3); }
    /// Where a symbol's prefix ends, and how long it is.
    double symbolSeconds(int symbol) const;
    double prefixSeconds(int symbol) const;
    Numerology numerology(int resourceBlocks) const
    {
        return {spacingHz, prefixSeconds(1), 6 * resourceBlocks};
    }
};

/// The place from the centre of carrier `index` of `count`. The centre itself is left empty.
inline int carrierOf(int index, int count)
{
    return index - count / 2 + (index < count / 2 ? 0 : 1);
}

/// The standard's Gold sequence, as +1 for 0 and −1 for 1.
std::vector<float> goldSigns(std::uint32_t seed, int length);
std::array<Sample, syncCarriers> primarySync(int idInGroup);
std::array<float, syncCarriers> secondarySync(int id, bool isSecondHalf);
/// Its rows' symbols count from the start of the subframe.
PilotPort referenceSignals(const Cell& cell, int port, int resourceBlocks);

/// With up to two ports it has only the symbols that RSSI is measured in, and with four it has all.
PilotPlan pilotPlan(const Cell& cell, int resourceBlocks, int ports);

} // namespace fadescope::cells::lte
