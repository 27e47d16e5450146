#include "core/cells/lte/broadcast_code.h"
#include "tests/support/air.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

namespace fadescope::test {

using cells::lte::Duplex;
using cells::lte::Prefix;

class LteTest : public QObject {
    Q_OBJECT

    static void checkLevels(const Air& air, double rsrpToleranceDb)
    {
        const CellReport report = air.measure();
        QCOMPARE(numbersOf(report), std::vector{air.network.cells.front().number});
        const MeasuredCell& cell = report.cells.front();
        VERIFY_NEAR(cell.levels.ownDbfs, air.ownDbfs(), rsrpToleranceDb);
        VERIFY_NEAR(cell.levels.sinrDb, *air.snrDb, 1);
        VERIFY_NEAR(cell.offsetHz, air.offsetHz, 100);
        // At full load, a block has twelve carriers of signal and twelve of noise.
        if (air.network.load == 1)
            VERIFY_NEAR(cell.levels.rsrqDb, -toDb(12 * (1 + fromDb(-*air.snrDb))), rsrpToleranceDb);
    }

private slots:
    void goldSequencesStartAsTheStandardHasThem()
    {
        for (const auto& [seed, word] :
             {std::pair(0U, 0x021A127AU), {1U, 0x02830374U}, {8193U, 0x46BB3B4BU}}) {
            unsigned bits = 0;
            for (const float sign : cells::lte::goldSigns(seed, 32))
                bits = bits << 1 | (sign < 0 ? 1 : 0);
            QCOMPARE(bits, word);
        }
    }

    void theSimulatedCellHasItsPower()
    {
        // All 600 carriers but for the few that lie empty beside the synchronisation signals.
        const Air full{.rateHz = 15.36e6, .seconds = 0.02, .network = {.load = 1}};
        VERIFY_NEAR(meanPowerDb(full.samples()), Air::levelDbfs, 0.03);
        // Of 84000 elements a frame: 4000 reference signals, 248 for synchronisation and 240 of the
        // broadcast.
        const Air idle{.rateHz = 15.36e6, .seconds = 0.02, .network = {.load = 0}};
        VERIFY_NEAR(meanPowerDb(idle.samples()), Air::levelDbfs + toDb(4488 / 84000.0), 0.05);
    }

    void levelsHoldOverTheRangeOfSinr()
    {
        for (unsigned seed = 0; const double snrDb : {-6, 0, 5, 10, 15, 20, 25}) {
            for (const double rateHz : {1.92e6, 7.68e6}) {
                ++seed;
                checkLevels({.rateHz = rateHz,
                             .offsetHz = 7e3 * seed - 50e3,
                             .network = {{{toInt(seed * 35)}}, 1},
                             .snrDb = snrDb,
                             .seed = seed},
                            snrDb < 0 ? 1 : 0.3);
            }
        }
    }

    void rsrqShowsTheLoad()
    {
        for (const auto& [load, ports, rsrqDb] :
             {std::tuple(0.0, 1, -3.01), {1.0, 1, -10.79}, {0.0, 2, -6.02}}) {
            const CellReport report =
                Air{.rateHz = 15.36e6, .seconds = 0.02, .network = {.load = load, .ports = ports}}.measure();
            QCOMPARE(numbersOf(report), std::vector{1});
            // The broadcast channel adds 0.05 dB to an idle cell's RSSI.
            VERIFY_NEAR(report.cells.front().levels.rsrqDb, rsrqDb, 0.08);
        }
    }

    void aStrongEchoIsNoNoise()
    {
        for (const double rateHz : {1.92e6, 2.048e6, 15.36e6}) {
            const Air air{.rateHz = rateHz, .network = {.load = 1}, .snrDb = 25, .echoDb = -1};
            const MeasuredCell cell = air.measure().cells.at(0);
            const double gainDb = air.echoGainDb(cell.resourceBlocks * 90e3 + 7.5e3);
            VERIFY_NEAR(cell.levels.ownDbfs, air.ownDbfs() + gainDb, 0.3);
            VERIFY_NEAR(cell.levels.sinrDb, 25 + gainDb, 1);
            // Two paths: τ·√p/(1 + p).
            VERIFY_NEAR(cell.delays.value().rmsSpreadSeconds, 2e-6 * fromDb(-0.5) / (1 + fromDb(-1)),
                        0.08e-6);
        }
    }

