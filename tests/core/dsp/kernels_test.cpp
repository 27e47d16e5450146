#include "core/dsp/chirp_transform.h"
#include "core/dsp/kernels.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <hwy/targets.h>

namespace fadescope::test {

/// Each kernel against a plain loop, on each instruction set that this machine has.
class KernelsTest : public QObject {
    Q_OBJECT

    template <typename Code>
    static void checkDecoding(double zero, double fullScale)
    {
        QFETCH_GLOBAL(int, length);
        std::vector<Code> codes(length);
        sim::Random random(length);
        std::ranges::generate(codes, [&] { return static_cast<Code>(random()); });
        std::vector<float> values(length);
        const float peak = kernels::decode(codes, values);
        double expectedPeak = 0;
        for (int at = 0; at < length; ++at) {
            VERIFY_NEAR(values[at], (codes[at] - zero) / fullScale, 2e-7);
            expectedPeak = std::max(expectedPeak, std::abs(codes[at] - zero) / fullScale);
        }
        VERIFY_NEAR(peak, expectedPeak, 2e-7);
    }

    std::vector<Sample> m_samples;
    std::vector<float> m_values;

private slots:
    void chirpTransformIsTheSumThatItStandsFor()
    {
        sim::Random random(3);
        const std::vector<Sample> samples = sim::whiteNoise(137, random);
        std::vector<Sample> bins(73);
        ChirpTransform(std::vector<float>(137, 0.5F), 73, -0.2631, 0.00732).run(samples, bins);
        for (int bin = 0; bin < 73; ++bin) {
            std::complex<double> sum;
            for (int at = 0; at < 137; ++at)
                sum += std::complex<double>(samples[at]) *
                       std::polar(0.5, -2 * M_PI * (0.00732 * bin - 0.2631) * at);
            VERIFY_NEAR(std::abs(sum - std::complex<double>(bins[bin])), 0, 1e-4);
        }
    }

    void initTestCase_data()
    {
        QTest::addColumn<qint64>("target");
        QTest::addColumn<int>("length");
        for (const auto target : hwy::SupportedAndGeneratedTargets())
            for (const int length : {0, 1, 7, 64, 1023})
                QTest::addRow("%s, %d", hwy::TargetName(target), length) << qint64(target) << length;
    }

    void init()
    {
        QFETCH_GLOBAL(qint64, target);
        QFETCH_GLOBAL(int, length);
        hwy::SetSupportedTargetsForTest(target);
        m_samples = Scene(length).noise(0).samples;
        const auto values = kernels::components(std::span(m_samples)).first(length);
        m_values.assign(values.begin(), values.end());
    }

    void decodes()
    {
        checkDecoding<std::int16_t>(0, 32768);
        checkDecoding<std::int8_t>(0, 128);
        checkDecoding<std::uint8_t>(127.5, 127.5);
    }

    void findsThePeakAndEveryBadValue()
    {
        float peak = 0;
        for (const float value : m_values)
            peak = std::max(peak, std::abs(value));
        QCOMPARE(kernels::peakMagnitude(m_values), peak);
        for (float& value : m_values) {
            for (const float bad : {std::nanf(""), -std::numeric_limits<float>::infinity()}) {
                const float good = std::exchange(value, bad);
                QVERIFY(std::isinf(kernels::peakMagnitude(m_values)));
                value = good;
            }
        }
    }

    void sumsPowersAndMoments()
    {
        std::vector<float> power(m_samples.size());
        const kernels::PowerPass pass = kernels::instantPower(m_samples, power);
        const kernels::MomentSums sums = kernels::momentSums(power, 0.5F);
        std::array<double, 5> expected{};
        for (std::size_t at = 0; at < power.size(); ++at) {
            const double half = std::norm(m_samples[at]) / 2;
            VERIFY_NEAR(power[at], 2 * half, 1e-5);
            expected = {expected[0] + std::abs(m_samples[at].real()) + std::abs(m_samples[at].imag()),
                        std::max(expected[1], 2 * half), expected[2] + half, expected[3] + half * half,
                        expected[4] + half * half * half};
        }
        const std::array<float, 5> actual{pass.absoluteSum, pass.peakPower, sums.first, sums.second,
                                          sums.third};
        for (std::size_t at = 0; at < actual.size(); ++at) {
            VERIFY_NEAR(actual[at], expected[at], 1e-5 * expected[at]);
        }
    }

    void sumsGroupsInOnePass()
    {
        std::vector<float> sums(m_samples.size() / kernels::groupSamples);
        const kernels::GroupPass pass = kernels::groupPowers(m_samples, sums);
        std::vector<float> energies(sums.size());
        kernels::groupEnergies(m_samples, energies);
        std::vector<float> power(sums.size() * kernels::groupSamples);
        const kernels::PowerPass plain =
            kernels::instantPower(std::span(m_samples).first(power.size()), power);
        const kernels::MomentSums moments = kernels::momentSums(power, 1);
        for (const auto& [actual, expected] :
             {std::pair(pass.powers.absoluteSum, plain.absoluteSum),
              std::pair(pass.powers.peakPower, plain.peakPower), std::pair(pass.moments.first, moments.first),
              std::pair(pass.moments.second, moments.second), std::pair(pass.moments.third, moments.third)}) {
            VERIFY_NEAR(actual, expected, 1e-5 * expected);
        }
        for (std::size_t group = 0; group < sums.size(); ++group) {
            const auto members =
                std::span(power).subspan(group * kernels::groupSamples, kernels::groupSamples);
            VERIFY_NEAR(sums[group], std::accumulate(members.begin(), members.end(), 0.0), 1e-3);
            VERIFY_NEAR(energies[group], sums[group], 1e-3);
        }
    }

