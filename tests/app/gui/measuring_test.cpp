#include "tests/app/gui/driver.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"
#include "widgets/plots/spectrum_plot.h"
#include "widgets/views/view_tabs.h"

#include <QtWidgets>

namespace fadescope::test {

/// One second at 100 MHz: two steady tones, and three bursts that grow weaker.
class MeasuringTest : public QObject {
    Q_OBJECT

    Driver& user() { return *m_user; }

    QTableView& burstTable() { return *user().find<ResultWidget>("burst-table").findChild<QTableView*>(); }

    static QPoint middleOf(const QTableView& table, int row)
    {
        return table.visualRect(table.model()->index(row, 1)).center();
    }

    static std::optional<double> csvNumber(const std::string& csv, int line, int column)
    {
        return numberIn(QString::fromStdString(csv).section('\n', line, line).section(',', column, column));
    }

    Folder m_folder;
    Path m_path;
    std::unique_ptr<Driver> m_user;

private slots:
    void initTestCase()
    {
        Scene scene(1'000'000);
        scene.noise(-60).tone(-30, -300e3).tone(-50, -200e3);
        for (int burst = 0; burst < 3; ++burst)
            scene.add(sim::flatBand(100'000, 0.1, scene.random), -20 - 8 * burst, 200e3,
                      100'000 + 300'000 * burst);
        m_path = m_folder.write("scene_100M_1000k.cf32", stored(scene.samples, "cf32_le"));
    }

    void init()
    {
        m_user = std::make_unique<Driver>();
        user().drop(m_path);
    }

    void cleanup() { m_user.reset(); }

    void windowFitsASmallScreenAndAgreesWithTheCommandLine()
    {
        const QSize least = user().window.minimumSizeHint();
        QVERIFY(least.width() <= 1024 && least.height() <= 640);
        QCOMPARE(user().headline("Bursts"), "3");
        user().find<QAction>("export-figures").trigger();
        user().answerFileDialog(user().folder / "figures.json");
        QCOMPARE(QString::fromStdString(readFile(user().folder / "figures.json")),
                 runProgram("fadescope-cli", {"analyze", m_path, "--json"}).output);
    }

    void selectionDrivesEveryView()
    {
        user().drag("timeline", {0.12, -30}, {0.18, -30});
        VERIFY_NEAR(numberIn(user().headline("RSSI")), sumDb(-20, -30), 0.2);
        for (const char* const plot : {"waterfall", "history", "burst-rssi", "envelope"}) {
            VERIFY_NEAR(user().find<Plot>(plot).xAxis().visible().low, 0.12, 0.002);
        }
        user().type("start", "0.25");
        QCOMPARE(user().headline("Bursts"), "0");
        QTest::mouseDClick(&user().find<Plot>("timeline"), Qt::LeftButton);
        user().settle();
        QCOMPARE(user().headline("Bursts"), "3");
    }

    void badSettingIsExplainedAndUndone()
    {
        const QString rssi = user().headline("RSSI");
        user().type("start", "soon");
        QVERIFY(user().errors().startsWith("Start"));
        user().type("start", "5");
        QVERIFY(user().errors().contains("holds no samples"));
        QCOMPARE(user().find<QLineEdit>("start").text(), "");
        QCOMPARE(user().headline("RSSI"), rssi);
    }

    void channelIsDraggedOrTyped()
    {
        user().drag("spectrum", {-230e3, -70}, {-170e3, -70});
        VERIFY_NEAR(numberIn(user().headline("RSSI")), sumDb(-50, -72.2), 0.05);
        VERIFY_NEAR(numberIn(user().headline("CINR")), 22.2, 0.5);
        QCOMPARE(user().headline("Bursts"), "0");
        user().type("channel-offset", "99.7 MHz");
        VERIFY_NEAR(numberIn(user().headline("RSSI")), -30, 0.02);
    }

    void deltaMarkerReadsTwoTones()
    {
        user().click("spectrum", {-298e3, -70});
        user().click("spectrum", {-202e3, -70}, Qt::ShiftModifier);
        for (const char* const size : {"(1024)", "(16384)"}) {
            VERIFY_NEAR(numberIn(user().figure("markers", "Level")), -30, 0.1);
            VERIFY_NEAR(numberIn(user().figure("markers", "Δ level")), -20, 0.1);
            VERIFY_NEAR(numberIn(user().figure("markers", "Δ frequency")), 100, 0.05);
            user().choose("resolution", size);
        }
        QCOMPARE(user().window.workspace().snapshot()->spectrum()->size(), 16384);

        // The marker's triangle stands on the peak.
        auto& spectrum = user().find<SpectrumPlot>();
        const QPointF tip = spectrum.pixelOf({-300e3, -30}) * spectrum.devicePixelRatioF();
        QCOMPARE(spectrum.grab().toImage().pixelColor(
                     (tip - QPointF(0, 8) * spectrum.devicePixelRatioF()).toPoint()),
                 Theme::of(spectrum.palette()).marker);
    }

    void boxOnTheWaterfallIsMeasured()
    {
        user().drag("waterfall", {0.41, 100e3}, {0.49, 300e3});
        VERIFY_NEAR(numberIn(user().figure("pick", "Burst RSSI")), -28, 0.2);
        VERIFY_NEAR(numberIn(user().figure("pick", "CINR")), -28 + 67, 0.5);
        user().drag("waterfall", {0.85, 100e3}, {0.95, 300e3});
        QCOMPARE(user().figure("pick", "CINR"), "not measurable");
    }

    void zoomAndCursorAreLinked()
    {
        const double wholeRbwHz = 1e6 / user().find<Plot>("waterfall").dataArea().height();
        user().turnWheel("history", {0.45, -30}, 12);
        const Interval zoomed = user().find<Plot>("history").xAxis().visible();
        QVERIFY(zoomed.size() < 0.1 && zoomed.low < 0.45 && zoomed.high > 0.45);
        user().drag("waterfall", {0.45, 0}, {0.44, 0});
        VERIFY_NEAR(user().find<Plot>("burst-cinr").xAxis().visible().low, zoomed.low + 0.01, 5e-4);
        VERIFY_NEAR(user().find<Plot>("history").xAxis().cursor(), 0.45, 5e-4);
        // The close-up was read again, for the stretch on screen alone.
        const std::string picture = user().exportFrom("waterfall", "CSV");
        VERIFY_NEAR(csvNumber(picture, 1, 0), zoomed.low + 0.01, 1e-3);
        VERIFY_NEAR(csvNumber(picture, 1, 1), -500e3, 4 * wholeRbwHz);
        user().turnWheel("spectrum", {200e3, -70}, 5);
        QVERIFY(user().find<Plot>("waterfall").yAxis().visible() ==
                user().find<Plot>("spectrum").xAxis().visible());
        QTest::mouseDClick(&user().find<Plot>("waterfall"), Qt::LeftButton);
        QVERIFY(!user().find<Plot>("history").xAxis().isZoomed() &&
                !user().find<Plot>("spectrum").xAxis().isZoomed());
    }

    void burstTableSortsAndIsTiedToTheBoxes()
    {
        QTest::keyClick(&user().window, Qt::Key_2, Qt::ControlModifier);
        user().settle();
        constexpr int rssiColumn = 5;
        QHeaderView& header = *burstTable().horizontalHeader();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {},
                          {header.sectionViewportPosition(rssiColumn) + 20, 8});
        QTest::mouseClick(burstTable().viewport(), Qt::LeftButton, {}, middleOf(burstTable(), 0));
        VERIFY_NEAR(numberIn(user().figure("pick", "Burst RSSI")), -36, 0.2);
        user().click("burst-waterfall", {0.15, 200e3});
        QCOMPARE(burstTable().currentIndex().row(), 2);
        user().click("burst-rssi", {0.45, -28});
        QCOMPARE(burstTable().currentIndex().row(), 1);

        burstTable().setFocus();
        QTest::keyClick(&burstTable(), Qt::Key_C, Qt::ControlModifier);
        const QStringList copied = QGuiApplication::clipboard()->text().split('\n', Qt::SkipEmptyParts);
        QCOMPARE(copied.size(), 4);
        QVERIFY(copied[0].contains("\trssi_dbfs\t") && copied[1].startsWith("3\t"));
    }

