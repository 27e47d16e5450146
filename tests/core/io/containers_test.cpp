#include "core/engine/sweep_report.h"
#include "core/io/export/sigmf_writer.h"
#include "core/io/file_kind.h"
#include "core/io/iq/format_guess.h"
#include "core/io/iq/readers.h"
#include "core/io/logs/sweep_table.h"
#include "tests/support/containers.h"
#include "tests/support/files.h"
#include "tests/support/logs.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <fstream>

namespace fadescope::test {

class ContainersTest : public QObject {
    Q_OBJECT

    static std::vector<Sample> toneAt(double offsetHz, double levelDbfs = -12)
    {
        return Scene(4096).tone(levelDbfs, offsetHz).samples;
    }
    static std::vector<Sample> samplesOf(const Recording& recording)
    {
        std::vector<Sample> samples(recording.samples->sampleCount());
        recording.samples->read(0, samples);
        return samples;
    }
    Path writePair(const std::string& meta, const std::string& data) const
    {
        m_folder.write("pair.sigmf-data", data);
        return m_folder.write("pair.sigmf-meta", meta);
    }

    Folder m_folder;

private slots:
    void oneToneReadsTheSameInEveryFormat()
    {
        for (const Container& container : inEveryContainer(toneAt(123e3))) {
            const Folder folder;
            for (const auto& [name, bytes] : container.files)
                folder.write(name, bytes);
            const Path path = folder / container.files.front().first;
            qInfo("%s", path.filename().c_str());
            QCOMPARE(kindOfFile(path), FileKind::Recording);
            QCOMPARE(describeFile(path).sampleRateHz,
                     container.statesRate ? std::optional(1e6) : std::nullopt);
            const Readout readout = measureFile(path, {.sampleRateHz = 1e6});
            const RecordingInfo& info = readout.recording->info;
            QCOMPARE(readout.recording->samples->sampleCount(), 4096);
            QCOMPARE(info.centerHz, container.statesCenter ? std::optional(containerCenterHz) : std::nullopt);
            VERIFY_NEAR(info.fullScaleDbm.value_or(-99), container.fullScaleDbm.value_or(-99), 1e-4);
            VERIFY_NEAR(toDb(readout.analysis->power.meanPower()), -12, 0.02);
            VERIFY_NEAR(readout.analysis->peak->offsetHz, 123e3, 100);
            QVERIFY(info.warnings.empty() && std::ranges::count(info.files, path) == 1);
            QVERIFY(info.container != "wav" || info.startTime.empty() ||
                    info.startTime.starts_with("2024-01-02T03:04:05"));
        }
    }

    void namesGiveTheTime()
    {
        for (const auto& [name, time] :
             {std::pair("HDSDR_20240331_023000Z_7100kHz_RF.wav", "2024-03-31T02:30:00.000Z"),
              {"gqrx_20240102_030405_100000000_1800000_fc.raw", "2024-01-02T03:04:05.000Z"},
              {"19-Jan-2020 175024.012 162.550MHz.wav", "2020-01-19T17:50:24.012"},
              {"baseband_137100000Hz_17-31-42_10-11-2026.wav", "2026-11-10T17:31:42.000"},
              {"x_20241341_000000Z.wav", ""}})
            QCOMPARE(startTimeInName(name).c_str(), time);
    }

    void everyChannelIsAStream()
    {
        std::vector<Sample> turns;
        turns.reserve(300);
        for (int at = 0; at < 300; ++at)
            turns.emplace_back(0.125F * toFloat(1 + at % 3), -0.5F);
        const std::string shorts = stored(turns, "ci16_le");
        const Path pair = writePair(sigmfText("ci16_le", R"("core:num_channels": 3, )"), shorts);
        for (const Path& path :
             {pair,
              m_folder.write("a.wav", riffChunk("RIFF", "WAVE" + wavFormatChunk(16, false, true, 6) +
                                                            riffChunk("data", shorts))),
              m_folder.write("a.iq.tar",
                             tarred({{"a.xml", iqTarXml("complex", "int16", 1, 3, "d")}, {"d", shorts}})),
              m_folder.write("a_1Msps.npy", numpyFile("'<c8'", "100, 3", stored(turns, "cf32_le")))}) {
            QVERIFY(contains(openRecording(path).info.warnings, NoticeCode::SeveralStreams));
            for (const int stream : {0, 2})
                QCOMPARE(samplesOf(openRecording(path, {.samples = {stream}})),
                         std::vector(100, turns[stream]));
            QCOMPARE(failureOf([&] { openRecording(path, {.samples = {3}}); }), NoticeCode::NoSuchStream);
        }
        const Path two = m_folder.write("two.sigmf", tarred({{"a.sigmf-meta", readFile(pair)},
                                                             {"a.sigmf-data", shorts},
                                                             {"b.sigmf-meta", sigmfText("ci16_le")},
                                                             {"b.sigmf-data", shorts},
                                                             {"c.sigmf-meta", "{"}}));
        QCOMPARE(samplesOf(openRecording(two, {.samples = {1}})).front(), turns[1]);
        const Recording last = openRecording(two, {.samples = {3}});
        QVERIFY(samplesOf(last) == turns && last.info.streams.size() == 4 &&
                contains(last.info.warnings, NoticeCode::MemberPassedOver));
    }

