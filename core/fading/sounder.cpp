#include "core/fading/sounder.h"

#include "core/base/notice.h"
#include "core/dsp/phasors.h"

#include <numbers>

namespace fadescope::fading {
namespace {

/// From the lowest frequency up.
Sample binOf(std::span<const Sample> bins, Index place)
{
    const Index size = std::ssize(bins);
    return bins[(place + size - size / 2) % size];
}

double meanBinPower(std::span<const Sample> bins)
{
    double sum = 0;
    for (const Sample bin : bins)
        sum += std::norm(bin);
    return sum / toDouble(bins.size());
}

Range filledBins(Fft& fft, std::span<const Sample> reference)
{
    constexpr Index leastBins = 12;
    std::ranges::copy(reference, fft.input().begin());
    const std::span<const Sample> bins = fft.run();
    const double least = meanBinPower(bins) / 4;
    Range used{0, fft.size()};
    while (!used.empty() && !(std::norm(binOf(bins, used.begin)) > least))
        ++used.begin;
    while (!used.empty() && !(std::norm(binOf(bins, used.end - 1)) > least))
        --used.end;
    if (used.size() < leastBins)
        throw Failure(NoticeCode::ReferenceTooNarrow);
    return used;
}

} // namespace

Sounder::Sounder(std::span<const Sample> reference)
    : m_forward(toInt(reference.size())), m_used(filledBins(m_forward, reference)),
      m_inverse(powerOfTwoAtLeast(2 * toDouble(m_used.size())), FftDirection::Inverse),
      m_response(m_used.size()), m_samples(2 * reference.size()), m_ramp(m_used.size())
{
    const std::span<const Sample> bins = m_forward.run();
    const double least = meanBinPower(bins) * toDouble(period()) / toDouble(m_used.size()) / 25;
    double noiseGain = 0;
    for (Index at = 0; at < m_used.size(); ++at) {
        const Sample bin = binOf(bins, m_used.begin + at);
        m_inverseReference.push_back(std::norm(bin) > least ? 1.0F / bin : Sample());
        const double sine = std::sin(std::numbers::pi * (toDouble(at) + 0.5) / toDouble(m_used.size()));
        m_window.push_back(toFloat(2 * sine * sine / toDouble(m_used.size())));
        noiseGain += std::norm(m_inverseReference.back() * m_window.back());
    }
    m_noisePerFloor = toDouble(m_used.size()) / noiseGain;
    std::ranges::fill(m_inverse.input(), Sample());
    setFrequencyOffset(0);
}

void Sounder::setFrequencyOffset(double cycles)
{
    m_offsetCycles = cycles;
    m_turns.clear();
    for (int at = 0; at < period(); ++at)
        m_turns.push_back(phasorOf(-cycles * at));
}

void Sounder::take(const SampleSource& source, Index first, double delaySamples)
{
    source.read(first, m_samples);
    const Sample early = phasorOf(-m_offsetCycles * toDouble(first));
    const Sample late = phasorOf(-m_offsetCycles * toDouble(first + period()));
    for (int at = 0; at < period(); ++at) {
        const float share = (toFloat(at) + 0.5F) / toFloat(period());
        m_forward.input()[at] =
            (m_samples[at] * early * share + m_samples[period() + at] * late * (1 - share)) * m_turns[at];
    }
    if (!(std::abs(delaySamples - m_rampDelay) < 1e-3)) {
        m_rampDelay = delaySamples;
        const Index middle = m_used.size() / 2;
        for (Index at = 0; at < m_used.size(); ++at)
            m_ramp[at] = phasorOf(delaySamples * toDouble(at - middle) / period());
    }
    const std::span<const Sample> bins = m_forward.run();
    m_receivedPower = 0;
    for (Index at = 0; at < m_used.size(); ++at) {
        const Sample bin = binOf(bins, m_used.begin + at);
        m_receivedPower += std::norm(bin);
        m_response[at] = bin * m_inverseReference[at] * m_ramp[at];
    }
    bridgeWeakBins();
}

void Sounder::bridgeWeakBins()
{
    Index before = 0;
    for (Index at = 1; at < m_used.size(); ++at) {
        if (m_inverseReference[at] == Sample())
            continue;
        for (Index weak = before + 1; weak < at; ++weak)
            m_response[weak] = m_response[before] + (m_response[at] - m_response[before]) *
                                                        (toFloat(weak - before) / toFloat(at - before));
        before = at;
    }
}

void Sounder::takeFlat()
{
    std::ranges::fill(m_response, Sample(1));
}

std::span<const Sample> Sounder::impulse()
{
    for (Index at = 0; at < m_used.size(); ++at)
        m_inverse.input()[(at - m_used.size() / 2) & (delayCount() - 1)] = m_response[at] * m_window[at];
    return m_inverse.run();
}

Sample Sounder::gainOf(Sample impulseSum) const
{
    return impulseSum / (toFloat(delayCount()) * m_window[m_window.size() / 2]);
}

} // namespace fadescope::fading
