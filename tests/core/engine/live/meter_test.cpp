#include "tests/support/scene.h"
#include "tests/support/streams.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class MeterTest : public QObject {
    Q_OBJECT

    static Meter meterOf(const std::vector<Piece>& pieces, const MeterSettings& settings = {},
                         std::optional<double> intervalSeconds = {})
    {
        Meter meter(pieces.front(), settings, intervalSeconds);
        feed(meter, std::span(pieces).subspan(1));
        return meter;
    }

    static void feed(Meter& meter, std::span<const Piece> pieces, bool isBehind = false)
    {
        for (const Piece& piece : pieces)
            meter.add(piece, isBehind);
    }

    static Readout finalReadout(Meter meter)
    {
        meter.finish();
        const LiveResult result = meter.result().value();
        return {result.recording, result.analysis, {}};
    }

    /// Three seconds: six bursts of 20 ms, one of 0.9 s, and a keyed packet.
    std::vector<Sample> m_busy;

private slots:
    void initTestCase()
    {
        Scene scene(3'000'000);
        scene.noise(-60);
        for (Index burst = 0; burst < 6; ++burst)
            scene.add(sim::flatBand(20'000, 0.1, scene.random), -30, 250e3, 90'000 + 497'000 * burst);
        scene.add(sim::binaryFsk(900'000, 50, 0.01, scene.random), -35, -300e3, 1'200'000);
        m_busy = scene.add(sim::onOffKeyed(64, 1000, scene.random), -30, -100e3, 750'000).samples;
    }

    void aToneInNoiseReadsTrue_data()
    {
        QTest::addColumn<bool>("hasChannel");
        QTest::newRow("whole band") << false;
        QTest::newRow("channel") << true;
    }

    void aToneInNoiseReadsTrue()
    {
        QFETCH(bool, hasChannel);
        Scene scene(1'000'000);
        scene.noise(-40).tone(-30, 123'456).tone(hasChannel ? -10 : -200, -200e3);
        const auto channel = hasChannel ? std::optional(Band::around(120e3, 50e3)) : std::nullopt;
        const Readout readout =
            finalReadout(meterOf(PieceMaker(777).piecesOf(scene.samples), {{.channel = channel}}));
        const double noiseDbfs = -100 + toDb(readout.analysis->band.widthHz());
        VERIFY_NEAR(readout.rssi(), sumDb(-30, noiseDbfs), 0.02);
        VERIFY_NEAR(readout.cinr().db, -30 - noiseDbfs, 0.3);
        VERIFY_NEAR(toDb(readout.analysis->noiseDensity), -100, 0.2);
        VERIFY_NEAR(toDb(readout.analysis->peak.value().power), -30, 0.1);
        QCOMPARE(readout.analysis->bursts.size(), 0);
        // Every sample is in the sums, and every frame in the spectrum.
        QCOMPARE(readout.analysis->spectrum.frames, (1'000'000 - 4096) / 2048 + 1);
        QVERIFY(hasChannel || readout.analysis->power.count() == 1'000'000);
    }

    void burstsComeOnceAndWhole()
    {
        const auto bursts = finalReadout(meterOf(PieceMaker().piecesOf(m_busy))).analysis->bursts;
        QCOMPARE(bursts.size(), 8);
        Index shortOnes = 0;
        for (const Burst& burst : bursts) {
            if (burst.band.contains(250e3)) {
                VERIFY_NEAR(burst.span.startSeconds, 0.09 + 0.497 * toDouble(shortOnes++), 2e-4);
                VERIFY_NEAR(burst.cinrDb(), 40, 0.5);
            }
            const bool isLong = burst.band.contains(-300e3);
            VERIFY_NEAR(burst.span.durationSeconds(),
                        isLong                 ? 0.9
                        : burst.pulseCount > 1 ? 0.128
                                               : 0.02,
                        0.0021);
            VERIFY_NEAR(toDb(burst.power), isLong ? -35 : -30, 0.25);
        }
        QCOMPARE(shortOnes, 6);
    }

    void aChannelHoldsOnlyItsOwnBursts()
    {
        auto bursts =
            finalReadout(meterOf(PieceMaker().piecesOf(m_busy), {{.channel = Band::around(240e3, 200e3)}}))
                .analysis->bursts;
        // The keyed packet's clicks really reach into the channel.
        std::erase_if(bursts, [](const Burst& burst) { return burst.onSeconds() < 1e-4; });
        QCOMPARE(bursts.size(), 6);
        VERIFY_NEAR(bursts[5].span.startSeconds, 2.575, 3e-4);
        VERIFY_NEAR(bursts[5].band.centerHz(), 250e3, 2e3);
    }

    void theSizeOfThePiecesDoesNotMatter()
    {
        const Readout small = finalReadout(meterOf(PieceMaker(333).piecesOf(m_busy)));
        const Readout large = finalReadout(meterOf(PieceMaker(65536).piecesOf(m_busy)));
        QCOMPARE(small.rssi(), large.rssi());
        QCOMPARE(small.cinr().db, large.cinr().db);
        QCOMPARE(small.analysis->spectrum.average, large.analysis->spectrum.average);
    }

    void aGapIsCountedAndIsNoFade()
    {
        const auto steady = Scene(400'000).noise(-60).tone(-20, 50'321).samples;
        PieceMaker maker;
        Meter meter = meterOf(maker.piecesOf(steady), {.historySeconds = 2, .isWatched = true});
        maker.lose(300'000);
        feed(meter, maker.piecesOf(steady));
        const Readout readout = finalReadout(std::move(meter));
        const Analysis& analysis = *readout.analysis;
        QCOMPARE(readout.recording->info.losses.samples, 300'000);
        QVERIFY(contains(readout.warnings, NoticeCode::SamplesLost));
        QCOMPARE(analysis.gaps, (std::vector<TimeSpan>{{0.4, 0.7}}));
        VERIFY_NEAR(readout.rssi(), -20, 0.01);
        VERIFY_NEAR(readout.runningRssi.mean, -20, 0.01);
        VERIFY_NEAR(readout.cinr().db, 40, 0.3);
        QCOMPARE(analysis.rayleigh.probabilityAt(-3), 0);
        QCOMPARE(analysis.bursts.size(), 0);
        for (const double seconds : {0.39, 0.41, 0.69, 0.71}) {
            const bool isLost = seconds > 0.4 && seconds < 0.7;
            QCOMPARE(analysis.history.slice({seconds, seconds + 0.001}, 100).cells[1].isKnown(), !isLost);
            const int column =
                toInt(seconds / analysis.overview.span.durationSeconds() * analysis.overview.columns);
            QCOMPARE(std::isnan(analysis.overview.at(column, 10)), isLost);
        }
    }

    void theFiguresRollAndTheHoldsStayUntilAReset()
    {
        PieceMaker maker;
        Meter meter = meterOf(maker.piecesOf(Scene(300'000).noise(-70).tone(-10, 125e3).samples),
                              {.averageSeconds = 0.25});
        const auto weak = Scene(300'000).noise(-70).tone(-40, 125e3).samples;
        feed(meter, maker.piecesOf(weak));
        VERIFY_NEAR(toDb(meter.result().value().analysis->power.meanPower()), -40, 0.02);
        VERIFY_NEAR(toDb(std::ranges::max(meter.result().value().analysis->spectrum.maxHold)), -10, 0.1);
        meter.resetStatistics();
        QVERIFY(!meter.result());
        feed(meter, maker.piecesOf(weak));
        VERIFY_NEAR(toDb(std::ranges::max(meter.result().value().analysis->spectrum.maxHold)), -40, 0.1);
    }

    void eachIntervalHasItsOwnSamplesAndBursts()
    {
        Meter meter = meterOf(PieceMaker().piecesOf(m_busy), {}, 0.7);
        std::vector<LiveResult> intervals = meter.takeIntervals();
        QVERIFY(intervals.size() >= 3);
        meter.finish();
        std::ranges::copy(meter.takeIntervals(), std::back_inserter(intervals));
        QCOMPARE(intervals.size(), 5);
        const std::array<std::size_t, 5> burstsEnded{2, 2, 2, 1, 0};
        for (Index at = 0; at < 5; ++at) {
            const Analysis& analysis = *intervals[at].analysis;
            const Range range = Range{0, std::ssize(m_busy)}.piece(at, 700'000);
            QCOMPARE(analysis.range, range);
            VERIFY_NEAR(toDb(analysis.power.meanPower()),
                        meanPowerDb(std::span(m_busy).subspan(range.begin, range.size())), 0.001);
            // The long one ends on the border of the third and the fourth.
            const auto shortOnes = std::ranges::count_if(
                analysis.bursts, [](const Burst& burst) { return burst.onSeconds() < 0.5; });
            QCOMPARE(shortOnes, burstsEnded[at]);
        }
        QCOMPARE(isoTextOf(intervals[1].time.value()), "2026-01-01T00:00:00.700Z");
    }

    void aSearchThatIsLeftOutIsSaid()
    {
        const std::vector<Piece> pieces = PieceMaker().piecesOf(m_busy);
        Meter meter(pieces.front(), {}, std::nullopt);
        feed(meter, std::span(pieces).subspan(1), true);
        const Readout readout = finalReadout(std::move(meter));
        QVERIFY(contains(readout.warnings, NoticeCode::BurstSearchSkipped));
        VERIFY_NEAR(readout.rssi(), meanPowerDb(m_busy), 0.001);
    }

    void theEndOfABurstGivesTheNextIntervalNoCinr()
    {
        Scene scene(3'000'000);
        scene.noise(-50).add(sim::carrier(1'000'100), -20, 100e3, 1'000'000);
        Meter meter = meterOf(PieceMaker().piecesOf(scene.samples), {}, 1);
        meter.finish();
        const LiveResult last = meter.takeIntervals().back();
        QCOMPARE(last.analysis->bursts.size(), 1);
        QVERIFY(!last.analysis->cinr.burst.db);
    }

    void aNarrowChannelDoesNotHoldUpTheIntervals()
    {
        const auto second = Scene(1'000'000).noise(-50).samples;
        PieceMaker maker;
        Meter meter = meterOf(maker.piecesOf(second), {{.channel = Band::around(100e3, 200)}}, 1);
        for (int count = 0; count < 5; ++count)
            feed(meter, maker.piecesOf(second));
        QVERIFY(meter.takeIntervals().size() >= 2);
    }

    void theFloorFollowsTheNoiseUp()
    {
        const auto secondAt = [](double noiseDbfs) {
            Scene scene(1'000'000);
            return scene.noise(noiseDbfs)
                .add(sim::flatBand(10'000, 0.1, scene.random), -20, 200e3, 500'000)
                .samples;
        };
        const auto quiet = secondAt(-50);
        const auto loud = secondAt(-40);
        PieceMaker maker;
        Meter meter = meterOf(maker.piecesOf(quiet));
        for (int second = 1; second < 20; ++second)
            feed(meter, maker.piecesOf(second < 10 ? quiet : loud));
        std::vector<Burst> bursts = finalReadout(std::move(meter)).analysis->bursts;
        std::erase_if(bursts, [](const Burst& burst) { return burst.span.startSeconds < 13; });
        QCOMPARE(bursts.size(), 7);
        for (const Burst& burst : bursts)
            VERIFY_NEAR(burst.cinrDb(), 30, 0.6);
    }

    void aCarrierThatComesAndStaysIsNoBurst()
    {
        const auto quiet = Scene(1'000'000).noise(-50).samples;
        const auto loud = Scene(1'000'000, 2).noise(-50).tone(-30, 200e3).samples;
        PieceMaker maker;
        Meter meter = meterOf(maker.piecesOf(quiet), {.averageSeconds = 1});
        for (int second = 0; second < 45; ++second)
            feed(meter, maker.piecesOf(loud));
        const Readout readout = finalReadout(std::move(meter));
        QCOMPARE(readout.analysis->bursts.size(), 0);
        VERIFY_NEAR(readout.cinr().db, 20, 0.3);
    }
};

const Suite<MeterTest> meterSuite("meter");

} // namespace fadescope::test

#include "meter_test.moc"
