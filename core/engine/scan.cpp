#include "core/engine/scan.h"

#include "core/base/parallel.h"
#include "core/measure/bursts/activity.h"
#include "core/measure/bursts/activity_screen.h"

#include <bit>
#include <chrono>
#include <deque>

namespace fadescope {
namespace {

constexpr Index leastChunkSamples = 1 << 19;
/// Below this, the full first stage of the burst search takes no time worth saving.
constexpr Index screenedFromSamples = 1 << 24;

/// How a range is cut up. It depends on the request alone, and never on the number of threads.
struct ScanPlan {
    explicit ScanPlan(const ScanRequest& request)
        : range(request.range), histogramStride(PowerHistogram::strideFor(range.size()))
    {
        if (request.welch)
            welch.emplace(*request.welch, range.size());
        if (request.historyCells > 0)
            cellSamples =
                Index(std::bit_ceil(std::uint64_t(divideRoundingUp(range.size(), request.historyCells))));
        chunkSamples = std::max(leastChunkSamples, cellSamples);
    }

    Index chunks() const { return divideRoundingUp(range.size(), chunkSamples); }

    /// From the first Welch frame that starts in `chunk` to the end of the last.
    Range framesOf(Range chunk) const
    {
        if (!welch)
            return {chunk.begin, chunk.begin};
        const Index frames = (range.size() - welch->frameLength) / welch->hop + 1;
        const Index first = divideRoundingUp(chunk.begin - range.begin, welch->hop);
        const Index end = std::min(frames, divideRoundingUp(chunk.end - range.begin, welch->hop));
        if (first >= end)
            return {chunk.begin, chunk.begin};
        return Range{first * welch->hop, (end - 1) * welch->hop + welch->frameLength}.shifted(range.begin);
    }

    Range range;
    Index histogramStride;
    std::optional<WelchPlan> welch;
    Index cellSamples = 0;
    Index chunkSamples = 0;
};

struct ChunkResult {
    SampleFaults faults;
    PowerSums sums;
    std::vector<PowerCell> cells;
    Spectrum spectrum;
    std::vector<Range> activity;
};

/// One thread's accumulators and buffers.
class ChunkScanner {
public:
    ChunkScanner(const SampleSource& source, const ScanRequest& request, const ScanPlan& plan,
                 PowerHistogram& histogram, const Progress& progress)
        : m_source(source), m_plan(plan), m_histogram(histogram), m_progress(progress)
    {
        if (plan.welch)
            m_welch.emplace(*plan.welch, source.sampleRateHz());
        if (plan.cellSamples > 0)
            m_cells.emplace(plan.cellSamples);
        if (!request.floor)
            return;
        if (plan.range.size() >= screenedFromSamples && plan.cellSamples >= kernels::groupSamples &&
            plan.welch && ActivityScreen::suits(*plan.welch, *request.floor))
            m_screen.emplace(*plan.welch, *request.floor);
        else
            m_activity.emplace(*request.floor);
    }

    ChunkResult operator()(Index index)
    {
        const Range chunk = m_plan.range.piece(index, m_plan.chunkSamples);
        const Range frames = m_plan.framesOf(chunk);
        ChunkResult result;
        for (Index block = 0; block * scanBlockSamples < chunk.size(); ++block)
            scanBlock(chunk.piece(block, scanBlockSamples), frames, result);
        for (Index first = chunk.end; first < frames.end; first += scanBlockSamples) {
            const auto samples = std::span(m_samples).first(std::min(scanBlockSamples, frames.end - first));
            m_source.read(first, samples);
            m_welch->add(samples);
        }
        result.sums.discount(result.faults.nonFinite);
        if (m_welch)
            result.spectrum = m_welch->take();
        if (m_cells)
            result.cells = m_cells->take();
        if (m_activity)
            for (const Range active : m_activity->take())
                result.activity.push_back(active.shifted(chunk.begin).within(m_plan.range));
        if (m_screen)
            for (const Range active : m_screen->take())
                result.activity.push_back(active.within(m_plan.range));
        return result;
    }

private:
    void scanBlock(Range block, Range frames, ChunkResult& result)
    {
        m_progress.throwIfCancelled();
        const auto codes = std::span(m_codes).first(block.size());
        const bool codesServe = !m_activity && (!m_cells || isInGroups(block.size()));
        if (const auto faults = codesServe ? m_source.readShort(block.begin, codes) : std::nullopt) {
            result.faults += *faults;
            addBlock<ShortSample>(block, frames, codes, result.sums);
            return;
        }
        const auto samples = std::span(m_samples).first(block.size());
        result.faults += m_source.read(block.begin, samples);
        if (m_activity)
            m_activity->add(samples);
        addBlock<Sample>(block, frames, samples, result.sums);
    }