    void everyKindOfFrameIsDecoded()
    {
        unsigned seed = 0;
        for (const Duplex duplex : {Duplex::Fdd, Duplex::Tdd}) {
            for (const Prefix prefix : {Prefix::Normal, Prefix::Extended}) {
                for (const int ports : {1, 2, 4}) {
                    const int blocks = cells::lte::bandwidthsInBlocks.at(++seed % 6);
                    const Air air{.network = {{{toInt(seed * 41)}}, 0.5, 0, blocks, duplex, prefix, ports},
                                  .snrDb = 8,
                                  .seed = seed};
                    const CellReport report = air.measure();
                    QCOMPARE(numbersOf(report), std::vector{toInt(seed * 41)});
                    const cells::lte::Cell& cell = *report.cells.front().identity.asLte();
                    QVERIFY(cell.duplex == duplex && cell.prefix == prefix && cell.mib);
                    QCOMPARE(cell.mib->ports, ports);
                    QCOMPARE(cell.mib->resourceBlocks, blocks);
                    QCOMPARE(cell.mib->frameNumber, 0);
                    VERIFY_NEAR(report.cells.front().levels.ownDbfs, air.ownDbfs(), 0.3);
                    VERIFY_NEAR(report.cells.front().levels.sinrDb, 8, 1);
                }
            }
        }
    }

    void anyRateAndAPoorCrystal()
    {
        for (const auto& [rateHz, offsetHz] :
             {std::pair(1.92e6, 100e3), {2.048e6, -100e3}, {2.5e6, 61e3}, {10e6, -83e3}}) {
            const Air air{.rateHz = rateHz,
                          .seconds = 0.4,
                          .offsetHz = offsetHz,
                          .network = {.load = 1, .clockError = offsetHz / 750e6},
                          .snrDb = 25};
            std::vector<Sample> samples = air.samples();
            for (Sample& sample : samples)
                sample += Sample(0.2F, -0.1F);
            const MeasuredCell cell = cellsIn(std::move(samples), rateHz).cells.at(0);
            VERIFY_NEAR(cell.levels.ownDbfs, air.ownDbfs(), 0.1);
            VERIFY_NEAR(cell.levels.sinrDb, 25, 0.7);
            VERIFY_NEAR(cell.frequencyErrorHz, offsetHz, 10);
            VERIFY_NEAR(cell.clockError, air.network.clockError, 1e-6);
        }
    }

    void carriersOffTheCentreAreFound()
    {
        Air air{.rateHz = 12e6,
                .seconds = 0.03,
                .offsetHz = -2.91e6,
                .network = {.cells = {{77}}, .resourceBlocks = 25},
                .snrDb = 12};
        std::vector<Sample> samples = air.samples();
        const std::vector<Sample> other = Air{
            .rateHz = 12e6,
            .seconds = 0.03,
            .offsetHz = 3.49e6,
            .network = {.cells = {{77, -3}},
                        .resourceBlocks = 15}}.samples();
        std::ranges::transform(samples, other, samples.begin(), std::plus());
        const CellReport report = cellsIn(samples, air.rateHz);
        QCOMPARE(numbersOf(report), (std::vector{77, 77}));
        VERIFY_NEAR(report.cells[0].offsetHz, -2.91e6, 50);
        VERIFY_NEAR(report.cells[0].frequencyErrorHz, -10e3, 50);
        VERIFY_NEAR(report.cells[0].levels.ownDbfs, air.ownDbfs(), 0.2);
        QCOMPARE(report.cells[1].resourceBlocks, 15);
        const CellReport chosen =
            CellAnalyzer({{.channel = Band::around(3.5e6, 3e6)}}).run(recordingOf(samples, air.rateHz));
        QCOMPARE(chosen.cells.size(), 1);
        VERIFY_NEAR(chosen.cells[0].frequencyErrorHz, -10e3, 50);
    }

