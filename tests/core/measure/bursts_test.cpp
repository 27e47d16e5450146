#include "core/measure/bursts/box_power.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class BurstsTest : public QObject {
    Q_OBJECT

    enum class Modulation { Carrier, Ofdm, Qpsk, Fsk };

    static sim::Waveform waveformOf(Modulation modulation, Index length, sim::Random& random)
    {
        switch (modulation) {
        case Modulation::Carrier:
            return sim::carrier(length);
        case Modulation::Ofdm:
            return sim::flatBand(length, 0.2, random);
        case Modulation::Qpsk:
            return sim::shapedQpsk(length, 10, 0.35, random);
        case Modulation::Fsk:
            break;
        }
        return sim::binaryFsk(length, 50, 0.02, random);
    }

private slots:
    void levelAndEdgesAreRight_data()
    {
        QTest::addColumn<Modulation>("modulation");
        QTest::addColumn<int>("length");
        QTest::addColumn<double>("levelDbfs");
        for (const Modulation modulation :
             {Modulation::Carrier, Modulation::Ofdm, Modulation::Qpsk, Modulation::Fsk})
            for (const int length : {5'000, 80'000})
                for (const double levelDbfs : {-50, -30, -5})
                    QTest::addRow("kind %d, %d samples, %g dBFS", toInt(modulation), length, levelDbfs)
                        << modulation << length << levelDbfs;
    }

    void levelAndEdgesAreRight()
    {
        QFETCH(Modulation, modulation);
        QFETCH(int, length);
        QFETCH(double, levelDbfs);
        Scene scene(400'000);
        const sim::Waveform signal = waveformOf(modulation, length, scene.random);
        const auto bursts =
            scene.noise(-60).add(signal, levelDbfs, -170e3, 123'456).measure().analysis->bursts;
        QCOMPARE(bursts.size(), 1);
        const double noiseDbfs = -120 + toDb(bursts[0].band.widthHz());
        VERIFY_NEAR(toDb(bursts[0].power), sumDb(levelDbfs + meanPowerDb(signal), noiseDbfs), 0.2);
        VERIFY_NEAR(bursts[0].cinrDb(), levelDbfs - noiseDbfs, 1);
        VERIFY_NEAR(bursts[0].span.startSeconds, 0.123456, 2e-4);
        VERIFY_NEAR(bursts[0].span.durationSeconds(), length / Scene::rateHz, 3e-4);
        VERIFY_NEAR(bursts[0].band.centerHz(), -170e3, 5e3);
    }

    void aFadingCarrierNearbyStaysOutOfTheBand()
    {
        Scene scene(3'000'000);
        scene.noise(-60).add(sim::rayleighGain(3'000'000, 2e-5, scene.random), -60, -50e3);
        for (Index burst = 0; burst < 20; ++burst)
            scene.add(sim::flatBand(40'000, 0.2, scene.random), -46, 240e3, 50'000 + 140'000 * burst);
        std::vector<Burst> bursts = scene.measure().analysis->bursts;
        std::erase_if(bursts, [](const Burst& burst) { return !burst.band.contains(240e3); });
        QCOMPARE(bursts.size(), 20);
        for (const Burst& burst : bursts)
            VERIFY_NEAR(burst.band.widthHz(), 198e3, 5e3);
    }

    void noiseHasNone()
    {
        for (unsigned seed = 0; seed < 8; ++seed)
            QVERIFY(Scene(Index{10'000} << seed, seed).noise(-30).measure().analysis->bursts.empty());
    }

    void steadySignalsAreNone()
    {
        constexpr Index length = 1 << 20;
        Scene scene(length);
        scene.noise(-50)
            .tone(-10, 0)
            .tone(-20, 200e3)
            .add(sim::flatBand(length, 0.1, scene.random), -25, -300e3);
        QVERIFY(scene.measure().analysis->bursts.empty());
        const auto bursts = scene.add(sim::flatBand(30'000, 0.05, scene.random), -35, 350e3, 500'000)
                                .measure()
                                .analysis->bursts;
        QCOMPARE(bursts.size(), 1);
        VERIFY_NEAR(toDb(bursts[0].power), -35, 0.2);
    }

    void burstsAtTheSameTimeStayApart()
    {
        Scene scene(500'000);
        scene.noise(-60).add(sim::flatBand(100'000, 0.1, scene.random), -20, 200e3, 100'000);
        scene.add(sim::flatBand(100'000, 0.05, scene.random), -45, -150e3, 150'000);
        const auto bursts = scene.measure().analysis->bursts;
        QCOMPARE(bursts.size(), 2);
        VERIFY_NEAR(toDb(bursts[0].power), -20, 0.2);
        VERIFY_NEAR(bursts[0].band.widthHz(), 100e3, 8e3);
        VERIFY_NEAR(toDb(bursts[1].power), -45, 0.2);
        VERIFY_NEAR(bursts[1].band.centerHz(), -150e3, 2e3);

        const auto inChannel = scene.measure({.channel = Band::around(-150e3, 100e3)}).analysis->bursts;
        QCOMPARE(inChannel.size(), 1);
        VERIFY_NEAR(toDb(inChannel[0].power), -45, 0.2);
        VERIFY_NEAR(inChannel[0].band.centerHz(), -150e3, 2e3);
    }

    void sidelobesOfUnshapedBurstsAreNone()
    {
        for (const auto& [length, samplesPerSymbol, levelDbfs] :
             {std::tuple(5000, 2, -40), std::tuple(5000, 4, -40), std::tuple(8000, 4, -30),
              std::tuple(400, 2, -30), std::tuple(400, 10, -40)}) {
            constexpr Index count = 60;
            Scene scene(count * 4 * length);
            scene.noise(-50);
            for (Index burst = 0; burst < count; ++burst)
                scene.add(sim::rectangularQpsk(length, samplesPerSymbol, scene.random), levelDbfs, 143e3,
                          (4 * burst + 1) * length);
            // Noise distorts a few of the faintest lobes past recognition.
            VERIFY_NEAR(toDouble(scene.measure().analysis->bursts.size()), count + 1, 1);
        }
    }

    void weakNeighbourWithTheSameTimingIsKept()
    {
        for (const double belowDb : {10, 15, 20}) {
            Scene scene(300'000);
            scene.noise(-60).add(sim::flatBand(50'000, 0.1, scene.random), -20, 0, 100'000);
            scene.add(sim::flatBand(50'000, 0.1, scene.random), -20 - belowDb, 150e3, 100'000);
            QCOMPARE(scene.measure().analysis->bursts.size(), 2);
        }
    }

    void floorIsFoundWhenBurstsFillNineTenths()
    {
        Scene scene(1'000'000);
        scene.noise(-50);
        for (Index burst = 0; burst < 20; ++burst)
            scene.add(sim::flatBand(45'000, 0.5, scene.random), -33, 0, 2'500 + 50'000 * burst);
        const auto bursts = scene.measure().analysis->bursts;
        QCOMPARE(bursts.size(), 20);
        for (const Burst& burst : bursts) {
            VERIFY_NEAR(burst.cinrDb(), 20, 1);
        }
    }

    void floorMaySlope()
    {
        // y[n] = x[n] + 0.7j·x[n−1] has the gain 1.49 + 1.4·sin ω: 15 dB from one side to the other.
        Scene scene = Scene(1'000'000).noise(-50);
        for (Index at = std::ssize(scene.samples) - 1; at > 0; --at)
            scene.samples[at] += Sample(0, 0.7F) * scene.samples[at - 1];
        scene.add(sim::flatBand(50'000, 0.04, scene.random), -40, 250e3, 200'000);
        scene.add(sim::flatBand(50'000, 0.04, scene.random), -40, -250e3, 600'000);
        const auto bursts = scene.measure().analysis->bursts;
        QCOMPARE(bursts.size(), 2);
        VERIFY_NEAR(bursts[0].cinrDb(), 10 - toDb(0.04 * 2.89), 1);
        VERIFY_NEAR(bursts[1].cinrDb(), 10 - toDb(0.04 * 0.094), 1);
    }

    void keyedPacketIsOneBurstMeasuredWhileOn()
    {
        Scene scene(600'000);
        scene.noise(-50).add(sim::onOffKeyed(64, 500, scene.random), -20, 40e3, 100'000);
        scene.add(sim::onOffKeyed(64, 500, scene.random), -26, 40e3, 300'000);
        const auto bursts = scene.measure().analysis->bursts;
        QCOMPARE(bursts.size(), 2);
        VERIFY_NEAR(toDb(bursts[0].power), -20, 0.2);
        VERIFY_NEAR(toDb(bursts[1].power), -26, 0.2);
        VERIFY_NEAR(bursts[0].dutyCycle, 0.5, 0.03);

        QCOMPARE(scene.measure({.gapSeconds = 0.2}).analysis->bursts.size(), 1);
        QCOMPARE(std::ssize(scene.measure({.gapSeconds = 1e-4}).analysis->bursts),
                 bursts[0].pulseCount + bursts[1].pulseCount);
    }

    void drawnBoxHoldsWhatIsInside()
    {
        Scene scene(500'000);
        scene.noise(-50).add(sim::flatBand(100'000, 0.1, scene.random), -40, 200e3, 100'000).tone(-5, -100e3);
        const Readout readout = scene.measure();
        const auto box = [&](Range range) {
            return measureBox(*readout.recording->samples, range, Band::around(200e3, 200e3),
                              readout.analysis->floor);
        };
        const double noiseDbfs = -110 + toDb(200e3);
        VERIFY_NEAR(toDb(box({100'000, 200'000}).power), sumDb(-40, noiseDbfs), 0.2);
        VERIFY_NEAR(box({100'000, 200'000}).cinrDb(), -40 - noiseDbfs, 0.5);
        VERIFY_NEAR(toDb(box({100'000, 300'000}).power), sumDb(-43.01, noiseDbfs), 0.2);
        VERIFY_NEAR(toDb(box({300'000, 400'000}).power), noiseDbfs, 0.2);
        for (Index first = 210'000; first < 480'000; first += 20'000)
            QVERIFY2(!box({first, first + 20'000}).cinrDb(), "noise has no CINR");
    }

    /// Recordings this long are screened with the spectrum before they are searched.
    void longRecordingMissesNone()
    {
        constexpr Index spacing = 1'100'003;
        constexpr Index count = 16;
        Scene scene(count * spacing);
        scene.noise(-40);
        const std::array<std::pair<Index, double>, 4> shapes{
            {{40'000, 0.02}, {20'000, 0.3}, {2'000, 0.2}, {400, 0.8}}};
        for (Index burst = 0; burst < count; ++burst) {
            const auto [length, share] = shapes[burst % shapes.size()];
            scene.add(sim::flatBand(length, share, scene.random), -30 + toDb(share), 50e3,
                      burst * spacing + 520'000);
        }
        const auto recording = scene.recording();
        for (const double overlap : {0.0, 0.5}) {
            const auto bursts = measure(recording, {.welch = {4096, overlap}}).analysis->bursts;
            QCOMPARE(std::ssize(bursts), count);
            for (Index burst = 0; burst < count; ++burst) {
                VERIFY_NEAR(bursts[burst].span.startSeconds,
                            toDouble(burst * spacing + 520'000) / Scene::rateHz, 3e-4);
                VERIFY_NEAR(bursts[burst].cinrDb(), 10, 1);
            }
        }
    }
};

const Suite<BurstsTest> burstsSuite("bursts");

} // namespace fadescope::test

#include "bursts_test.moc"
