#include "core/engine/live/stream_scanner.h"

#include "core/measure/bursts/activity_screen.h"

namespace fadescope {

void Totals::merge(const Totals& later)
{
    if (later.samples == 0)
        return;
    span = {samples > 0 ? span.startSeconds : later.span.startSeconds, later.span.endSeconds};
    samples += later.samples;
    faults += later.faults;
    sums.merge(later.sums);
    histogram.merge(later.histogram);
    spectrum.merge(later.spectrum);
}

StreamScanner::StreamScanner(double sampleRateHz, const std::optional<WelchPlan>& spectrum,
                             const std::optional<WelchPlan>& waterfall, std::optional<Index> cellSamples)
    : m_cellSamples(cellSamples.value_or(kernels::groupSamples)),
      m_histogramStride(PowerHistogram::strideFor(Index(4 * sampleRateHz))), m_samples(scanBlockSamples),
      m_codes(scanBlockSamples), m_power(scanBlockSamples)
{
    if (spectrum)
        m_spectrum.emplace(*spectrum, sampleRateHz);
    if (waterfall)
        m_waterfall.emplace(*waterfall, sampleRateHz);
    if (cellSamples)
        m_cells.emplace(*cellSamples);
}

void StreamScanner::scan(const SampleSource& run, Range slice, Totals& totals)
{
    // The quick kernels take whole groups, so the odd samples at each end go on their own.
    constexpr Index group = kernels::groupSamples;
    const Range groups =
        Range{divideRoundingUp(slice.begin, group), slice.end / group}.scaled(group).within(slice);
    scanBlock(run, {slice.begin, groups.begin}, totals);
    for (Index index = 0; index * scanBlockSamples < groups.size(); ++index)
        scanBlock(run, groups.piece(index, scanBlockSamples), totals);
    scanBlock(run, {groups.end, slice.end}, totals);
    if (m_spectrum && m_spectrum->hasFrames())
        totals.spectrum.merge(m_spectrum->takeFrames());
}

bool StreamScanner::isInGroups(Range block) const
{
    return m_cellSamples >= kernels::groupSamples && block.size() % kernels::groupSamples == 0;
}

void StreamScanner::scanBlock(const SampleSource& run, Range block, Totals& totals)
{
    if (block.empty())
        return;
    const auto codes = std::span(m_codes).first(block.size());
    auto faults = isInGroups(block) ? run.readShort(block.begin, codes) : std::nullopt;
    if (faults) {
        addBlock<ShortSample>(block, codes, totals);
    } else {
        const auto samples = std::span(m_samples).first(block.size());
        faults = run.read(block.begin, samples);
        addBlock<Sample>(block, samples, totals);
    }
    if (m_cells)
        totals.sums.discount(faults->nonFinite);
    if (m_spectrum)
        totals.faults += *faults;
}

template <typename Stored>
void StreamScanner::addBlock(Range block, std::span<const Stored> samples, Totals& totals)
{
    if (m_spectrum)
        m_spectrum->add(samples);
    if (m_waterfall)
        m_waterfall->add(samples);
    if (!m_cells)
        return;
    totals.histogram.add(samples, block.begin, m_histogramStride);
    addPowers(samples, isInGroups(block), m_power, totals.sums, *m_cells);
}

} // namespace fadescope
