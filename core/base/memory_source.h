#pragma once

#include "core/base/sample_source.h"

#include <vector>

namespace fadescope {

class MemorySource final : public SampleSource {
public:
    MemorySource(std::vector<Sample> samples, double sampleRateHz)
        : m_samples(std::move(samples)), m_sampleRateHz(sampleRateHz)
    {
    }

    Index sampleCount() const override { return std::ssize(m_samples); }
    double sampleRateHz() const override { return m_sampleRateHz; }

private:
    SampleFaults readInside(Index first, std::span<Sample> out) const override
    {
        std::copy_n(m_samples.begin() + first, out.size(), out.begin());
        return {};
    }

    std::vector<Sample> m_samples;
    double m_sampleRateHz;
};

} // namespace fadescope
