#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// `cells` as a script sees it. The names here are promised to stay.
class CellsCommandTest : public QObject {
    Q_OBJECT

    Run run(const QString& arguments) const { return m_folder.run(arguments); }

    Folder m_folder;

private slots:
    void anLteSimulationReadsBack()
    {
        QCOMPARE(run("simulate --out @lte.sigmf-meta --signal lte --rate 3.84M --duration 0.1 --cells "
                     "301,88:-6 --load 1 --duplex tdd --ports 2 --snr 20 --offset 12k")
                     .status,
                 0);
        const nlohmann::json report =
            run("cells @lte.sigmf-meta --json --full-scale -30 --csv @cells.csv").json();
        QCOMPARE(report.at("schema"), 1);
        QCOMPARE(report.at("level_unit"), "dBm");
        QCOMPARE(report.at("cells").size(), 2);
        const nlohmann::json& cell = report.at("cells").at(0);
        QVERIFY(cell.at("standard") == "lte" && cell.at("id") == 301 && cell.at("duplex") == "tdd");
        QVERIFY(cell.at("resource_blocks") == 15 && cell.at("ports") == 2 &&
                cell.at("rms_delay_spread_s").is_null());
        // −20 dBFS over 180 carriers. The second cell lies on its second port's, whose place is the same.
        VERIFY_NEAR(cell.at("rsrp").get<double>(), -72.55, 0.2);
        QCOMPARE(cell.at("report_codes").at("rsrp"), 68);
        VERIFY_NEAR(cell.at("rssi").get<double>(), -49.0, 0.2);
        VERIFY_NEAR(cell.at("rsrq_db").get<double>(), -11.79, 0.2);
        VERIFY_NEAR(cell.at("sinr_db").get<double>(), 5.88, 0.5);
        VERIFY_NEAR(cell.at("frequency_error_hz").get<double>(), 12e3, 50);
        QVERIFY(readFile(m_folder / "cells.csv").starts_with("pci,duplex,resource_blocks,ports,rsrp_dbm,"));
        QCOMPARE(run("cells @lte.sigmf-meta --json --resource-blocks 6")
                     .json()
                     .at("cells")
                     .at(0)
                     .at("measured_resource_blocks"),
                 6);
        QVERIFY(run("cells @lte.sigmf-meta --standard wimax --json").json().at("cells").empty());
        QCOMPARE(run("cells @lte.sigmf-meta --standard gsm").status, 2);
        QCOMPARE(run("cells @lte.sigmf-meta --csv @lte.sigmf-data").status, 1);
        QCOMPARE(run("cells @lte.sigmf-meta --json --threads 1").output,
                 run("cells @lte.sigmf-meta --json --threads 3").output);
    }

    void aWimaxSimulationReadsBack()
    {
        QCOMPARE(
            run("simulate --out @w.sigmf-meta --signal wimax --duration 0.03 --cells 70 --snr 10").status, 0);
        const nlohmann::json cell =
            run("cells @w.sigmf-meta --json --subcarriers 88:937:3").json().at("cells").at(0);
        QVERIFY(cell.at("standard") == "wimax" && cell.at("preamble_index") == 70 && cell.at("id") == 6 &&
                cell.at("segment") == 2);
        QVERIFY(cell.contains("frequency_error_hz") && cell.contains("rms_delay_spread_s"));
        VERIFY_NEAR(cell.at("rssi").get<double>(), -20, 0.1);
        // The noise is spread over 1024 carriers, and the preamble over 284.
        VERIFY_NEAR(cell.at("cinr_db").get<double>(), 15.57, 0.4);
        VERIFY_NEAR(cell.at("allocation").at("rssi").get<double>(), -19.88, 0.1);
        QCOMPARE(run("simulate --out @x.cf32 --signal wimax --cells 114").status, 1);
        QCOMPARE(run("simulate --out @x.cf32 --signal wimax --rate 2M").status, 1);
    }

    void theFadingOfACellIsMeasured()
    {
        QCOMPARE(run("simulate --out @f.sigmf-meta --signal lte --duration 6 --cells 7 --load 0.2 --doppler "
                     "120 --k-factor 4 --snr 20 --offset=-31k")
                     .status,
                 0);
        const nlohmann::json report = run("fading @f.sigmf-meta --json").json();
        QVERIFY(report.at("from") == "cell" && report.at("cell") == 7 && report.at("best_fit") == "rice");
        VERIFY_NEAR(report.at("k_factor").get<double>(), 4, 0.8);
        VERIFY_NEAR(report.at("max_doppler_hz").get<double>(), 120, 6);
        QVERIFY(run("fading @f.sigmf-meta --cell 8 --duration 0.1").errors.contains("These were: 7"));
        QCOMPARE(run("simulate --out @s.sigmf-meta --signal lte --duration 0.1 --snr 3").status, 0);
        QCOMPARE(run("fading @s.sigmf-meta --json").json().at("verdict"), "modulation");
        QCOMPARE(run("fading @s.sigmf-meta --json --from cell").json().at("verdict"), "steady");
    }

    void aStreamsCellsAreLoggedAndOpenAsADriveTest()
    {
        QCOMPARE(
            run("simulate --out @l.sigmf-meta --signal lte --duration 1 --cells 12,40:-6 --load 0 --snr 20")
                .status,
            0);
        const Run live = run("cells @l.sigmf-meta --interval 0.25 --full-scale -50 --csv @log.csv");
        const QStringList lines = live.output.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 4);
        for (const QString& line : lines)
            QCOMPARE(nlohmann::json::parse(line.toStdString()).at("cells").at(1).at("id"), 40);
        const nlohmann::json survey = run("survey @log.csv --json").json();
        VERIFY_NEAR(survey.at("metrics").at("rsrp").at("median").get<double>(), -88.57, 0.2);
        QCOMPARE(survey.at("cells").at(0).at("samples"), 4);
        QCOMPARE(run("analyze @l.sigmf-meta --interval 0.5 --csv @log.csv").status, 0);
        QCOMPARE(run("analyze @l.sigmf-meta --interval 0.5 --csv @plain.csv").status, 0);
        QVERIFY(run("cells @l.sigmf-meta --interval 0.5 --csv @plain.csv")
                    .errors.contains("no columns for cells"));
    }
};

const Suite<CellsCommandTest> cellsCommandSuite("cells_command");

} // namespace fadescope::test

#include "cells_command_test.moc"
