#include "core/cells/lte/frame.h"

#include "core/dsp/phasors.h"

namespace fadescope::cells::lte {
namespace {

constexpr double basicTimeUnitSeconds = 1 / 30.72e6;

/// The m-sequence x(i + 5) = Σ x(i + tap) from 0, 0, 0, 0, 1, as 1 − 2x.
std::array<float, 31> syncSigns(std::initializer_list<int> taps)
{
    std::array<float, 31> signs{1, 1, 1, 1, -1};
    for (int at = 0; at < 26; ++at) {
        signs.at(at + 5) = 1;
        for (const int tap : taps)
            signs.at(at + 5) *= signs.at(at + tap);
    }
    return signs;
}

} // namespace

double Cell::prefixSeconds(int symbol) const
{
    return basicTimeUnitSeconds * (prefix == Prefix::Extended ? 512 : symbol % 7 == 0 ? 160 : 144);
}

double Cell::symbolSeconds(int symbol) const
{
    const int slot = symbol / symbolsPerSlot();
    return slot * subframeSeconds / 2 + prefixSeconds(0) +
           symbol % symbolsPerSlot() * (prefixSeconds(1) + 1 / spacingHz);
}

std::vector<float> goldSigns(std::uint32_t seed, int length)
{
    constexpr int skipped = 1600;
    std::vector<float> signs;
    std::uint32_t first = 1;
    std::uint32_t second = seed;
    for (int at = -skipped; at < length; ++at) {
        if (at >= 0)
            signs.push_back(((first ^ second) & 1) != 0 ? -1 : 1);
        first = first >> 1 | ((first ^ first >> 3) & 1) << 30;
        second = second >> 1 | ((second ^ second >> 1 ^ second >> 2 ^ second >> 3) & 1) << 30;
    }
    return signs;
}

std::array<Sample, syncCarriers> primarySync(int idInGroup)
{
    const int root = std::array{25, 29, 34}.at(idInGroup);
    std::array<Sample, syncCarriers> values;
    for (int at = 0; at < syncCarriers; ++at) {
        const int n = carrierOf(at, syncCarriers) + syncCarriers / 2;
        values.at(at) = phasorOf(-root * n * (n + 1) / 126.0);
    }
    return values;
}

std::array<float, syncCarriers> secondarySync(int id, bool isSecondHalf)
{
    static const auto s = syncSigns({0, 2});
    static const auto c = syncSigns({0, 3});
    static const auto z = syncSigns({0, 1, 2, 4});
    const int group = id / 3;
    const int roughQ = group / 30;
    const int q = (group + roughQ * (roughQ + 1) / 2) / 30;
    const int m = group + q * (q + 1) / 2;
    int even = m % 31;
    int odd = (even + m / 31 + 1) % 31;
    if (isSecondHalf)
        std::swap(even, odd);
    std::array<float, syncCarriers> values{};
    for (int n = 0; n < 31; ++n) {
        values.at(2 * n) = s.at((n + even) % 31) * c.at((n + id % 3) % 31);
        values.at(2 * n + 1) = s.at((n + odd) % 31) * c.at((n + id % 3 + 3) % 31) * z.at((n + even % 8) % 31);
    }
    return values;
}

PilotPort referenceSignals(const Cell& cell, int port, int resourceBlocks)
{
    constexpr int widestBlocks = 110;
    const int perSlot = cell.symbolsPerSlot();
    const std::vector<int> symbols =
        port < 2 ? std::vector{0, perSlot - 3, perSlot, 2 * perSlot - 3} : std::vector{1, perSlot + 1};
    PilotPort signals{.sent = std::vector<std::vector<Sample>>(subframesPerFrame)};
    for (const int symbol : symbols) {
        const int shift = (3 * (port + toInt(signals.rows.size())) + cell.id) % 6;
        PilotRow& row = signals.rows.emplace_back(PilotRow{symbol});
        for (int column = 0; column < 2 * resourceBlocks; ++column)
            row.carriers.push_back(carrierOf(6 * column + shift, carriersPerBlock * resourceBlocks));
        for (int subframe = 0; subframe < subframesPerFrame; ++subframe) {
            const int slot = 2 * subframe + symbol / perSlot;
            const int seed = 1024 * (7 * (slot + 1) + symbol % perSlot + 1) * (2 * cell.id + 1) +
                             2 * cell.id + (cell.prefix == Prefix::Normal ? 1 : 0);
            const std::vector<float> signs = goldSigns(seed, 2 * (widestBlocks + resourceBlocks));
            for (int m = widestBlocks - resourceBlocks; m < widestBlocks + resourceBlocks; ++m)
                signals.sent[subframe].push_back(Sample(signs[2 * m], signs[2 * m + 1]) /
                                                 std::numbers::sqrt2_v<float>);
        }
    }
    return signals;
}

PilotPlan pilotPlan(const Cell& cell, int resourceBlocks, int ports)
{
    PilotPlan plan{cell.numerology(resourceBlocks), subframeSeconds, {}};
    plan.blockBeats = 2 * subframesPerFrame;
    for (int subframe = 0; subframe < subframesPerFrame; ++subframe)
        plan.usedBeats.push_back(cell.subframes[subframe]);
    for (int port = 0; port < ports; ++port)
        plan.ports.push_back(referenceSignals(cell, port, resourceBlocks));
    if (ports > 2) {
        for (int symbol = 0; symbol < 2 * cell.symbolsPerSlot(); ++symbol)
            plan.symbolSeconds.push_back(cell.symbolSeconds(symbol));
        return plan;
    }
    for (const PilotRow& row : plan.ports.front().rows)
        plan.symbolSeconds.push_back(cell.symbolSeconds(row.symbol));
    for (PilotPort& port : plan.ports)
        for (int row = 0; row < std::ssize(port.rows); ++row)
            port.rows[row].symbol = row;
    return plan;
}

} // namespace fadescope::cells::lte
