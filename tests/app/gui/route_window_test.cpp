#include "app/gui/preferences.h"
#include "core/io/output_file.h"
#include "tests/app/gui/driver.h"
#include "tests/support/logs.h"
#include "tests/support/servers.h"
#include "tests/support/suite.h"
#include "widgets/dialogs/columns_dialog.h"
#include "widgets/map/map_panel.h"
#include "widgets/panels/table_panel.h"
#include "widgets/views/view_tabs.h"

#include <QtWidgets>

#include <sqlite3.h>

namespace fadescope::test {

class RouteWindowTest : public QObject {
    Q_OBJECT

    static void press(Driver& user, const QString& button)
    {
        QTest::mouseClick(user.window.views().currentWidget()->findChild<QAbstractButton*>(button),
                          Qt::LeftButton);
        user.settle();
    }

    static QColor colorAt(MapPanel& map, double northMeters, double eastMeters)
    {
        const QPointF pixel = map.scene().camera.pixelOf(
            survey::Place::at(45 + northMeters / 111'132, 7 + eastMeters / 78'847));
        return map.grab().toImage().pixelColor(pixel.toPoint());
    }

    static QByteArray greenTile()
    {
        QImage tile(256, 256, QImage::Format_RGB32);
        tile.fill(Qt::green);
        QBuffer bytes;
        tile.save(&bytes, "PNG");
        return bytes.data();
    }

    static bool showsTiles(MapPanel& map)
    {
        const QColor color = colorAt(map, 500, 200);
        return color.green() > color.red() + 100;
    }

    /// Weak from 600 to 800 m.
    std::string m_log = northwardLog("pci,rsrp", 100, [](int second) {
        return second < 60 ? "1,-75" : second < 80 ? "2,-115" : "2,-85";
    });

private slots:
    void cleanup() { preferences::setTileAddress({}); }

