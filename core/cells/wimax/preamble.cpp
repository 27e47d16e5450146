#include "core/cells/wimax/preamble.h"

#include <charconv>

namespace fadescope::cells::wimax {
namespace {

struct PreambleLayout {
    int fftSize;
    int leftGuard;
    int carriers;
};

constexpr std::array<PreambleLayout, 3> preambleLayouts{{{512, 42, 143}, {1024, 86, 284}, {2048, 172, 568}}};

} // namespace

int Preamble::carrierOf(int bit) const
{
    return segment() + 3 * bit - halfWidth();
}

int Preamble::halfWidth() const
{
    return fftSize / 2 - std::ranges::find(preambleLayouts, fftSize, &PreambleLayout::fftSize)->leftGuard;
}

std::optional<Preamble> preambleOf(int index, std::string_view hex)
{
    const auto* const layout =
        std::ranges::find(preambleLayouts, std::ssize(hex),
                          [](const PreambleLayout& any) { return divideRoundingUp(any.carriers, 4); });
    if (layout == preambleLayouts.end() || index < 0 || index >= seriesPerSize)
        return std::nullopt;
    Preamble preamble{index, layout->fftSize};
    for (const char& digit : hex) {
        int value = 0;
        if (std::from_chars(&digit, &digit + 1, value, 16).ec != std::errc())
            return std::nullopt;
        for (int bit = 3; bit >= 0; --bit)
            preamble.signs.push_back((value >> bit & 1) != 0 ? -1 : 1);
    }
    preamble.signs.resize(layout->carriers);
    return preamble;
}

PilotPlan pilotPlan(const Cell& cell)
{
    PilotPort port{{PilotRow()}, {{}}};
    for (int bit = 0; const float sign : cell.preamble.signs) {
        if (const int carrier = cell.preamble.carrierOf(bit++); carrier != 0) {
            port.rows.front().carriers.push_back(carrier);
            port.sent.front().emplace_back(sign);
        }
    }
    return {cell.numerology(),
            cell.frameSeconds.value_or(usualFrameSeconds),
            {true},
            {cell.symbolSeconds(0)},
            {port},
            24};
}

} // namespace fadescope::cells::wimax
