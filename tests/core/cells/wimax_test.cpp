#include "tests/support/air.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <numbers>

namespace fadescope::test {

class WimaxTest : public QObject {
    Q_OBJECT

    static constexpr std::string_view secondSeries =
        "668321CBBE7F462E6C2A07E8BBDA2C7F7946D5F69E35AC8ACF7D64AB4A33C467001F3B2";

    /// Straight from the standard's formula, with none of the product's code: frames of one preamble of −20
    /// dBFS.
    static std::vector<Sample> framesOf(std::string_view hex, int fftSize, int guard, int segment,
                                        Index frameSamples)
    {
        const int bits = fftSize == 512 ? 143 : 4 * toInt(hex.size());
        std::vector<Sample> samples(5 * frameSamples);
        for (int at = -fftSize / 8; at < fftSize; ++at) {
            std::complex<double> sum;
            for (int bit = 0; bit < bits; ++bit) {
                const int carrier = guard + segment + 3 * bit - fftSize / 2;
                const int value = std::stoi(std::string(1, hex[bit / 4]), nullptr, 16) >> (3 - bit % 4) & 1;
                if (carrier != 0)
                    sum += std::polar(0.1 / std::sqrt(bits),
                                      std::numbers::pi * (2.0 * carrier * at / fftSize + value));
            }
            for (Index frame = 0; frame < 5; ++frame)
                samples[frame * frameSamples + 3000 + at] = Sample(sum);
        }
        return samples;
    }

private slots:
    void aPreambleByTheFormulaIsRead()
    {
        const CellReport report = cellsIn(framesOf(secondSeries, 1024, 86, 0, 112'000), 11.2e6);
        QCOMPARE(numbersOf(report), std::vector{1});
        VERIFY_NEAR(report.cells.front().levels.ownDbfs, -20, 0.05);
        QCOMPARE(report.cells.front().identity.asWimax()->frameSeconds, 10e-3);
    }

    void aGeneratorsOddFramesAreFollowed()
    {
        // 48 symbols fall two thirds of one short of 5 ms.
        for (const Index frameSamples : {48 * 1152, 10 * 1152}) {
            const MeasuredCell cell =
                cellsIn(framesOf(secondSeries, 1024, 86, 0, frameSamples), 11.2e6).cells.at(0);
            VERIFY_NEAR(cell.identity.asWimax()->frameSeconds, toDouble(frameSamples) / 11.2e6, 1e-7);
            VERIFY_NEAR(cell.levels.ownDbfs, -20, 0.05);
            QCOMPARE(cell.history.size(), 5);
        }
    }

    void everySeriesIsToldApart()
    {
        for (int index = 0; index < 114; ++index) {
            Air air = Air::wimax({{index}});
            air.rateHz = std::array{11.2e6, 10e6, 8e6, 12.5e6}.at(index % 4);
            air.seconds = 0.006;
            air.offsetHz = (index - 57) * 1750.0;
            air.snrDb = 10;
            air.seed = index;
            const CellReport report = air.measure({cells::Standard::Wimax});
            QCOMPARE(numbersOf(report), std::vector{index});
            const cells::wimax::Preamble& preamble = report.cells.front().identity.asWimax()->preamble;
            QCOMPARE(preamble.id(), index < 96 ? index % 32 : index - 96);
            QCOMPARE(preamble.segment(), index < 96 ? index / 32 : (index - 96) % 3);
            VERIFY_NEAR(report.cells.front().frequencyErrorHz, air.offsetHz, 500);
        }
    }

    void levelsHoldOverTheRangeOfCinr()
    {
        for (const int snrDb : {0, 5, 10, 15, 20, 25}) {
            Air air = Air::wimax({{4 * snrDb}});
            air.snrDb = snrDb;
            air.seed = snrDb;
            air.offsetHz = 4e3 * snrDb - 50e3;
            air.network.clockError = air.offsetHz / 2.5e9;
            const CellReport report = air.measure();
            QCOMPARE(numbersOf(report), std::vector{4 * snrDb});
            const MeasuredCell& cell = report.cells.front();
            VERIFY_NEAR(cell.levels.ownDbfs, -20, 0.3);
            VERIFY_NEAR(cell.levels.sinrDb, snrDb, 0.5);
            // Three times the carriers hold three times the noise.
            VERIFY_NEAR(cell.levels.reuseOneDb, snrDb - toDb(3), 0.5);
            VERIFY_NEAR(toDb(cell.runningPower.mean()), -20, 0.7);
            QCOMPARE(cell.history.size(), 8);
        }
    }

    void aStrongEchoIsNoNoise()
    {
        Air air = Air::wimax();
        air.snrDb = 25;
        air.echoDb = -1;
        const MeasuredCell cell = air.measure().cells.at(0);
        const double gainDb = air.echoGainDb(426 * 10937.5);
        VERIFY_NEAR(cell.levels.ownDbfs, -20 + gainDb, 0.1);
        VERIFY_NEAR(cell.levels.sinrDb, 25 + gainDb, 0.7);
        VERIFY_NEAR(cell.delays.value().rmsSpreadSeconds, 2e-6 * fromDb(-0.5) / (1 + fromDb(-1)), 0.03e-6);
    }

    void cellsShareASegmentOrASite()
    {
        for (const double delaySeconds : {0.0, 4e-6}) {
            Air air = Air::wimax({{3}, {20, -10, delaySeconds}});
            air.snrDb = 20;
            const CellReport report = air.measure();
            QCOMPARE(numbersOf(report), (std::vector{3, 20}));
            VERIFY_NEAR(report.cells[0].levels.ownDbfs, -20, 0.1);
            VERIFY_NEAR(report.cells[1].levels.ownDbfs, -30, 0.3);
            VERIFY_NEAR(report.cells[0].levels.sinrDb, -sumDb(-10, -20), 0.5);
            VERIFY_NEAR(report.cells[1].levels.sinrDb, -10 - sumDb(0, -20), 0.5);
        }
        // Equal ones on a segment, and one from 12 km further away.
        const CellReport crowd =
            Air::wimax({{15}, {19, -2, 1e-6}, {23, -5, 0.4e-6}, {50, -7, 40e-6}}).measure();
        QCOMPARE(numbersOf(crowd), (std::vector{15, 19, 23, 50}));
        for (int at = 0; const double levelDbfs : {-20, -22, -25, -27})
            VERIFY_NEAR(crowd.cells[at++].levels.ownDbfs, levelDbfs, levelDbfs > -27 ? 0.3 : 1);
        Air site = Air::wimax({{3}, {35, -0.5}, {67, -1}, {90, -6, 3.7e-3}});
        site.snrDb = 20;
        site.network.load = 0;
        const CellReport report = site.measure();
        QCOMPARE(numbersOf(report), (std::vector{3, 35, 67, 90}));
        VERIFY_NEAR(report.cells[0].levels.sinrDb, 20, 0.5);
        VERIFY_NEAR(report.cells[0].levels.reuseOneDb, -toDb(fromDb(-0.5) + fromDb(-1) + 0.03), 0.1);
    }

    void anyAllocationHasABurstRssi()
    {
        const auto allocationOf = [](const Air& air, const char* subcarriers, std::vector<int> symbols) {
            return air
                .measure({.allocation = {{parseNumberList(subcarriers, 2047).value(), std::move(symbols)}}})
                .cells.at(0)
                .allocation;
        };
        Air air = Air::wimax({{40}});
        air.network.load = 1;
        VERIFY_NEAR(toDb(allocationOf(air, "87:936:3", {0}).exactPower()), -20, 0.02);
        // Eighteen data carriers, each an eighth of a preamble's.
        VERIFY_NEAR(toDb(allocationOf(air, "100-117", {1, 2, 3}).exactPower()), -20 + toDb(18 / 8.0 / 284),
                    0.02);
        air.snrDb = 10;
        // The uplink's part of the frame holds only noise, which is Gaussian.
        const auto noise = allocationOf(air, "100:299", {40, 41, 42, 43});
        VERIFY_NEAR(toDb(noise.exactPower()), -30 + toDb(200 / 284.0), 0.2);
        VERIFY_NEAR(toDb(noise.absoluteMeanPower()), toDb(noise.exactPower()), 0.1);
        QCOMPARE(failureOf([&] { allocationOf(air, "1024", {0}); }), NoticeCode::BadAllocation);
        for (const char* const bad : {"", "5:4", "1:9:0", "x", "3000", "-1"})
            QVERIFY(!parseNumberList(bad, 2047));
    }

    void otherSizesTakeTheUsersSeries()
    {
        const Folder folder;
        const std::string hex = "1D5C3A77E02B94F6C81A5D3E907B24CF6A18";
        const std::vector<Sample> samples = framesOf(hex, 512, 42, 1, 28'000);
        QVERIFY(cellsIn(samples, 5.6e6).cells.empty());
        for (const std::string& table :
             {"index,idcell,segment,hex\n33,1,1," + hex + "\n", "\xEF\xBB\xBF"
                                                                "33;0x" +
                                                                    hex + "\r\n"}) {
            const CellReport report =
                cellsIn(samples, 5.6e6, {.preambleFile = folder.write("series.csv", table)});
            QCOMPARE(numbersOf(report), std::vector{33});
            VERIFY_NEAR(report.cells.front().levels.ownDbfs, -20, 0.1);
        }
        QCOMPARE(failureOf([&] { readPreambles(folder.write("short.csv", "index,hex\n0,ABCDEF\n")); }),
                 NoticeCode::BadPreambleTable);
    }

    void noiseHasNoCells()
    {
        for (unsigned seed = 0; seed < 200; ++seed)
            QVERIFY(cellsIn(Scene(seed % 10 == 0 ? 120'000 : 6000, seed).noise(-30).samples, 11.2e6,
                            {cells::Standard::Wimax})
                        .cells.empty());
        QVERIFY((Air{.rateHz = 15.36e6, .seconds = 0.02}.measure({cells::Standard::Wimax}).cells.empty()));
        QVERIFY(Air::wimax().measure({cells::Standard::Lte}).cells.empty());
    }
};

const Suite<WimaxTest> wimaxSuite("wimax");

} // namespace fadescope::test

#include "wimax_test.moc"
