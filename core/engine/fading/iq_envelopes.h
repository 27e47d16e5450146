#pragma once

#include "core/fading/carrier.h"
#include "core/io/iq/recording.h"
#include "core/measure/bursts/burst.h"

/// The ways from a recording to an envelope.
namespace fadescope {

/// As much of one band of a recording as fits in memory.
struct BandSamples {
    static constexpr Index mostSamples = 1 << 22;

    /// Empty `chosen`: all of it. Throws Failure.
    BandSamples(const SampleSource& source, TimeSpan wanted, std::optional<Band> chosen,
                const Progress& progress);

    std::vector<Sample> samples;
    double rateHz = 0;
    /// The recording's offset that is at 0 Hz here.
    double shiftHz = 0;
    /// As offsets from here.
    Band band;
    TimeSpan span;
    bool isWhole = true;
    SampleFaults faults;
};

/// The power in a band, in means over some cycles of its width. `noiseDensity` is taken off.
fading::Envelope powerEnvelope(const SampleSource& source, TimeSpan span, std::optional<Band> band,
                               double noiseDensity, const Progress& progress);

/// Where the samples were closed up, or a recorder filled in zeros.
std::vector<TimeSpan> breaksIn(const Recording& recording, const BandSamples& read);
/// Marks these stretches as missing, and `marginSeconds` on each side.
void blankOut(fading::Envelope& envelope, std::span<const TimeSpan> stretches, double marginSeconds);

/// The longest series of bursts that share one band.
std::vector<Burst> longestTrain(std::span<const Burst> bursts);

} // namespace fadescope
