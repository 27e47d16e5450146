#include "core/interference/zone.h"

#include <bit>

namespace fadescope::interference {

int Zone::carrierOf(int band, int place) const
{
    const int carrier = band * carriersPerBand + place - bands() * carriersPerBand / 2;
    return carrier < 0 ? carrier : carrier + 1;
}

float Zone::signOf(int band, int place) const
{
    constexpr unsigned golayLength = 2048;
    const unsigned bit =
        unsigned(carrierOf(band, place) + bands() * carriersPerBand / 2 + sequenceOffset) % golayLength;
    // The doubling (a, b) → (a|b, a|¬b) flips a bit once for each pair of neighbouring ones in its number.
    return std::popcount(bit & bit >> 1U) % 2 == 0 ? -1 : 1;
}

const Zone* zoneOfSize(int fftSize)
{
    const auto* const zone = std::ranges::find(zones, fftSize, &Zone::fftSize);
    return zone == zones.end() ? nullptr : zone;
}

Index commandBits(const Schedule& schedule)
{
    Index bits = 28 * framesFor(toInt(schedule.size()));
    for (const std::vector<int>& senders : schedule)
        bits += 12 + 44 * std::ssize(senders);
    return bits;
}

} // namespace fadescope::interference
