#include "core/measure/bursts/frames.h"

#include "core/dsp/kernels.h"
#include "core/dsp/window.h"

#include <utility>

namespace fadescope {
namespace {

constexpr int bufferedFrames = 8;

std::vector<float> frameWindow()
{
    std::vector<float> window = makeWindow(WindowKind::Hann, frameBins);
    const float scale = toFloat(1 / std::sqrt(noiseBandwidthBins(window)));
    for (float& weight : window)
        weight *= scale;
    return window;
}

} // namespace

Band bandOfFrameBins(Range bins, double sampleRateHz)
{
    const auto edgeHz = [=](Index bin) { return ((toDouble(bin) - 0.5) / frameBins - 0.5) * sampleRateHz; };
    // Bin 0 lies across both ends of the band.
    return {std::max(edgeHz(bins.begin), -sampleRateHz / 2),
            bins.end == frameBins ? sampleRateHz / 2 : edgeHz(bins.end)};
}

Range frameBinsOf(Band band, double sampleRateHz)
{
    const auto binAt = [=](double offsetHz) {
        return std::llround((offsetHz / sampleRateHz + 0.5) * frameBins);
    };
    return Range{binAt(band.lowHz), binAt(band.highHz) + 1}.within({0, frameBins});
}

FrameCutter::FrameCutter(Sample dcOffset)
    : m_dcOffset(dcOffset), m_fft(frameWindow(), frameBins), m_buffer((bufferedFrames + 1) * frameBins),
      m_energy(m_buffer.size() / kernels::groupSamples)
{
}

void FrameCutter::restart()
{
    m_filled = frameBins;
    m_hasPreviousFrame = false;
}

void FrameCutter::add(std::span<const Sample> samples, const Listener& listener)
{
    while (!samples.empty()) {
        const Index count = std::min(std::ssize(samples), std::ssize(m_buffer) - m_filled);
        kernels::subtract(samples.first(count), m_dcOffset, std::span(m_buffer).subspan(m_filled));
        m_filled += count;
        samples = samples.subspan(count);
        cutWholeFrames(listener);
    }
}

void FrameCutter::cutWholeFrames(const Listener& listener)
{
    const Index frames = m_filled / frameBins;
    if (frames < 2)
        return;
    const std::span<const Sample> samples = std::span(m_buffer).first(frames * frameBins);
    static_assert(frameBins == 4 * kernels::groupSamples);
    kernels::groupEnergies(samples, m_energy);

    for (Index frame = 1; frame < frames; ++frame) {
        // Frames do not overlap, so the window would hide a short pulse on a border. Where the energy
        // of the quarter frames shows one, the frame moves onto it.
        const float* const quarter = &m_energy[4 * frame];
        const bool pulseOnBorder =
            std::exchange(m_hasPreviousFrame, true) &&
            quarter[-1] + quarter[0] > 2 * std::max(quarter[-3] + quarter[-2], quarter[1] + quarter[2]);
        listener(m_fft.powersOf(samples.subspan(frame * frameBins - (pulseOnBorder ? frameBins / 2 : 0))));
    }
    const Index used = (frames - 1) * frameBins;
    std::copy(m_buffer.begin() + used, m_buffer.begin() + m_filled, m_buffer.begin());
    m_filled -= used;
}

void PowerGrid::appendFrames(const SampleSource& source, Range range, FrameCutter& cutter)
{
    constexpr Index blockSamples = 16384;
    Index next = lines();
    m_powers.resize(m_powers.size() + range.size() / frameBins * frameBins);
    ScratchVector<Sample> block(std::min(blockSamples, range.size()));
    cutter.restart();
    for (Index first = range.begin; first < range.end; first += blockSamples) {
        const auto samples = std::span(block).first(std::min(blockSamples, range.end - first));
        source.read(first, samples);
        cutter.add(samples,
                   [&](std::span<const float> powers) { std::ranges::copy(powers, line(next++).begin()); });
    }
}

PowerGrid PowerGrid::averaged(int count) const
{
    PowerGrid result(divideRoundingUp(lines(), count));
    for (Index index = 0; index < result.lines(); ++index) {
        const Range run = Range{0, lines()}.piece(index, count);
        for (Index at = run.begin; at < run.end; ++at)
            kernels::add(line(at), result.line(index));
        for (float& power : result.line(index))
            power *= 1 / toFloat(run.size());
    }
    return result;
}

} // namespace fadescope
