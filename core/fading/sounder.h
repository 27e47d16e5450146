#pragma once

#include "core/base/sample_source.h"
#include "core/dsp/fft.h"

#include <vector>

namespace fadescope::fading {

/// Turns one period of a received reference into the channel's frequency and impulse response.
class Sounder {
public:
    /// Throws Failure for a reference that fills no band.
    explicit Sounder(std::span<const Sample> reference);

    int period() const { return m_forward.size(); }
    /// The bins that the reference fills, from the lowest frequency.
    Range usedBins() const { return m_used; }
    int delayCount() const { return m_inverse.size(); }
    /// Delay steps in one over the bandwidth.
    double stepsPerCell() const { return toDouble(delayCount()) / toDouble(m_used.size()); }

    /// The share of the noise that this interpolation leaves.
    static constexpr double keptNoise = 2.0 / 3;

    /// In cycles a sample.
    void setFrequencyOffset(double cycles);
    /// Reads two periods from `first` on, and takes `delaySamples` off their delays. Each chip is
    /// interpolated to the instant between them, since a gain that changes within a period would show as
    /// further taps.
    void take(const SampleSource& source, Index first, double delaySamples);
    /// In place of a period: a channel of one tap.
    void takeFlat();

    std::span<const Sample> response() const { return m_response; }
    /// Through a Hann window, so that a tap's sidelobes do not pass for delay spread.
    std::span<const Sample> impulse();
    /// The received power in the used bins, and the noise there for each unit of an impulse's floor.
    double receivedPower() const { return m_receivedPower; }
    double noisePerFloor() const { return m_noisePerFloor; }
    /// The middle of the band's window, by which the sum of an impulse is the gain there.
    Sample gainOf(Sample impulseSum) const;

private:
    void bridgeWeakBins();

    Fft m_forward;
    Range m_used;
    Fft m_inverse;
    /// One over the reference's spectrum. Zero where that is too weak to divide by.
    std::vector<Sample> m_inverseReference;
    std::vector<float> m_window;
    std::vector<Sample> m_response;
    std::vector<Sample> m_samples;
    std::vector<Sample> m_turns;
    std::vector<Sample> m_ramp;
    double m_rampDelay = NAN;
    double m_offsetCycles = 0;
    double m_receivedPower = 0;
    double m_noisePerFloor = 0;
};

} // namespace fadescope::fading
