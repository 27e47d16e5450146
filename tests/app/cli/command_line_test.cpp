#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// The built program, as a script sees it. The names here are promised to stay.
class CommandLineTest : public QObject {
    Q_OBJECT

    using Json = nlohmann::json;

    static Run run(const std::vector<std::string>& arguments)
    {
        return runProgram("fadescope-cli", arguments);
    }

    Json analyzeJson(std::vector<std::string> options) const
    {
        options.insert(options.begin(), {"analyze", m_burstFile, "--json"});
        return run(options).json();
    }

    static double numberAt(const Json& report, const char* pointer)
    {
        return report.at(Json::json_pointer(pointer));
    }

    Folder m_folder;
    std::string m_burstFile;

private slots:
    void initTestCase()
    {
        Scene scene(400'000);
        scene.noise(-50).add(sim::flatBand(100'000, 0.1, scene.random), -20, -200e3, 100'000);
        m_burstFile = m_folder.write("bürst_300M_1000k.cs16", stored(scene.samples, "ci16_le"));
    }

    void infoDescribesTheSource()
    {
        const Json report = run({"info", m_burstFile, "--json"}).json();
        QCOMPARE(report.at("schema"), 1);
        QCOMPARE(report.at("warnings"), Json::array());
        QCOMPARE(report.at("source").at("format"), "ci16_le");
        for (const auto& [key, value] : {std::pair("sample_rate_hz", 1e6), std::pair("center_hz", 300e6),
                                         std::pair("samples", 400e3), std::pair("duration_s", 0.4)})
            QCOMPARE(report.at("source").at(key), value);
    }

    void analyzeGivesThePromisedKeys()
    {
        const Json report = analyzeJson({"--fft", "1024", "--overlap", "0", "--window", "hann"});
        QCOMPARE(report.at("level_unit"), "dBFS");
        QCOMPARE(report.at("rssi").at("method"), "exact");
        QCOMPARE(report.at("cinr").at("method"), "burst");
        QCOMPARE(report.at("bursts").size(), 1);
        const std::vector<std::tuple<const char*, double, double>> expected{
            {"/rssi/mean", sumDb(-26.02, -50), 0.05},
            {"/rssi/peak", -10, 2},
            {"/rssi/papr_db", 16, 2},
            {"/spectrum/fft", 1024, 0},
            {"/spectrum/rbw_hz", 1.5e6 / 1024, 0.01},
            {"/spectrum/noise_density", -110, 0.2},
            {"/spectrum/peak_offset_hz", -200e3, 50e3},
            {"/spectrum/peak_level", -43.4, 1},
            {"/spectrum/occupied_bandwidth_hz", 100e3, 2e3},
            {"/cinr/db", 40, 1},
            {"/bursts/0/start_s", 0.1, 1e-4},
            {"/bursts/0/duration_s", 0.1, 1e-4},
            {"/bursts/0/offset_hz", -200e3, 2e3},
            {"/bursts/0/bandwidth_hz", 100e3, 8e3},
            {"/bursts/0/rssi", -20, 0.2},
            {"/bursts/0/cinr_db", 40, 1}};
        for (const auto& [pointer, value, tolerance] : expected) {
            VERIFY_NEAR(numberAt(report, pointer), value, tolerance);
        }
    }

    void selectionAndChannelNarrowTheMeasurement()
    {
        VERIFY_NEAR(numberAt(analyzeJson({"--start", "100ms", "--duration", "0.1"}), "/rssi/mean"), -20,
                    0.05);
        const Json beside = analyzeJson({"--channel=-400k:100k"});
        VERIFY_NEAR(numberAt(beside, "/rssi/mean"), -60, 0.1);
        QVERIFY(beside.at("bursts").empty() && beside.at("cinr").at("db").is_null());
    }

    void dbmAppearsOnlyWithACalibration()
    {
        const std::string csv = m_folder / "bursts.csv";
        const Run plain = run({"analyze", m_burstFile, "--csv", csv});
        QVERIFY(plain.output.contains("dBFS") && !plain.output.contains("dBm"));
        QVERIFY(readFile(csv).find("rssi_dbfs") != std::string::npos);

        const std::string table = m_folder.write("table.json", R"({"fadescope_calibration": 1, "points": [
            {"frequency_hz": 200e6, "full_scale_dbm": -20}, {"frequency_hz": 400e6, "full_scale_dbm": -30}]})");
        const Json before = analyzeJson({});
        const std::vector<std::pair<std::vector<std::string>, double>> calibrations{
            {{"--full-scale", "-10"}, -10},
            {{"--adc", "12:1:50", "--gain", "40"}, -26.99},
            {{"--calibration", table, "--csv", csv}, -25}};
        for (const auto& [options, shiftDb] : calibrations) {
            const Json after = analyzeJson(options);
            QCOMPARE(after.at("level_unit"), "dBm");
            for (const char* const level : {"/rssi/mean", "/rssi/peak", "/spectrum/noise_density",
                                            "/spectrum/peak_level", "/bursts/0/rssi", "/running/rssi/mean"}) {
                VERIFY_NEAR(numberAt(after, level) - numberAt(before, level), shiftDb, 0.001);
            }
            QCOMPARE(after.at("cinr"), before.at("cinr"));
        }
        const QStringList lines = QString::fromStdString(readFile(csv)).split('\n');
        VERIFY_NEAR(lines.at(1).section(',', 5, 5).toDouble(), -45, 0.2);
        QCOMPARE(lines.at(0).section(',', 5, 5), "rssi_dbm");
    }

