#include "core/engine/interference/matrix_text.h"
#include "core/io/interference/matrix_table.h"
#include "tests/support/air.h"
#include "tests/support/logs.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class MatrixTest : public QObject {
    Q_OBJECT

    using Measure = interference::Measure;
    using SharedMatrix = interference::SharedMatrix;

    static SharedMatrix reportOf(interference::MatrixSource source,
                                 const interference::MatrixSettings& settings)
    {
        return std::make_shared<const interference::MatrixReport>(
            std::make_shared<const interference::MatrixSource>(std::move(source)), settings);
    }
    static SharedMatrix ofLogs(const PackedFiles& files, const interference::MatrixSettings& settings = {})
    {
        return reportOf(interference::sourceOfSurvey(surveyOf(files).survey, {}), settings);
    }
    static SharedMatrix ofTable(const std::string& text, const interference::MatrixSettings& settings = {})
    {
        interference::MatrixSource source;
        source.matrix = interference::readMatrixTable({"table.csv", text}, source.warnings);
        return reportOf(std::move(source), settings);
    }
    static QString squareOf(const SharedMatrix& report)
    {
        return QString::fromStdString(toCsv(interference::MatrixText::square(report)));
    }
    static QString conflictsOf(const SharedMatrix& report)
    {
        return QString::fromStdString(toCsv(interference::MatrixText::conflicts(report))).section('\n', 1);
    }

    const std::string m_log = "time,earfcn,pci,rsrp,n1_earfcn,n1_pci,n1_rsrp,n2_earfcn,n2_pci,n2_rsrp\n"
                              "1,100,1,-79.3,100,4,-85.3,200,4,-70\n"
                              "2,100,1,-80,100,4,-82,100,13,-100\n"
                              "3,100,1,-80,,,,,,\n"
                              "4,100,1,-80,100,4,-78,100,2,-81\n"
                              "5,100,4,-70,100,1,-75,,,\n"
                              "6,200,4,-70,100,1,-71,,,\n";