    void aWeakCellIsFoundUnderAStrongOne()
    {
        unsigned seed = 0;
        for (const Duplex duplex : {Duplex::Fdd, Duplex::Tdd}) {
            for (const double load : {0.0, 1.0}) {
                // On the same carriers, on those of the second port, beside them, and at another time.
                for (const sim::SimulatedCell weak :
                     {sim::SimulatedCell{106, -10}, {103, -10, 1e-6}, {101, -10}, {400, -10, 1.2345e-3}}) {
                    const Air air{
                        .network = {.cells = {{100}, weak}, .load = load, .duplex = duplex, .ports = 2},
                        .snrDb = 20,
                        .seed = ++seed};
                    const CellReport report = air.measure();
                    QCOMPARE(numbersOf(report), (std::vector{100, weak.number}));
                    VERIFY_NEAR(report.cells[0].levels.ownDbfs, air.ownDbfs(), 0.3);
                    VERIFY_NEAR(report.cells[1].levels.ownDbfs, air.ownDbfs() - 10,
                                weak.number % 3 == 1 && weak.number < 200 ? 0.3 : 1);
                    if (weak.number == 106) {
                        VERIFY_NEAR(report.cells[0].levels.sinrDb, -sumDb(-10, -20), 0.5);
                        VERIFY_NEAR(report.cells[1].levels.sinrDb, -10 - sumDb(0, -20), 0.5);
                    }
                }
            }
        }
    }

    void equalCellsShareThePrimarySignal()
    {
        // Its phase is then neither's, and says little of the frequency.
        for (unsigned seed = 1; seed <= 12; ++seed) {
            const Air air{.seconds = 0.04,
                          .offsetHz = 3e3 * seed,
                          .network = {.cells = {{10}, {16, -1.5}},
                                      .duplex = Duplex(seed % 2),
                                      .prefix = Prefix(seed / 2 % 2)},
                          .snrDb = 20,
                          .seed = seed};
            const CellReport report = air.measure();
            QCOMPARE(numbersOf(report), (std::vector{10, 16}));
            VERIFY_NEAR(report.cells[1].levels.ownDbfs, air.ownDbfs() - 1.5, 0.3);
            VERIFY_NEAR(report.cells[1].offsetHz, air.offsetHz, 100);
        }
    }

    void trafficInSomeSymbolsIsNoSignal()
    {
        // Another cell's control channel fills the first symbol of each subframe, 20 dB over the rest.
        const Air air{
            .rateHz = 7.68e6, .network = {.cells = {{5}}, .load = 0}, .snrDb = 5, .frameStartSeconds = 0};
        Scene scene(Index(air.seconds * air.rateHz), 9);
        scene.noise(air.ownDbfs() + 15 + toDb(512));
        std::vector<Sample> samples = air.samples();
        for (std::size_t at = 0; at < samples.size(); ++at)
            samples[at] += at % 7680 < 552 ? scene.samples[at] : Sample();
        const MeasuredCell cell = cellsIn(samples, air.rateHz).cells.at(0);
        VERIFY_NEAR(cell.levels.ownDbfs, air.ownDbfs(), 0.5);
        VERIFY_NEAR(cell.levels.sinrDb, -sumDb(-5, 15 - toDb(4)), 0.7);
    }

    void subframesOfABroadcastServiceAreLeftOut()
    {
        // An MBSFN subframe has the cell's reference signals only in its first symbol.
        const Air air{.network = {.load = 1}, .frameStartSeconds = 0};
        Scene scene(Index(air.seconds * air.rateHz));
        scene.samples = air.samples();
        for (std::size_t at = 0; at < scene.samples.size(); ++at)
            if (const std::size_t subframe = at / 1920 % 10;
                (subframe == 2 || subframe == 7) && at % 1920 >= 275)
                scene.samples[at] = 0;
        scene.noise(air.ownDbfs() - 20 + toDb(128));
        const MeasuredCell cell = cellsIn(scene.samples, air.rateHz).cells.at(0);
        QCOMPARE(cell.identity.asLte()->subframes.to_string(), "1101111011");
        VERIFY_NEAR(cell.levels.ownDbfs, air.ownDbfs(), 0.1);
        VERIFY_NEAR(cell.levels.sinrDb, 20, 0.5);
    }

