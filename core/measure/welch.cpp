#include "core/measure/welch.h"

#include "core/base/notice.h"
#include "core/dsp/kernels.h"

#include <limits>
#include <numeric>
#include <utility>

namespace fadescope {
namespace {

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
      m_recentSum(plan.fftSize)
{
    reset();
}

WelchAccumulator::FrameSum WelchAccumulator::add(std::span<const Sample> samples)
{
    flush();
    addFrames(samples);
    return {m_recentSum, m_recentFrames};
}

void WelchAccumulator::addFrames(std::span<const Sample> samples)
{
    const Index length = m_fft.frameLength();
    Index next = 0;
    if (!m_pending.empty()) {
        const Index held = std::ssize(m_pending);
        m_pending.insert(m_pending.end(), samples.begin(),
                         samples.begin() + std::min(length, std::ssize(samples)));
        for (; next < held && next + length <= std::ssize(m_pending); next += m_hop)
            addFrame(std::span(m_pending).subspan(next));
        if (next < held) {
            m_pending.erase(m_pending.begin(), m_pending.begin() + next);
            return;
        }
        next -= held;
    }
    for (; next + length <= std::ssize(samples); next += m_hop)
        addFrame(samples.subspan(next));
    m_pending.assign(samples.begin() + next, samples.end());
}

void WelchAccumulator::addFrame(std::span<const Sample> samples)
{
    // Few enough for a float sum to keep six digits.
    constexpr Index framesPerFlush = 128;
    if (m_recentFrames == framesPerFlush)
        flush();
    kernels::addAndHold(m_fft.powersOf(samples), m_recentSum, m_lowest, m_highest);
    ++m_recentFrames;
}

void WelchAccumulator::flush()
{
    if (m_recentFrames > 0)
        kernels::drain(m_recentSum, m_spectrum.average);
    m_spectrum.frames += std::exchange(m_recentFrames, 0);
}

Spectrum WelchAccumulator::take()
{
    flush();
    Spectrum result = m_spectrum;
    const double perFrame = 1 / toDouble(std::max<Index>(result.frames, 1));
    for (double& sum : result.average)
        sum *= perFrame;
    result.independentFrames = std::max(1.0, toDouble(result.frames) * m_independencePerFrame);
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
    m_pending.clear();
}

} // namespace fadescope
