#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// `matrix` and `sounding` as a script sees them. The names here are promised to stay.
class InterferenceCommandsTest : public QObject {
    Q_OBJECT

    Run run(const QString& arguments) const { return m_folder.run(arguments); }

    Folder m_folder;

private slots:
    void aMatrixHasItsKeys()
    {
        m_folder.write("log.csv", "time,earfcn,pci,rsrp,n1_pci,n1_rsrp\n1,9,1,-80,4,-83\n2,9,1,-80,4,-90\n");
        const nlohmann::json report =
            run("matrix @log.csv --json --csv @pairs.csv --square @square.csv").json();
        QVERIFY(report.at("schema") == 1 && report.at("measure") == "probability" &&
                report.at("threshold_db") == 6);
        QCOMPARE(report.at("ids").dump(), R"(["9/1","9/4"])");
        QCOMPARE(report.at("values").dump(), "[[null,0.5],[null,null]]");
        QCOMPARE(report.at("conflicts").at(0).at("kind"), "mod-3");
        QVERIFY(report.at("pairs").at(0).at("out_of") == 2 && report.at("pairs").at(0).at("level") == -86.5);
        for (const char* const name : {"pairs", "square"})
            QCOMPARE(run(QString("matrix @%1.csv --json").arg(name)).json().at("values"),
                     report.at("values"));
        QCOMPARE(run("matrix @log.csv --json --threshold 11").json().at("values").at(0).at(1), 1);
        QCOMPARE(run("matrix @log.csv --json --measure mean-ci").json().at("values").at(0).at(1), 6.5);
        QCOMPARE(run("matrix demo:lte --json --duration 0.1").json().at("ids").size(), 3);
        QVERIFY(run("matrix @log.csv").output.contains("share of all samples that the victim serves"));
        QCOMPARE(run("matrix @log.csv --measure colour").status, 2);
        for (const char* const wrong :
             {"@log.csv --csv @log.csv", "@log.csv @pairs.csv", "@none.csv", "@log.csv --measure path-gain"})
            QCOMPARE(run(QString("matrix ") + wrong).status, 1);
    }

    void aPlanHasItsKeys()
    {
        const nlohmann::json plan = run("sounding plan --stations 133 --fft 512 --json").json();
        QVERIFY(plan.at("symbols") == 14 && plan.at("published_bound") == 24 && plan.at("frames") == 3);
        QVERIFY(plan.at("schema") == 1 && plan.at("warnings").empty() && plan.at("schedule").size() == 14);
        QCOMPARE(run("sounding plan --stations 3 --senders 1 --json").json().at("schedule").dump(),
                 "[[1],[2]]");
        QCOMPARE(run("sounding plan --stations 3 --senders 1 --no-reciprocity --json").json().at("symbols"),
                 3);
        QCOMPARE(run("sounding plan --stations 1 --json").json().at("schedule").dump(), "[]");
        for (const char* const wrong : {"", " plan", " plan --stations 0", " plan --stations 9 --fft 100",
                                        " plan --stations 9 --fft 512 --senders 3"})
            QCOMPARE(run(QString("sounding") + wrong).status, 2);
    }

    void aSoundingGoesFromNetworkToReports()
    {
        m_folder.write("net.csv",
                       "name,kind,x_m,y_m,power_dbm\nA,base,0,0,40\nB,relay,1000,0,30\nC,relay,0,100,20\n");
        QCOMPARE(run("sounding simulate --network @net.csv --out @s --fft 1024 --shadowing 0 --profile none "
                     "--json")
                     .json()
                     .at("recordings")
                     .size(),
                 3);
        QCOMPARE(run("info @s/station-001.sigmf-meta --json").json().at("source").at("sample_rate_hz"),
                 11.2e6);
        const nlohmann::json measured =
            run("sounding measure @s --json --save-reports @reports.csv --sending B").json();
        QCOMPARE(measured.at("measure"), "path-gain");
        VERIFY_NEAR(measured.at("values").at(1).at(0).get<double>(), -121.33, 0.3);
        QCOMPARE(measured.at("sounding").at("links").at(0).at("receiver"), "A");
        QCOMPARE(run("matrix @s/sounding.json --json").json().at("values"), measured.at("values"));
        const nlohmann::json reported = run("sounding measure @s --reports @reports.csv --json").json();
        VERIFY_NEAR(reported.at("values").at(1).at(0).get<double>(), -121.33, 0.6);

        m_folder.write("bad.csv", "station;message\nA;25 02 03 07 01 70\n");
        QVERIFY(run("sounding measure @s --reports @bad.csv").errors.contains("bad.csv:2: At byte offset 5"));
        QCOMPARE(run("sounding measure @s --sending D").status, 1);
        QCOMPARE(run("sounding simulate --network cluster --rounds 200 --out @long").status, 1);
    }

    void aPlanOfVersionOneOpens()
    {
        m_folder.write("plan.json",
                       R"({"fadescope_sounding": 1, "fft": 512, "frequency_hz": 3.5e9, "reciprocity": true,
            "rounds": 8, "alpha": 0.25, "schedule": [[1]], "stations": [{"name": "A", "x_m": 0, "y_m": 0, "power_dbm": 40},
            {"name": "B", "x_m": 9, "y_m": 0, "power_dbm": 30, "parent": 0}]})");
        m_folder.write("one.csv", "A,25 02 03 07 01 2B\n");
        QCOMPARE(run("sounding measure @plan.json --reports @one.csv --measure level --json")
                     .json()
                     .at("values")
                     .dump(),
                 "[[null,-80],[-70,null]]");
    }

    void messagesGoBothWays()
    {
        QCOMPARE(run("sounding encode --period 24 --start-frame 300 --cinr-alpha 8/16").output,
                 "24 01 09 09 01 18 0A 01 2C 0B 01 07\n");
        const nlohmann::json response = run("sounding encode --cinr 20,-30 --rssi=-80,0 --json").json();
        QCOMPARE(response.at("hex"), "25 02 08 06 02 1E 00 07 02 2B 67");
        QCOMPARE(run("sounding decode --json 25020806021E0007022B67").json(), response);
        QCOMPARE(response.at("rssi").dump(), "[-80,-20]");
        const Run bad = run("sounding decode 24 01 03 0B 01 F0");
        QVERIFY(bad.status == 1 && bad.errors.contains("byte offset 5"));
        QCOMPARE(run("sounding encode --period 2 --cinr 3").status, 2);
        QCOMPARE(run("sounding encode --cinr-alpha 0.3").status, 2);
    }
};

const Suite<InterferenceCommandsTest> interferenceCommandsSuite("interference_commands");

} // namespace fadescope::test

#include "interference_commands_test.moc"