    void realSamplesHaveTwoHalves()
    {
        const std::string bytes = stored(toneAt(100e3, 0), "cf32_le");
        const Path path = writePair(sigmfText("rf32_le", R"("core:num_channels": 2, )"), bytes);
        const Readout cosine = measureFile(path);
        QVERIFY(contains(cosine.warnings, NoticeCode::RealSamples) &&
                !contains(cosine.warnings, NoticeCode::Clipping));
        VERIFY_NEAR(toDb(cosine.analysis->power.meanPower()), -3.01, 0.01);
        VERIFY_NEAR(toDb(cosine.analysis->peak->power), -6.02, 0.05);
        QCOMPARE(samplesOf(openRecording(path, {SampleFormat{}})), toneAt(100e3, 0));
        const Path loud =
            writePair(sigmfText("ri16_le", R"("core:num_channels": 2, )"), stored(toneAt(2e4, 3), "ci16_le"));
        QVERIFY(contains(measureFile(loud).warnings, NoticeCode::Clipping));
        QCOMPARE(samplesOf(openRecording(writePair(sigmfText("ru16_be"), "\xc0\x01"))).at(0),
                 Sample(16385.0F / 32768));
    }

    void eachCaptureHasItsOwnCentre()
    {
        const std::string first = stored(toneAt(100e3), "cf32_le");
        const std::string second = stored(toneAt(-200e3), "cf32_le");
        const Recording recording =
            openRecording(m_folder.write("retuned.dat", fileMetaHeader(0, 1, 5) + fileMetaHeader(32768) +
                                                            first + fileMetaHeader(0, 868e6) + second));
        QVERIFY(contains(recording.info.warnings, NoticeCode::Retuned) &&
                contains(recording.info.warnings, NoticeCode::WrongHeaderSize));
        QCOMPARE(recording.info.startTime.c_str(), "2023-11-14T22:13:20.250Z");
        Recording located = recording;
        located.info.place = {45.5, -7.25, 300};
        saveAsSigmf(m_folder / "saved", located, {96, 8192}, {}, {});
        const Recording saved = openRecording(m_folder / "saved");
        QVERIFY(saved.info.place->longitudeDegrees == -7.25 && saved.info.place->altitudeMeters == 300);
        for (const auto& [span, centerHz, offsetHz] :
             {std::tuple(TimeSpan{0, 4e-3}, 433e6, 100e3), {{4e-3, 8e-3}, 868e6, -200e3}}) {
            const Readout readout = measure(std::make_shared<const Recording>(tunedFor(saved, span)), {span});
            QVERIFY(readout.recording->info.centerHz == centerHz &&
                    !contains(readout.warnings, NoticeCode::Retuned));
            VERIFY_NEAR(readout.analysis->peak->offsetHz, offsetHz, 100);
        }
        const Path faster = m_folder.write("faster.dat", fileMetaHeader(32768) + first +
                                                             fileMetaHeader(32768, 433e6, 2e6) + second);
        QVERIFY(openRecording(faster).samples->sampleCount() == 4096 &&
                contains(openRecording(faster).info.warnings, NoticeCode::RateChanged));
    }

