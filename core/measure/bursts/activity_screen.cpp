#include "core/measure/bursts/activity_screen.h"

#include "core/dsp/kernels.h"
#include "core/dsp/plateau.h"
#include "core/measure/bursts/activity.h"

#include <numeric>
#include <utility>

namespace fadescope {
namespace {

/// About one false alarm in a thousand blocks.
constexpr double alarmNats = 11;

double totalFloor(const IdleFloor& floor)
{
    return std::accumulate(floor.reference.begin(), floor.reference.end(), double{std::norm(floor.dcOffset)});
}

} // namespace

bool ActivityScreen::suits(const WelchPlan& welch, const IdleFloor& floor)
{
    // Without overlap, the window hides the frames' borders. The power shows a burst there only over plain
    // noise.
    const bool seesBorders =
        2 * welch.hop <= welch.fftSize || totalFloor(floor) < 2 * floor.noiseDensity * floor.sampleRateHz;
    return welch.window == WindowKind::Hann && (welch.fftSize == 1024 || welch.fftSize == 4096) &&
           seesBorders;
}

ActivityScreen::ActivityScreen(const WelchPlan& welch, const IdleFloor& floor)
    : m_contrastScale(frameBins), m_contrast(welch.fftSize / 4), m_scratch(frameBins)
{
    // The Welch bins are grouped from half a bin higher, and a line is not smeared in them.
    constexpr double hannNoiseBins = 1.5;
    for (Index bin = 0; bin < frameBins; ++bin) {
        const Index next = (bin + 1) % frameBins;
        const double dcPower = bin == frameBins / 2 || next == frameBins / 2 ? std::norm(floor.dcOffset) : 0;
        const double lower = std::min(floor.reference[bin], floor.reference[next]);
        const double higher = std::max(floor.reference[bin], floor.reference[next]);
        m_contrastScale[bin] = toFloat(1 / (hannNoiseBins * (2 * higher - lower + dcPower)));
    }
    const double independentFrames =
        toDouble(scanBlockSamples) / std::max(toDouble(welch.hop), 0.55 * welch.fftSize);
    for (std::size_t step = 0; step < m_energyThresholds.size(); ++step) {
        const int length = 1 << 2 * step;
        m_energyThresholds[step] = toFloat(std::max(1.15, ratioForEvidence(alarmNats, 64 * length)) * 64 *
                                           length * totalFloor(floor));
        for (Average& average : m_averages) {
            const double count =
                average.blocks * independentFrames * independentFrameBins(length * welch.fftSize / frameBins);
            average.thresholds[step] = toFloat(
                std::max(step == 0 ? 2 : 1.3, ratioForEvidence(alarmNats, count)) * length * average.blocks);
        }
    }
}

/// Tests the values, then their sums by four, by sixteen and so on.
bool ActivityScreen::anySumExceeds(std::span<const float> values, std::span<const float> thresholds)
{
    for (const float threshold : thresholds) {
        if (kernels::peakMagnitude(values) > threshold)
            return true;
        kernels::sumFours(values, m_scratch);
        values = std::span(m_scratch).first(values.size() / 4);
    }
    return false;
}

void ActivityScreen::add(Range block, std::span<const float> spectrumSum, Index frames,
                         std::span<const float> energies)
{
    // A short last block has too few frames to be judged by them.
    if (block.size() < scanBlockSamples || anySumExceeds(energies, m_energyThresholds))
        addToUnion(m_active, block.widened(4 * rowSamples));
    if (frames == 0)
        return;
    for (; spectrumSum.size() > frameBins; spectrumSum = std::span(m_contrast).first(spectrumSum.size() / 4))
        kernels::sumFours(spectrumSum, m_contrast);
    const auto contrast = std::span(m_contrast).first(frameBins);
    kernels::multiply(spectrumSum, m_contrastScale, contrast);
    for (float& value : contrast)
        value *= 1 / toFloat(frames);

    for (Average& average : m_averages) {
        kernels::add(contrast, average.sum);
        average.covered = average.count++ == 0 ? block : average.covered.joined(block);
        if (average.count < average.blocks)
            continue;
        const bool isActive = anySumExceeds(average.sum, average.thresholds);
        average.count = 0;
        std::ranges::fill(average.sum, 0.0F);
        if (isActive) {
            addToUnion(m_active, average.covered.widened(average.covered.size()));
            // What one block shows counts as floor in the longer average, which is for weaker things.
            std::ranges::fill(contrast, 1.0F);
        }
    }
}

std::vector<Range> ActivityScreen::take()
{
    for (Average& average : m_averages) {
        average.count = 0;
        std::ranges::fill(average.sum, 0.0F);
    }
    return std::exchange(m_active, {});
}

} // namespace fadescope
