#include "core/io/iq/readers.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class RawTest : public QObject {
    Q_OBJECT

    Folder m_folder;

private slots:
    void nameGivesFormatRateAndCentre_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("centerHz");
        QTest::newRow("g001_433.92M_250k.cu8") << "cu8" << 250e3 << 433.92e6;
        QTest::newRow("G001_868,3M_1024K.CU8") << "cu8" << 1024e3 << 868.3e6;
        QTest::newRow("wifi_2.437GHz_20Msps.cs16") << "ci16_le" << 20e6 << 2.437e9;
        QTest::newRow("gqrx_20240102_030405_100000000_1800000_fc.raw") << "cf32_le" << 1.8e6 << 100e6;
        QTest::newRow("f1815.3_s19.2_bw20_0.08s_hackrf.bin") << "ci8" << 19.2e6 << 1815.3e6;
        QTest::newRow("20240102T030405Z_77500_station_iq.wav") << "" << 0.0 << 77500.0;
        QTest::newRow("remote.complex16s") << "ci8" << 0.0 << 0.0;
        QTest::newRow("remote.complex32s") << "ci16_le" << 0.0 << 0.0;
        QTest::newRow("messung ü 1920000.5sps.cfile") << "cf32_le" << 1920000.5 << 0.0;
        QTest::newRow("either_250k_or_1024k.cs8") << "ci8" << 0.0 << 0.0;
        QTest::newRow("capture_2024.bin") << "" << 0.0 << 0.0;
    }

    void nameGivesFormatRateAndCentre()
    {
        const SourceOverrides found = readFileName(Path("/folder_1M_5k") / QTest::currentDataTag());
        QTEST(QString::fromStdString(found.format ? found.format->name() : ""), "format");
        QTEST(found.sampleRateHz.value_or(0), "rateHz");
        QTEST(found.centerHz.value_or(0), "centerHz");
    }

    void fullScaleToneReadsZeroAndDoesNotClip()
    {
        const Scene scene = Scene(50'000).tone(0, -123'456);
        for (const std::string format : {"cf32_le", "ci16_le", "ci8", "cu8"}) {
            const Readout readout =
                measureFile(m_folder.write("tone_1000k." + format, stored(scene.samples, format)));
            VERIFY_NEAR(readout.rssi(), 0, 0.02);
            VERIFY_NEAR(readout.analysis->peak.value().offsetHz, -123'456, 20);
            QVERIFY2(readout.warnings.empty(), format.c_str());
        }
    }

    void overdrivenBurstsAreFlagged()
    {
        for (const std::string format : {"cu8", "ci8", "ci16_le"}) {
            for (const double levelDbfs : {-3, 10, 20}) {
                Scene scene(200'000);
                scene.noise(-35).add(sim::carrier(30'000), levelDbfs, 71e3, 50'000);
                scene.add(sim::carrier(30'000), -15, -90e3, 130'000);
                const Readout readout =
                    measureFile(m_folder.write("loud_1000k." + format, stored(scene.samples, format)));
                QCOMPARE(contains(readout.warnings, NoticeCode::Clipping), levelDbfs > 0);
                QCOMPARE(readout.analysis->bursts.size(), 2);
                QCOMPARE(readout.analysis->bursts[0].clipped, levelDbfs > 0);
                QVERIFY(!readout.analysis->bursts[1].clipped);
            }
        }
    }

    void badSamplesAreCountedAndTheRestMeasured()
    {
        Scene scene = Scene(100'000).tone(-20, 1e5);
        const Path good = m_folder.write("good_1000k.cf32", stored(scene.samples, "cf32_le"));
        scene.samples[10] = std::nanf("");
        scene.samples[50'000] = {0, std::numeric_limits<float>::infinity()};
        scene.samples[99'999] = 1e38F;
        const Readout spoiled =
            measureFile(m_folder.write("spoiled_1000k.cf32", stored(scene.samples, "cf32_le")));
        QCOMPARE(spoiled.analysis->faults.nonFinite, 3);
        QVERIFY(contains(spoiled.warnings, NoticeCode::NonFinite));
        VERIFY_NEAR(spoiled.rssi(), -20, 0.02);
        VERIFY_NEAR(toDb(spoiled.analysis->peak.value().power), -20, 0.1);
        QVERIFY(spoiled.analysis->bursts.empty());

        std::string bytes(800'000, 0);
        std::ranges::generate(bytes, [&] { return static_cast<char>(scene.random()); });
        QVERIFY(contains(measureFile(m_folder.write("random_1000k.cf32", bytes)).warnings,
                         NoticeCode::ImplausibleSamples));
        const Readout after = measureFile(good);
        VERIFY_NEAR(after.rssi(), -20, 0.02);
        QVERIFY(after.warnings.empty());
    }

    void floorThatIsOnlyRoundingIsFlagged()
    {
        Scene scene(200'000);
        scene.add(sim::flatBand(200'000, 0.5, scene.random), -30);
        const auto isFlagged = [&] {
            return contains(
                measureFile(m_folder.write("filtered_1000k.cs16", stored(scene.samples, "ci16_le"))).warnings,
                NoticeCode::RoundingFloor);
        };
        QVERIFY(isFlagged());
        scene.noise(-70);
        QVERIFY(!isFlagged());
    }

    void halfASampleAtTheEndIsLeftOut()
    {
        const Readout readout = measureFile(
            m_folder.write("cut_1000k.cs16", stored(Scene(999).tone(-6, 1e5).samples, "ci16_le") + "ab"));
        QCOMPARE(readout.recording->samples->sampleCount(), 999);
        QVERIFY(contains(readout.warnings, NoticeCode::PartialSample));
    }

    void eachFaultHasItsOwnMessage()
    {
        const std::string bytes(4000, 'x');
        const std::vector<std::pair<Path, NoticeCode>> cases{
            {m_folder / "missing_250k.cu8", NoticeCode::FileMissing},
            {m_folder / "", NoticeCode::NotAFile},
            {m_folder.write("empty_250k.cu8", ""), NoticeCode::FileEmpty},
            {m_folder.write("short_250k.cf32", "abc"), NoticeCode::NoWholeSample},
            {m_folder.write("notes.xyz", bytes), NoticeCode::UnknownFormatLike},
            {m_folder.write("no-rate.cu8", bytes), NoticeCode::UnknownRate},
            {m_folder.write("packed_250k.cu8", "\x1f\x8b\x08" + bytes), NoticeCode::BadArchive},
            {m_folder.write("picture_250k.cu8", "\x89PNG" + bytes), NoticeCode::UnsupportedContainer},
            {"demo:unheard-of", NoticeCode::UnknownDemo}};
        for (const auto& refused : cases)
            QVERIFY2(failureOf([&] { openRecording(refused.first); }) == refused.second,
                     refused.first.c_str());
    }

    void fileThatShrinksIsAnError()
    {
        const Path path = m_folder.write("shrinking_250k.cu8", std::string(100'000, 'x'));
        const Recording recording = openRecording(path);
        std::filesystem::resize_file(path, 1000);
        QVERIFY(failureOf([&] { analyze(recording, {}); }) == NoticeCode::FileShrank);
    }

    void optionsOverrideTheName()
    {
        const Path path = m_folder.write("g_433.92M_250k.cu8", std::string(4000, 'x'));
        const Recording recording = openRecording(path, {sampleFormatNamed("cs16"), 2e6, 1e9});
        QCOMPARE(recording.samples->sampleCount(), 1000);
        QVERIFY(recording.samples->sampleRateHz() == 2e6 && recording.info.centerHz == 1e9);
    }
};

const Suite<RawTest> rawSuite("raw");

} // namespace fadescope::test

#include "raw_test.moc"