    void optionsUndoWhatARecorderDid()
    {
        const std::vector<Sample> tone = toneAt(123.4e3);
        std::vector<Sample> spoilt;
        spoilt.reserve(tone.size());
        for (const Sample sample : tone)
            spoilt.push_back(Sample(sample.imag() + 0.1F, sample.real() - 0.2F) / 16.0F);
        const std::string shorts = stored(spoilt, "ci16_le");
        std::array<std::string, 2> planes;
        for (std::size_t at = 0; at < shorts.size(); at += 2)
            planes.at(at / 2 % 2) += shorts.substr(at, 2);
        for (const bool isPlanar : {false, true}) {
            const Path path =
                m_folder.write("a_1Msps.cs16", "header!" + (isPlanar ? planes[0] + planes[1] : shorts));
            const Recording recording = openRecording(path, {.samples = {{}, 7, 12, true, isPlanar, true}});
            saveAsSigmf(m_folder / "undone", recording, {0, 4096}, {}, {});
            const std::vector<Sample> samples = samplesOf(openRecording(m_folder / "undone"));
            for (std::size_t at = 0; at < tone.size(); ++at)
                VERIFY_NEAR(std::abs(samples.at(at) - tone[at]), 0, 5e-4);
        }
        QCOMPARE(failureOf([&] {
                     openRecording(m_folder / "a_1Msps.cs16",
                                   {.format = SampleFormat{}, .samples = {.converterBits = 12}});
                 }),
                 NoticeCode::BitsDoNotFit);
    }

