#include "core/radio/lte_bands.h"

#include <array>
#include <cmath>

namespace fadescope::radio {
namespace {

constexpr double rasterHz = 100e3;

/// From 3GPP TS 36.101.
constexpr std::array<LteBand, 36> lteBandRows{
    {{1, Duplex::Fdd, {2110, 0, 599}, {1920, 18000, 18599}},
     {2, Duplex::Fdd, {1930, 600, 1199}, {1850, 18600, 19199}},
     {3, Duplex::Fdd, {1805, 1200, 1949}, {1710, 19200, 19949}},
     {4, Duplex::Fdd, {2110, 1950, 2399}, {1710, 19950, 20399}},
     {5, Duplex::Fdd, {869, 2400, 2649}, {824, 20400, 20649}},
     {7, Duplex::Fdd, {2620, 2750, 3449}, {2500, 20750, 21449}},
     {8, Duplex::Fdd, {925, 3450, 3799}, {880, 21450, 21799}},
     {11, Duplex::Fdd, {1475.9, 4750, 4949}, {1427.9, 22750, 22949}},
     {12, Duplex::Fdd, {729, 5010, 5179}, {699, 23010, 23179}},
     {13, Duplex::Fdd, {746, 5180, 5279}, {777, 23180, 23279}},
     {14, Duplex::Fdd, {758, 5280, 5379}, {788, 23280, 23379}},
     {17, Duplex::Fdd, {734, 5730, 5849}, {704, 23730, 23849}},
     {18, Duplex::Fdd, {860, 5850, 5999}, {815, 23850, 23999}},
     {19, Duplex::Fdd, {875, 6000, 6149}, {830, 24000, 24149}},
     {20, Duplex::Fdd, {791, 6150, 6449}, {832, 24150, 24449}},
     {21, Duplex::Fdd, {1495.9, 6450, 6599}, {1447.9, 24450, 24599}},
     {25, Duplex::Fdd, {1930, 8040, 8689}, {1850, 26040, 26689}},
     {26, Duplex::Fdd, {859, 8690, 9039}, {814, 26690, 27039}},
     {28, Duplex::Fdd, {758, 9210, 9659}, {703, 27210, 27659}},
     {29, Duplex::DownlinkOnly, {717, 9660, 9769}, {}},
     {30, Duplex::Fdd, {2350, 9770, 9869}, {2305, 27660, 27759}},
     {31, Duplex::Fdd, {462.5, 9870, 9919}, {452.5, 27760, 27809}},
     {32, Duplex::DownlinkOnly, {1452, 9920, 10359}, {}},
     {33, Duplex::Tdd, {1900, 36000, 36199}, {}},
     {34, Duplex::Tdd, {2010, 36200, 36349}, {}},
     {38, Duplex::Tdd, {2570, 37750, 38249}, {}},
     {39, Duplex::Tdd, {1880, 38250, 38649}, {}},
     {40, Duplex::Tdd, {2300, 38650, 39649}, {}},
     {41, Duplex::Tdd, {2496, 39650, 41589}, {}},
     {42, Duplex::Tdd, {3400, 41590, 43589}, {}},
     {43, Duplex::Tdd, {3600, 43590, 45589}, {}},
     {46, Duplex::Tdd, {5150, 46790, 54539}, {}},
     {48, Duplex::Tdd, {3550, 55240, 56739}, {}},
     {65, Duplex::Fdd, {2110, 65536, 66435}, {1920, 131072, 131971}},
     {66, Duplex::Fdd, {2110, 66436, 67335}, {1710, 131972, 132671}},
     {71, Duplex::Fdd, {617, 68586, 68935}, {663, 133122, 133471}}}};

} // namespace

double ChannelRaster::frequencyHz(int earfcn) const
{
    return (std::round(10 * lowMegahertz) + earfcn - firstEarfcn) * rasterHz;
}

std::optional<int> ChannelRaster::earfcnAt(double frequencyHz) const
{
    const double earfcn = firstEarfcn + std::round(frequencyHz / rasterHz - 10 * lowMegahertz);
    return earfcn >= firstEarfcn && earfcn <= lastEarfcn ? std::optional(static_cast<int>(earfcn))
                                                         : std::nullopt;
}

std::span<const LteBand> lteBands()
{
    return lteBandRows;
}

std::optional<LteChannel> lteChannel(int earfcn)
{
    for (const LteBand& band : lteBandRows) {
        const bool isUplink = band.uplink.holds(earfcn);
        if (!isUplink && !band.downlink.holds(earfcn))
            continue;
        const ChannelRaster& own = isUplink ? band.uplink : band.downlink;
        const ChannelRaster& other = isUplink ? band.downlink : band.uplink;
        const int paired = earfcn - own.firstEarfcn + other.firstEarfcn;
        return LteChannel{&band, isUplink, own.frequencyHz(earfcn),
                          other.holds(paired) ? std::optional(paired) : std::nullopt};
    }
    return std::nullopt;
}

} // namespace fadescope::radio
