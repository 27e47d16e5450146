#pragma once

#include "core/base/samples.h"
#include "core/interference/schedule.h"

#include <array>

/// The relay zone of an 802.16j uplink frame, in which the stations sound.
namespace fadescope::interference {

inline constexpr int carriersPerBand = 18;
inline constexpr int sectorsPerCell = 3;
/// A slot is a sounding symbol, and a silent one for turning round. Six fill the zone's twelve symbols.
inline constexpr int slotsPerFrame = 6;
inline constexpr double frameSeconds = 5e-3;
inline constexpr double carrierSpacingHz = 10937.5;
/// With preambles in place of sounding: a sender for each segment, once a frame.
inline constexpr int preambleSenders = 3;

struct Zone {
    int fftSize = 0;
    int sendersPerSector = 0;
    /// Where its carriers start in the Golay sequence.
    int sequenceOffset = 0;

    int mostSenders() const { return sectorsPerCell * sendersPerSector; }
    int sendersPerSectorAndFrame() const { return slotsPerFrame * sendersPerSector; }
    int bands() const { return fftSize * 3 / 64; }
    double sampleRateHz() const { return carrierSpacingHz * fftSize; }
    /// A quarter of a symbol, which covers 6.9 km between two stations.
    int prefixSamples() const { return fftSize / 4; }
    int symbolSamples() const { return fftSize + prefixSamples(); }
    Index frameSamples() const { return std::llround(frameSeconds * sampleRateHz()); }
    /// From the centre, which stays empty.
    int carrierOf(int band, int place) const;
    int binOf(int band, int place) const { return (carrierOf(band, place) + fftSize) % fftSize; }
    /// The sounding sequence there: +1 or −1.
    float signOf(int band, int place) const;
    bool operator==(const Zone&) const = default;
};

inline constexpr std::array<Zone, 3> zones{{{512, 7, 542}, {1024, 15, 60}, {2048, 32, 30}}};

/// Null for a size that is not the standard's.
const Zone* zoneOfSize(int fftSize);

constexpr int framesFor(int symbols)
{
    return toInt(divideRoundingUp(symbols, slotsPerFrame));
}

/// The sounding command elements of one round, one in each frame: 28 + Σ(12 + 44·senders) bits.
Index commandBits(const Schedule& schedule);

/// A periodic allocation is commanded in its first round and in its last, however many lie between.
inline Index periodicCommandBits(const Schedule& schedule)
{
    return 2 * commandBits(schedule);
}

/// What the downlink carries with an FFT of 512 and QPSK ½, in frames that favour the uplink and the
/// downlink.
inline constexpr std::array downlinkBitsPerSecond{1.396e6, 1.942e6};

} // namespace fadescope::interference