    void theTypeOfRawBytesIsGuessed()
    {
        for (const char* const type :
             {"cu8", "ci8", "ci16_le", "ci16_be", "cu16_le", "ci32_le", "cf32_le", "cf64_le"}) {
            for (const auto& [noiseDbfs, toneDbfs] :
                 {std::pair(-35, -99), {-15, -99}, {-40, -1}, {-30, -20}}) {
                const std::string bytes =
                    stored(Scene(3000).noise(noiseDbfs).tone(toneDbfs, 271e3).samples, type);
                QCOMPARE(likeliestFormat({bytes}).value_or(SampleFormat{.isReal = true}).name().c_str(),
                         type);
            }
        }
        std::string noise(20'000, 0);
        std::ranges::generate(noise,
                              [random = sim::Random(1)]() mutable { return static_cast<char>(random()); });
        QVERIFY(!likeliestFormat({noise}));
    }

    void whatIsCutShortIsMeasuredAsFarAsItGoes()
    {
        const std::string bytes = stored(Scene(100'000).noise(-20).samples, "cf32_le");
        for (const auto& [name, whole] :
             {std::pair("a_1Msps.cf32.gz", gzipped(bytes)),
              {"a_1Msps.npy", numpyFile("'<c8'", "100000,", bytes)},
              {"a.sigmf", tarred({{"a.sigmf-meta", sigmfText("cf32_le")}, {"a.sigmf-data", bytes}})},
              {"a.meta", fileMetaHeader(800'000) + bytes}}) {
            const Recording recording =
                openRecording(m_folder.write(name, whole.substr(0, whole.size() * 3 / 4)));
            VERIFY_NEAR(meanPowerDb(samplesOf(recording)), -20, 0.1);
            QVERIFY2(contains(recording.info.warnings, NoticeCode::ArchiveCutShort) ||
                         contains(recording.info.warnings, NoticeCode::DataTruncated),
                     name);
        }
        const std::string silence(1024, 0);
        QCOMPARE(openRecording(m_folder.write("quiet_1Msps.cf32.gz", gzipped(silence + bytes)))
                     .samples->sampleCount(),
                 100'128);
        m_folder.write("x.mat", "another file");
        QCOMPARE(
            describeFile(m_folder.write("x.mat.gz", gzipped(matlabFile(matlabVariable("x", 1, {1, 2, 3})))))
                .extents.at(0)
                .size(),
            24);
        const std::string matlab = matlabFile(matlabVariable("x", 1, std::vector(99, 0.5)));
        QCOMPARE(failureOf([&] { describeFile(m_folder.write("cut.mat", matlab.substr(0, 300))); }),
                 NoticeCode::MatlabUnreadable);
    }

    void noPathLeadsOutside()
    {
        const Path secret = m_folder.write("secret", std::string(800, 1));
        std::filesystem::create_directory(m_folder / "in");
        for (const std::string& name :
             {std::string("../secret"), secret.string(), std::string("..\\\\secret")}) {
            const std::string meta = sigmfText("cu8", R"("core:dataset": ")" + name + R"(", )");
            for (const Path& path :
                 {m_folder.write("in/a.sigmf-meta", meta),
                  m_folder.write("in/a.sigmf", tarred({{"a.sigmf-meta", meta}})),
                  m_folder.write("in/a.iq.tar",
                                 tarred({{"a.xml", iqTarXml("complex", "int8", 1, 1, name)}}))})
                QCOMPARE(failureOf([&] { openRecording(path); }), NoticeCode::DatasetOutsideFolder);
        }
        const std::string named = sigmfText("cu8", R"("core:dataset": "secret", )");
        for (const std::string& member :
             {std::string("../../a.sigmf-meta"), (m_folder / "a.sigmf-meta").string()})
            QCOMPARE(failureOf([&] {
                         openRecording(m_folder.write("in/b.zip", zipped({{member, named}})));
                     }),
                     NoticeCode::DataFileMissing);
        QVERIFY(!std::filesystem::exists(m_folder / "a.sigmf-meta"));
    }

    void aFileMayGrowOrVanishWhileItIsOpen()
    {
        const Path path = m_folder.write("live_1Msps.cf32", stored(toneAt(1e3), "cf32_le"));
        const Recording recording = openRecording(path);
        std::ofstream(path, std::ios::app) << "more and more";
        std::filesystem::remove(path);
        QCOMPARE(samplesOf(recording), toneAt(1e3));
    }

    void sweepsAreSortedAndSummed()
    {
        // Out of order, and cut off in the third sweep. A bin of −10 dB is a tenth.
        const std::string text =
            "2024-01-02, 23:59:59.5, 5000000, 10000000, 2500000.00, 8, -10, -20\n"
            "2024-01-02, 23:59:59.5, 0, 5000000, 2500000.00, 8, -30, -30\n"
            "2024-01-03, 00:00:01.0, 5000000, 10000000, 2500000.00, 8, 0, -20\n"
            "2024-01-03, 00:00:01.0, 0, 5000000, 2500000.00, 8, -30, nan\n"
            "2024-01-03, 00:00:02.0, 5000000, 10000000, 2500000.00, 8, -10, -20\n2024-01-03, 00:0";
        QCOMPARE(kindOfFile(m_folder.write("s.txt.gz", gzipped(text))), FileKind::Sweeps);
        const Sweeps sweeps = readSweeps({"s", text});
        QVERIFY(sweeps.dialect == "hackrf_sweep" && sweeps.bins == 4 &&
                contains(sweeps.warnings, NoticeCode::RowsSkipped));
        QCOMPARE(sweeps.seconds, (std::vector{0.0, 1.5, 2.5}));
        const SweepFigures all(sweeps, {}, {});
        QCOMPARE(sweeps.frequencyHzOf(all.peakBin), 6.25e6);
        VERIFY_NEAR(all.meanDb[2], toDb(0.4), 1e-5);
        VERIFY_NEAR(all.meanChannelDb, toDb(0.412), 1e-5);
        QVERIFY(std::isnan(all.channelDb[1]));
        VERIFY_NEAR(SweepFigures(sweeps, TimeSpan{1, 2}, Band{5e6, 10e6}).peakChannelDb, toDb(1.01), 1e-5);
        QCOMPARE(failureOf([&] { SweepFigures(sweeps, {}, Band{2e7, 3e7}); }), NoticeCode::NothingSwept);

        const Sweeps german = readSweeps({"s", "02.01.2024;03:04:05;1000;1200;100,00;4;-1,5;-2,5;-2,5\r\n"});
        QVERIFY(german.dialect == "rtl_power" && german.firstHz == 1000);
        QCOMPARE(german.levelsDb, (std::vector{-1.5F, -2.5F}));
    }

    void aCutOrCroppedSweepKeepsItsLevelsInPlace()
    {
        const Sweeps cut = readSweeps({"s", "2024-01-02, 03:04:05.5, 0, 300, 100, 4, -60.00, -60.00, -6"});
        QVERIFY(cut.levelsDb[1] == -60 && std::isnan(cut.levelsDb[2]));
        const Sweeps cropped =
            readSweeps({"s", "2024-01-02, 03:04:05, 850, 1150, 100, 4, -1, -2, -3, -4, -4\n"});
        QVERIFY(cropped.bins == 4 && cropped.frequencyHzOf(2) == 1000 && cropped.levelsDb[2] == -3);
    }

    void aDamagedGzipIsNotMeasuredInSilence()
    {
        const std::string whole = gzipped(stored(toneAt(1e3), "cf32_le"));
        std::string flipped = whole;
        flipped[flipped.size() - 6] ^= 1;
        for (const std::string& bytes : {flipped, whole.substr(0, whole.size() - 100)})
            QVERIFY(contains(openRecording(m_folder.write("bad_1Msps.cf32.gz", bytes)).info.warnings,
                             NoticeCode::ArchiveCutShort));
        const Recording twice = openRecording(m_folder.write("two_1Msps.cf32.gz", whole + whole));
        QVERIFY(twice.samples->sampleCount() == 8192 && twice.info.warnings.empty());
    }

    void aTablesRateIsNeverAPartOfANumber()
    {
        using Rate = std::optional<double>;
        for (const auto& [text, rateHz] : {std::pair("# sample rate: 1 000 000\nI,Q\n1,2\n", Rate(1e6)),
                                           {"# fs=2.4 MHz, fc=1G\nI,Q\n1,2\n", 2.4e6},
                                           {"# fs=2 V\nI,Q\n1,2\n", {}},
                                           {"time,I,Q\n0,1,2\n1,1,2\n2,1,2\n", {}},
                                           {"# t I Q\n0 1 2\n0.001 1 2\n", 1e3}})
            QCOMPARE(describeFile(m_folder.write("rate.csv", text)).sampleRateHz, rateHz);
        QCOMPARE(samplesOf(openRecording(m_folder / "rate.csv")), std::vector(2, Sample(1, 2)));
    }

    void theLikeliestArrayIsTaken()
    {
        const auto array = [](const char* dtype, int count, float value) {
            return numpyFile(dtype, std::to_string(count) + ',',
                             stored(std::vector(count, Sample(value, value)), "cf32_le"));
        };
        const Path path = m_folder.write("a_1Msps.npz", zipped({{"Q.npy", array("'<f4'", 20, 0.5)},
                                                                {"cal.npy", array("'<c8'", 8, 1)},
                                                                {"I.npy", array("'<f4'", 20, 0.25)},
                                                                {"Freqs.npy", array("'<f4'", 99, 1)}}));
        QCOMPARE(samplesOf(openRecording(path)), std::vector(20, Sample(0.25, 0.5)));
        const std::string packed = gzipped(array("'<c8'", 20, 0.5));
        QCOMPARE(
            describeFile(m_folder.write("nest.tar", tarred({{"a.npy.gz", packed}, {"b.npy.gz", packed}})))
                .streams.size(),
            2);
    }

    void anArchiveListsItsRawFilesAfterItsContainers()
    {
        const std::string raw = stored(std::vector(30, Sample(0.5, 0)), "cf32_le");
        const Path path = m_folder.write(
            "mixed.tar", tarred({{"a_1Msps.cf32", raw},
                                 {"b.sigmf-meta", sigmfText("cf32_le", R"("core:dataset": "data.cf32", )")},
                                 {"data.cf32", raw + raw}}));
        QCOMPARE(describeFile(path).streams, (std::vector<std::string>{"b", "a_1Msps"}));
        QCOMPARE(openRecording(path, {.samples = {.stream = 1}}).samples->sampleCount(), 30);
    }

    void aMissingScratchFolderIsNamedOnlyWhereItIsNeeded()
    {
        const Path log = m_folder.write("log.zip", zipped({{"b.csv", "rsrp\n-80\n"}}));
        const Path nested = m_folder.write(
            "in.tar",
            tarred({{"a_1Msps.cu8", "1234"}, {"b.npy.gz", gzipped(numpyFile("'<c8'", "1,", "12345678"))}}));
        const QByteArray before = qgetenv("TMPDIR");
        const auto restore = qScopeGuard([&] { qputenv("TMPDIR", before); });
        qputenv("TMPDIR", (m_folder / "missing").c_str());
        QCOMPARE(kindOfFile(log), FileKind::Log);
        QCOMPARE(failureOf([&] { describeFile(nested); }), NoticeCode::NoScratchRoom);
    }

    void logsStayLogs()
    {
        for (const std::string& bytes :
             {std::string("time,rssi\n0,-80\n1,-81\n"), std::string("0.1,-3.5\n0.2,2\n0.3,-1\n0.4,5\n"),
              gzipped("time,rssi\n0,-80\n1,-81\n"),
              zipped({{"a.png", std::string(99, 1)}, {"b.csv", "rsrp\n-80\n"}})})
            QCOMPARE(kindOfFile(m_folder.write("log.dat", bytes)), FileKind::Log);
    }
};

const Suite<ContainersTest> containersSuite("containers");

} // namespace fadescope::test

#include "containers_test.moc"
