#include "core/measure/welch.h"

#include "core/base/notice.h"
#include "core/dsp/kernels.h"

#include <limits>
#include <numeric>
#include <utility>

namespace fadescope {
namespace {

constexpr Index framesPerBatch = 4;

/// Welch's variance factor, 1/(1 + 2·Σc²), with c the window's correlation at each multiple of the hop.
double independenceOfFrames(const std::vector<float>& window, int hop)
{
    const auto correlation = [&](Index lag) {
        return std::inner_product(window.begin() + lag, window.end(), window.begin(), 0.0);
    };
    double varianceFactor = 1;
    const double energy = correlation(0);
    for (Index lag = hop; lag < std::ssize(window); lag += hop)
        varianceFactor += 2 * std::pow(correlation(lag) / energy, 2);
    return 1 / varianceFactor;
}

} // namespace

void WelchSettings::check() const
{
    if (fftSize && (*fftSize < smallestFft || *fftSize > largestFft || *fftSize % 2 != 0))
        throw Failure(NoticeCode::BadFftSize,
                      {std::to_string(*fftSize), std::to_string(smallestFft), std::to_string(largestFft)});
    if (!(overlap >= 0 && overlap <= 0.95))
        throw Failure(NoticeCode::BadOverlap, {formatNumber(overlap)});
}

WelchPlan::WelchPlan(const WelchSettings& settings, Index sampleCount)
    : fftSize(
          settings.fftSize.value_or(std::clamp(powerOfTwoAtLeast(toDouble(sampleCount) / 32), 256, 4096))),
      frameLength(toInt(std::clamp<Index>(sampleCount, 1, fftSize))),
      hop(std::max(1, toInt(std::lround(frameLength * (1 - settings.overlap))))), window(settings.window)
{
}

WelchAccumulator::WelchAccumulator(const WelchPlan& plan, double sampleRateHz)
    : WelchAccumulator(plan, sampleRateHz, makeWindow(plan.window, plan.frameLength))
{
}

WelchAccumulator::WelchAccumulator(const WelchPlan& plan, double sampleRateHz,
                                   const std::vector<float>& window)
    : m_hop(plan.hop), m_independencePerFrame(independenceOfFrames(window, plan.hop)),
      m_fft(window, plan.fftSize), m_spectrum{.sampleRateHz = sampleRateHz,
                                              .window = plan.window,
                                              .windowLength = plan.frameLength,
                                              .rbwHz = noiseBandwidthBins(window) * sampleRateHz /
                                                       plan.frameLength},
      m_batch(framesPerBatch * plan.fftSize), m_recentSum(plan.fftSize)
{
    reset();
}

template <typename Stored>
void WelchAccumulator::addFrame(std::span<const Stored> samples)
{
    m_fft.run(samples, std::span(m_batch).subspan(m_batchFrames * m_fft.size()));
    if (++m_batchFrames == framesPerBatch)
        addBatch();
}

template <typename Stored>
WelchAccumulator::FrameSum WelchAccumulator::addFrames(std::span<const Stored> samples)
{
    flush();
    const Index length = m_fft.frameLength();
    const Index held = std::ssize(m_pending);
    // Counted from the first of `samples`.
    Index next = -held;
    if (held > 0)
        hold(samples.first(std::min(length, std::ssize(samples))));
    for (; next + length <= std::ssize(samples); next += m_hop) {
        if (next < 0)
            addFrame(std::span<const Sample>(m_pending).subspan(held + next));
        else
            addFrame(samples.subspan(next));
    }
    if (next < 0) {
        m_pending.erase(m_pending.begin(), m_pending.begin() + held + next);
    } else {
        m_pending.clear();
        hold(samples.subspan(next));
    }
    addBatch();
    return {m_recentSum, m_recentFrames};
}

WelchAccumulator::FrameSum WelchAccumulator::add(std::span<const Sample> samples)
{
    return addFrames(samples);
}

WelchAccumulator::FrameSum WelchAccumulator::add(std::span<const ShortSample> samples)
{
    return addFrames(samples);
}

void WelchAccumulator::hold(std::span<const Sample> samples)
{
    m_pending.insert(m_pending.end(), samples.begin(), samples.end());
}

void WelchAccumulator::hold(std::span<const ShortSample> samples)
{
    m_pending.resize(m_pending.size() + samples.size());
    kernels::decode(kernels::components(samples),
                    kernels::components(std::span(m_pending).last(samples.size())));
}

void WelchAccumulator::addBatch()
{
    // Few enough for a float sum to keep six digits.
    constexpr Index framesPerFlush = 128;
    if (m_recentFrames + m_batchFrames > framesPerFlush)
        flush();
    kernels::addAndHold(std::span(m_batch).first(m_batchFrames * m_fft.size()), m_recentSum, m_lowest,
                        m_highest);
    m_recentFrames += std::exchange(m_batchFrames, 0);
}

void WelchAccumulator::flush()
{
    if (m_recentFrames > 0)
        kernels::drain(m_recentSum, m_spectrum.average);
    m_spectrum.frames += std::exchange(m_recentFrames, 0);
}

Spectrum WelchAccumulator::take()
{
    m_pending.clear();
    Spectrum result = takeFrames();
    result.independentFrames = std::max(1.0, result.independentFrames);
    return result;
}

Spectrum WelchAccumulator::takeFrames()
{
    flush();
    Spectrum result = m_spectrum;
    const double perFrame = 1 / toDouble(std::max<Index>(result.frames, 1));
    for (double& sum : result.average)
        sum *= perFrame;
    result.independentFrames = toDouble(result.frames) * m_independencePerFrame;
    result.minHold.assign(m_lowest.begin(), m_lowest.end());
    result.maxHold.assign(m_highest.begin(), m_highest.end());
    reset();
    return result;
}

void WelchAccumulator::reset()
{
    m_spectrum.frames = 0;
    m_spectrum.average.assign(m_fft.size(), 0);
    m_lowest.assign(m_fft.size(), std::numeric_limits<float>::max());
    m_highest.assign(m_fft.size(), 0);
}

} // namespace fadescope