    void aCellWithNoMibIsMeasured()
    {
        const Air air{.network = {.cells = {{9}}, .load = 0}, .snrDb = 15, .frameStartSeconds = 0};
        std::vector<Sample> samples = air.samples();
        // It jams the three symbols of the broadcast channel that have no reference signals.
        const std::vector<Sample> jammer = Scene(std::ssize(samples), 5).noise(15).samples;
        for (std::size_t at = 0; at < samples.size(); ++at)
            samples[at] += at % 19200 >= 1100 && at % 19200 < 1500 ? jammer[at] : Sample();
        const CellReport report = cellsIn(samples, air.rateHz);
        QCOMPARE(numbersOf(report), std::vector{9});
        QVERIFY(!report.cells.front().identity.asLte()->mib && contains(report.warnings, NoticeCode::NoMib));
        VERIFY_NEAR(report.cells.front().levels.ownDbfs, air.ownDbfs(), 0.3);
    }

    void blocksShowWhereTheInterferenceIs()
    {
        const Air air{.rateHz = 7.68e6, .network = {.load = 1}, .snrDb = 20};
        Scene scene(Index(air.seconds * air.rateHz));
        scene.samples = air.samples();
        // As strong as the cell, on 360 kHz around +1.08 MHz: blocks 17.5 to 19.5 of 25.
        scene.add(sim::flatBand(std::ssize(scene.samples), 360e3 / air.rateHz, scene.random),
                  air.ownDbfs() + toDb(24), 1.08e6 / air.rateHz * Scene::rateHz);
        const MeasuredCell cell = cellsIn(scene.samples, air.rateHz).cells.at(0);
        QCOMPARE(cell.parts.size(), 25);
        VERIFY_NEAR(cell.parts[18].levels.sinrDb, 0, 1);
        VERIFY_NEAR(cell.parts[2].levels.sinrDb, 20, 1);
        for (const CellPoint& block : cell.parts)
            VERIFY_NEAR(block.levels.ownDbfs, air.ownDbfs(), 0.6);
        QCOMPARE(cellsIn(scene.samples, air.rateHz, {.resourceBlocks = 6}).cells.at(0).parts.size(), 6);
    }

    void cellsComeAndGoInALongRecording()
    {
        const Air first{
            .seconds = 3, .network = {.cells = {{20}}, .load = 0.3, .clockError = 30e-6}, .snrDb = 15};
        std::vector<Sample> samples = first.samples();
        const std::vector<Sample> late =
            Air{.seconds = 1.5, .network = {.cells = {{33, -5}}, .load = 0, .clockError = 30e-6}, .seed = 2}
                .samples();
        std::ranges::transform(late, std::span(samples).last(late.size()), samples.end() - std::ssize(late),
                               std::plus());
        // Samples that are lost unannounced.
        samples.erase(samples.begin() + 1'000'000, samples.begin() + 1'003'333);
        const CellReport report = cellsIn(samples, first.rateHz);
        QCOMPARE(numbersOf(report), (std::vector{20, 33}));
        VERIFY_NEAR(report.cells[0].levels.ownDbfs, first.ownDbfs(), 0.1);
        VERIFY_NEAR(report.cells[1].levels.ownDbfs, first.ownDbfs() - 5, 0.3);
        QVERIFY(report.cells[0].heardSeconds > 2.4 && report.cells[1].history.front().place > 1.49);
    }

    void noiseHasNoCells()
    {
        for (unsigned seed = 0; seed < 200; ++seed)
            QVERIFY(cellsIn(Scene(seed % 10 == 0 ? 153'600 : 20'000, seed).noise(-30).samples, 1.92e6)
                        .cells.empty());
        QVERIFY(cellsIn(std::vector<Sample>(100'000), 1.92e6).cells.empty());
        QVERIFY(cellsIn(Scene(100'000).tone(-10, 1e4).samples, 1.92e6).cells.empty());
        QVERIFY(
            contains(cellsIn(Scene(100'000).noise(-30).samples, 1e6).warnings, NoticeCode::CellsNeedRate));
        for (const Index length : {1, 300, 700, 5000})
            QVERIFY(contains(cellsIn(Scene(length).noise(-30).samples, 1.92e6).warnings,
                             NoticeCode::CellsNeedTime));
    }
};

const Suite<LteTest> lteSuite("lte");

} // namespace fadescope::test

#include "lte_test.moc"
