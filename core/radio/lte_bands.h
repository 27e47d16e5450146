#pragma once

#include <optional>
#include <span>

namespace fadescope::radio {

enum class Duplex { Fdd, Tdd, DownlinkOnly };

/// One direction of a band: F = F_low + 0.1 MHz·(N − N_first).
struct ChannelRaster {
    double lowMegahertz = 0;
    int firstEarfcn = 0;
    int lastEarfcn = -1;

    bool holds(int earfcn) const { return earfcn >= firstEarfcn && earfcn <= lastEarfcn; }
    double frequencyHz(int earfcn) const;
    /// The nearest channel. Empty outside the band.
    std::optional<int> earfcnAt(double frequencyHz) const;
};

struct LteBand {
    int number;
    Duplex duplex;
    ChannelRaster downlink;
    /// Empty unless it is FDD.
    ChannelRaster uplink;
};

std::span<const LteBand> lteBands();

struct LteChannel {
    const LteBand* band;
    bool isUplink;
    double frequencyHz;
    /// The other direction of an FDD channel, where it has one.
    std::optional<int> pairedEarfcn;
};

/// Empty for a number in none of the bands.
std::optional<LteChannel> lteChannel(int earfcn);

} // namespace fadescope::radio