private slots:
    void aLogCountsAgainstAllThatTheVictimServes()
    {
        // 6.0 dB is not under 6; another carrier does not count; 13 is harmless, and 2 against 4 is not
        // known.
        QCOMPARE(squareOf(ofLogs({{"log.csv", m_log}})),
                 "probability,100/1,100/2,100/4,100/13,200/4\n100/1,,0.25,0.5,0,\n"
                 "100/2,,,,,\n100/4,1,,,,\n100/13,,,,,\n200/4,,,,,\n");
        const auto firstRow = [&](const interference::MatrixSettings& settings) {
            return squareOf(ofLogs({{"log.csv", m_log}}, settings)).section('\n', 1, 1);
        };
        QCOMPARE(firstRow({.thresholdDb = 0}), "100/1,,0,0.25,0,");
        QCOMPARE(firstRow({Measure::MeanRatio}), "100/1,,1,2,20,");
        QCOMPARE(firstRow({Measure::Level}), "100/1,,-81,-81.7667,-100,");
        QCOMPARE(firstRow({.measure = Measure::Samples, .channel = 100}), "100/1,,1,3,1");
        QCOMPARE(failureOf([&] { firstRow({Measure::PathGain}); }), NoticeCode::NoSuchMeasure);
        QCOMPARE(failureOf([&] { firstRow({.channel = 7}); }), NoticeCode::NoSuchCarrier);
        QCOMPARE(conflictsOf(ofLogs({{"log.csv", m_log}})), "Mod 3,100/1,100/4,3\n");
        QVERIFY(
            contains(ofLogs({{"log.csv", "time,pci,rsrp\n1,5,-80\n"}})->warnings, NoticeCode::NoNeighbours));
    }

    void sitesTellApartACodeThatIsReused()
    {
        const std::string log =
            northwardLog("earfcn,pci,rsrp,n1_pci,n1_rsrp", 100, [](int) { return "100,1,-80,7,-83"; });
        const std::string sites = "name,lat,lon,earfcn,pci,azimuth\nOwn," + positionAt(500, 300) +
                                  ",100,1,270\nSouth," + positionAt(-5) + ",100,7,0\nNorth," +
                                  positionAt(995) + ",100,7,180\n";
        const SharedMatrix report = ofLogs({{"log.csv", log}, {"sites.csv", sites}});
        QCOMPARE(squareOf(report).section('\n', 0, 1),
                 "probability,100/1,100/7@North,100/7@South\n100/1,,0.5,0.5");
        // The middle third of the way lies within twice the distance of the nearer.
        for (const char* const row :
             {"Collision,100/7@South,100/7@North,34\n", "Confusion,100/7@South,100/7@North,50\n",
              "Mod 6,100/1,100/7@North,50\n"})
            QVERIFY2(conflictsOf(report).contains(row), qPrintable(conflictsOf(report)));
    }

    void aHandoverBetweenEqualCodesIsACollision()
    {
        const auto conflictsWith = [](int secondOfNewCode) {
            return conflictsOf(
                ofLogs({{"log.csv", northwardLog("earfcn,pci,cell_id,rsrp", 20, [&](int second) {
                             return std::string(second < secondOfNewCode ? "100,1," : "100,2,") +
                                    (second < 10 ? "5001,-80" : "6002,-80");
                         })}}));
        };
        QCOMPARE(conflictsWith(20), "Collision,100/1@5001,100/1@6002,1\n");
        QCOMPARE(conflictsWith(11), "");
    }

    void cellsOfARecordingDifferByTheirLevels()
    {
        const Air air{.network = {{{10}, {22, -4}}}, .snrDb = 25};
        const SharedMatrix report = reportOf(interference::sourceOfCells(air.measure()), {.thresholdDb = 0});
        QCOMPARE(squareOf(report), "probability,10,22\n10,,0\n22,1,\n");
        VERIFY_NEAR(report->matrix.find(0, 1)->shown(Measure::MeanRatio), 4, 0.4);
        VERIFY_NEAR(report->matrix.find(1, 0)->shown(Measure::Level), air.ownDbfs(), 0.3);
        QVERIFY(conflictsOf(report).startsWith("Mod 6,22,10,"));
    }

    void tablesOfEveryLayoutAgree()
    {
        for (const char* const text :
             {"victim,interferer,probability\n1,2,0.25\n2,1,0.5\n2,10,0\n",
              "Monday\n\nServing Cell;Neighbour Cell;Prob [%]\r\n1;2;25,0\r\n2;1;50\r\n2;10;0\r\n",
              "source\ttarget\tvalue\n1.0\t2.0\t25 %\n2.0\t1.0\t50%\n2.0\t10.0\t0%\n",
              ",1,2,10\n1,,0.25,\n2,0.5,,0\n10,,,\n",
              "\"1\",\"2\",\"10\"\n\"1\",NA,0.25,NA\n\"2\",0.5,NA,0\n\"10\",NA,NA,NA\n",
              "victim\\interferer;10;1;2\n2;0;0,5;X\n1;-;X;0,25\n"})
            QCOMPARE(squareOf(ofTable(text)), "probability,1,2,10\n1,,0.25,\n2,0.5,,0\n10,,,\n");
        QCOMPARE(squareOf(ofTable("0,-80\n-90,0\n")), "level_dbm,0,1\n0,,-80\n1,-90,\n");
        QVERIFY(contains(ofTable("0,-80\n-90,0\n")->warnings, NoticeCode::AssumedMeasure));
        QVERIFY(ofTable("0,-80\n-90,0\n", {Measure::PathGain})->warnings.empty());
        QCOMPARE(squareOf(ofTable("path loss,=a,<b>\n=a,,120\n<b>,121,\n")),
                 "path_gain_db,<b>,'=a\n<b>,,-121\n'=a,-120,\n");
    }

    void whatOtherToolsAddToATableIsUnderstood()
    {
        for (const char* const text :
             {",1,2,10,All\n1,,0.25,,0.25\n2,0.5,,0,0.5\n10,,,,\nAll,0.5,0.25,0,1\n",
              "1,2,10\n,0.25,\n0.5,,0\nNA,NA,NA\n", ",X1,X2,X10\n1,,0.25,\n2,0.5,,0\n10,,,\n",
              "interferer\\victim,1,2\n1,,0.5\n2,0.25,\n10,,0\n",
              "victim,interferer,prob_ci_above_6\n1,2,0.75\n2,1,0.5\n2,10,1.0000000000000002\n"})
            QCOMPARE(squareOf(ofTable(text)), "probability,1,2,10\n1,,0.25,\n2,0.5,,0\n10,,,\n");
        QCOMPARE(ofTable("victim,interferer,prob_ci_below_-4.5dB\na,b,1\n")->matrix.thresholdDb, -4.5);
        QCOMPARE(squareOf(ofTable("earfcn,victim,interferer,rsrp,interferer_rsrp\n9,1,4,-80,-90\n")),
                 "level_dbm,9/1,9/4\n9/1,,-90\n9/4,,\n");
        // Heard in a fifth of the samples, and half of those are under its mean.
        VERIFY_NEAR(ofTable("victim,interferer,mean_ci,std,samples,out_of\na,b,6,2,20,100\n")
                        ->matrix.pairs[0][Measure::Probability],
                    0.1, 1e-9);
    }

    void aRowForEachNeighbourIsOneSample()
    {
        QCOMPARE(squareOf(ofLogs({{"log.csv", "time,pci,rsrp,neighbour_pci,neighbour_rsrp\n1,1,-80,2,-82\n1,"
                                              "1,-80,3,-82\n2,1,-80,2,-82\n2,1,-80,3,-99\n"}}))
                     .section('\n', 1, 1),
                 "1,,1,0.5");
    }

    void logsAreNotTakenForTables()
    {
        for (const std::string& text :
             {m_log, std::string("pci,rsrp,sinr\n1,-80,3\n2,-81,4\n"),
              std::string("time,pci,rsrp\n10:00:01,1,-80\n10:00:01,2,-83\n10:00:02,1,-80\n10:00:02,2,-84\n"),
              std::string(",time,rsrp\n0,1,-80\n1,2,-81\n2,3,-80\n"), std::string("1,-80\n2,-81\n3,-82\n"),
              std::string("0,1,2\n1,2,3\n2,3,4\n3,4,5\n"),
              std::string("time,serving_pci,neighbor_pci,sinr,count\n1,2,3,4,5\n")})
            QVERIFY2(!interference::isMatrixTable({"log.csv", text}), text.c_str());
    }

    void aTablesProbabilityFollowsTheThreshold()
    {
        const std::string text = "SCELL,NCELL,PrC2I9,C2I_Mean,std,SampleCount\na,b,84,5,4,10\nb,a,100,-9,0,"
                                 "2\na,b,1,1,1,1\nc,a,many,,,\n";
        const SharedMatrix own = ofTable(text);
        QCOMPARE(own->matrix.thresholdDb, 9);
        QCOMPARE(own->matrix.pairs[own->pairs.front()][Measure::Probability], 0.84);
        QCOMPARE(ofTable("victim;interferer;count\na;b;1.806\n")->matrix.pairs[0][Measure::Samples], 1806);
        QVERIFY(contains(own->warnings, NoticeCode::PairsRepeated) &&
                contains(own->warnings, NoticeCode::ValuesSkipped));
        VERIFY_NEAR(ofTable(text, {.thresholdDb = 1})->matrix.pairs[0][Measure::Probability], 0.158655, 1e-6);
        QVERIFY(contains(ofTable("victim,interferer,prob\na,b,0.2\n", {.thresholdDb = 1})->warnings,
                         NoticeCode::ThresholdFixed));
    }

    void anExportReadsBack()
    {
        const SharedMatrix report = ofLogs({{"log.csv", m_log}}, {.thresholdDb = 3, .channel = 100});
        const std::string pairs = toCsv(interference::MatrixText::pairs(report));
        QCOMPARE(toCsv(interference::MatrixText::pairs(ofTable(pairs))), pairs);
        QCOMPARE(conflictsOf(ofTable(pairs)), conflictsOf(report));
        QCOMPARE(squareOf(ofTable(squareOf(report).toStdString())), squareOf(report));
    }

    void clustersLieTogetherAndTheWorstLeads()
    {
        constexpr int cells = 5000;
        constexpr int groups = 100;
        std::string text = "victim,interferer,probability\n";
        for (int cell = 0; cell < cells; ++cell)
            for (const int step : {1, 100, 200, 300, 700})
                text += std::to_string(cell) + ',' + std::to_string((cell + step) % cells) +
                        (step == 1      ? ",0.01\n"
                         : cell == 1234 ? ",1\n"
                                        : ",0.5\n");
        text += "1234,1,0.9\n1234,2,0.9\n";
        const SharedMatrix report = ofTable(text, {.order = interference::Order::Cluster});
        QCOMPARE(std::set(report->nodes.begin(), report->nodes.end()).size(), cells);
        int changes = 0;
        for (int at = 1; at < cells; ++at)
            changes += (std::stoi(report->idOf(report->nodes[at])) -
                        std::stoi(report->idOf(report->nodes[at - 1]))) %
                                   groups !=
                               0
                           ? 1
                           : 0;
        QVERIFY2(changes < groups + 10, qPrintable(QString::number(changes)));
        const SharedMatrix bySeverity = ofTable(text, {.order = interference::Order::Severity});
        QCOMPARE(bySeverity->idOf(bySeverity->nodes.front()), "1234");
    }

    void tooManyCellsAreRefused()
    {
        std::string text = "victim,interferer,probability\n";
        for (int cell = 1; cell <= interference::mostNodes; ++cell)
            text += "0," + std::to_string(cell) + ",1\n";
        QCOMPARE(failureOf([&] { ofTable(text); }), NoticeCode::MatrixTooLarge);
    }
};

const Suite<MatrixTest> matrixSuite("matrix");

} // namespace fadescope::test

#include "matrix_test.moc"
