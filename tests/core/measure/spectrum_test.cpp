#include "tests/support/scene.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class SpectrumTest : public QObject {
    Q_OBJECT

    static void addEveryWindowAndSize()
    {
        QTest::addColumn<WindowKind>("window");
        QTest::addColumn<int>("size");
        for (const auto& [window, name] : windowNames)
            for (const int size :
                 {16, 64, 256, 512, 1000, 1024, 2048, 4096, 8192, 16384, 32768, 65536, 262144})
                QTest::addRow("%s %d", std::string(name).c_str(), size) << window << size;
    }

    static AnalysisSettings settingsOfRow()
    {
        QFETCH(WindowKind, window);
        QFETCH(int, size);
        return {.welch = {.fftSize = size, .window = window}};
    }

    std::shared_ptr<const Recording> m_noise = Scene(1 << 20).noise(-30).recording();

private slots:
    void toneReadsItsPower_data() { addEveryWindowAndSize(); }

    void toneReadsItsPower()
    {
        QFETCH(int, size);
        const double binHz = Scene::rateHz / size;
        for (const double betweenBins : {0.0, 0.27, 0.5}) {
            const double offsetHz = (std::floor(size / 8.0) + betweenBins) * binHz;
            const Readout readout = Scene(2 * size + 100).tone(0, offsetHz).measure(settingsOfRow());
            VERIFY_NEAR(toDb(readout.analysis->peak.value().power), 0, 0.1);
            VERIFY_NEAR(readout.analysis->peak->offsetHz, offsetHz, 0.05 * binHz);
        }
    }

    void toneShorterThanTheFftReadsItsPower_data() { addEveryWindowAndSize(); }

    void toneShorterThanTheFftReadsItsPower()
    {
        QFETCH(int, size);
        for (const int length : {size - 1, std::max(15, size / 5)}) {
            const Readout readout = Scene(length).tone(0, -123'456).measure(settingsOfRow());
            VERIFY_NEAR(toDb(readout.analysis->peak.value().power), 0, 0.1);
            QVERIFY(contains(readout.warnings, NoticeCode::ShorterThanFft));
        }
    }

    void noiseReadsItsDensity_data() { addEveryWindowAndSize(); }

    void noiseReadsItsDensity()
    {
        const Readout readout = measure(m_noise, settingsOfRow());
        const Spectrum& spectrum = readout.analysis->spectrum;
        VERIFY_NEAR(toDb(readout.analysis->noiseDensity), -90, 0.2);
        VERIFY_NEAR(toDb(spectrum.powerIn(spectrum.wholeBand())), -30, 0.05);
        QVERIFY(readout.analysis->peaks.empty());
    }

    void densityIgnoresSignals()
    {
        Scene scene(1 << 20);
        scene.noise(-50).tone(-10, 300e3).add(sim::flatBand(1 << 20, 0.6, scene.random), -20, -100e3);
        VERIFY_NEAR(toDb(scene.measure().analysis->noiseDensity), -110, 0.2);
    }

    /// Harris, "On the use of windows for harmonic analysis", table 1.
    void resolutionIsTheNoiseBandwidth()
    {
        for (const auto& [window, bins] :
             {std::pair(WindowKind::Rectangular, 1.0), std::pair(WindowKind::Hann, 1.5),
              std::pair(WindowKind::Hamming, 1.36), std::pair(WindowKind::Blackman, 1.73),
              std::pair(WindowKind::BlackmanHarris, 2.0)}) {
            VERIFY_NEAR(noiseBandwidthBins(makeWindow(window, 1024)), bins, 0.01);
        }
    }

    void peakTableTellsTwoTonesApart()
    {
        const auto peaks =
            Scene(200'000).noise(-60).tone(-10, 50'100).tone(-30, 150'100).measure().analysis->peaks;
        QCOMPARE(peaks.size(), 2);
        VERIFY_NEAR(peaks[1].offsetHz - peaks[0].offsetHz, 100e3, 10);
        VERIFY_NEAR(toDb(peaks[1].power / peaks[0].power), -20, 0.1);
    }

    void holdsKeepTheExtremes()
    {
        Scene scene(1 << 17);
        scene.add(sim::carrier(1 << 16), -10, 125e3).add(sim::carrier(1 << 16), -30, 125e3, 1 << 16);
        const Spectrum spectrum = scene.measure({.welch = {1024, 0}}).analysis->spectrum;
        constexpr int bin = 512 + 128;
        VERIFY_NEAR(toDb(spectrum.maxHold[bin]), -10, 0.01);
        VERIFY_NEAR(toDb(spectrum.minHold[bin]), -30, 0.01);
        VERIFY_NEAR(toDb(spectrum.average[bin]), toDb(0.101 / 2), 0.01);
    }

    void measuresAChannelAndItsNeighbours()
    {
        constexpr Index length = 1 << 20;
        Scene scene(length);
        for (const auto& [levelDbfs, offsetHz] :
             {std::pair(-20, 0.0), std::pair(-50, -150e3), std::pair(-35, 150e3)})
            scene.add(sim::flatBand(length, 0.08, scene.random), levelDbfs, offsetHz);
        const auto analysis =
            scene.measure({.channel = Band::around(0, 100e3), .channelSpacingHz = 150e3}).analysis;
        VERIFY_NEAR(toDb(analysis->spectrum.powerIn(analysis->band)), -20, 0.1);
        VERIFY_NEAR(analysis->occupiedBand.value().widthHz(), 0.99 * 80e3, 300);
        VERIFY_NEAR(analysis->adjacent.lowerDb, -30, 0.1);
        VERIFY_NEAR(analysis->adjacent.upperDb, -15, 0.1);
        QVERIFY(!scene.measure({.channel = Band::around(400e3, 100e3)}).analysis->adjacent.upperDb);
    }

    void waterfallReadsTheSameAtAnyZoomAndSize()
    {
        const auto toned = Scene(1 << 20).tone(-20, 125e3).recording();
        for (const Index length : {1 << 20, 1 << 16}) {
            for (const int columns : {200, 1500}) {
                const WaterfallRequest request{{0, length}, {-500e3, 500e3},  columns,
                                               300,         WindowKind::Hann, length};
                const Waterfall noise = renderWaterfall(*m_noise->samples, request, {});
                double sum = 0;
                for (const float levelDb : noise.levelsDb)
                    sum += fromDb(levelDb);
                VERIFY_NEAR(toDb(sum / toDouble(noise.levelsDb.size()) / noise.rbwHz), -90, 0.2);
                VERIFY_NEAR(std::ranges::max(renderWaterfall(*toned->samples, request, {}).levelsDb), -20,
                            0.1);
            }
        }
    }

    void noiseFollowsRayleighAndAToneDoesNot()
    {
        const auto noise = measure(m_noise).analysis;
        for (const double levelDb : {-30.0, -20.0, -10.0, -3.0, 0.0, 5.0}) {
            const double expected = 1 - std::exp(-std::pow(10, levelDb / 10));
            VERIFY_NEAR(rayleighProbability(levelDb), expected, 1e-12);
            VERIFY_NEAR(noise->rayleigh.probabilityAt(levelDb), expected,
                        4 * std::sqrt(expected / (1 << 20)));
        }
        for (const double probability : {0.1, 0.01, 0.001}) {
            VERIFY_NEAR(noise->ccdf.levelDbAt(probability), 10 * std::log10(-std::log(probability)), 0.06);
        }
        const auto tone = Scene(100'000).tone(-20, 1e3).measure().analysis;
        VERIFY_NEAR(tone->rayleigh.probabilityAt(-1), 0, 0);
        VERIFY_NEAR(tone->rayleigh.probabilityAt(1), 1, 0);
    }
};

const Suite<SpectrumTest> spectrumSuite("spectrum");

} // namespace fadescope::test

#include "spectrum_test.moc"
