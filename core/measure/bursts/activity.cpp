#include "core/measure/bursts/activity.h"

#include "core/dsp/kernels.h"
#include "core/dsp/plateau.h"

#include <cmath>
#include <utility>

namespace fadescope {
namespace {

/// Patches are 1, 4, 16 or 64 rows long, and 1, 4, 16, 64 or 256 bins wide.
constexpr int lengthSteps = 4;
constexpr int widthSteps = 5;
constexpr int tileRows = 64;

using Thresholds = std::array<std::array<float, widthSteps>, lengthSteps>;
using PatchListener = std::function<void(Range rows, Range bins)>;

Thresholds makeThresholds()
{
    // About one false patch in 10^10.
    constexpr double evidenceNats = 20;
    // However long they last, smaller rises are the wander of a real floor and of its spurs.
    constexpr std::array<double, widthSteps> leastContrast{5, 1.6, 1.45, 1.45, 1.45};
    Thresholds thresholds{};
    for (int length = 0; length < lengthSteps; ++length) {
        for (int width = 0; width < widthSteps; ++width) {
            const double count = (framesPerRow << 2 * length) * independentFrameBins(1 << 2 * width);
            thresholds[length][width] =
                toFloat(std::max(leastContrast[width], ratioForEvidence(evidenceNats, count)));
        }
    }
    return thresholds;
}

/// Reports the patches of one shape whose `sums` exceed `threshold`, with a margin of one patch. Sets
/// them to the floor in `contrast`, so that a strong burst does not also trip the larger shapes.
void takePatches(std::span<const float> sums, float threshold, int patchRows, int patchBins,
                 PowerGrid& contrast, const PatchListener& listener)
{
    const int perLine = frameBins / patchBins;
    for (Index line = 0; line < contrast.lines(); ++line) {
        const auto lineSums = sums.subspan(line * perLine, perLine);
        if (perLine >= 64 && kernels::peakMagnitude(lineSums) <= threshold)
            continue;
        for (Index first = 0; first < perLine; ++first) {
            Range run{first, first};
            while (run.end < perLine && lineSums[run.end] > threshold)
                ++run.end;
            if (run.empty())
                continue;
            const Range bins = run.scaled(patchBins);
            std::fill_n(contrast.line(line).begin() + bins.begin, bins.size(), 1.0F);
            listener(Range{line - 1, line + 2}.scaled(patchRows),
                     bins.widened(patchBins).within({0, frameBins}));
            first = run.end;
        }
    }
}

/// `contrast` is each row's power over the reference, and is used up.
void findPatches(PowerGrid& contrast, const PatchListener& listener, int length = 0)
{
    static const Thresholds thresholds = makeThresholds();
    thread_local AlignedVector<float> scratch;
    scratch.resize(std::max(scratch.size(), contrast.all().size() / 4));
    std::span<const float> sums = contrast.all();
    for (int width = 0; width < widthSteps; ++width) {
        const int patchBins = 1 << 2 * width;
        while (sums.size() * patchBins > contrast.all().size()) {
            kernels::sumFours(sums, scratch);
            sums = std::span(scratch).first(sums.size() / 4);
        }
        const float threshold = thresholds[length][width] * toFloat(patchBins);
        if (kernels::peakMagnitude(sums) > threshold) {
            takePatches(sums, threshold, 1 << 2 * length, patchBins, contrast, listener);
            sums = contrast.all();
        }
    }
    if (length + 1 < lengthSteps && contrast.lines() >= 4) {
        PowerGrid longer = contrast.averaged(4);
        // A last line of fewer rows scatters more: the missing rows count as floor.
        const float share = toFloat((contrast.lines() + 3) % 4 + 1) / 4;
        for (float& value : longer.line(longer.lines() - 1))
            value = 1 + share * (value - 1);
        findPatches(longer, listener, length + 1);
    }
}

} // namespace

double independentFrameBins(int bins)
{
    // Under a Hann window, powers one bin apart correlate by 4/9, and two apart by 1/36.
    const double count = bins;
    return count * count / (count + 2 * (count - 1) * 4 / 9 + 2 * std::max(0.0, count - 2) / 36);
}

ActivityMask activityMask(const PowerGrid& rows, const IdleFloor& floor)
{
    const AlignedVector<float> scale = floor.contrastScale();
    PowerGrid contrast(rows.lines());
    for (Index row = 0; row < rows.lines(); ++row)
        kernels::multiply(rows.line(row), scale, contrast.line(row));
    ActivityMask mask(rows.lines());
    findPatches(contrast, [&](Range patchRows, Range bins) {
        const auto patch = std::bitset<frameBins>().set() >> (frameBins - bins.size()) << bins.begin;
        const Range inside = patchRows.within({0, rows.lines()});
        for (Index row = inside.begin; row < inside.end; ++row)
            mask[row] |= patch;
    });
    return mask;
}

ActivityDetector::ActivityDetector(const IdleFloor& floor)
    : m_contrastScale(floor.contrastScale()), m_cutter(floor.dcOffset), m_tile(tileRows)
{
    for (float& scale : m_contrastScale)
        scale /= framesPerRow;
}

void ActivityDetector::add(std::span<const Sample> samples)
{
    m_cutter.add(samples, [this](std::span<const float> powers) {
        kernels::add(powers, m_tile.line(m_tileFrames / framesPerRow));
        if (++m_tileFrames == tileRows * framesPerRow)
            testTile();
    });
}

void ActivityDetector::testTile()
{
    for (Index row = 0; row < tileRows; ++row) {
        kernels::multiply(m_tile.line(row), m_contrastScale, m_tile.line(row));
        const Index missingFrames =
            std::clamp<Index>((row + 1) * framesPerRow - m_tileFrames, 0, framesPerRow);
        if (missingFrames > 0)
            for (float& contrast : m_tile.line(row))
                contrast += toFloat(missingFrames) / framesPerRow;
    }
    findPatches(m_tile, [this](Range rows, Range /*bins*/) {
        addToUnion(m_active, rows.shifted(m_tileFirstRow).scaled(rowSamples));
    });
    std::ranges::fill(m_tile.all(), 0.0F);
    m_tileFrames = 0;
    m_tileFirstRow += tileRows;
}

std::vector<Range> ActivityDetector::take()
{
    if (m_tileFrames > 0)
        testTile();
    m_cutter.restart();
    m_tileFirstRow = 0;
    return std::exchange(m_active, {});
}

void addToUnion(std::vector<Range>& ranges, Range range)
{
    const auto first = std::ranges::lower_bound(ranges, range.begin, {}, &Range::end);
    auto last = first;
    for (; last != ranges.end() && last->begin <= range.end; ++last)
        range = range.joined(*last);
    ranges.insert(ranges.erase(first, last), range);
}

} // namespace fadescope
