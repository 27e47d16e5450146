#pragma once

#include "core/base/sample_source.h"

namespace fadescope {

/// The constant that the receiver adds to every sample, from the quietest moments of `range`.
/// Zero where it does not stand out from the noise.
Sample estimateDcOffset(const SampleSource& source, Range range);

/// Another source less its DC offset. Left in, the offset would beat with a burst that lies across 0 Hz,
/// and hide a narrow one beside it.
class DcFreeSource final : public SampleSource {
public:
    /// `input` outlives this source.
    DcFreeSource(const SampleSource& input, Sample dcOffset) : m_input(input), m_dcOffset(dcOffset) {}

    Index sampleCount() const override { return m_input.sampleCount(); }
    double sampleRateHz() const override { return m_input.sampleRateHz(); }

private:
    SampleFaults readInside(Index first, std::span<Sample> out) const override;

    const SampleSource& m_input;
    Sample m_dcOffset;
};

} // namespace fadescope
