#include "tests/support/scene.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class CinrTest : public QObject {
    Q_OBJECT

    static constexpr Index length = 1 << 19;

    /// QPSK on `used` subcarriers, with a cyclic prefix and unit power.
    static sim::Waveform ofdm(int used, int size, int prefix, sim::Random& random)
    {
        Fft inverse(size, FftDirection::Inverse);
        sim::Waveform signal;
        while (std::ssize(signal) < length) {
            for (int carrier = -used / 2; carrier < used / 2; ++carrier)
                inverse.input()[(carrier + size) % size] =
                    Sample(random() % 2 == 0 ? 1 : -1, random() % 2 == 0 ? 1 : -1) /
                    std::sqrt(toFloat(2 * used));
            const std::span<const Sample> symbol = inverse.run();
            signal.insert(signal.end(), symbol.end() - prefix, symbol.end());
            signal.insert(signal.end(), symbol.begin(), symbol.end());
        }
        return signal;
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<double>("cinrDb");
        for (const double cinrDb : {0, 3, 10, 20, 30})
            QTest::addRow("%g dB", cinrDb) << cinrDb;
    }

    void carrierByBothMethods()
    {
        QFETCH_GLOBAL(double, cinrDb);
        const Readout readout = Scene(length).noise(-40).tone(-40 + cinrDb, 123'456).measure();
        VERIFY_NEAR(readout.analysis->cinr.moments.db, cinrDb, 0.5);
        VERIFY_NEAR(readout.analysis->cinr.spectral.db, cinrDb, 0.5);
        VERIFY_NEAR(readout.cinr().db, cinrDb, 0.5);
    }

    void constantEnvelopeThatFillsTheBand()
    {
        QFETCH_GLOBAL(double, cinrDb);
        Scene scene(length);
        scene.noise(-40).add(sim::rectangularQpsk(length, 1, scene.random), -40 + cinrDb, 1e3);
        const Readout readout = scene.measure();
        QVERIFY(readout.cinr().method == CinrMethod::Moments);
        VERIFY_NEAR(readout.cinr().db, cinrDb, 0.5);
        QVERIFY(!readout.analysis->cinr.spectral.db);
    }

    void noiseLikeSignalInItsOwnBand()
    {
        QFETCH_GLOBAL(double, cinrDb);
        for (const double share : {0.02, 0.25, 0.7}) {
            Scene scene(length);
            scene.noise(-40).add(sim::flatBand(length, share, scene.random), -40 + toDb(share) + cinrDb,
                                 60e3);
            const Readout readout = scene.measure();
            QVERIFY(readout.cinr().method == CinrMethod::Spectral);
            VERIFY_NEAR(readout.cinr().db, cinrDb, 0.5);
            QVERIFY(!readout.analysis->cinr.moments.db);
            QVERIFY(readout.analysis->bursts.empty());
        }
    }

    /// Its sidelobes lie over the floor, and the steps between its symbols click across the band.
    void unshapedOfdmIsSteadyAndKeepsItsCinr()
    {
        QFETCH_GLOBAL(double, cinrDb);
        for (const auto& [used, size, prefix] : {std::tuple(128, 256, 32), std::tuple(600, 1024, 72),
                                                 std::tuple(52, 128, 32), std::tuple(192, 256, 32)}) {
            Scene scene(length);
            const double share = toDouble(used) / size;
            scene.noise(-50).add(ofdm(used, size, prefix, scene.random), -50 + toDb(share) + cinrDb, 50e3);
            const Readout readout = scene.measure();
            // At 30 dB the noise is as little as an eighth of the floor that it is taken from.
            const double toleranceDb = cinrDb > 20 ? 1 : 0.5;
            VERIFY_NEAR(readout.cinr().db, cinrDb, toleranceDb);
            VERIFY_NEAR(toDb(readout.analysis->noiseDensity), -110, toleranceDb);
            QCOMPARE(readout.analysis->bursts.size(), 0);
        }
    }

    void channelBesideAStrongNeighbour()
    {
        QFETCH_GLOBAL(double, cinrDb);
        Scene scene(length);
        scene.noise(-60).add(sim::shapedQpsk(length, 16, 0.35, scene.random), -70 + cinrDb, -200e3);
        scene.add(sim::flatBand(length, 0.09, scene.random), -15, -90e3);
        VERIFY_NEAR(scene.measure({.channel = Band::around(-200e3, 100e3)}).cinr().db, cinrDb, 0.5);
    }

    void burstInItsOwnBand()
    {
        QFETCH_GLOBAL(double, cinrDb);
        for (const double share : {0.1, 0.5}) {
            Scene scene(length);
            scene.noise(-40).add(sim::flatBand(60'000, share, scene.random), -40 + toDb(share) + cinrDb,
                                 150e3, 200'000);
            const Readout readout = scene.measure();
            QCOMPARE(readout.analysis->bursts.size(), 1);
            VERIFY_NEAR(readout.analysis->bursts[0].cinrDb(), cinrDb, 1);
            QVERIFY(readout.cinr().method == CinrMethod::Burst);
            VERIFY_NEAR(readout.cinr().db, cinrDb, 1);
        }
    }

    /// Long recordings take a quicker path to their moments, which has to hold at any level too.
    void momentsHoldInALongRecording()
    {
        QFETCH_GLOBAL(double, cinrDb);
        const double noiseDbfs = 10 * cinrDb - 180;
        const Readout readout = Scene(4'200'001).noise(noiseDbfs).tone(noiseDbfs + cinrDb, 1e4).measure();
        VERIFY_NEAR(readout.rssi(), sumDb(noiseDbfs, noiseDbfs + cinrDb), 0.02);
        VERIFY_NEAR(readout.analysis->cinr.moments.db, cinrDb, 0.5);
    }

    void noiseAloneIsNotMeasurable()
    {
        QFETCH_GLOBAL(double, cinrDb);
        for (const Index samples : {300, 20'000, 400'000}) {
            const CinrEstimates cinr =
                Scene(samples, unsigned(cinrDb)).noise(-cinrDb).measure().analysis->cinr;
            QVERIFY(!cinr.burst.db && !cinr.spectral.db && !cinr.moments.db);
        }
    }
};

const Suite<CinrTest> cinrSuite("cinr");

} // namespace fadescope::test

#include "cinr_test.moc"
