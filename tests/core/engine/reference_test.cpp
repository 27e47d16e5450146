#include "tests/support/drives.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// Real recordings, with default settings. The answers are rtl_433's, URH's, or computed with NumPy.
class ReferenceTest : public QObject {
    Q_OBJECT

    static constexpr double startToleranceSeconds = 0.003;

    Readout measureReference(const char* name, const SourceOverrides& overrides = {}) const
    {
        return measureFile(m_folder / "bursts" / name, overrides);
    }

    static void checkSpans(const Readout& readout, const std::vector<TimeSpan>& expected)
    {
        const std::vector<Burst>& bursts = readout.analysis->bursts;
        QCOMPARE(bursts.size(), expected.size());
        for (std::size_t at = 0; at < bursts.size(); ++at) {
            VERIFY_NEAR(bursts[at].span.startSeconds, expected[at].startSeconds, startToleranceSeconds);
            VERIFY_NEAR(bursts[at].span.durationSeconds(), expected[at].durationSeconds(),
                        0.1 * expected[at].durationSeconds());
        }
    }

    Path m_folder = referenceFolder();

private slots:
    void initTestCase() { skipWithoutReferenceData(); }

    void singlePackets()
    {
        for (const auto& [name, startSeconds, durationSeconds, rssiDbfs] :
             {std::tuple("tfa_twinplus_433.92M_250k.cu8", 0.2067, 0.539, -6.9),
              std::tuple("xc0348_433.92M_250k.cu8", 0.0420, 0.180, -7.1),
              std::tuple("ec3k2_250k.cu8", 0.1946, 0.0275, -0.7)}) {
            const Readout readout = measureReference(name);
            checkSpans(readout, {{startSeconds, startSeconds + durationSeconds}});
            VERIFY_NEAR(readout.level(readout.analysis->bursts.at(0).power), rssiDbfs, 1);
        }
    }

    void fileMeans()
    {
        for (const auto& [name, meanDbfs] : {std::pair("tfa_twinplus_433.92M_250k.cu8", -17.15),
                                             std::pair("xc0348_433.92M_250k.cu8", -11.33),
                                             std::pair("V16-beacon-NB-IoT-uplink.sigmf-meta", -40.49),
                                             std::pair("dmr_call_48k.sigmf-data", -2.93)}) {
            VERIFY_NEAR(measureReference(name).rssi(), meanDbfs, 0.02);
        }
    }

    void clippedPackets()
    {
        const Readout readout = measureReference("cresta_433.92M_250k.cu8");
        checkSpans(readout, {{0.1107, 0.1987}, {0.2537, 0.3417}, {0.3962, 0.4842}});
        QVERIFY(contains(readout.warnings, NoticeCode::Clipping));
    }

    void packetsOfUnknownRate()
    {
        checkSpans(measureReference("enocean.complex", {.sampleRateHz = 1e6}),
                   {{2107e-6, 5432e-6}, {20428e-6, 23758e-6}, {44216e-6, 47546e-6}});
        checkSpans(measureReference("homematic.complex32s", {.sampleRateHz = 1e6}),
                   {{17719e-6, 37861e-6}, {70412e-6, 99385e-6}});
    }

    void annotationsLieInTheLastNineBursts()
    {
        const auto analysis = measureReference("V16-beacon-NB-IoT-uplink.sigmf-meta").analysis;
        QCOMPARE(analysis->bursts.size(), 10);
        QCOMPARE(analysis->annotations.size(), 19);
        for (std::size_t at = 0; at < analysis->bursts.size(); ++at) {
            const TimeSpan span = analysis->bursts[at].span;
            const bool isAnnotated =
                std::ranges::any_of(analysis->annotations, [&](const MeasuredAnnotation& marked) {
                    return marked.box.span.startSeconds < span.endSeconds &&
                           marked.box.span.endSeconds > span.startSeconds;
                });
            QCOMPARE(isAnnotated, at > 0);
        }
    }

    void tdmaBurstsComeEvery60Ms()
    {
        const auto analysis = measureReference("dmr_call_48k.sigmf-meta").analysis;
        QVERIFY(analysis->bursts.size() >= 25);
        VERIFY_NEAR(analysis->bursts[0].span.startSeconds, 0.17, 0.005);
        for (std::size_t at = 1; at < analysis->bursts.size(); ++at) {
            VERIFY_NEAR(analysis->bursts[at].span.startSeconds - analysis->bursts[at - 1].span.startSeconds,
                        0.06, startToleranceSeconds);
        }
    }

