#include "core/engine/live/tone_calibration.h"
#include "core/io/calibration_file.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/streams.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// What is stored of a stream: recordings, logs and calibrations.
class RecorderTest : public QObject {
    Q_OBJECT

    static void feed(StreamRecorder& recorder, const std::vector<Piece>& pieces,
                     const Calibration& calibration = {})
    {
        for (const Piece& piece : pieces)
            recorder.add(piece, calibration);
    }

    static Recording stretchOf(const Scene& scene, const Tuning& change = {})
    {
        PieceMaker maker;
        maker.retune(change);
        KeptStretch kept(10, 1 << 30);
        for (const Piece& piece : maker.piecesOf(scene.samples))
            kept.add(piece);
        return kept.recording().value();
    }

private slots:
    void gapsAndRetunesGoIntoTheMetadata()
    {
        const Folder folder;
        const auto samples = Scene(20'000).noise(-30).samples;
        PieceMaker maker;
        StreamRecorder recorder({folder / "a.sigmf-meta"});
        feed(recorder, maker.piecesOf(samples), {-20});
        maker.lose(7000);
        feed(recorder, maker.piecesOf(samples), {-20});
        maker.lose(1000);
        maker.retune({.centerHz = 101e6});
        feed(recorder, maker.piecesOf(samples), {-20});

        // Nothing is closed yet, as after a crash.
        const Recording recording = openRecording(folder / "a.sigmf-meta");
        const std::string once = stored(samples, "cf32_le");
        QVERIFY(readFile(folder / "a.sigmf-data") == once + once + once);
        QCOMPARE(recording.info.fullScaleDbm, -20);
        QCOMPARE(recording.info.losses.samples, 7000);
        QVERIFY(contains(recording.info.warnings, NoticeCode::Retuned));
        QVERIFY(!contains(recording.info.warnings, NoticeCode::TriggeredRecording));
        const auto captures = nlohmann::json::parse(readFile(folder / "a.sigmf-meta")).at("captures");
        QCOMPARE(captures.size(), 3);
        QCOMPARE(captures[1].at("core:sample_start"), 20'000);
        QCOMPARE(captures[1].at("core:global_index"), 27'000);
        QCOMPARE(captures[1].at("core:datetime"), "2026-01-01T00:00:00.027Z");
        QCOMPARE(captures[2].at("core:frequency"), 101e6);

        maker.retune({.sampleRateHz = 2e6});
        feed(recorder, maker.piecesOf(samples));
        QCOMPARE(openRecording(folder / "a-2.sigmf-meta").samples->sampleRateHz(), 2e6);
    }

    void aTriggerKeepsWhatCameBefore()
    {
        const Folder folder;
        Scene scene(1'000'000);
        scene.noise(-50);
        for (const Index start : {320'000, 640'000, 960'000})
            scene.add(sim::carrier(6400), -20, 0, start);
        StreamRecorder recorder({folder / "a", false, Trigger{-60, 0.05, 0.02, 2}});
        // Pieces shorter than the trigger's window.
        feed(recorder, PieceMaker(50).piecesOf(scene.samples), {-30});
        QCOMPARE(recorder.status().phase, RecordStatus::Phase::Off);
        recorder.finish();
        const auto part = [&](Index first) {
            return stored(std::span(scene.samples).subspan(first, 76'400), "cf32_le");
        };
        QVERIFY(readFile(folder / "a.sigmf-data") == part(270'000) + part(590'000));
        const Recording recording = openRecording(folder / "a.sigmf-meta");
        QCOMPARE(recording.info.losses.samples, 0);
        QVERIFY(contains(recording.info.warnings, NoticeCode::TriggeredRecording));
    }

    void nothingIsLostToARecordingThatNeverStarts()
    {
        const Folder folder;
        folder.write("a.sigmf-data", "old");
        QCOMPARE(failureOf([&] { StreamRecorder({folder / "a.sigmf-meta"}); }), NoticeCode::OutputExists);
        QCOMPARE(failureOf([&] { StreamRecorder({folder / "none" / "a"}); }), NoticeCode::WriteFailed);
        const std::vector<Piece> pieces = PieceMaker().piecesOf(Scene(50'000).noise(-50).samples);
        StreamRecorder waiting({folder / "a", true, Trigger{-46}});
        feed(waiting, pieces);
        QCOMPARE(failureOf([&] { waiting.finish(); }), NoticeCode::NeverTriggered);
        StreamRecorder greedy({folder / "a", true, Trigger{-60, 1000}});
        QCOMPARE(failureOf([&] { feed(greedy, pieces); }), NoticeCode::PreTriggerTooLong);
        QCOMPARE(readFile(folder / "a.sigmf-data"), "old");
    }

    void aToneGivesTheFullScaleLevel()
    {
        // Between bins, and beside a stronger line at the centre.
        Scene scene(300'000);
        const ToneCalibration tone =
            calibrateOnTone(stretchOf(scene.noise(-45).tone(-42, 77'777).tone(-20, 0)), {}, -70);
        VERIFY_NEAR(tone.point.fullScaleDbm, -28, 0.05);
        VERIFY_NEAR(tone.offsetHz, 77'777, 130);
        QCOMPARE(tone.point.frequencyHz, 100e6);
        QCOMPARE(tone.point.gainDb, 30);
    }

    void aDoubtfulToneIsRefused()
    {
        const auto refusalOf = [](const Scene& scene, const Tuning& change = {}) {
            return failureOf([&] { calibrateOnTone(stretchOf(scene, change), {}, -70); });
        };
        constexpr Index length = 200'000;
        sim::Random random;
        QCOMPARE(refusalOf(Scene(length).noise(-40)), NoticeCode::NoTone);
        QCOMPARE(refusalOf(Scene(length).noise(-60).add(sim::flatBand(length, 0.1, random), -20, 200e3)),
                 NoticeCode::NoTone);
        QCOMPARE(refusalOf(Scene(length).noise(-60).add(sim::rayleighGain(length, 2e-5, random), -20, 200e3)),
                 NoticeCode::ToneUnsteady);
        QCOMPARE(refusalOf(Scene(length).noise(-60).tone(-20, 200e3), {.agc = true}),
                 NoticeCode::CalibrationNeedsTuning);
    }

    void aPointJoinsItsTable()
    {
        const Folder folder;
        const Path path = folder.write(
            "t.json", "{\"fadescope_calibration\": 1, \"device\": \"a\", \"note\": \"mine\", \"points\": "
                      "[{\"frequency_hz\": 1e8, \"gain_db\": 30, \"full_scale_dbm\": 5}]}");
        addCalibrationPoint(path, "a", {100e6, 30, -30});
        addCalibrationPoint(path, "a", {200e6, 30, -26});
        QCOMPARE(failureOf([&] { addCalibrationPoint(path, "b", {}); }), NoticeCode::OtherDevice);
        QCOMPARE(nlohmann::json::parse(readFile(path)).at("note"), "mine");
        QCOMPARE(readCalibrationTable(path).points.size(), 2);

        RadioInfo radio{
            .device = "a", .abilities = RadioAbilities{}, .tuning = {.centerHz = 150e6, .gainDb = 30}};
        const LiveCalibration fromTable({.tablePath = path}, radio);
        const LiveCalibration typed({.fullScaleDbm = -10}, radio);
        Notices warnings;
        VERIFY_NEAR(fromTable.resolve(radio, warnings).fullScaleDbm, -28, 1e-9);
        QVERIFY(warnings.empty());
        radio.tuning.gainDb = 40;
        VERIFY_NEAR(typed.resolve(radio, warnings).fullScaleDbm, -20, 1e-9);
        QVERIFY(contains(warnings, NoticeCode::OutsideCalibration));
        radio.tuning.agc = true;
        QVERIFY(!fromTable.resolve(radio, warnings).fullScaleDbm);
        QVERIFY(contains(warnings, NoticeCode::AgcOn));
    }

    void aLogIsOnlyAddedTo()
    {
        const Folder folder;
        const LevelLog fresh(folder / "new.csv");
        const std::string header = readFile(folder / "new.csv");
        const std::string resaved = "\xEF\xBB\xBF" + header.substr(0, header.size() - 1) + "\r\n1,cut off";
        const LevelLog continued(folder.write("old.csv", resaved));
        QCOMPARE(readFile(folder / "old.csv"), resaved + '\n');
        QCOMPARE(failureOf([&] { LevelLog(folder.write("other.csv", "a,b\n")); }), NoticeCode::OtherLog);
        QCOMPARE(readFile(folder / "other.csv"), "a,b\n");
    }
};

const Suite<RecorderTest> recorderSuite("recorder");

} // namespace fadescope::test

#include "recorder_test.moc"
