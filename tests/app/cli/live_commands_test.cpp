#include "core/io/output_file.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/servers.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

#include <csignal>

namespace fadescope::test {

/// The built program on live sources. The names here are promised to stay.
class LiveCommandsTest : public QObject {
    Q_OBJECT

    using Json = nlohmann::json;

    static Run run(const std::vector<std::string>& arguments)
    {
        return runProgram("fadescope-cli", arguments);
    }
    /// `script` finds the program in $0, and `path` in $1.
    static Run shell(const std::string& script, const Path& path)
    {
        return runProgram("/bin/sh", {"-c", script, programPath("fadescope-cli").toStdString(), path});
    }

    /// Records the test radio, and sends `signal` once the file has grown.
    static Run recordUntil(int signal, const Path& stem)
    {
        QProcess process;
        process.start(programPath("fadescope-cli"),
                      {"record", QString::fromStdString(testRadio), "--json", "--out", toQString(stem)});
        if (QTest::qWaitFor([&] { return QFileInfo(toQString(stem) + ".sigmf-data").size() > 400'000; },
                            20'000))
            ::kill(toInt(process.processId()), signal);
        process.waitForFinished();
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput()};
    }

    Folder m_folder;

private slots:
    void initTestCase() { useTestRadio(); }

    void aListedRadioCanBeDescribed()
    {
        const Json devices = run({"devices", "driver=fadetest", "--json"}).json().at("devices");
        QCOMPARE(devices.size(), 1);
        const Json info =
            run({"info", devices[0].at("source"), "--json", "--gain-stages", "LNA=5,VGA=7"}).json();
        QCOMPARE(info.at("source").at("sample_rate_hz"), 1e6);
        QVERIFY(info.at("source").at("samples").is_null());
        QCOMPARE(info.at("radio").at("gain_db"), 12);
        const Run refused = run({"info", testRadio, "--center", "3G"});
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.errors.contains("50 MHz … 2 GHz"));
    }

    void aPipeGivesWhatItsFileGives()
    {
        Scene scene(400'000);
        scene.noise(-30).add(sim::flatBand(100'000, 0.1, scene.random), -15, -200e3, 100'000);
        const Path path = m_folder.write("piped.bin", stored(scene.samples, "cu8"));
        const Json piped =
            shell("dd bs=999 status=none <\"$1\" | \"$0\" analyze - --format cu8 --rate 1M --json", path)
                .json();
        const Json filed = run({"analyze", path, "--format", "cu8", "--rate", "1M", "--json"}).json();
        for (const char* key : {"rssi", "spectrum", "cinr", "bursts"})
            QCOMPARE(piped.at(key), filed.at(key));
        QCOMPARE(piped.at("bursts").size(), 1);
        QCOMPARE(run({"analyze", "-", "--format", "cu8", "--rate", "1M"}).status, 1);
        QVERIFY(run({"analyze", "-", "--format", "cu8"}).errors.contains("--rate"));
    }

    void aFastPipeKeepsItsOwnTimeAndSaysHowItEnded()
    {
        const Path path =
            m_folder.write("odd.bin", stored(Scene(30'000).noise(-20).samples, "ci16_le") + "x");
        const Run piped =
            shell("\"$0\" analyze - --format cs16 --rate 10k --interval 1 --duration 9 <\"$1\"", path);
        const auto timeOfLine = [&](int line) {
            const Json report = Json::parse(piped.output.split('\n')[line].toStdString());
            return QDateTime::fromString(QString::fromStdString(report.at("source").at("start_time")),
                                         Qt::ISODateWithMs);
        };
        VERIFY_NEAR(toDouble(timeOfLine(0).msecsTo(timeOfLine(2))), 2000, 2);
        QCOMPARE(piped.errors.count("warning"), 2);
    }

    void aHangUpUnderNohupEndsNothing()
    {
        const Run run = shell("nohup \"$0\" record " + testRadio +
                                  " --duration 1.5 --out \"$1\" & sleep 1; kill -HUP $!; wait $!",
                              m_folder / "long");
        QCOMPARE(run.status, 0);
        QCOMPARE(openRecording(m_folder / "long.sigmf-meta").samples->sampleCount(), 1'500'000);
    }

    void aReplayTakesItsOwnTime()
    {
        const Path path =
            m_folder.write("slow_100k.cf32", stored(Scene(60'000).tone(-20, 1e3).samples, "cf32_le"));
        QElapsedTimer clock;
        clock.start();
        const Json report = run({"analyze", "replay:" + path.string(), "--rate", "100k", "--json"}).json();
        QVERIFY(clock.elapsed() >= 600);
        VERIFY_NEAR(report.at("rssi").at("mean").get<double>(), -20, 0.001);
    }

    void intervalsAreLinesAndRowsWithPositions()
    {
        const TcpServer gpsd(serveGpsd);
        const Path log = m_folder / "log.csv";
        const Run logged = run({"analyze", testRadio, "--duration", "1", "--interval", "250ms",
                                "--full-scale=-30", "--csv", log, "--gpsd", gpsd.address()});
        QCOMPARE(logged.status, 0);
        const QStringList lines = logged.output.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 4);
        const Json last = Json::parse(lines[3].toStdString());
        QCOMPARE(last.at("selection").at("start_s"), 0.75);
        QCOMPARE(last.at("position").at("latitude"), 48.2082);
        VERIFY_NEAR(last.at("rssi").at("mean").get<double>(), -50, 0.02);

        const QStringList rows = QString::fromStdString(readFile(log)).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(rows.size(), 5);
        const auto cell = [&](const char* column) {
            return rows[4].split(',').value(rows[0].split(',').indexOf(column));
        };
        QCOMPARE(cell("longitude"), "-16.3738");
        QCOMPARE(cell("frequency_hz"), "100000000");
        VERIFY_NEAR(cell("rssi_dbm").toDouble(), -50, 0.02);
        // The noise is 1 code in each branch, and the rounding's twelfth.
        VERIFY_NEAR(cell("cinr_db").toDouble(), -20 - toDb(2 * (1 + 1.0 / 12) / (2048 * 2048)), 0.5);
        QVERIFY(qAbs(QDateTime::fromString(cell("time_utc"), Qt::ISODateWithMs)
                         .secsTo(QDateTime::currentDateTime())) < 30);
    }

    void aCalibrationServesFromThenOn()
    {
        const Json point =
            run({"calibrate", testRadio, "--gain", "30", "--level=-50", "--json"}).json().at("calibration");
        VERIFY_NEAR(point.at("full_scale_dbm").get<double>(), -30, 0.02);
        const auto analyzed = [](std::vector<std::string> options) {
            options.insert(options.begin(), {"analyze", testRadio, "--duration", "50ms", "--json"});
            return run(options).json();
        };
        const Json outside = analyzed({"--gain", "20"});
        QCOMPARE(outside.at("level_unit"), "dBm");
        VERIFY_NEAR(outside.at("rssi").at("mean").get<double>(), -50, 0.03);
        QCOMPARE(outside.at("warnings").at(0).at("code"), "out-of-range");
        QCOMPARE(analyzed({"--agc"}).at("warnings").at(0).at("code"), "agc");
        QCOMPARE(analyzed({"--uncalibrated"}).at("level_unit"), "dBFS");
        std::filesystem::rename(point.at("file").get<std::string>(), m_folder / "moved.json");
        QCOMPARE(analyzed({"--calibration", m_folder / "moved.json"}).at("level_unit"), "dBm");
    }

    void nothingIsOverwrittenUnasked()
    {
        const Path meta = m_folder / "once.sigmf-meta";
        const auto samples = [&] { return openRecording(meta).samples->sampleCount(); };
        QCOMPARE(run({"record", testRadio, "--out", meta, "--duration", "0.1"}).status, 0);
        QCOMPARE(run({"record", testRadio, "--out", meta, "--duration", "0.2"}).status, 1);
        QCOMPARE(run({"record", "replay:" + meta.string(), "--out", meta, "--overwrite"}).status, 1);
        QCOMPARE(samples(), 100'000);
        QCOMPARE(run({"record", testRadio, "--out", meta, "--duration", "0.2", "--overwrite"}).status, 0);
        QCOMPARE(samples(), 200'000);
    }

    void ctrlCEndsWithTheResultsSoFar()
    {
        const Run interrupted = recordUntil(SIGINT, m_folder / "interrupted");
        QCOMPARE(interrupted.status, 0);
        QCOMPARE(interrupted.json().at("recording").at("samples"),
                 openRecording(m_folder / "interrupted.sigmf-meta").samples->sampleCount());
        const Run analyzed =
            shell("timeout --preserve-status -s INT 3 \"$0\" analyze \"$1\" --json", testRadio);
        QCOMPARE(analyzed.status, 0);
        VERIFY_NEAR(analyzed.json().at("rssi").at("mean").get<double>(), -20, 0.02);
    }

    void aRecordingThatIsCutOffOpens()
    {
        recordUntil(SIGKILL, m_folder / "killed");
        VERIFY_NEAR(measureFile(m_folder / "killed.sigmf-meta").rssi(), -20, 0.02);

        const Run full =
            shell("ulimit -f 1000; exec \"$0\" record " + testRadio + " --out \"$1\"", m_folder / "full");
        QCOMPARE(full.status, 1);
        QVERIFY(full.errors.contains("cannot be written"));
        QCOMPARE(openRecording(m_folder / "full.sigmf-meta").samples->sampleCount(), 1000 * 512 / 4);

        const Run hung =
            run({"record", testRadio + ",fault=hang", "--timeout", "1", "--out", m_folder / "hung"});
        QCOMPARE(hung.status, 1);
        QVERIFY(hung.errors.contains("Radio lost"));
        VERIFY_NEAR(measureFile(m_folder / "hung.sigmf-meta").rssi(), -20, 0.02);
    }

    void aLostRadioStillGivesItsFigures()
    {
        const Run lost = run({"analyze", testRadio + ",fault=error", "--duration", "10", "--json"});
        QCOMPARE(lost.status, 1);
        QCOMPARE(lost.json().at("warnings").at(0).at("code"), "radio-lost");
        VERIFY_NEAR(lost.json().at("rssi").at("mean").get<double>(), -20, 0.02);
    }

    void theSimulatedRadioHasTheLevelsThatItPromises()
    {
        const Json report = run({"analyze", "demo:radio", "--antenna", "Generator", "--gain", "20",
                                 "--full-scale=-50", "--duration", "0.2", "--json"})
                                .json();
        VERIFY_NEAR(report.at("spectrum").at("peak_level").get<double>(), -70, 0.05);
        VERIFY_NEAR(report.at("spectrum").at("noise_density").get<double>(), -168, 0.2);
        QCOMPARE(run({"analyze", "demo:bursts", "--antenna", "Generator"}).status, 2);
    }
};

const Suite<LiveCommandsTest> liveCommandsSuite("live_commands");

} // namespace fadescope::test

#include "live_commands_test.moc"