    template <typename Stored>
    void addBlock(Range block, Range frames, std::span<const Stored> samples, PowerSums& sums)
    {
        std::span<const float> energies;
        if (m_cells) {
            m_histogram.add(samples, block.begin, m_plan.histogramStride);
            energies = addPowers(samples, isInGroups(std::ssize(samples)), m_power, sums, *m_cells);
        }
        if (m_welch) {
            const Range part = frames.within(block).shifted(-block.begin);
            const auto sum = m_welch->add(samples.subspan(part.begin, part.size()));
            if (m_screen)
                m_screen->add(block, sum.powers, sum.frames, energies);
        }
    }

    bool isInGroups(Index samples) const
    {
        return m_plan.cellSamples >= kernels::groupSamples && samples % kernels::groupSamples == 0;
    }

    const SampleSource& m_source;
    const ScanPlan& m_plan;
    PowerHistogram& m_histogram;
    const Progress& m_progress;
    AlignedVector<Sample> m_samples = AlignedVector<Sample>(scanBlockSamples);
    AlignedVector<ShortSample> m_codes = AlignedVector<ShortSample>(scanBlockSamples);
    AlignedVector<float> m_power = AlignedVector<float>(scanBlockSamples);
    std::optional<WelchAccumulator> m_welch;
    std::optional<PowerCellMaker> m_cells;
    std::optional<ActivityDetector> m_activity;
    std::optional<ActivityScreen> m_screen;
};

/// Joins the chunks' results, which come in order.
class ScanBuilder {
public:
    ScanBuilder(const SampleSource& source, const ScanPlan& plan, bool wantsOverview)
        : m_source(source), m_plan(plan)
    {

        constexpr Index mostColumns = 2048;
        constexpr int mostBins = 512;
        if (!wantsOverview || !plan.welch || plan.range.size() < overviewFromSamples)
            return;
        m_chunksPerColumn = divideRoundingUp(plan.chunks(), mostColumns);
        const Index columns = divideRoundingUp(plan.chunks(), m_chunksPerColumn);
        const Range covered =
            Range{0, columns * m_chunksPerColumn * plan.chunkSamples}.shifted(plan.range.begin);
        m_scan.overview = Waterfall(source.timeOf(covered), source.wholeBand(), toInt(columns),
                                    std::min(mostBins, plan.welch->fftSize));
    }

    void add(const ChunkResult& chunk)
    {
        m_scan.faults += chunk.faults;
        m_scan.sums.merge(chunk.sums);
        m_scan.spectrum.merge(chunk.spectrum);
        m_cells.insert(m_cells.end(), chunk.cells.begin(), chunk.cells.end());
        for (const Range active : chunk.activity)
            addToUnion(m_scan.activity, active);
        if (!m_scan.overview.empty())
            addToOverview(chunk.spectrum);
        ++m_chunks;
    }

    Scan& soFar()
    {
        if (m_plan.cellSamples > 0)
            m_scan.history = PowerHistory(m_source.timeOf(m_plan.range),
                                          toDouble(m_plan.cellSamples) / m_source.sampleRateHz(), m_cells);
        return m_scan;
    }

private:
    void addToOverview(const Spectrum& spectrum)
    {
        m_column.merge(spectrum);
        if (((m_chunks + 1) % m_chunksPerColumn != 0 && m_chunks + 1 < m_plan.chunks()) || m_column.empty())
            return;
        m_scan.overview.rbwHz = m_column.rbwHz;
        m_scan.overview.setColumn(toInt(m_chunks / m_chunksPerColumn), m_column.average);
        m_column = {};
    }

    const SampleSource& m_source;
    const ScanPlan& m_plan;
    Scan m_scan;
    std::vector<PowerCell> m_cells;
    Spectrum m_column;
    Index m_chunksPerColumn = 1;
    Index m_chunks = 0;
};

} // namespace

Scan scanRange(const SampleSource& source, const ScanRequest& request, const Progress& progress)
{
    using Clock = std::chrono::steady_clock;
    constexpr auto previewInterval = std::chrono::milliseconds(150);
    if (request.range.empty())
        return {};
    const ScanPlan plan(request);
    // Each thread holds several copies of the spectrum.
    const int threads =
        threadCount(request.threads, std::min(32, (1 << 19) / (plan.welch ? plan.welch->fftSize : 1)));

    // Counts add up to the same in any order, so each thread keeps one histogram throughout.
    std::mutex histogramsMutex;
    std::deque<PowerHistogram> histograms;
    ScanBuilder builder(source, plan, request.wantsOverview);
    auto nextPreview = Clock::now() + previewInterval / 3;
    forEachInOrder(
        plan.chunks(), threads, progress,
        [&] {
            const std::scoped_lock lock(histogramsMutex);
            return ChunkScanner(source, request, plan, histograms.emplace_back(), progress);
        },
        [&](const ChunkResult& chunk) {
            builder.add(chunk);
            if (request.preview && Clock::now() >= nextPreview) {
                request.preview(builder.soFar());
                nextPreview = Clock::now() + previewInterval;
            }
        });

    Scan scan = std::move(builder.soFar());
    for (const PowerHistogram& histogram : histograms)
        scan.histogram.merge(histogram);
    return scan;
}

} // namespace fadescope
