#include "tests/app/gui/driver.h"
#include "tests/support/air.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace fadescope::test {

class InterferenceWindowTest : public QObject {
    Q_OBJECT

    static void showPage(Driver& user, const QString& page)
    {
        QTest::mouseClick(&user.find<QAbstractButton>("page-" + page), Qt::LeftButton);
        user.settle();
    }

private slots:
    void aTableIsClickedAndExported()
    {
        Driver user;
        const Path path =
            user.folder.write("pairs.csv", "victim,interferer,ci_mean,std\na,b,6,2\nb,a,2,4\nb,<i>c,30,1\n");
        user.drop(path);
        QCOMPARE(user.headline("Worst"), "b ← a");
        user.click("matrix", {2.5, -0.5});
        QVERIFY(user.find<QLabel>("picked-pair").text().startsWith("a ← b: 50 %"));
        user.type("matrix-threshold", "8");
        QVERIFY(user.find<QLabel>("picked-pair").text().startsWith("a ← b: 84.1 %"));
        user.choose("matrix-measure", "Mean C/I");
        QCOMPARE(user.exportFrom("matrix", "CSV"), "mean_ci_db,<i>c,a,b\n<i>c,,,\na,,,6\nb,30,2,\n");
        QVERIFY(user.exportFrom("matrix", "PNG").starts_with("\x89PNG"));
        user.find<QAction>("export-figures").trigger();
        user.answerFileDialog(user.folder / "matrix.json");
        QCOMPARE(QString::fromStdString(readFile(user.folder / "matrix.json")),
                 user.folder.run("matrix @pairs.csv --json --threshold 8 --measure mean-ci").output);
    }

    void aPlotWithNoRoomStillDraws()
    {
        Driver user;
        user.drop(user.folder.write("pairs.csv",
                                    "victim,interferer,value\nthe first long name,the second long name,1\n"));
        Plot& plot = user.find<Plot>("matrix");
        plot.setFixedSize(120, 60);
        plot.redrawNow();
        QVERIFY(plot.hasData() && !plot.dataArea().isValid());
    }

    void theMatrixFollowsWhatIsOpen()
    {
        Driver user;
        for (const auto& [source, label, count] : {std::tuple("demo:drive", "Cells", "21"),
                                                   {"demo:sounding", "Stations", "24"},
                                                   {"demo:lte", "Cells", "3"},
                                                   {"demo:noise", "Cells", "0"}}) {
            user.window.openSource(source);
            user.window.showView("interference");
            user.settle();
            QCOMPARE(user.headline(label), count);
        }
        QVERIFY(user.visibleText().contains("A pair takes two on one carrier"));

        const Air air{.seconds = 0.32, .network = {{{55}, {7, -3}}}, .snrDb = 20};
        const Path path = user.folder.write("a_1.92Msps.cf32", stored(air.samples(), "cf32_le"));
        user.window.openSource("replay:" + QString::fromStdString(path.string()));
        QTRY_COMPARE_WITH_TIMEOUT(user.headline("Pairs"), "2", 20'000);
    }

    void aStationIsDraggedAndSilenced()
    {
        Driver user;
        user.drop(user.folder.write(
            "net.csv", "name,kind,x,y,power\nA,base,0,0,40\nB,relay,1000,0,30\nC,relay,0,1000,30\n"));
        user.choose("sounding-profile", "None");
        user.type("sounding-shadowing", "0");
        // 38 dB for each tenfold distance: 1414 m, and then 500 m.
        VERIFY_NEAR(numberIn(user.headline("Path gain")), -127.05, 0.5);
        showPage(user, "network");
        user.drag("network-plan", {0, 1}, {1, 0.5});
        VERIFY_NEAR(numberIn(user.headline("Path gain")), -109.89, 0.3);
        user.click("network-plan", {1, 0});
        QCOMPARE(user.figure("prediction", "Stations sending"), "2");

        showPage(user, "schedule");
        user.find<QSpinBox>("sounding-stations").setValue(1000);
        user.settle();
        QCOMPARE(user.figure("schedule-length", "Slots"), "91, the fewest");
        showPage(user, "messages");
        user.type("message-bytes", "24 01 03 0B 01 F0");
        QVERIFY(user.visibleText().contains("At byte offset 5"));

        emit user.find<QMenu>("export-menu").aboutToShow();
        user.find<QAction>("export-sounding").trigger();
        user.answerFileDialog(user.folder / "mine.sounding");
        user.drop(user.folder / "mine.sounding");
        QVERIFY(user.window.windowTitle().startsWith("mine.sounding"));
        VERIFY_NEAR(numberIn(user.headline("Path gain")), -109.89, 0.3);
    }
};

const Suite<InterferenceWindowTest> interferenceWindowSuite("interference_window");

} // namespace fadescope::test

#include "interference_window_test.moc"
