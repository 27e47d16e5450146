#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <numbers>

namespace fadescope::test {

/// The generators against theory, by plain sums: the other tests rely on them.
class WaveformsTest : public QObject {
    Q_OBJECT

    static constexpr Index length = 1 << 19;

    static double correlation(const sim::Waveform& signal, Index lag)
    {
        std::complex<double> sum;
        for (Index at = lag; at < std::ssize(signal); ++at)
            sum += signal[at] * std::conj(signal[at - lag]);
        return sum.real() / toDouble(std::ssize(signal) - lag);
    }

    sim::Random m_random{7};

private slots:
    void haveUnitPower()
    {
        for (const sim::Waveform& signal :
             {sim::carrier(length), sim::whiteNoise(length, m_random), sim::flatBand(length, 0.2, m_random),
              sim::rectangularQpsk(length, 4, m_random), sim::shapedQpsk(length, 10, 0.35, m_random),
              sim::binaryFsk(length, 50, 0.01, m_random), sim::rayleighGain(length, 0.01, m_random)}) {
            VERIFY_NEAR(meanPowerDb(signal), 0, 0.05);
        }
        VERIFY_NEAR(meanPowerDb(sim::onOffKeyed(100, 10, m_random)), -3.01, 0.05);
    }

    void flatBandCorrelatesAsASinc()
    {
        const sim::Waveform signal = sim::flatBand(length, 0.1, m_random);
        for (const Index lag : {3, 10, 15}) {
            const double angle = std::numbers::pi * 0.1 * toDouble(lag);
            VERIFY_NEAR(correlation(signal, lag), std::sin(angle) / angle, 0.02);
        }
    }

    void rayleighGainCorrelatesAsJ0()
    {
        const sim::Waveform gain = sim::rayleighGain(length, 0.01, m_random);
        for (const Index lag : {10, 38, 61, 112}) {
            VERIFY_NEAR(correlation(gain, lag),
                        std::cyl_bessel_j(0, 2 * std::numbers::pi * 0.01 * toDouble(lag)), 0.04);
        }
    }
};

const Suite<WaveformsTest> waveformsSuite("waveforms");

} // namespace fadescope::test

#include "waveforms_test.moc"
