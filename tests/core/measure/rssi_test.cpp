#include "core/measure/reports.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <numbers>

namespace fadescope::test {

class RssiTest : public QObject {
    Q_OBJECT

private slots:
    void equalPowersReadTheSame()
    {
        constexpr Index length = 1 << 20;
        const double halfDb = -20 - 10 * std::log10(2);
        VERIFY_NEAR(Scene(length).tone(-20, 123e3).measure().rssi(), -20, 0.02);
        VERIFY_NEAR(Scene(length).tone(halfDb, 123e3).tone(halfDb, -50e3).measure().rssi(), -20, 0.02);
        VERIFY_NEAR(Scene(length).noise(-20).measure().rssi(), -20, 0.02);
    }

    void holdsOverTheRangeOfFloats()
    {
        for (const double levelDbfs : {-200.0, -120.0, 0.0, 90.0, 200.0}) {
            VERIFY_NEAR(Scene(50'001).tone(levelDbfs, 1e3).measure().rssi(), levelDbfs, 0.02);
        }
    }

    void averagesInLinearPowerOverTheSelection()
    {
        Scene scene(200'000);
        scene.add(sim::carrier(100'000), -10, 5e3).add(sim::carrier(100'000), -40, 5e3, 100'000);
        VERIFY_NEAR(scene.measure().rssi(), 10 * std::log10((0.1 + 1e-4) / 2), 0.02);
        const Readout late = scene.measure({.selection = TimeSpan{0.1, 0.2}});
        VERIFY_NEAR(late.rssi(), -40, 0.02);
        const Readout whole = scene.measure();
        VERIFY_NEAR(toDb(whole.reportPowers.front()), -10, 0.02);
        VERIFY_NEAR(toDb(whole.reportPowers.back()), -40, 0.02);
        VERIFY_NEAR(whole.reportSeconds, 0.005, 1e-5);
        VERIFY_NEAR(whole.paprDb(), 3.006, 0.02);
    }

    void absoluteMeanIsTrueForGaussianSignalsOnly()
    {
        const ReadoutSettings absoluteMean{.rssiMethod = RssiMethod::AbsoluteMean};
        const Readout noise = Scene(1 << 20).noise(-20).measure({}, absoluteMean);
        VERIFY_NEAR(noise.rssi(), -20, 0.02);
        QVERIFY(!contains(noise.warnings, NoticeCode::NotGaussian));
        // 4/π and π/2.
        const Readout tone = Scene(1 << 18).tone(-20, 12'345).measure({}, absoluteMean);
        VERIFY_NEAR(tone.rssi(), -20 + 1.05, 0.02);
        QVERIFY(contains(tone.warnings, NoticeCode::NotGaussian));
        Scene qpsk(1 << 18);
        qpsk.add(sim::rectangularQpsk(1 << 18, 4, qpsk.random), -20);
        VERIFY_NEAR(qpsk.measure().absoluteMeanErrorDb(), 1.96, 0.02);
    }

    /// The worked values of IEEE 802.16's formula: 12 bits, 1 V, 50 Ω, 40 dB of gain, mean |Y| = 200.
    void adcModelGivesTheWorkedValues()
    {
        const double fullScale = fullScaleDbm(AdcModel{12, 1, 50}, 40);
        VERIFY_NEAR(fullScale, -26.99, 0.005);
        Scene scene(4096);
        std::ranges::fill(scene.samples, Sample(200.0F / 2048, -200.0F / 2048));
        VERIFY_NEAR(scene.measure({}, {{fullScale}, RssiMethod::AbsoluteMean}).rssi(), -42.22, 0.01);
        QVERIFY(failureOf([] { fullScaleDbm(AdcModel{12, 0, 50}, 0); }) == NoticeCode::BadAdc);
    }

    void runningStatisticsFollowTheRecursion()
    {
        RunningStatistics statistics(0.25);
        for (const double value : {4, 8, 0})
            statistics.add(value);
        // μ: 4, 5, 3.75. Mean square: 16, 28, 21.
        VERIFY_NEAR(statistics.mean(), 3.75, 1e-12);
        VERIFY_NEAR(statistics.deviation(), std::sqrt(21 - 3.75 * 3.75), 1e-12);
        for (const double alpha : {1.0 / 16, 0.5, 1.0}) {
            VERIFY_NEAR(Scene(500'000).tone(-30, 1e3).measure({}, {.alpha = alpha}).runningRssi.mean, -30,
                        0.02);
        }
        for (const double alpha : {0.0, 0.3, 17.0 / 16})
            QVERIFY(failureOf([=] { RunningStatistics{alpha}.add(1); }) == NoticeCode::BadAlpha);
    }

    void reportCodesAreClamped()
    {
        QCOMPARE(rssiReportCode(-130), 0x00);
        QCOMPARE(rssiReportCode(-100), 23);
        QCOMPARE(rssiReportCode(-20), 0x53);
        QCOMPARE(burstRssiReportCode(-20), 0x67);
        QCOMPARE(burstRssiReportCode(-2), 0x67);
        QCOMPARE(cinrReportCode(-15), 0x00);
        QCOMPARE(cinrReportCode(0), 10);
        QCOMPARE(cinrReportCode(60), 0x3F);
        const Scene scene = Scene(100'000).tone(-30, 1e3);
        QVERIFY(!scene.measure().runningRssi.code);
        QVERIFY(scene.measure({}, {{-50}}).runningRssi.code == 123 - 80);
    }

    void channelRejectsANeighbour50DbStronger_data()
    {
        QTest::addColumn<double>("widthHz");
        QTest::addColumn<bool>("neighbourIsTone");
        for (const double widthHz : {2e3, 25e3, 200e3})
            for (const bool isTone : {false, true})
                QTest::addRow("%g Hz, %s", widthHz, isTone ? "tone" : "modulated") << widthHz << isTone;
    }

    void channelRejectsANeighbour50DbStronger()
    {
        QFETCH(double, widthHz);
        QFETCH(bool, neighbourIsTone);
        constexpr Index length = 1 << 20;
        constexpr double offsetHz = -110e3;
        Scene scene(length);
        scene.tone(-60, offsetHz + 0.3 * widthHz);
        // It fills nine tenths of the next channel.
        scene.add(neighbourIsTone ? sim::carrier(length)
                                  : sim::flatBand(length, 0.9 * widthHz / Scene::rateHz, scene.random),
                  -10, offsetHz + widthHz);
        const Readout readout = scene.measure({.channel = Band::around(offsetHz, widthHz)});
        VERIFY_NEAR(readout.rssi(), -60, 0.02);
        VERIFY_NEAR(readout.analysis->adjacent.upperDb, 50, 0.5);
        QVERIFY(readout.warnings.empty());
        const Readout coarse =
            scene.measure({.channel = Band::around(offsetHz, widthHz), .welch = {.fftSize = 64}});
        VERIFY_NEAR(coarse.rssi(), -60, 0.02);
        QVERIFY(contains(coarse.warnings, NoticeCode::CoarseResolution));
    }

    void channelHoldsItsShareOfWhiteNoise()
    {
        const Scene scene = Scene(1 << 22).noise(-30);
        VERIFY_NEAR(scene.measure({.channel = Band::around(200e3, 100e3)}).rssi(), -40, 0.03);
        VERIFY_NEAR(scene.measure({.channel = Band{0, 500e3}}).rssi(), -33.01, 0.03);
    }

    void impossibleSettingsAreRefused()
    {
        const Scene scene = Scene(10'000).noise(-30);
        const std::vector<std::pair<AnalysisSettings, NoticeCode>> cases{
            {{.selection = TimeSpan{1, 2}}, NoticeCode::EmptySelection},
            {{.channel = Band::around(600e3, 10e3)}, NoticeCode::BadChannel},
            {{.channel = Band::around(0, 1)}, NoticeCode::ChannelTooNarrow},
            {{.welch = {.fftSize = 7}}, NoticeCode::BadFftSize},
            {{.welch = {.overlap = 1}}, NoticeCode::BadOverlap},
            {{.gapSeconds = -1}, NoticeCode::BadGap}};
        for (const auto& refused : cases)
            QVERIFY(failureOf([&] { scene.measure(refused.first); }) == refused.second);
    }
};

const Suite<RssiTest> rssiSuite("rssi");

} // namespace fadescope::test

#include "rssi_test.moc"
