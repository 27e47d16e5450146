#pragma once

#include "core/engine/chart.h"

#include <QCoreApplication>

namespace fadescope {

/// A quick look at a few samples, to see whether they are being read as the right type.
struct SamplePreview {
    Q_DECLARE_TR_FUNCTIONS(SamplePreview)

public:
    SamplePreview(std::span<const Sample> samples, std::optional<double> sampleRateHz);

    Chart waveform;
    Chart spectrum;
    /// Their mean and their peak.
    QString levels;
};

} // namespace fadescope