    void codesGiveWhatTheirSamplesGive()
    {
        std::vector<ShortSample> codes(m_samples.size());
        sim::Random random(codes.size());
        for (ShortSample& code : codes)
            code = {static_cast<std::int16_t>(random()), static_cast<std::int16_t>(random())};
        if (!codes.empty())
            codes[codes.size() / 2] = {-32768, -32768};
        std::ranges::transform(codes, m_samples.begin(), [](ShortSample code) { return toSample(code); });
        QCOMPARE(kernels::peakMagnitude(codes), codes.empty() ? 0.0F : 1.0F);

        std::vector<float> sums(codes.size() / kernels::groupSamples);
        std::vector<float> plainSums(sums.size());
        const kernels::GroupPass pass = kernels::groupPowers(codes, sums);
        const kernels::GroupPass plain = kernels::groupPowers(m_samples, plainSums);
        sums.insert(sums.end(), {pass.powers.absoluteSum, pass.powers.peakPower, pass.moments.first,
                                 pass.moments.second, pass.moments.third});
        plainSums.insert(plainSums.end(), {plain.powers.absoluteSum, plain.powers.peakPower,
                                           plain.moments.first, plain.moments.second, plain.moments.third});
        for (int size = 16; size <= std::ssize(codes); size *= 2) {
            WindowedFft fft(makeWindow(WindowKind::Hann, size), size);
            sums.resize(sums.size() + size);
            fft.run(codes, std::span(sums).last(size));
            std::ranges::copy(fft.powersOf(m_samples), std::back_inserter(plainSums));
        }
        for (std::size_t at = 0; at < sums.size(); ++at) {
            VERIFY_NEAR(sums[at], plainSums[at], 1e-5 * plainSums[at]);
        }
    }

    void sumsFoursInPlace()
    {
        std::vector<float> sums = m_values;
        kernels::sumFours(sums, sums);
        for (std::size_t at = 0; at + 4 <= m_values.size(); at += 4) {
            VERIFY_NEAR(sums[at / 4], m_values[at] + m_values[at + 1] + m_values[at + 2] + m_values[at + 3],
                        1e-5);
        }
    }

    void doesArithmetic()
    {
        const std::size_t length = m_values.size();
        std::vector<float> squares(length);
        std::vector<float> partial(length, 1);
        std::vector<double> total(length, 2);
        std::vector<Sample> moved(length);
        kernels::multiply(m_values, m_values, squares);
        kernels::add(squares, partial);
        kernels::drain(partial, total);
        kernels::subtract(m_samples, {1, -2}, moved);
        for (std::size_t at = 0; at < length; ++at) {
            VERIFY_NEAR(total[at], 3 + m_values[at] * m_values[at], 1e-5);
            QCOMPARE(partial[at], 0.0F);
            QVERIFY(moved[at] == m_samples[at] - Sample(1, -2));
        }
    }

    void accumulatesAndHolds()
    {
        for (const std::size_t frames : {1, 4, 6}) {
            const std::size_t bins = m_values.size() / frames;
            std::vector<float> sum(bins, 0.5F);
            std::vector<float> lowest = sum;
            std::vector<float> highest = sum;
            kernels::addAndHold(std::span(m_values).first(frames * bins), sum, lowest, highest);
            for (std::size_t bin = 0; bin < bins; ++bin) {
                std::vector<float> column{0.5F};
                for (std::size_t frame = 0; frame < frames; ++frame)
                    column.push_back(m_values[frame * bins + bin]);
                VERIFY_NEAR(sum[bin], std::accumulate(column.begin(), column.end(), 0.0), 1e-5);
                QCOMPARE(lowest[bin], std::ranges::min(column));
                QCOMPARE(highest[bin], std::ranges::max(column));
            }
        }
    }

    void windowedFftAgreesWithFftw()
    {
        QFETCH_GLOBAL(int, length);
        // From an odd address too, and once for each target up to the largest size.
        for (int size = 16; size <= (length == 1 ? WelchSettings::largestFft : 1024); size *= 2) {
            const std::vector<Sample> samples = Scene(size + length).noise(0).samples;
            const std::vector<float> window = makeWindow(WindowKind::Hamming, size);
            Fft fftw(size);
            for (int at = 0; at < size; ++at)
                fftw.input()[at] = samples[length + at] * window[at];
            const std::span<const Sample> bins = fftw.run();
            WindowedFft fft(window, size);
            const std::span<const float> powers = fft.powersOf(std::span(samples).subspan(length));
            double worst = 0;
            for (int bin = 0; bin < size; ++bin)
                worst =
                    std::max<double>(worst, std::abs(powers[(bin + size / 2) % size] - std::norm(bins[bin])));
            VERIFY_NEAR(worst * size, 0, 1e-4);
            if (!FusedFft::handles(size))
                continue;
            std::vector<Sample> fused(samples.begin() + length, samples.end());
            FusedFft(window).run(fused, fused);
            for (int bin = 0; bin < size; ++bin)
                worst = std::max<double>(worst, std::norm(fused[bin] - bins[bin]) * 1e6);
            VERIFY_NEAR(worst * size, 0, 1e-4);
        }
    }
};

const Suite<KernelsTest> kernelsSuite("kernels");

} // namespace fadescope::test

#include "kernels_test.moc"
