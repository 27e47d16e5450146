#include "tests/app/gui/driver.h"
#include "tests/support/drives.h"
#include "tests/support/suite.h"
#include "widgets/dialogs/simulate_dialog.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/views/view_tabs.h"

#include <QtWidgets>

namespace fadescope::test {

class FadingWindowTest : public QObject {
    Q_OBJECT

    static void press(Driver& user, const QString& button)
    {
        QTest::mouseClick(&user.find<QAbstractButton>(button), Qt::LeftButton);
        user.settle();
    }

private slots:
    void everyPageOfARecordingShowsAndExports()
    {
        Driver user;
        user.window.showView("fading");
        user.window.openSource("demo:fading");
        user.settle();
        QCOMPARE(user.find<QLabel>("verdict").text(),
                 "Rayleigh fading, maximum Doppler 81 Hz, about 100 km/h");
        QVERIFY(user.exportFrom("fading-envelope", "CSV").starts_with("series,time_s,dbfs\n"));
        for (const QString page : {"overview", "distribution", "fades", "doppler-spectrum"}) {
            press(user, "page-" + page);
            QVERIFY(user.exportFrom("fading-chart-2", "PNG").starts_with("\x89PNG"));
            QVERIFY(user.exportFrom("fading-chart-1", "CSV").size() > 200);
        }
        press(user, "page-samples");
        QVERIFY(user.exportFrom("rayleigh", "CSV").size() > 200);
        user.find<QAction>("export-figures").trigger();
        user.answerFileDialog(user.folder / "fading.json");
        QCOMPARE(QString::fromStdString(readFile(user.folder / "fading.json")),
                 runProgram("fadescope-cli", {"fading", "demo:fading", "--json"}).output);
        user.type("fading-frequency", "440M");
        QVERIFY(user.find<QLabel>("verdict").text().endsWith("about 200 km/h"));
    }

    void aTableTakesTheRecordingsPlace()
    {
        Driver user;
        user.window.openSource("demo:tone");
        user.settle();
        user.drop(user.folder.write("empty.csv", "time,level\n"));
        QVERIFY(user.errors().contains("no column of levels") && user.window.workspace().snapshot());
        user.drop(user.folder.write("drive.csv", Drive{.k = 5, .wavelengths = 2000}.table()));
        QCOMPARE(user.headline("Fading"), "Rice");
        user.window.showView("signal");
        QVERIFY(user.visibleText().contains("Open an IQ recording") && !user.window.workspace().snapshot());

        user.drop(user.folder.write("unclear.csv", "a,b\n-3,-8\n-5,-8\n-4,-8\n-9,-8.1\n"));
        QVERIFY(user.visibleText().contains("does not say which column"));
        user.choose("fading-column", "b");
        QCOMPARE(user.headline("Fading"), "Steady");
        user.window.openSource("demo:noise");
        user.settle();
        QCOMPARE(user.headline("Fading"), "Noise");
    }

    void theSimulatorRunsLiveUnderItsSliders()
    {
        Driver user;
        user.find<QAction>("simulate").trigger();
        user.find<SimulateDialog>().accept();
        QTRY_COMPARE_WITH_TIMEOUT(user.headline("Fading"), "Rayleigh", 60'000);
        // 200 km/h at 900 MHz, and a K of 10 dB.
        user.find<QSlider>("knob-speed").setValue(200);
        user.find<QSlider>("knob-k").setValue(21);
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(numberIn(user.headline("Rice K")).value_or(0) - 10) < 0.7, 60'000);
        VERIFY_NEAR(numberIn(user.headline("Maximum Doppler")), 166.8, 8);
        QVERIFY(user.figure({}, "Doppler").startsWith("167 Hz · "));
    }

    void aSavedSimulationOpensWithItsTrueValues()
    {
        Driver user;
        user.find<QAction>("simulate").trigger();
        user.find<QLineEdit>("simulate-duration").setText("10 s");
        user.find<SimulateDialog>().done(SimulateDialog::saveCode);
        user.answerFileDialog(user.folder / "drive.sigmf-meta");
        QTRY_COMPARE_WITH_TIMEOUT(user.figure({}, "Model"), "rayleigh · rayleigh", 60'000);
    }

    void aLessonFollowsItsSlidersAndFillsTheScreen()
    {
        Driver user;
        press(user, "start-lessons");
        QCOMPARE(user.headline("Fast fading"), "none");
        user.find<QSlider>("lesson-slider-1").setValue(2);
        QTRY_COMPARE_WITH_TIMEOUT(user.headline("Fast fading"), "Rayleigh", 60'000);
        user.find<QListWidget>("lesson-list").setCurrentRow(5);
        user.settle();
        QCOMPARE(user.headline("Median range"), "467 m");
        user.find<QSlider>("lesson-slider-1").setValue(8);
        QTRY_COMPARE(user.headline("Median range"), "588 m");

        const auto& stage = user.find<QWidget>("lesson-stage");
        const double usualSize = stage.font().pointSizeF();
        press(user, "present");
        QVERIFY(stage.isFullScreen() && stage.font().pointSizeF() > 1.15 * usualSize);
        press(user, "present");
        QVERIFY(!stage.isWindow() && stage.isVisible() && stage.font().pointSizeF() == usualSize);
    }
};

const Suite<FadingWindowTest> fadingWindowSuite("fading_window");

} // namespace fadescope::test

#include "fading_window_test.moc"
