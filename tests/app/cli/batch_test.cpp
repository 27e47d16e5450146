#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// A folder of steady carriers, each 6.02 dB under the one before, with a bad file among them.
class BatchTest : public QObject {
    Q_OBJECT

    static std::vector<nlohmann::json> linesOf(const Run& run)
    {
        std::vector<nlohmann::json> lines;
        for (const QString& line : run.output.split('\n', Qt::SkipEmptyParts))
            lines.push_back(nlohmann::json::parse(line.toStdString()));
        return lines;
    }

    Folder m_folder;

private slots:
    void initTestCase()
    {
        std::filesystem::create_directories(m_folder / "in/deeper");
        std::filesystem::create_directories(m_folder / "empty");
        const auto carrier = [](float amplitude) {
            return stored(std::vector(5000, Sample(amplitude, 0)), "cf32_le");
        };
        m_folder.write("in/a 'ü_1Msps.cf32", carrier(0.5));
        m_folder.write("in/b_1Msps.cf32", "abc");
        m_folder.write("in/c.sigmf-data", carrier(0.25));
        m_folder.write("in/c.sigmf-meta",
                       R"({"global": {"core:datatype": "cf32_le", "core:sample_rate": 1e6}})");
        m_folder.write("in/deeper/d\xff_1Msps.cf32", carrier(0.125));
        m_folder.write("in/README.md", "Notes");
        m_folder.write("in/.hidden", "x");
    }

    void aBadFileGetsItsLineAndTheRestStillRun()
    {
        const Run run = m_folder.run("batch analyze --full-scale -20 @in --jobs 3");
        const std::vector<nlohmann::json> lines = linesOf(run);
        QCOMPARE(run.status, 1);
        QCOMPARE(lines.size(), 4);
        QVERIFY(run.errors.contains("1 of 4") && run.errors.contains("passed over: 1"));
        QVERIFY(lines[1].at("file") == (m_folder / "in/b_1Msps.cf32").string());
        QVERIFY(lines[1].at("error").at("code") == "truncated" && lines[1].at("schema") == 1);
        for (const auto& [line, levelDbm] : {std::pair(0, -26.02), {2, -32.04}, {3, -38.06}})
            VERIFY_NEAR(lines[line].at("rssi").at("mean").get<double>(), levelDbm, 0.01);
        QCOMPARE(m_folder.run("batch analyze @in --jobs=1 --full-scale=-20").output, run.output);
    }

    void aLineIsWhatTheCommandGives()
    {
        const Run run = m_folder.run("batch info @in/c.sigmf-meta");
        nlohmann::json line = linesOf(run).at(0);
        QCOMPARE(run.status, 0);
        line.erase("file");
        QVERIFY(line == m_folder.run("info @in/c.sigmf-meta --json").json());
    }

    void eachFileHasItsOwnOutput()
    {
        QCOMPARE(m_folder.run("batch analyze @in --csv @one.csv").status, 2);
        m_folder.run("batch analyze @in --table spectrum --csv @made/{name}-{name}.csv");
        QVERIFY(readFile(m_folder / "made/c.sigmf-meta-c.sigmf-meta.csv").starts_with("offset_hz"));
        const std::vector<nlohmann::json> lines =
            linesOf(m_folder.run("batch report @in/c.sigmf-meta @in/b_1Msps.cf32 --out @{name}.pdf"));
        QVERIFY(lines.at(0).at("files").at(0) == (m_folder / "c.sigmf-meta.pdf").string());
        QVERIFY(readFile(m_folder / "c.sigmf-meta.pdf").starts_with("%PDF"));
        QVERIFY(lines.at(1).at("error").at("code") == "truncated");
        m_folder.write("w.fadescope", R"({"fadescope_workspace": 1, "source": "in/c.sigmf-meta"})");
        QCOMPARE(m_folder.run("batch report @w.fadescope --heading  --omit methods --out @w.html").status, 0);
        QVERIFY(readFile(m_folder / "w.html").find("ethods") == std::string::npos);
    }

    void badUsageRunsNothing()
    {
        for (const char* const arguments :
             {"batch analyze @in --rate fast", "batch analyze @in --unheard-of", "batch record @in",
              "batch analyze --rate 1M", "batch analyze demo:radio", "batch analyze @in --agc",
              "batch analyze @in --interval 1"}) {
            const Run run = m_folder.run(arguments);
            QVERIFY2(run.status == 2 && run.output.isEmpty(), arguments);
        }
        QVERIFY(m_folder.run("batch analyze @empty").errors.contains("no recordings or logs"));
    }

    /// The form that docs/batch.md gives.
    void gnuParallelGivesTheSameLines()
    {
        if (QStandardPaths::findExecutable("parallel").isEmpty())
            QSKIP("GNU parallel is not installed");
        const Run parallel = runProgram(
            "/bin/sh", {"-c",
                        R"(find "$1" -type f \( -name '*.sigmf-meta' -o -name '*.cf32' \) -print0 | sort -z |
                           PARALLEL_HOME="$1/.." parallel -0 --keep-order "$0" batch analyze --threads 1 {})",
                        programPath("fadescope-cli").toStdString(), m_folder / "in"});
        QCOMPARE(parallel.status, 1);
        QCOMPARE(parallel.output, m_folder.run("batch analyze @in").output);
    }

    void theShellCompletesCommandsAndOptions()
    {
        const Path script =
            m_folder.write("completion", m_folder.run("--describe-as bash").output.toStdString());
        const auto offered = [&](const std::string& words) {
            return runProgram("/bin/bash", {"-c",
                                            "source \"$0\"; COMP_WORDS=(fadescope-cli " + words +
                                                "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _fadescope_cli; "
                                                "echo -n \"${COMPREPLY[*]}\"",
                                            script})
                .output;
        };
        QCOMPARE(offered("sur"), "survey");
        QCOMPARE(offered("sounding pl"), "plan");
        QCOMPARE(offered("batch analyze x --full"), "--full-scale");
        QCOMPARE(offered("analyze x"), "");
        const QString manual = m_folder.run("--describe-as man").output;
        QVERIFY(manual.contains(".SH CALC PATH-LOSS") && manual.contains("\\-\\-full\\-scale DBM"));
    }
};

const Suite<BatchTest> batchSuite("batch");

} // namespace fadescope::test

#include "batch_test.moc"