    void calibrationShiftsPlotReadoutAndExportAlike()
    {
        QVERIFY(!user().visibleText().contains("dBm"));
        const double rssiDbfs = numberIn(user().headline("RSSI")).value();
        const double topDbfs = user().find<Plot>("spectrum").yAxis().limits().high;
        const std::string before = user().exportFrom("spectrum", "CSV");
        user().choose("calibration-method", "Table");
        QVERIFY(user().headline("RSSI").endsWith("dBFS"));
        QTest::mouseClick(&user().find<QPushButton>("calibration-table"), Qt::LeftButton);
        user().answerFileDialog(user().folder.write("table.json", R"({"fadescope_calibration": 1, "points": [
            {"frequency_hz": 50e6, "full_scale_dbm": -20}, {"frequency_hz": 150e6, "full_scale_dbm": -30}]})"));

        QVERIFY(user().headline("RSSI").endsWith("dBm"));
        VERIFY_NEAR(numberIn(user().headline("RSSI")), rssiDbfs - 25, 0.011);
        VERIFY_NEAR(user().find<Plot>("spectrum").yAxis().limits().high, topDbfs - 25, 1e-9);
        const std::string after = user().exportFrom("spectrum", "CSV");
        QVERIFY(after.starts_with("frequency_hz,average_dbm,"));
        VERIFY_NEAR(csvNumber(after, 100, 1), csvNumber(before, 100, 1).value() - 25, 1e-3);

