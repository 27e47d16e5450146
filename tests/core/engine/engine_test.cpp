#include "core/engine/json_report.h"
#include "core/engine/notice_text.h"
#include "core/engine/tables.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <sstream>

namespace fadescope::test {

class EngineTest : public QObject {
    Q_OBJECT

    static Scene busyScene()
    {
        Scene scene(3'000'017);
        scene.noise(-50).tone(-40, 400e3);
        for (Index first = 100'000; first < 2'900'000; first += 250'000)
            scene.add(sim::flatBand(80'000, 0.1, scene.random), -30, -100e3, first);
        return scene;
    }

    static std::string jsonOf(const Readout& readout)
    {
        std::ostringstream text;
        writeAnalysisJson(text, readout);
        return text.str();
    }

private slots:
    void threadCountChangesNothing()
    {
        const auto recording = busyScene().recording();
        for (const auto channel : {std::optional<Band>(), std::optional(Band::around(-100e3, 200e3))}) {
            const Readout single = measure(recording, {.channel = channel, .threads = 1});
            QCOMPARE(single.analysis->bursts.size(), 12);
            for (const int threads : {2, 3, 16}) {
                const Readout several = measure(recording, {.channel = channel, .threads = threads});
                QCOMPARE(jsonOf(several), jsonOf(single));
                QVERIFY(several.analysis->spectrum.average == single.analysis->spectrum.average);
            }
        }
    }

    void blockSizeChangesNothing()
    {
        const std::vector<Sample> samples = Scene(100'003).noise(-30).tone(-20, 1e5).samples;
        const auto accumulate = [&](Index blockSamples) {
            PowerSums sums;
            PowerCellMaker cells(256);
            WelchAccumulator welch({{.fftSize = 1024}, std::ssize(samples)}, Scene::rateHz);
            std::vector<float> power(blockSamples);
            for (Index first = 0; first < std::ssize(samples); first += blockSamples) {
                const auto block =
                    std::span(samples).subspan(first, std::min(blockSamples, std::ssize(samples) - first));
                sums.add(block, std::span(power).first(block.size()));
                cells.add(std::span(power).first(block.size()));
                welch.add(block);
            }
            const Spectrum spectrum = welch.take();
            std::vector<double> results = spectrum.average;
            results.insert(results.end(), spectrum.maxHold.begin(), spectrum.maxHold.end());
            results.insert(results.end(),
                           {sums.meanPower(), sums.absoluteMeanPower(), sums.meanCubedPower()});
            for (const PowerCell& cell : cells.take())
                results.insert(results.end(), {cell.lowest, cell.mean, cell.highest});
            return results;
        };
        const std::vector<double> whole = accumulate(std::ssize(samples));
        for (const Index blockSamples : {1, 7, 1023, 4096, 50'000}) {
            const std::vector<double> pieces = accumulate(blockSamples);
            QCOMPARE(pieces.size(), whole.size());
            for (std::size_t at = 0; at < whole.size(); ++at) {
                VERIFY_NEAR(pieces[at], whole[at], 1e-5 * whole[at]);
            }
        }
    }

    void shortCodesTakeAQuickerWayToTheSameResult()
    {
        Scene scene((1 << 24) + 12'345);
        scene.noise(-40).add(sim::flatBand(90'000, 0.1, scene.random), -25, 200e3, 7'000'000);
        std::fill_n(scene.samples.begin() + 3'000'000, 20, Sample(2, -2));
        const Folder folder;
        const auto codes = std::make_shared<const Recording>(
            openRecording(folder.write("codes_1Msps.cs16", stored(scene.samples, "ci16_le"))));
        codes->samples->read(0, scene.samples);
        for (const double overlap : {0.0, 0.3}) {
            const auto quick = measure(codes, {.welch = {.overlap = overlap}}).analysis;
            const auto plain = scene.measure({.welch = {.overlap = overlap}}).analysis;
            QCOMPARE(quick->faults.clipped, 20);
            QVERIFY(quick->spectrum.average == plain->spectrum.average);
            QCOMPARE(quick->bursts.size(), plain->bursts.size());
            VERIFY_NEAR(toDb(quick->power.meanPower()), meanPowerDb(scene.samples), 1e-4);
            VERIFY_NEAR(quick->power.absoluteMeanPower() / plain->power.absoluteMeanPower(), 1, 1e-5);
        }
    }

    void fewSamplesGiveAResult()
    {
        for (const Index length : {1, 2, 15, 63, 64, 255, 1025, 4095}) {
            const Readout readout = Scene(length).tone(-20, 100e3).measure({.welch = {.fftSize = 4096}});
            VERIFY_NEAR(readout.rssi(), -20, 0.02);
            QVERIFY(readout.analysis->bursts.empty());
            QVERIFY(jsonOf(readout).find("nan") == std::string::npos);
        }
    }

    void silenceHasNoLevel()
    {
        const Readout readout = Scene(100'000).measure();
        QVERIFY(!readout.rssi() && !readout.paprDb() && !readout.cinr().db && !readout.analysis->peak);
    }

    void burstPastSample2To32IsFoundAtItsTime()
    {
        constexpr Index first = (Index{1} << 32) + 700'000'000;
        constexpr Index bytes = Index{20} << 30;
        const Folder folder;
        const Path path =
            folder.writeSparse("sparse_10Msps.cs16", bytes, 4 * first,
                               stored(Scene(50'000).noise(-60).tone(-20, 1e5).samples, "ci16_le"));
        const auto recording = std::make_shared<const Recording>(openRecording(path));
        QCOMPARE(recording->samples->sampleCount(), bytes / 4);
        const auto bursts = measure(recording, {.selection = TimeSpan{495, 505}}).analysis->bursts;
        QCOMPARE(bursts.size(), 1);
        VERIFY_NEAR(bursts[0].span.startSeconds, toDouble(first) / 1e7, 2e-5);
        VERIFY_NEAR(toDb(bursts[0].power), -20, 0.2);

        std::stop_source stop;
        std::vector<double> shares;
        const Progress progress{stop.get_token(), [&](double share) {
                                    shares.push_back(share);
                                    if (shares.size() == 20)
                                        stop.request_stop();
                                }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, analyze(*recording, {}, progress));
        QVERIFY(std::ranges::is_sorted(shares) && shares.back() < 0.1);
    }

    void everyColumnNamesItsUnit()
    {
        const QRegularExpression named("_(s|hz|db|dbfs|percent)$|^(number|pulse_count|clipped|label)$");
        const Readout readout = Scene(10'000).noise(-30).measure();
        for (const auto make :
             {ResultTables::bursts, ResultTables::annotations, ResultTables::peaks, ResultTables::spectrum,
              ResultTables::history, ResultTables::rayleigh, ResultTables::ccdf})
            for (const TableColumn& column : make(readout).columns)
                QVERIFY2(named.match(QString::fromStdString(column.key)).hasMatch(), column.key.c_str());
    }

    void usersTextStaysText()
    {
        const std::vector<TableCell> cells{"=SUM(A1)", "a,\"b\"\nc", -85.5, {}};
        const Table table{{{"label"}}, std::ssize(cells), [&](Index row, int) { return cells[row]; }};
        QCOMPARE(toCsv(table), "label\n'=SUM(A1)\n\"a,\"\"b\"\"\nc\"\n-85.5\n\n");
        QVERIFY(noticeText({NoticeCode::FileUnreadable, {"100%2", "why"}})
                    .startsWith("100%2 cannot be read: why"));
    }

    void everyNoticeHasWords()
    {
        for (int code = 0; code <= toInt(NoticeCode::TooFewSamples); ++code)
            QVERIFY(!noticeText({NoticeCode(code)}).isEmpty() && !noticeKey(NoticeCode(code)).empty());
    }
};

const Suite<EngineTest> engineSuite("engine");

} // namespace fadescope::test

#include "engine_test.moc"
