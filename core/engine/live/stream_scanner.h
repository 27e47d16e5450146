#pragma once

#include "core/engine/scan.h"

namespace fadescope {

/// What the accumulators have gathered over a stretch of a stream.
struct Totals {
    /// From its first sample to its last, with any gaps; and the samples in it.
    TimeSpan span;
    Index samples = 0;
    SampleFaults faults;
    PowerSums sums;
    PowerHistogram histogram;
    Spectrum spectrum;

    /// `later` follows this stretch.
    void merge(const Totals& later);
};

/// Feeds an unbroken run to the accumulators, slice by slice. Frames and cells go on across the slices.
class StreamScanner {
public:
    /// Each part that is left empty is not measured.
    StreamScanner(double sampleRateHz, const std::optional<WelchPlan>& spectrum,
                  const std::optional<WelchPlan>& waterfall, std::optional<Index> cellSamples);

    /// `slice` follows the last one. The faults are counted with the spectrum.
    void scan(const SampleSource& run, Range slice, Totals& totals);
    /// Each gives what is complete since it was last called.
    Spectrum takeColumn() { return m_waterfall->takeFrames(); }
    std::vector<PowerCell> takeCells(bool isLast) { return isLast ? m_cells->take() : m_cells->takeWhole(); }

private:
    void scanBlock(const SampleSource& run, Range block, Totals& totals);
    template <typename Stored>
    void addBlock(Range block, std::span<const Stored> samples, Totals& totals);
    bool isInGroups(Range block) const;

    std::optional<WelchAccumulator> m_spectrum;
    std::optional<WelchAccumulator> m_waterfall;
    std::optional<PowerCellMaker> m_cells;
    Index m_cellSamples;
    Index m_histogramStride;
    AlignedVector<Sample> m_samples;
    AlignedVector<ShortSample> m_codes;
    AlignedVector<float> m_power;
};

} // namespace fadescope
