#include "tests/app/gui/driver.h"
#include "tests/support/air.h"
#include "tests/support/suite.h"
#include "widgets/panels/table_panel.h"

#include <QtWidgets>

namespace fadescope::test {

class CellsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aCellIsPickedExportedAndHandedToFading()
    {
        Driver user;
        user.window.showView("cells");
        user.window.openSource("demo:lte");
        user.settle();
        QCOMPARE(user.headline("Cells"), "3");
        QCOMPARE(user.headline("PCI"), "301");
        QVERIFY(user.exportFrom("cell-table", "CSV").starts_with("pci,"));
        QVERIFY(user.exportFrom("cell-chart-1", "CSV").find("cell_302") != std::string::npos);
        user.find<QAction>("export-figures").trigger();
        user.answerFileDialog(user.folder / "cells.json");
        QCOMPARE(QString::fromStdString(readFile(user.folder / "cells.json")),
                 runProgram("fadescope-cli", {"cells", "demo:lte", "--json"}).output);

        QTest::keyClick(user.find<TablePanel>("cell-table").findChild<QTableView*>(), Qt::Key_Down);
        QCOMPARE(user.headline("PCI"), "302");
        user.choose("cell-blocks", "6 blocks");
        QCOMPARE(user.figure("cell-levels", "Over"), "6 resource blocks");
        QCOMPARE(user.headline("PCI"), "302");
        QTest::mouseClick(&user.find<QAbstractButton>("cell-fading"), Qt::LeftButton);
        user.settle();
        QVERIFY(user.visibleText().contains("the pilots of cell 302"));

        user.window.showView("cells");
        user.window.openSource("demo:noise");
        user.settle();
        QVERIFY(user.visibleText().contains("No LTE or 802.16 cell was found"));
    }

    void anAllocationIsTyped()
    {
        Driver user;
        user.window.showView("cells");
        user.drop(user.folder.write("a_11.2Msps.cf32", stored(Air::wimax({{40}}).samples(), "cf32_le")));
        user.type("cell-subcarriers", "87:936:3");
        VERIFY_NEAR(numberIn(user.figure("cell-levels", "Chosen subcarriers")), -20, 0.02);
        user.type("cell-symbols", "one");
        QVERIFY(user.errors().contains("no list of numbers"));
    }

    void aStreamIsFollowed()
    {
        Driver user;
        const Air air{.seconds = 0.32, .network = {{{55}}}, .snrDb = 20};
        const Path path = user.folder.write("a_1.92Msps.cf32", stored(air.samples(), "cf32_le"));
        user.window.showView("cells");
        user.window.openSource("replay:" + QString::fromStdString(path.string()));
        QTRY_COMPARE_WITH_TIMEOUT(user.headline("PCI"), "55", 20'000);
        VERIFY_NEAR(numberIn(user.headline("RSRP")), air.ownDbfs(), 0.3);
    }
};

const Suite<CellsWindowTest> cellsWindowSuite("cells_window");

} // namespace fadescope::test

#include "cells_window_test.moc"