    void wifiPacketsStayApart()
    {
        const auto bursts = measureReference("wifi_20Msps.cs16").analysis->bursts;
        QVERIFY(bursts.size() > 5);
        // No 802.11 frame is shorter than its 20 µs preamble or longer than 5.5 ms.
        for (const Burst& burst : bursts)
            QVERIFY(burst.span.durationSeconds() > 19e-6 && burst.span.durationSeconds() < 5.5e-3);
    }

    void publishedRayleighLog()
    {
        const FadingReport report = analyzeFadingOfLog(m_folder / "logs" / "rayleigh-simulated.csv", {});
        QVERIFY(report.fits() != nullptr && report.fits()->best == fading::Model::Rayleigh);
        VERIFY_NEAR(report.meanLevel(), -60.01, 0.01);
        VERIFY_NEAR(levelAt(report, -10).probability, 0.0951, 0.001);
    }

    void keyedSignalsAreNoFading()
    {
        for (const char* name : {"tfa_twinplus_433.92M_250k.cu8", "cresta_433.92M_250k.cu8",
                                 "wifi_20Msps.cs16", "dmr_call_48k.sigmf-meta"})
            QVERIFY2(analyzeFading(openRecording(m_folder / "bursts" / name), {}).verdict !=
                         FadingVerdict::Fading,
                     name);
    }

    void containersOfRealRecorders()
    {
        const Path folder = m_folder / "containers";
        for (const auto& [name, samples, rateHz, centerHz] :
             {std::tuple("constant.sdriq", 8, 768e3, 123.456e6),
              {"offset_tone.sdriq", 60, 768e3, 123.456e6},
              {"FromFSW_1ch_WithPreview.iq.tar", 1001, 32e6, 13.25e9},
              {"TestScalingFactorNot1.iq.tar", 1001, 32e6, 0},
              {"gr_inline.meta", 49'100, 1e6, 868.3e6},
              {"gr_detached.dat", 49'100, 1e6, 868.3e6},
              {"gr_detached.dat.hdr", 49'100, 1e6, 868.3e6},
              {"ReadGenuineMatFiles_v7.mat", 1001, 1.1, 0.1},
              {"sigmf_logo.sigmf-meta", 288'000, 48e3, 0}}) {
            const Recording recording = openRecording(folder / name);
            QCOMPARE(recording.samples->sampleCount(), samples);
            QCOMPARE(recording.info.sampleRateHz.value(), rateHz);
            QCOMPARE(recording.info.centerHz.value_or(0), centerHz);
            QVERIFY(!std::string_view(name).starts_with("gr_") ||
                    recording.info.captures.at(1).position == 30'000);
        }
        for (const auto& [name, level] :
             {std::pair("constant.sdriq", -42.14), {"FromFSW_1ch_WithPreview.iq.tar", -66.65}}) {
            const Readout readout = measureFile(folder / name);
            VERIFY_NEAR(toDb(readout.analysis->power.meanPower()) +
                            readout.recording->info.fullScaleDbm.value_or(0),
                        level, 0.01);
        }
        VERIFY_NEAR(describeFile(folder / "TestScalingFactorNot1.iq.tar").fullScaleDbm,
                    toDb(1000 * 3.123 * 3.123 / 50), 1e-9);
        QCOMPARE(openRecording(folder / "multi_messages_different_rssi.coco", {.sampleRateHz = 1e6})
                     .samples->sampleCount(),
                 4'497'272 / 8);
        QCOMPARE(failureOf([&] { openRecording(folder / "sample.sigmf-meta"); }), NoticeCode::UnknownRate);
        QCOMPARE(failureOf([&] { openRecording(folder / "example.sigmf-meta"); }), NoticeCode::MetadataOnly);
    }

    void wavFilesOfRealRecorders()
    {
        const Path folder = m_folder / "containers";
        QCOMPARE(openRecording(folder / "20171127T104156Z_77500_DF0KL_iq.wav").samples->sampleCount(),
                 351'744);
        const RecordingInfo info = openRecording(folder / "SDRSharp_20130919_004154Z_14053kHz_IQ.wav").info;
        QVERIFY(info.sampleRateHz == 48e3 && info.centerHz == 14.053e6);
        QVERIFY(failureOf([&] { openRecording(folder / "demodulated.wav"); }) == NoticeCode::NotIq);
    }
};

const Suite<ReferenceTest> referenceSuite("reference");

} // namespace fadescope::test

#include "reference_test.moc"
