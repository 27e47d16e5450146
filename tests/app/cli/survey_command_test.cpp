#include "tests/support/files.h"
#include "tests/support/logs.h"
#include "tests/support/suite.h"

#include <QXmlStreamReader>

#include <nlohmann/json.hpp>

namespace fadescope::test {

class SurveyCommandTest : public QObject {
    Q_OBJECT

private slots:
    void exportsHoldEveryPositionAndNothingPrivate()
    {
        const Folder folder;
        std::string text = "time,lat,lon,cell name,rssi,IMEI,IMSI,MSISDN,IP\n";
        const std::array names{"=cmd()", "<b>&", "aa:bb:cc:00:11:22", "356938035643809", "10.1.2.3"};
        for (int row = 0; row < 10; ++row)
            text += std::to_string(row) + ',' + positionAt(row) + ',' + names.at(row % 5) +
                    ",-80,356938035643809,262011234567890,+4915112345678,10.1.2.3\n";
        const Path log = folder.write("356938035643809.csv", text);
        const Run run = runProgram("fadescope-cli", {"survey", log, "--export", folder / "a.geojson",
                                                     "--export", folder / "a.kml", "--export",
                                                     folder / "a.csv", "--csv", folder / "cells.csv"});
        QCOMPARE(run.status, 0);
        for (const char* const name : {"a.geojson", "a.kml", "a.csv", "cells.csv"})
            for (const char* const secret :
                 {"35693803", "26201123", "49151", "10.1.2.3", "aa:bb", ",=cmd", "\n=cmd"})
                QVERIFY2(readFile(folder / name).find(secret) == std::string::npos, secret);
        const nlohmann::json features = nlohmann::json::parse(readFile(folder / "a.geojson")).at("features");
        QCOMPARE(features.size(), 10);
        VERIFY_NEAR(features[9]["geometry"]["coordinates"][1].get<double>(), 45 + 9 / 111'132.0, 1e-7);
        QSet<QString> points;
        QXmlStreamReader kml(QByteArray::fromStdString(readFile(folder / "a.kml")));
        while (!kml.atEnd())
            if (kml.readNext() == QXmlStreamReader::StartElement && kml.name() == u"coordinates")
                points << kml.readElementText();
        QVERIFY(!kml.hasError() && points.size() == 10 && points.contains("7.0000000,45.0000000"));
        QCOMPARE(runProgram("fadescope-cli", {"survey", folder / "a.csv", "--json"}).json()["metrics"],
                 runProgram("fadescope-cli", {"survey", log, "--json"}).json()["metrics"]);
        QCOMPARE(runProgram("fadescope-cli", {"survey", log, "--export", log}).status, 1);
        QCOMPARE(runProgram("fadescope-cli", {"survey", log, "--map", "colour=1"}).status, 2);
        QCOMPARE(readFile(log), text);
    }
};

const Suite<SurveyCommandTest> surveyCommandSuite("survey_command");

} // namespace fadescope::test

#include "survey_command_test.moc"
