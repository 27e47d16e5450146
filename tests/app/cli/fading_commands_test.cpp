#include "tests/support/drives.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// `fading` and `simulate` as a script sees them. The names here are promised to stay.
class FadingCommandsTest : public QObject {
    Q_OBJECT

    Run run(const QString& arguments) const { return m_folder.run(arguments); }

    Folder m_folder;

private slots:
    void aSimulationReadsBackWithThePromisedKeys()
    {
        QCOMPARE(run("simulate --out @rice.sigmf-meta --rate 2k --duration 60 --signal tone --doppler 80 "
                     "--k-factor 4 "
                     "--spectrum classical --snr 25 --seed 3")
                     .status,
                 0);
        const nlohmann::json report = run("fading @rice.sigmf-meta --json --csv @levels.csv").json();
        QCOMPARE(report.at("schema"), 1);
        QCOMPARE(report.at("warnings"), nlohmann::json::array());
        QCOMPARE(report.at("verdict"), "fading");
        QCOMPARE(report.at("best_fit"), "rice");
        // m = (K + 1)²/(2K + 1) by moments, and B = f_m/√(2(K + 1)).
        for (const auto& [pointer, value, tolerance] :
             std::initializer_list<std::tuple<const char*, double, double>>{
                 {"/k_factor", 4, 0.4},
                 {"/k_factor_interval/0", 3.8, 0.4},
                 {"/k_factor_interval/1", 4.2, 0.4},
                 {"/nakagami_m", 2.6, 0.3},
                 {"/independent_samples", 10'000, 4000},
                 {"/max_doppler_hz", 80, 1},
                 {"/rms_doppler_hz", 25.3, 1},
                 {"/coherence_time_s", 0.003, 3e-4},
                 {"/shadowing_db", 0, 0.5},
                 {"/levels/4/threshold_db", -10, 0},
                 {"/levels/4/probability", 0.0163, 0.003},
                 {"/snr_db", 25, 0.3},
                 {"/truth/k_factor", 4, 0},
                 {"/truth/max_doppler_hz", 80, 1e-9}}) {
            VERIFY_NEAR(report.at(nlohmann::json::json_pointer(pointer)).get<double>(), value, tolerance);
        }
        QVERIFY(readFile(m_folder / "levels.csv")
                    .starts_with("threshold_db,probability,crossings_per_s,fade_duration_s\n"));
        QVERIFY(run("fading @rice.sigmf-meta").output.startsWith("Rice fading, K = "));
    }

    void aRawFileIsRepeatableAndCanBeSentOn()
    {
        for (const QString name : {"one", "two"})
            run("simulate --rate 10k --duration 1 --signal qpsk --seed 5 --out @" + name + ".cf32");
        QCOMPARE(readFile(m_folder / "one.cf32").size(), 80'000);
        QVERIFY(readFile(m_folder / "one.cf32") == readFile(m_folder / "two.cf32"));
        QCOMPARE(run("simulate --input @one.cf32 --rate 10k --doppler 5 --out @sent.cs16").status, 0);
        QCOMPARE(readFile(m_folder / "sent.cs16").size(), 40'000);
        QCOMPARE(run("simulate --input @one.cf32 --rate 10k --out @one.cf32").status, 1);
        QCOMPARE(run("simulate --out @x.cf32 --doppler -1").status, 2);
        QCOMPARE(run("simulate --out @x.cf32 --rate 1G --duration 1e6").status, 1);
        QVERIFY(!std::filesystem::exists(m_folder / "x.cf32"));
    }

    void whatCannotBeMeasuredIsNull()
    {
        const nlohmann::json noise = run("fading demo:noise --json").json();
        QCOMPARE(noise.at("verdict"), "noise");
        QVERIFY(noise.at("best_fit").is_null() && noise.at("levels").at(4).at("crossings_per_s").is_null());
        m_folder.write("slow.csv", Drive{.wavelengths = 100'000, .rateHz = 1}.table());
        const nlohmann::json slow =
            run("fading @slow.csv --column power_dbm --speed 50km/h --local-mean off --json").json();
        QCOMPARE(slow.at("best_fit"), "rayleigh");
        QCOMPARE(slow.at("warnings").at(0).at("code"), "too-slow");
        QVERIFY(slow.at("max_doppler_hz").is_null() &&
                slow.at("levels").at(4).at("fade_duration_s").is_null());
    }

    void aLiveSourceIsMeasuredAtItsEnd()
    {
        // 100 km/h at 900 MHz.
        VERIFY_NEAR(run("fading demo:channel --duration 2 --json").json().at("max_doppler_hz").get<double>(),
                    83.4, 4);
    }
};

const Suite<FadingCommandsTest> fadingCommandsSuite("fading_commands");

} // namespace fadescope::test

#include "fading_commands_test.moc"