        user().choose("calibration-method", "Full-scale");
        user().type("full-scale", "-10,5");
        VERIFY_NEAR(numberIn(user().headline("RSSI")), rssiDbfs - 10.5, 0.011);
        user().drop(m_path);
        QVERIFY(!user().visibleText().contains("dBm"));
    }

    void everyPlotAndTableExports()
    {
        int exported = 0;
        for (const QString view : {"signal", "bursts"}) {
            user().window.views().showView(view);
            user().settle();
            for (const ResultWidget* const result :
                 user().window.views().currentWidget()->findChildren<ResultWidget*>()) {
                const QString name = result->objectName();
                if (!result->isEnabled() || result->isSpare())
                    continue;
                QVERIFY2(csvNumber(user().exportFrom(name, "CSV"), 1, 0), qPrintable(name));
                ++exported;
                if (qobject_cast<const Plot*>(result) == nullptr)
                    continue;
                const QImage image =
                    QImage::fromData(QByteArray::fromStdString(user().exportFrom(name, "PNG")));
                QVERIFY2(image.width() >= 400 && image.height() >= 200 && !image.allGray(), qPrintable(name));
                QVERIFY(user().exportFrom(name, "PDF").starts_with("%PDF"));
            }
        }
        QCOMPARE(exported, 9);
        VERIFY_NEAR(csvNumber(user().exportFrom("timeline", "CSV"), 1, 1), sumDb(-30, -50), 0.2);
    }

    void selectionIsSavedAsSigmfWithItsBursts()
    {
        user().type("start", "350 ms");
        const Path orphan = user().folder.write("orphan.sigmf-data", "precious");
        user().find<QAction>("save-selection").trigger();
        user().answerFileDialog(user().folder / "orphan");
        QVERIFY(user().errors().contains("not overwritten") && readFile(orphan) == "precious");

        user().find<QAction>("save-selection").trigger();
        user().answerFileDialog(user().folder / "no-such-suffix");
        user().drop(user().folder / "no-such-suffix.sigmf-meta");
        const auto analysis = user().window.workspace().snapshot()->readout.value().analysis;
        QCOMPARE(analysis->range.size(), 650'000);
        QCOMPARE(analysis->annotations.size(), 2);
        VERIFY_NEAR(analysis->annotations[0].box.span.startSeconds, 0.05, 1e-3);
        VERIFY_NEAR(toDb(analysis->annotations[1].box.power), -36, 0.2);
    }
};

const Suite<MeasuringTest> measuringSuite("measuring");

} // namespace fadescope::test

#include "measuring_test.moc"
