#include "core/sim/tap_profiles.h"

#include "core/base/units.h"

#include <algorithm>

namespace fadescope::sim {

/// 3GPP TS 36.101; JTC, in its two sets of taps; ITU-R M.1225; COST 207; SUI, for omnidirectional antennas;
/// and IEEE 802.22, whose profile D has a sixth, variable path that is left out.
const std::vector<TapProfile>& tapProfiles()
{
    using enum TapSpectrum;
    // clang-format off
    static const std::vector<TapProfile> profiles{
    {"EPA", {{0, 0}, {30, -1}, {70, -2}, {90, -3}, {110, -8}, {190, -17.2}, {410, -20.8}}},
    {"EVA", {{0, 0}, {30, -1.5}, {150, -1.4}, {310, -3.6}, {370, -0.6}, {710, -9.1}, {1090, -7}, {1730, -12},
        {2510, -16.9}}},
    {"ETU", {{0, -1}, {50, -1}, {120, -1}, {200, 0}, {230, 0}, {500, 0}, {1600, -3}, {2300, -5},
        {5000, -7}}},
    {"JTC-6TAP-RES-A", {{0, 0, Flat}, {100, -13.8, Flat}}},
    {"JTC-6TAP-RES-B", {{0, 0, Flat}, {100, -6, Flat}, {200, -11.9, Flat}, {300, -17.9, Flat}}},
    {"JTC-6TAP-RES-C", {{0, 0, Flat}, {100, -0.2, Flat}, {200, -5.4, Flat}, {400, -6.9, Flat},
        {500, -24.5, Flat}, {600, -29.7, Flat}}},
    {"JTC-6TAP-OFF-A", {{0, 0, Flat}, {100, -8.5, Flat}}},
    {"JTC-6TAP-OFF-B", {{0, 0, Flat}, {100, -3.6, Flat}, {200, -7.2, Flat}, {300, -10.8, Flat},
        {500, -18, Flat}, {700, -25.2, Flat}}},
    {"JTC-6TAP-OFF-C", {{0, 0, Flat}, {200, -1.4, Flat}, {500, -2.4, Flat}, {700, -4.8, Flat},
        {1100, -1, Flat}, {2400, -16.3, Flat}}},
    {"JTC-6TAP-COM-A", {{0, 0, Flat}, {100, -5.9, Flat}, {200, -14.6, Flat}}},
    {"JTC-6TAP-COM-B", {{0, 0, Flat}, {100, -0.2, Flat}, {200, -5.4, Flat}, {400, -6.9, Flat},
        {500, -24.5, Flat}, {700, -29.7, Flat}}},
    {"JTC-6TAP-COM-C", {{0, 0, Flat}, {200, -4.9, Flat}, {500, -3.8, Flat}, {700, -1.8, Flat},
        {2100, -21.7, Flat}, {2700, -11.5, Flat}}},
    {"JTC-RES-A", {{0, 0, Flat}, {50, -9.4, Flat}, {100, -18.9, Flat}}},
    {"JTC-RES-B", {{0, 0, Flat}, {50, -2.9, Flat}, {100, -5.8, Flat}, {150, -8.7, Flat}, {200, -11.6, Flat},
        {250, -14.5, Flat}, {300, -17.4, Flat}, {350, -20.3, Flat}}},
    {"JTC-RES-C", {{0, -4.6, Flat}, {50, 0, Flat}, {150, -4.3, Flat}, {225, -6.5, Flat}, {400, -3, Flat},
        {525, -15.2, Flat}, {750, -21.7, Flat}}},
    {"JTC-OFF-A", {{0, 0, Flat}, {50, -3.6, Flat}, {100, -7.2, Flat}}},
    {"JTC-OFF-B", {{0, 0, Flat}, {50, -1.6, Flat}, {150, -4.7, Flat}, {325, -10.1, Flat}, {550, -17.1, Flat},
        {700, -21.7, Flat}}},
    {"JTC-OFF-C", {{0, 0, Flat}, {100, -0.9, Flat}, {150, -1.4, Flat}, {500, -2.6, Flat}, {550, -5, Flat},
        {1125, -1.2, Flat}, {1650, -10, Flat}, {2375, -21.7, Flat}}},
    {"JTC-COM-A", {{0, 0, Flat}, {50, -2.9, Flat}, {100, -5.8, Flat}, {150, -8.7, Flat},
        {200, -11.6, Flat}}},
    {"JTC-COM-B", {{0, -4.6, Flat}, {50, 0, Flat}, {150, -4.3, Flat}, {225, -6.5, Flat}, {400, -3, Flat},
        {525, -15.2, Flat}, {750, -21.7, Flat}}},
    {"JTC-COM-C", {{0, 0, Flat}, {50, -0.4, Flat}, {250, -6, Flat}, {300, -2.5, Flat}, {550, -4.5, Flat},
        {800, -1.2, Flat}, {2050, -17, Flat}, {2675, -10, Flat}}},
    {"ITU-INDOOR-A", {{0, 0, Flat}, {50, -3, Flat}, {110, -10, Flat}, {170, -18, Flat}, {290, -26, Flat},
        {310, -32, Flat}}},
    {"ITU-INDOOR-B", {{0, 0, Flat}, {100, -3.6, Flat}, {200, -7.2, Flat}, {300, -10.8, Flat},
        {500, -18, Flat}, {700, -25.2, Flat}}},
    {"ITU-PED-A", {{0, 0}, {110, -9.7}, {190, -19.2}, {410, -22.8}}},
    {"ITU-PED-B", {{0, 0}, {200, -0.9}, {800, -4.9}, {1200, -8}, {2300, -7.8}, {3700, -23.9}}},
    {"ITU-VEH-A", {{0, 0}, {310, -1}, {710, -9}, {1090, -10}, {1730, -15}, {2510, -20}}},
    {"ITU-VEH-B", {{0, -2.5}, {300, 0}, {8900, -12.8}, {12900, -10}, {17100, -25.2}, {20000, -16}}},
    {"COST207-RA4", {{0, 0, Classical, 4.926}, {200, -2}, {400, -10}, {600, -20}}, 0.7},
    {"COST207-RA6", {{0, 0, Classical, 4.926}, {100, -4}, {200, -8}, {300, -12}, {400, -16}, {500, -20}},
        0.7},
    {"COST207-TU6", {{0, -3}, {200, 0}, {600, -2, Gauss1}, {1600, -6, Gauss1}, {2400, -8, Gauss2},
        {5000, -10, Gauss2}}},
    {"COST207-TU6-ALT", {{0, -3}, {200, 0}, {500, -2}, {1600, -6, Gauss1}, {2300, -8, Gauss2},
        {5000, -10, Gauss2}}},
    {"COST207-TU12", {{0, -4}, {200, -3}, {400, 0}, {600, -2, Gauss1}, {800, -3, Gauss1}, {1200, -5, Gauss1},
        {1400, -7, Gauss1}, {1800, -5, Gauss1}, {2400, -6, Gauss2}, {3000, -9, Gauss2}, {3200, -11, Gauss2},
        {5000, -10, Gauss2}}},
    {"COST207-BU6", {{0, -3}, {400, 0}, {1000, -3, Gauss1}, {1600, -5, Gauss1}, {5000, -2, Gauss2},
        {6600, -4, Gauss2}}},
    {"COST207-BU6-ALT", {{0, -2.5}, {300, 0}, {1000, -3, Gauss1}, {1600, -5, Gauss1}, {5000, -2, Gauss2},
        {6600, -4, Gauss2}}},
    {"COST207-BU12", {{0, -7}, {200, -3}, {400, -1}, {800, 0, Gauss1}, {1600, -2, Gauss1},
        {2200, -6, Gauss2}, {3200, -7, Gauss2}, {5000, -1, Gauss2}, {6000, -2, Gauss2}, {7200, -7, Gauss2},
        {8200, -10, Gauss2}, {10000, -15, Gauss2}}},
    {"COST207-HT6", {{0, 0}, {200, -2}, {400, -4}, {600, -7}, {15000, -6, Gauss2}, {17200, -12, Gauss2}}},
    {"COST207-HT6-ALT", {{0, 0}, {100, -1.5}, {300, -4.5}, {500, -7.5}, {15000, -8, Gauss2},
        {17200, -17.7, Gauss2}}},
    {"COST207-HT12", {{0, -10}, {200, -8}, {400, -6}, {600, -4, Gauss1}, {800, 0, Gauss1}, {2000, 0, Gauss1},
        {2400, -4, Gauss2}, {15000, -8, Gauss2}, {15200, -9, Gauss2}, {15800, -10, Gauss2},
        {17200, -12, Gauss2}, {20000, -14, Gauss2}}},
    {"SUI-1", {{0, 0, Rounded, 4, 0.4}, {400, -15, Rounded, 0, 0.3}, {900, -20, Rounded, 0, 0.5}}},
    {"SUI-2", {{0, 0, Rounded, 2, 0.2}, {400, -12, Rounded, 0, 0.15}, {1100, -15, Rounded, 0, 0.25}}},
    {"SUI-3", {{0, 0, Rounded, 1, 0.4}, {400, -5, Rounded, 0, 0.3}, {900, -10, Rounded, 0, 0.5}}},
    {"SUI-4", {{0, 0, Rounded, 0, 0.2}, {1500, -4, Rounded, 0, 0.15}, {4000, -8, Rounded, 0, 0.25}}},
    {"SUI-5", {{0, 0, Rounded, 0, 2}, {4000, -5, Rounded, 0, 1.5}, {10000, -10, Rounded, 0, 2.5}}},
    {"SUI-6", {{0, 0, Rounded, 0, 0.4}, {14000, -10, Rounded, 0, 0.3}, {20000, -14, Rounded, 0, 0.5}}},
    {"WRAN-A", {{0, 0}, {3000, -7, Classical, 0, 0.1}, {8000, -15, Classical, 0, 2.5},
        {11000, -22, Classical, 0, 0.13}, {13000, -24, Classical, 0, 0.17},
        {21000, -19, Classical, 0, 0.37}}},
    {"WRAN-B", {{-3000, -6, Classical, 0, 0.1}, {0, 0}, {2000, -7, Classical, 0, 0.13},
        {4000, -22, Classical, 0, 2.5}, {7000, -16, Classical, 0, 0.17}, {11000, -20, Classical, 0, 0.37}}},
    {"WRAN-C", {{-2000, -9, Classical, 0, 0.13}, {0, 0}, {5000, -19, Classical, 0, 0.17},
        {16000, -14, Classical, 0, 2.5}, {24000, -24, Classical, 0, 0.23}, {33000, -16, Classical, 0, 0.1}}},
    {"WRAN-D-FIRST5", {{-2000, -10, Classical, 0, 0.23}, {0, 0}, {5000, -22, Classical, 0, 0.1},
        {16000, -18, Classical, 0, 2.5}, {22000, -21, Classical, 0, 0.17}}},
    };
    // clang-format on
    return profiles;
}

const TapProfile* tapProfileNamed(std::string_view name)
{
    const auto plain = [](std::string_view text) {
        std::string letters = toLowerAscii(text);
        std::erase_if(letters, [](char letter) { return letter == '-' || letter == '_' || letter == ' '; });
        return letters;
    };
    const auto found =
        std::ranges::find(tapProfiles(), plain(name), [&](const TapProfile& row) { return plain(row.name); });
    return found == tapProfiles().end() ? nullptr : &*found;
}

double rmsDelaySpreadSeconds(std::span<const Tap> taps)
{
    double sum = 0;
    double first = 0;
    double second = 0;
    for (const Tap& tap : taps) {
        const double power = fromDb(tap.powerDb);
        sum += power;
        first += power * tap.delayNanoseconds;
        second += power * tap.delayNanoseconds * tap.delayNanoseconds;
    }
    return taps.empty() ? 0 : 1e-9 * std::sqrt(std::max(0.0, second / sum - first * first / (sum * sum)));
}

} // namespace fadescope::sim
