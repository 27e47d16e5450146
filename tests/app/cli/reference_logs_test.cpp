#include "core/engine/interference/matrix_source.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// Real logs, with no options. The answers are published, Nemo's own, or computed with pandas.
class ReferenceLogsTest : public QObject {
    Q_OBJECT

    nlohmann::json surveyJson(const char* name, std::vector<std::string> options = {}) const
    {
        options.insert(options.begin(), {"survey", "--json", m_folder / "logs" / name});
        return runProgram("fadescope-cli", options).json();
    }

    Path m_folder = referenceFolder();

private slots:
    void initTestCase() { skipWithoutReferenceData(); }

    void theScannerGivesItsPairs()
    {
        const nlohmann::json report =
            runProgram("fadescope-cli", {"matrix", "--json", m_folder / "logs/nemo-scanner.nmf"}).json();
        const auto placeOf = [&](const char* id) {
            return std::ranges::find(report["ids"], id) - report["ids"].begin();
        };
        const nlohmann::json& row = report["values"].at(placeOf("125/400"));
        QCOMPARE(report["served"].at(placeOf("125/400")), 801);
        VERIFY_NEAR(row.at(placeOf("125/193")).get<double>(), 308.0 / 801, 1e-9);
        VERIFY_NEAR(row.at(placeOf("125/365")).get<double>(), 165.0 / 801, 1e-9);
        QVERIFY(row.at(placeOf("125/400")).is_null() && row.at(placeOf("10563/33")).is_null());
    }

    void theOperatorsProbabilitiesFollowItsMeans()
    {
        using namespace interference;
        const MatrixSource source = sourceOfFile(m_folder / "logs/operator-matrix.csv",
                                                 std::array{m_folder / "logs/operator-sites.csv"}, {});
        const Matrix& given = source.matrix;
        // Of its 20,909 rows, one pairs a cell with itself.
        QCOMPARE(given.pairs.size(), 20'908);
        QCOMPARE(given.thresholdDb, 9);
        Matrix derived = given;
        QVERIFY(derived.setThreshold(9));
        std::set<int> victims;
        int equalModThree = 0;
        for (std::size_t at = 0; at < given.pairs.size(); ++at) {
            const Pair& pair = given.pairs[at];
            victims.insert(pair.victim);
            equalModThree +=
                (given.nodes[pair.victim].cell.code - given.nodes[pair.interferer].cell.code) % 3 == 0 ? 1
                                                                                                       : 0;
            if (pair.deviationDb > 1)
                VERIFY_NEAR(derived.pairs[at][Measure::Probability], pair[Measure::Probability], 0.01);
        }
        QCOMPARE(victims.size(), 441);
        QCOMPARE(equalModThree, 7614);
    }

    void countsAndMedians()
    {
        for (const auto& [name, rows, metric, count, median] :
             {std::tuple("gnettrack.txt", 2955, "rsrp", 953, -86.0),
              {"gnettrack.txt", 2955, "rscp", 1749, -71.0},
              {"ucc-5g.csv", 2468, "rsrp", 1841, -90.0},
              {"tems.xlsx", 1092, "rsrp", 1091, -76.8},
              {"nemo-scanner.nmf", 3041, "rsrp", 1013, -79.5},
              {"indoor-5g.csv", 2031, "rsrp", 2031, -93.6},
              {"opencellid.csv", 476, "rsrp", 473, -96.0}}) {
            const nlohmann::json report = surveyJson(name);
            QCOMPARE(report["rows"], rows);
            QCOMPARE(report["rows_skipped"], 0);
            QCOMPARE(report["metrics"][metric]["count"], count);
            VERIFY_NEAR(report["metrics"][metric]["median"].get<double>(), median, 0.001);
        }
        QCOMPARE(surveyJson("gnettrack.txt")["samples_no_service"], 253);
        QCOMPARE(surveyJson("ucc-5g.csv")["metrics"]["rscp"]["count"], 627);
        QCOMPARE(surveyJson("indoor-5g.csv")["rows_with_position"], 0);
        QCOMPARE(surveyJson("umts-sets.csv")["metrics"]["rscp"]["count"], 818);
        QCOMPARE(surveyJson("nr-scanner.csv")["rows"], 2000);
        QCOMPARE(surveyJson("nemo-phone.nmf")["logs"][0]["records"],
                 nlohmann::json({{"CELLMEAS", 303}, {"CI", 303}, {"GPS", 154}}));
    }

    void nemosOwnPollutionEvents()
    {
        const nlohmann::json umts = surveyJson("nemo-scanner.nmf", {"--technology", "umts"});
        QCOMPARE(umts["pollution"]["logged_events"], 155);
        QVERIFY(umts["pollution"]["logged_events_found"] >= 154);
        QCOMPARE(umts["pollution"]["samples"], 162);
        const nlohmann::json served = surveyJson("nemo-scanner.nmf", {"--cell", "125/400"});
        std::map<std::string, int> close;
        for (const nlohmann::json& cell : served["cells"])
            close[cell["id"]] = cell["heard_close"];
        QCOMPARE(served["samples"], 801);
        QCOMPARE(close["125/193"], 308);
        QCOMPARE(close["125/365"], 165);
    }

    void publishedExponents()
    {
        const nlohmann::json wifi = surveyJson("wifi-distance.csv")["path_loss"];
        VERIFY_NEAR(wifi["exponent"].get<double>(), 2.941358, 1e-5);
        VERIFY_NEAR(wifi["shadowing_db"].get<double>(), 10.131388, 1e-5);
        VERIFY_NEAR(wifi["level_at_1m"].get<double>(), -29.785, 1e-3);
        const nlohmann::json lora = surveyJson("lora-distance.csv");
        VERIFY_NEAR(lora["path_loss"]["exponent"].get<double>(), 3.178, 1e-3);
        VERIFY_NEAR(lora["path_loss"]["shadowing_db"].get<double>(), 10.685, 1e-3);
        QCOMPARE(lora["warnings"][0]["code"], "receiver-floor");
    }

    void siteTables()
    {
        QCOMPARE(surveyJson("opencellid.csv", {m_folder / "logs/opencellid-sites.xlsx"})["sites"], 16);
        const nlohmann::json elsewhere =
            surveyJson("opencellid.csv", {"--sites", m_folder / "logs/operator-sites.csv"});
        QCOMPARE(elsewhere["sites"], 5504);
        QVERIFY(elsewhere["path_loss"].is_null());
    }
};

const Suite<ReferenceLogsTest> referenceLogsSuite("reference_logs");

} // namespace fadescope::test

#include "reference_logs_test.moc"
