#include "core/io/export/sigmf_writer.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

class SigmfTest : public QObject {
    Q_OBJECT

    using Json = nlohmann::json;

    static Json metadata(const std::string& datatype)
    {
        return {
            {"global", {{"core:datatype", datatype}, {"core:sample_rate", 1e6}, {"core:version", "1.0.0"}}},
            {"captures", {{{"core:sample_start", 0}, {"core:frequency", 100e6}}}},
            {"annotations", Json::array()}};
    }

    Path writePair(const Json& meta, const std::string& data) const
    {
        m_folder.write("pair.sigmf-data", data);
        return m_folder.write("pair.sigmf-meta", meta.dump(2));
    }

    Folder m_folder;
    std::vector<Sample> m_tone = Scene(20'000).tone(-6, 123'456).samples;

private slots:
    void everyDataTypeGivesOneLevel()
    {
        std::vector<std::string> types{"ci8", "cu8"};
        for (const std::string type : {"cf64", "cf32", "ci32", "ci16", "cu32", "cu16"})
            types.insert(types.end(), {type + "_le", type + "_be"});
        for (const std::string& type : types) {
            const Readout readout = measureFile(writePair(metadata(type), stored(m_tone, type)));
            VERIFY_NEAR(readout.rssi(), -6, 0.02);
            VERIFY_NEAR(readout.analysis->peak.value().offsetHz, 123'456, 50);
        }
    }

    void opensByAnyOfItsNames()
    {
        writePair(metadata("ci8"), stored(m_tone, "ci8"));
        for (const char* const name : {"pair", "pair.sigmf-data", "pair.sigmf-meta"})
            QVERIFY(openRecording(m_folder / name).info.centerHz == 100e6);
    }

    void headersAndTrailersAreNoSamples()
    {
        Json meta = metadata("ci16_le");
        meta["global"]["core:trailing_bytes"] = 6;
        meta["captures"][0]["core:header_bytes"] = 10;
        meta["captures"].push_back(
            {{"core:sample_start", 5000}, {"core:header_bytes", 7}, {"core:frequency", 101e6}});
        const std::string bytes = stored(m_tone, "ci16_le");
        const Readout readout = measureFile(writePair(meta, "ten bytes!" + bytes.substr(0, 20'000) +
                                                                "7 bytes" + bytes.substr(20'000) + "ending"));
        QCOMPARE(readout.recording->samples->sampleCount(), 20'000);
        VERIFY_NEAR(readout.paprDb(), 0, 0.01);
        QVERIFY(contains(readout.warnings, NoticeCode::Retuned));
    }

    void annotationsAreMeasured()
    {
        Scene scene(200'000);
        scene.noise(-60)
            .add(sim::carrier(50'000), -20, 200e3, 50'000)
            .add(sim::carrier(50'000), -10, -200e3, 50'000);
        Json meta = metadata("cf32_le");
        meta["annotations"] = {{{"core:sample_start", 50'000},
                                {"core:sample_count", 50'000},
                                {"core:freq_lower_edge", 100.15e6},
                                {"core:freq_upper_edge", 100.25e6},
                                {"core:label", "<b>weak</b>"}},
                               {{"core:sample_start", 900'000}, {"core:sample_count", 5}}};
        const Readout readout = measureFile(writePair(meta, stored(scene.samples, "cf32_le")));
        QCOMPARE(readout.analysis->annotations.size(), 1);
        QCOMPARE(readout.analysis->annotations[0].label, "<b>weak</b>");
        VERIFY_NEAR(toDb(readout.analysis->annotations[0].box.power), -20, 0.2);
        VERIFY_NEAR(readout.analysis->annotations[0].box.cinrDb(), 50, 1);
        QVERIFY(contains(readout.warnings, NoticeCode::AnnotationsSkipped));
    }

    void metadataReadsTheSameHoweverItWasSaved()
    {
        const std::string text = readFile(writePair(metadata("ci8"), stored(m_tone, "ci8")));
        std::string utf16 = "\xff\xfe";
        for (const char letter : text)
            utf16 += littleEndian(letter, 2);
        for (const std::string& saved :
             {"\xef\xbb\xbf" + text, QString::fromStdString(text).replace("\n", "\r\n").toStdString(), utf16})
            QVERIFY(openRecording(m_folder.write("pair.sigmf-meta", saved)).info.sampleRateHz == 1e6);
    }

    void faultsAreNamed()
    {
        const auto failureWith = [&](const char* key, const Json& value) {
            Json meta = metadata("ci8");
            meta["global"][key] = value;
            return failureOf([&] { openRecording(writePair(meta, "abcd")); });
        };
        QVERIFY(failureWith("core:sample_rate", nullptr) == NoticeCode::UnknownRate);
        QVERIFY(failureWith("core:sample_rate", -1) == NoticeCode::BadRate);
        QVERIFY(failureWith("core:sample_rate", "fast") == NoticeCode::MalformedMetadata);
        QVERIFY(failureWith("core:datatype", "cf16_le") == NoticeCode::UnsupportedEncoding);
        QVERIFY(failureWith("core:num_channels", 2000) == NoticeCode::TooManyChannels);
        QVERIFY(failureWith("core:dataset", "../other") == NoticeCode::DatasetOutsideFolder);
        QVERIFY(failureWith("core:dataset", "gone") == NoticeCode::DataFileMissing);
        for (const std::string& text : {metadata("ci8").dump().substr(0, 40), std::string(50, '[')})
            QVERIFY(failureOf([&] { openRecording(m_folder.write("pair.sigmf-meta", text)); }) ==
                    NoticeCode::MalformedMetadata);
    }

    void selectionIsSavedBitForBitWithItsBursts()
    {
        Scene scene(300'000);
        scene.noise(-35).add(sim::flatBand(40'000, 0.1, scene.random), -15, 200e3, 150'000);
        for (const std::string type : {"cu8", "ci8", "ci16_le", "cf32_le"}) {
            const std::string bytes = stored(scene.samples, type);
            const Readout readout = measureFile(writePair(metadata(type), bytes));
            saveAsSigmf(m_folder / "part", *readout.recording, {100'000, 250'000}, readout.analysis->bursts,
                        {-30});
            QVERIFY(readFile(m_folder / "part.sigmf-data") ==
                    bytes.substr(bytes.size() / 3, bytes.size() / 2));
            const Json meta = Json::parse(readFile(m_folder / "part.sigmf-meta"));
            QCOMPARE(meta["global"]["core:datatype"], type);
            QCOMPARE(meta["annotations"].size(), 1);
            VERIFY_NEAR(meta["annotations"][0]["core:sample_start"].get<double>(), 50'000, 100);
            VERIFY_NEAR(meta["annotations"][0]["core:freq_lower_edge"].get<double>(), 100.15e6, 5e3);
            QVERIFY(openRecording(m_folder / "part").info.fullScaleDbm == -30.0);
        }
    }

    void failedSaveLosesNothing()
    {
        const Path source = writePair(metadata("ci8"), stored(m_tone, "ci8"));
        const Recording recording = openRecording(source);
        const auto saveTo = [&](const Path& path, const Progress& progress = {}) {
            saveAsSigmf(path, recording, {0, 100}, {}, {}, progress);
        };
        QVERIFY(failureOf([&] { saveTo(source); }) == NoticeCode::WouldOverwriteSource);
        QVERIFY(failureOf([&] { saveTo(m_folder / "no/folder"); }) == NoticeCode::WriteFailed);
        const Path earlier = m_folder.write("earlier.sigmf-data", "precious");
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, saveTo(earlier, {stop.get_token()}));
        QCOMPARE(readFile(earlier), "precious");
        QCOMPARE(openRecording(source).samples->sampleCount(), 20'000);
    }
};

const Suite<SigmfTest> sigmfSuite("sigmf");

} // namespace fadescope::test

#include "sigmf_test.moc"
