#include "tests/support/containers.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class WavTest : public QObject {
    Q_OBJECT

    static constexpr Index length = 20'000;

    Path writeWav(const std::string& chunks, const std::string& kind = "RIFF") const
    {
        return m_folder.write("SDRSharp_20240101_000000Z_7100000Hz_IQ.wav", riffChunk(kind, "WAVE" + chunks));
    }

    void checkTone(const Path& path, bool warnsOfHeader = false) const
    {
        const Readout readout = measureFile(path);
        QCOMPARE(readout.recording->samples->sampleCount(), length);
        QVERIFY(readout.recording->info.centerHz == 7.1e6);
        VERIFY_NEAR(readout.rssi(), -6, 0.02);
        VERIFY_NEAR(readout.analysis->peak.value().offsetHz, 123'456, 50);
        QCOMPARE(readout.warnings.size(), warnsOfHeader ? 1 : 0);
        QCOMPARE(contains(readout.warnings, NoticeCode::WrongHeaderSize), warnsOfHeader);
    }

    Folder m_folder;
    std::vector<Sample> m_tone = Scene(length).tone(-6, 123'456).samples;
    std::string m_shorts = stored(m_tone, "ci16_le");

private slots:
    void everyDepthGivesTheSameTone()
    {
        for (const auto& [format, bits] :
             {std::pair("cu8", 8), std::pair("ci16_le", 16), std::pair("ci24_le", 24),
              std::pair("ci32_le", 32), std::pair("cf32_le", 32), std::pair("cf64_le", 64)})
            for (const bool isExtensible : {false, true})
                checkTone(writeWav(riffChunk("JUNK", "odd") +
                                   wavFormatChunk(bits, format[1] == 'f', isExtensible) +
                                   riffChunk("LIST", "INFO") + riffChunk("data", stored(m_tone, format)) +
                                   riffChunk("id3 ", "trailing tag")));
    }

    void wrongSizeGivesTheFullLength()
    {
        for (const Index statedSize : {Index{0}, Index{0xFFFFFFFF}})
            checkTone(writeWav(wavFormatChunk(16) + riffChunk("data", m_shorts, statedSize)), true);
    }

    void sizeThatWrappedGivesTheFullLength()
    {
        const std::string head = riffChunk("RIFF", "WAVE" + wavFormatChunk(16) + riffChunk("data", m_shorts));
        const Recording recording =
            openRecording(m_folder.writeSparse("long.wav", std::ssize(head) + (Index{1} << 32), 0, head));
        QCOMPARE(recording.samples->sampleCount(), length + (1 << 30));
        QVERIFY(contains(recording.info.warnings, NoticeCode::WrongHeaderSize));
    }

    void rf64()
    {
        const std::string sizes = littleEndian(0, 8) + littleEndian(m_shorts.size(), 8) +
                                  littleEndian(length, 8) + littleEndian(0, 4);
        checkTone(writeWav(
            riffChunk("ds64", sizes) + wavFormatChunk(16) + riffChunk("data", m_shorts, 0xFFFFFFFF), "RF64"));
    }

    void truncatedFileIsMeasuredOrRefused()
    {
        const std::string whole = readFile(writeWav(wavFormatChunk(16) + riffChunk("data", m_shorts)));
        const Readout half = measureFile(m_folder.write("half.wav", whole.substr(0, 44 + 2 * length)));
        QVERIFY(contains(half.warnings, NoticeCode::DataTruncated));
        VERIFY_NEAR(half.rssi(), -6, 0.02);
        for (std::size_t bytes = 4; bytes < 44; ++bytes)
            QVERIFY(failureOf([&] { openRecording(m_folder.write("head.wav", whole.substr(0, bytes))); }) ==
                    NoticeCode::HeaderTruncated);
    }

    void audioIsNotIq()
    {
        const Path mono = writeWav(wavFormatChunk(16, false, false, 1) + riffChunk("data", m_shorts));
        QVERIFY(failureOf([&] { openRecording(mono); }) == NoticeCode::NotIq);
        std::vector<Sample> audio = m_tone;
        for (Sample& sample : audio)
            sample.imag(sample.real());
        const Path doubled = writeWav(wavFormatChunk(16) + riffChunk("data", stored(audio, "ci16_le")));
        QVERIFY(contains(openRecording(doubled).info.warnings, NoticeCode::EqualChannels));
    }
};

const Suite<WavTest> wavSuite("wav");

} // namespace fadescope::test

#include "wav_test.moc"
