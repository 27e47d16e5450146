#include "core/fading/references.h"

#include "core/base/notice.h"

#include <array>
#include <bit>
#include <numbers>
#include <numeric>

namespace fadescope::fading {

std::vector<Sample> zadoffChu(int length, int root)
{
    if (std::gcd(length, root) != 1)
        throw Failure(NoticeCode::BadRoot, {std::to_string(root), std::to_string(length)});
    std::vector<Sample> chips;
    for (Index at = 0; at < length; ++at) {
        const Index halfTurns = root * at * (at + length % 2) % (2 * length);
        chips.push_back(std::polar(1.0F, toFloat(-std::numbers::pi * toDouble(halfTurns) / length)));
    }
    return chips;
}

std::vector<Sample> pnSequence(int order)
{
    // Bit k − 1 is set where the chip k places back goes into the next: x⁹ + x⁵ + 1 for order 9.
    constexpr std::array<unsigned, 12> feedback{0x14,  0x30,  0x60,   0xb8,   0x110,  0x240,
                                                0x500, 0x829, 0x100d, 0x2015, 0x6000, 0xd008};
    const unsigned taps = feedback.at(order - 5);
    const unsigned ones = (1U << order) - 1;
    std::vector<Sample> chips;
    for (unsigned state = ones; chips.size() < ones;) {
        chips.emplace_back((state >> (order - 1) & 1) != 0 ? -1 : 1);
        state = (state << 1 | (std::popcount(state & taps) & 1)) & ones;
    }
    return chips;
}

} // namespace fadescope::fading
