#pragma once

#include "core/base/sample_source.h"

#include <memory>

namespace fadescope {

/// What is done to a file's values once they are decoded, in this order.
struct Adjustment {
    bool dropsQ = false;
    bool isPolar = false;
    float scale = 1;
    /// The mean of up to 64 stretches, spread over the file.
    bool removesDc = false;

    bool operator==(const Adjustment&) const = default;
};

class AdjustedSource final : public SampleSource {
public:
    AdjustedSource(std::shared_ptr<const SampleSource> input, Adjustment adjustment);

    Index sampleCount() const override { return m_input->sampleCount(); }
    double sampleRateHz() const override { return m_input->sampleRateHz(); }

private:
    SampleFaults readInside(Index first, std::span<Sample> out) const override;

    std::shared_ptr<const SampleSource> m_input;
    Adjustment m_adjustment;
    Sample m_dcOffset;
};

} // namespace fadescope
