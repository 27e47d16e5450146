#pragma once

#include "core/base/sample_source.h"
#include "core/io/iq/sample_format.h"

namespace fadescope {

/// Samples that are kept as a receiver gave them, and decoded as they are read.
class StoredSource : public SampleSource {
public:
    StoredSource(SampleFormat format, double sampleRateHz) : m_format(format), m_sampleRateHz(sampleRateHz) {}

    SampleFormat format() const { return m_format; }
    double sampleRateHz() const final { return m_sampleRateHz; }
    std::optional<SampleFaults> readShort(Index first, std::span<ShortSample> out) const final;
    /// The bytes of whole samples inside the source.
    virtual void readStored(Index first, std::span<std::byte> out) const = 0;

protected:
    SampleFaults readInside(Index first, std::span<Sample> out) const override;

private:
    SampleFormat m_format;
    double m_sampleRateHz;
};

} // namespace fadescope