    void germanLocaleChangesNothing()
    {
        QProcessEnvironment german = QProcessEnvironment::systemEnvironment();
        german.insert("LC_ALL", "de_DE.UTF-8");
        const auto rateOf = [&](const char* typed) {
            const Run result =
                runProgram("fadescope-cli", {"info", m_burstFile, "--json", "--rate", typed}, german);
            return numberAt(result.json(), "/source/sample_rate_hz");
        };
        QCOMPARE(rateOf("1920000.5"), 1920000.5);
        QCOMPARE(rateOf("2,4M"), 2.4e6);
    }

    void badInputExitsWith1AndNamesTheFile()
    {
        for (const auto& [path, cause] : {std::pair(m_folder / "gone_250k.cu8", "no such file"),
                                          std::pair(m_folder.write("empty_250k.cu8", ""), "is empty"),
                                          std::pair(m_folder.write("cut_250k.cf32", "abc"), "truncated"),
                                          std::pair(m_folder.write("notes.txt", "abcd"), "unknown format"),
                                          std::pair(m_folder.write("no-rate.cu8", "abcd"), "--rate")}) {
            const Run result = run({"analyze", path, "--json"});
            QCOMPARE(result.status, 1);
            QVERIFY(result.output.isEmpty());
            QVERIFY2(result.errors.contains(path.c_str()) && result.errors.contains(cause),
                     qPrintable(result.errors));
        }
    }

    void badUsageExitsWith2AndNamesTheOption()
    {
        for (const auto& [option, value] :
             {std::pair("--rate", "fast"), std::pair("--rate", "0"), std::pair("--fft", "7"),
              std::pair("--overlap", "1"), std::pair("--window", "round"), std::pair("--channel", "5k"),
              std::pair("--alpha", "0.3"), std::pair("--adc", "12:0:50"), std::pair("--unheard-of", "1")}) {
            const Run result = run({"analyze", m_burstFile, option, value});
            QCOMPARE(result.status, 2);
            QVERIFY2(result.errors.contains(option), qPrintable(result.errors));
        }
        QCOMPARE(run({}).status, 2);
        const Run help = run({"analyze", "--help"});
        QVERIFY(help.status == 0 && help.output.contains("Examples"));
    }

    void outputNeverReplacesTheSource()
    {
        const std::string before = readFile(m_burstFile);
        QCOMPARE(run({"analyze", m_burstFile, "--csv", m_burstFile}).status, 1);
        QVERIFY(readFile(m_burstFile) == before);
    }
};

const Suite<CommandLineTest> commandLineSuite("command_line");

} // namespace fadescope::test

#include "command_line_test.moc"