    void aDroppedLogShowsItsRouteAndItsProblem()
    {
        Driver user;
        const Path log = user.folder.write("drive.csv", m_log);
        user.drop(log);
        QCOMPARE(user.headline("RSRP"), "-75.0 dBm");
        QCOMPARE(user.headline("Coverage"), "80.0 %");
        auto& map = user.find<MapPanel>("route-map");
        QVERIFY(colorAt(map, 300, 0).lightness() > colorAt(map, 700, 0).lightness() + 40);
        auto& findings = *user.find<TablePanel>("findings").findChild<QTableView*>();
        QTest::mouseClick(findings.viewport(), Qt::LeftButton, {},
                          findings.visualRect(findings.model()->index(0, 1)).center());
        VERIFY_NEAR(map.scene().camera.pointAt(map.rect().center()).place().latitudeDegrees(),
                    45 + 700 / 111'132.0, 1e-3);
        QVERIFY(user.find<QLabel>("route-cursor").text().contains("LTE 2 · RSRP -115.0 dBm"));
        press(user, "replay");
        QTRY_VERIFY_WITH_TIMEOUT(map.scene().cursor > 61, 30'000);

        user.find<QAction>("export-figures").trigger();
        user.answerFileDialog(user.folder / "drive.json");
        QCOMPARE(QString::fromStdString(readFile(user.folder / "drive.json")),
                 runProgram("fadescope-cli", {"survey", log, "--json"}).output);
        QVERIFY(user.exportFrom("route-map", "PDF").starts_with("%PDF"));
        user.find<QAction>("export-kml").trigger();
        user.answerFileDialog(user.folder / "drive.kml");
        QCOMPARE(QString::fromStdString(readFile(user.folder / "drive.kml")).count("<Placemark>"), 100);

        user.drag("timeline", {59.5, -90}, {79.5, -90});
        QCOMPARE(user.headline("RSRP"), "-115.0 dBm");
        user.choose("route-cell", "1");
        QVERIFY(user.visibleText().contains("No sample passes"));
        user.choose("route-cell", "All");
        user.type("route-weak", "-120");
        QCOMPARE(user.headline("Findings"), "0");
        user.drop(user.folder.write("empty.nmf", "#FF,,,\"2.27\"\n"));
        QVERIFY(user.errors().contains("no measurements") && map.hasData());
        user.window.openSource("demo:tone");
        user.settle();
        QVERIFY(!map.hasData() && user.window.views().currentWidget()->objectName() == "signal");
    }

    void aFindingOnAnotherCarrierShowsItsOwnSample()
    {
        Driver user;
        std::string log = "time,technology,channel,pci,rsrp,rscp\n";
        for (int second = 0; second < 30; ++second)
            log += std::to_string(second) + ",lte,100,1,-80,\n" +
                   (second < 9 ? std::to_string(second) + ",umts,10700,5,,-110\n" : "");
        user.drop(user.folder.write("two.csv", log));
        user.find<TablePanel>("findings").findChild<QTableView*>()->selectRow(0);
        QVERIFY2(user.find<QLabel>("route-cursor").text().contains("10700/5"),
                 qPrintable(user.visibleText()));
    }

    void theInsideOfAUStaysBlank()
    {
        std::string text = "lat,lon,rsrp\n";
        for (int meters = 0; meters <= 1000; meters += 5)
            text += positionAt(meters) + ",-85\n" + positionAt(0, meters) + ",-85\n" +
                    positionAt(meters, 1000) + ",-85\n";
        Driver user;
        user.drop(user.folder.write("u.csv", text));
        auto& map = user.find<MapPanel>("route-map");
        QCOMPARE(colorAt(map, 500, 1000), colorAt(map, 0, 500));
        QVERIFY(colorAt(map, 500, 500).hsvSaturation() < 40 && colorAt(map, 1000, 500).hsvSaturation() < 40 &&
                colorAt(map, 0, 500).hsvSaturation() > 100);

        text = "lat,lon,rsrp\n";
        for (int meters = 0; meters < 10; ++meters)
            text += positionAt(meters) + ",-85\n";
        user.drop(user.folder.write("walk.csv", text));
        for (int meters = 0; meters < 10; ++meters)
            QVERIFY(colorAt(map, meters, 0).hsvSaturation() > 100 &&
                    colorAt(map, meters + 0.5, 0).hsvSaturation() < 40);
    }

    void sitesJoinTheLogAndResidualsGoToFading()
    {
        Driver user;
        user.drop(user.folder.write("drive.csv", northwardLog("pci,rsrp", 300, [](int second) {
                                        return "1," + formatFixed(-30 * std::log10(100 + 10 * second) +
                                                                      (second % 2 == 0 ? 2 : -2),
                                                                  2);
                                    })));
        press(user, "page-path-loss");
        user.drop(user.folder.write("sites.csv", "pci,lat,lon,azimuth\n1," + positionAt(-100) + ",0\n"));
        QCOMPARE(user.headline("Path-loss exponent"), "3.00");
        user.type("route-site", "44.99, 7");
        QVERIFY(numberIn(user.headline("Path-loss exponent")) > 5);
        user.type("route-site", "");
        press(user, "residuals-to-fading");
        QCOMPARE(user.find<QComboBox>("fading-column").currentText(), "residuals");
        QVERIFY(user.exportFrom("fading-envelope", "CSV").find("time_s") != std::string::npos);
    }

    void twoLogsAreCompared()
    {
        Driver user;
        const QStringList names{toQString(user.folder.write("a.csv", m_log)),
                                toQString(user.folder.write("b.csv", m_log))};
        user.window.openFirstOf(names, user.window.freshRequest(names.front()));
        user.settle();
        press(user, "page-compare");
        QCOMPARE(user.figure({}, "Mean change"), "0.0 dB");
        QVERIFY(user.exportFrom("change-map", "CSV").find(",change_db\n") != std::string::npos);
    }

    void unknownColumnsAreAskedForOnce()
    {
        const std::string odd = "a,b,c,d\n45.1,7.1,-80,x\n45.2,7.1,-82,x\n";
        {
            Driver user;
            user.drop(user.folder.write("odd.csv", odd));
            user.choose("column-1", "Latitude");
            user.choose("column-2", "Longitude");
            user.choose("column-3", "RSCP");
            user.find<ColumnsDialog>().accept();
            user.settle();
            QCOMPARE(user.headline("RSCP"), "-81.0 dBm");
        }
        Driver later;
        later.drop(later.folder.write("other.csv", odd + "45.3,7.1,-90,x\n"));
        QCOMPARE(later.headline("RSCP"), "-82.0 dBm");
        QVERIFY(later.find<MapPanel>("route-map").hasData());
    }

    void tilesAreAskedForOnlyWhenChosenAndOnlyOnce()
    {
        Guarded<QStringList> requests;
        const std::string tile = greenTile().toStdString();
        const TcpServer server([&](const TcpServer::Client& client) {
            std::string request;
            while (!request.ends_with("\r\n\r\n") && client.pause(0.002))
                request += client.receive();
            requests.with([&](QStringList& all) { all << QString::fromStdString(request); });
            client.send(
                "HTTP/1.1 200 OK\r\nConnection: close\r\nCache-Control: max-age=604800\r\nContent-Length: " +
                std::to_string(tile.size()) + "\r\n\r\n" + tile);
        });
        qsizetype asked = 0;
        for (const bool isFirst : {true, false}) {
            Driver user;
            user.drop(user.folder.write("drive.csv", m_log));
            auto& map = user.find<MapPanel>("route-map");
            if (isFirst) {
                QVERIFY(!map.scene().tileSet);
                user.choose("route-tiles", "Tile server");
                user.type("route-tile-address",
                          QString::fromStdString("http://" + server.address() + "/{z}/{x}/{y}.png"));
            }
            QTRY_VERIFY_WITH_TIMEOUT(
                showsTiles(map) && map.scene().tiles.size() >= map.scene().visibleTiles().size(), 30'000);
            asked = isFirst ? std::ssize(map.scene().visibleTiles()) : asked;
            QCOMPARE(requests.get().size(), asked);
        }
        // 45° N, 7° E lies in tile 17021, 11787 of zoom 15.
        QVERIFY(requests.get().join("").contains("GET /15/17021/11787.png") ||
                requests.get().join("").contains("GET /16/34042/23574.png"));
        QVERIFY(requests.get().front().contains("User-Agent: Fadescope/", Qt::CaseInsensitive));
    }

    void tilesComeFromAnMbtilesFile()
    {
        Driver user;
        const Path file = user.folder / "map.mbtiles";
        sqlite3* database = nullptr;
        sqlite3_open(file.c_str(), &database);
        // Tile 531, 368 of zoom 10, with its row counted from the south.
        sqlite3_exec(database,
                     ("CREATE TABLE metadata (name, value); INSERT INTO metadata VALUES ('attribution', "
                      "'<a>&copy; Maker</a>');"
                      "CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data); INSERT INTO tiles "
                      "VALUES (10, 531, 655, x'" +
                      greenTile().toHex() + "')")
                         .constData(),
                     nullptr, nullptr, nullptr);
        sqlite3_close(database);
        user.drop(user.folder.write("drive.csv", m_log));
        user.choose("route-tiles", "MBTiles");
        user.answerFileDialog(file);
        auto& map = user.find<MapPanel>("route-map");
        QTRY_VERIFY_WITH_TIMEOUT(showsTiles(map), 30'000);
        QCOMPARE(map.scene().tileSet.value().attribution, "© Maker");
        user.type("route-tile-address", toQString(user.folder / "drive.csv"));
        QTRY_VERIFY(user.errors().contains("neither an MBTiles file"));
    }
};

const Suite<RouteWindowTest> routeWindowSuite("route_window");

} // namespace fadescope::test

#include "route_window_test.moc"
