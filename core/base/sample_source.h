#pragma once

#include "core/base/samples.h"

#include <optional>
#include <span>

namespace fadescope {

struct SampleFaults {
    Index clipped = 0;
    /// NaN, infinite or absurdly large samples. They are delivered as zero.
    Index nonFinite = 0;

    SampleFaults& operator+=(const SampleFaults& other)
    {
        clipped += other.clipped;
        nonFinite += other.nonFinite;
        return *this;
    }
};

/// Samples with random access. Any number of threads may read at once.
class SampleSource {
public:
    virtual ~SampleSource() = default;

    virtual Index sampleCount() const = 0;
    virtual double sampleRateHz() const = 0;

    /// Fills `out` from position `first` on. Positions outside the source read as zero.
    SampleFaults read(Index first, std::span<Sample> out) const;

    /// The quicker way to a stretch inside the source. Empty unless the source holds 16-bit codes.
    virtual std::optional<SampleFaults> readShort(Index /*first*/, std::span<ShortSample> /*out*/) const
    {
        return std::nullopt;
    }

    Range wholeRange() const { return {0, sampleCount()}; }
    Band wholeBand() const { return Band::around(0, sampleRateHz()); }
    TimeSpan timeOf(Range range) const;
    /// The samples nearest to `span`, cut to the source.
    Range rangeOf(TimeSpan span) const;

private:
    /// As read(), for a non-empty stretch that lies inside the source.
    virtual SampleFaults readInside(Index first, std::span<Sample> out) const = 0;
};

} // namespace fadescope
