#include "tests/support/containers.h"
#include "tests/support/files.h"
#include "tests/support/logs.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// Each runs with 1.5 GiB of memory and 20 s of the processor, past which it is killed.
class LimitsTest : public QObject {
    Q_OBJECT

    Run capped(const std::string& command, const std::string& name, const std::string& bytes,
               const std::string& limit = ":") const
    {
        const Path path = bytes.empty() ? m_folder / name : m_folder.write(name, bytes);
        return runProgram("/bin/sh", {"-c",
                                      "ulimit -d 1500000; ulimit -t 20; " + limit +
                                          "; cd \"$2\"; exec \"$0\" " + command + " \"$1\"",
                                      programPath("fadescope-cli").toStdString(), path, path.parent_path()});
    }
    static std::string repeated(const std::string& text, Index times)
    {
        std::string all;
        for (Index time = 0; time < times; ++time)
            all += text;
        return all;
    }

    Folder m_folder;

private slots:
    void whatIsPastALimitIsRefused()
    {
        const std::string zeros = gzipped(repeated(std::string(1 << 12, 1), 1 << 12));
        PackedFiles many;
        for (int member = 0; member <= 10'000; ++member)
            many.emplace_back(std::to_string(member), "x");
        m_folder.write("a.sigmf-data", std::string(80, 1));
        m_folder.writeSparse("large.sigmf-meta", 65 << 20, 0, "{");
        for (const auto& [command, name, bytes, words] : std::vector<std::array<std::string, 4>>{
                 {"info", "bomb_1Msps.cs16.gz", repeated(zeros, 100), "100 times its own size"},
                 {"info", "bombs.zip",
                  zipped(PackedFiles{{"a.cs16.gz", repeated(zeros, 9)}, {"b.cs16.gz", repeated(zeros, 9)}}),
                  "100 times its own size"},
                 {"survey", "bomb.csv.gz", repeated(zeros, 100), "100 times its own size"},
                 {"info", "deep_1Msps.cs16.gz",
                  zipped({{"a", zipped({{"b", zipped({{"c", zipped({{"d", "1234"}})}})}})}}),
                  "nothing that could be"},
                 {"info", "many.zip", zipped(many), "more than 10000 files"},
                 {"info", "a.sigmf-meta", R"({"global": )" + std::string(1'000'000, '['),
                  "more than 64 deep"},
                 {"info", "a.sigmf-meta", R"({"x": [)" + repeated("{},", 5'000'000), "2000000 values"},
                 {"info", "large.sigmf-meta", "", "64 MiB"},
                 {"info", "a.sigmf-meta", sigmfText("cu8", R"("core:num_channels": 1e9, )"),
                  "the most is 1024"},
                 {"info", "a.npy", numpyFile("'<c8'", "99999999999, 99999999999", "12345678"), "shape"},
                 {"info", "a.iq.tar",
                  tarred({{"a.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><RS_IQ_TAR_FileFormat/>"}}), "DOCTYPE"},
                 {"info", "a.mat",
                  matlabFile(
                      matlabVariable("x", 1, {1, 2}).replace(32, 8, littleEndian(0x4000000000040000, 8))),
                  "a.mat"},
                 {"info", "s.csv",
                  "2024-01-02, 03:04:05, 0, 2, 1, 4, -1, -2\n2024-01-02, 03:04:05, 9e9, 9000000002, 1, 4, "
                  "-1, -2\n",
                  "bins"},
                 {"survey", "line.csv", "time,rsrp\n1,-80\n" + repeated(std::string(1000, '7'), 50'000),
                  "line"},
                 {"survey", "wide.csv", repeated("a,", 20'000) + "rsrp\n" + repeated("1,", 20'000) + "-80\n",
                  "the most is 16384"}}) {
            const Run run = capped(command, name, bytes);
            QVERIFY2(run.status == 1 && run.errors.contains(words.c_str()),
                     qPrintable(name.c_str() + (": " + run.errors.left(300))));
        }
    }

    void tenTimesTheUsualStillOpens()
    {
        std::string captures;
        std::string segments;
        for (int capture = 0; capture < 100'000; ++capture) {
            captures += R"({"core:sample_start": )" + std::to_string(4 * capture) +
                        R"(, "core:frequency": )" + std::to_string(capture) + "},";
            segments += fileMetaHeader(32, capture) + std::string(32, 0);
        }
        m_folder.write("b.sigmf-data", std::string(800'000, 1));
        std::string meta = sigmfText("cu8", {}, captures.substr(0, captures.size() - 1));
        meta.insert(meta.size() - 2,
                    repeated(R"({"core:sample_start": 5, "core:sample_count": 2},)", 400'000) + "{}");
        for (const auto& [name, bytes] : {std::pair("b.sigmf-meta", meta), {"b.meta", segments}})
            QCOMPARE(capped("info --json", name, bytes).json().at("source").at("captures").size(), 100'000);
        QCOMPARE(capped("info --json --rate 1M", "iq.csv", "I,Q\n" + repeated("0.125,-0.5\n", 3'000'000))
                     .json()
                     .at("source")
                     .at("samples"),
                 3'000'000);
        QCOMPARE(capped("survey --json", "wide.csv",
                        repeated("a,", 16'000) + "rsrp\n" + repeated(repeated("1,", 16'000) + "-80\n", 3))
                     .json()
                     .at("rows"),
                 3);
    }

    void aFullDiskLosesNothing()
    {
        const std::string samples = stored(std::vector(50'000, Sample(0.5, 0)), "cf32_le");
        m_folder.write("tone_1Msps.cf32", samples);
        for (const char* const command :
             {"analyze --table spectrum --csv old.sigmf-data", "analyze --save old.sigmf-meta"}) {
            m_folder.write("old.sigmf-data", "before");
            QCOMPARE(capped(command, "tone_1Msps.cf32", "", "ulimit -f 8").status, 1);
            QCOMPARE(readFile(m_folder / "old.sigmf-data"), "before");
        }
        QVERIFY(
            capped("info", "tone_1Msps.cf32.gz", gzipped(samples), "ulimit -f 8").errors.contains("TMPDIR"));
    }

    void sampleOptionsAndSweepsHaveTheirNames()
    {
        m_folder.write("c.bin", "abc" + stored(std::vector(5000, Sample(1.0F / 32, 0)), "ci16_le"));
        VERIFY_NEAR(m_folder
                        .run("analyze @c.bin --format cs16 --rate 1M --skip-bytes 3 --bits 12 --swap-iq "
                             "--stream 1 --json")
                        .json()
                        .at("rssi")
                        .at("mean")
                        .get<double>(),
                    -6.02, 0.01);
        QCOMPARE(m_folder.run("analyze demo:radio --remove-dc --duration 0.01").status, 1);
        m_folder.write("s.csv", "2024-01-02, 03:04:05, 1000, 1200, 100, 4, -10, -20, -20\n");
        const nlohmann::json sweeps = m_folder.run("analyze @s.csv --json --csv @out.csv").json();
        QVERIFY(sweeps.at("level_unit") == "dB" && sweeps.at("spectrum").at("peak_level") == -10 &&
                sweeps.at("cinr").at("db").is_null());
        QCOMPARE(readFile(m_folder / "out.csv"), "frequency_hz,mean_db,max_db\n1000,-10,-10\n1100,-20,-20\n");
        QVERIFY(m_folder.run("cells @s.csv").errors.contains("no samples"));
    }
};

const Suite<LimitsTest> limitsSuite("limits");

} // namespace fadescope::test

#include "limits_test.moc"
