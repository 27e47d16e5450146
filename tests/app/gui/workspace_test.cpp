#include "app/gui/preferences.h"
#include "app/gui/window_memory.h"
#include "core/io/output_file.h"
#include "tests/app/gui/driver.h"
#include "tests/support/logs.h"
#include "tests/support/scene.h"
#include "tests/support/servers.h"
#include "tests/support/suite.h"
#include "tests/support/workspaces.h"
#include "widgets/views/view_tabs.h"

#include <QtWidgets>

#include <nlohmann/json.hpp>

namespace fadescope::test {

class WorkspaceTest : public QObject {
    Q_OBJECT

    static void save(Driver& user, const Path& path)
    {
        user.find<QAction>("save-workspace").trigger();
        user.answerFileDialog(path);
    }

    /// Two tones, 20 dB and 100 kHz apart.
    static std::string twoTones()
    {
        return stored(Scene(400'000).noise(-80).tone(-30, -300e3).tone(-50, -200e3).samples, "cf32_le");
    }

private slots:
    void aRecordingComesBackAfterItsFolderHasMoved()
    {
        const Folder folder;
        std::filesystem::create_directories(folder / "before/data");
        folder.write(
            "before/table.json",
            R"({"fadescope_calibration": 1, "points": [{"frequency_hz": 1e8, "full_scale_dbm": -7}]})");
        {
            Driver user;
            user.window.open({.name = folder.write("before/data/tones.bin", twoTones()),
                              .overrides = {sampleFormatNamed("cf32"), 1e6, 1e8},
                              .calibration = {.tablePath = folder / "before/table.json"}});
            user.settle();
            user.drag("timeline", {0.1, -30}, {0.3, -30});
            user.choose("resolution", "(1024)");
            user.click("spectrum", {-298e3, -70});
            user.click("spectrum", {-202e3, -70}, Qt::ShiftModifier);
            user.drag("waterfall", {0.15, -250e3}, {0.25, -150e3});
            save(user, folder / "before/lab");
        }
        std::filesystem::rename(folder / "before", folder / "after");
        Driver user;
        user.drop(folder / "after/lab.fadescope");
        QCOMPARE(user.errors(), "");
        VERIFY_NEAR(numberIn(user.figure("markers", "Level")), -37, 0.1);
        VERIFY_NEAR(numberIn(user.figure("markers", "Δ level")), -20, 0.1);
        VERIFY_NEAR(numberIn(user.figure("pick", "Burst RSSI")), -57, 0.2);
        const Snapshot& shown = *user.window.workspace().snapshot();
        VERIFY_NEAR(shown.span().durationSeconds(), 0.2, 0.002);
        QCOMPARE(shown.spectrum()->size(), 1024);
    }

    void aDriveKeepsItsThresholdsItsFiltersAndItsPage()
    {
        Driver user;
        const Path log =
            user.folder.write("drive.csv", northwardLog("pci,rsrp", 100, [](int second) {
                                  return second < 60 ? "1,-75" : second < 80 ? "2,-105" : "2,-85";
                              }));
        user.drop(log);
        user.type("route-weak", "-100");
        user.choose("route-cell", "2");
        user.find<QAbstractButton>("page-statistics").click();
        save(user, user.folder / "drive.fadescope");
        user.drop(log);
        QCOMPARE(user.headline("Coverage"), "100.0 %");
        user.drop(user.folder / "drive.fadescope");
        QCOMPARE(user.headline("Coverage"), "50.0 %");
        QCOMPARE(user.window.views().currentView().pageName(), "statistics");

        user.find<QAction>("report").trigger();
        user.answerFileDialog(user.folder / "drive.html");
        QVERIFY(readFile(user.folder / "drive.html").find("50.0 %") != std::string::npos);
    }

    /// Each key that is read is written again, so none is lost on its way through the window.
    void aFileOfVersionOneOpensWhole()
    {
        for (const std::string& text : workspacesOfVersionOne()) {
            Driver user;
            user.folder.write("tones.bin", twoTones());
            for (const char* const name : {"a.csv", "b.csv"})
                user.folder.write(name, northwardLog("earfcn,pci,x", 30, [](int) { return "100,2,-80"; }));
            user.drop(user.folder.write("old.fadescope", text));
            QCOMPARE(user.errors(), "");
            save(user, user.folder / "new.fadescope");
            const nlohmann::json saved =
                nlohmann::json::parse(readFile(user.folder / "new.fadescope")).flatten();
            const nlohmann::json given = nlohmann::json::parse(text).flatten();
            for (const auto& [key, value] : given.items())
                // A radio with stages gives its gain back as theirs.
                QVERIFY2(key == "/radio/gain_db"
                             ? user.window.live().status().radio->tuning.gainDb == value.get<double>()
                             : saved.contains(key) && saved.at(key) == value,
                         key.c_str());
        }
    }

    void aBadOneNamesItsFaultAndLeavesWhatWasOpen()
    {
        Driver user;
        user.drop(user.folder.write("tones_1Msps.cf32", twoTones()));
        for (const auto& [text, words] :
             {std::pair(R"({"fadescope_workspace": 2})", "newer"),
              {R"({"fadescope_workspace": 1, "analysis": {"alpha": 7}})", "analysis.alpha"},
              {R"({"fadescope_workspace": 1, "analysis": {"window": "round"}})", "analysis.window"},
              {R"({"fadescope_workspace": 1, "source": "gone.cu8"})", "gone.cu8: no such file"},
              {"{", "damaged"}}) {
            user.drop(user.folder.write("bad.fadescope", text));
            QVERIFY2(user.errors().contains(words), qPrintable(user.errors()));
            VERIFY_NEAR(numberIn(user.headline("RSSI")), sumDb(-30, -50), 0.02);
        }
    }

    void aHostIsNotReachedUnasked()
    {
        std::atomic<int> calls = 0;
        const TcpServer server([&](const TcpServer::Client&) { ++calls; });
        Driver user;
        user.drop(user.folder.write("live.fadescope",
                                    R"({"fadescope_workspace": 1, "source": "rtl_tcp://127.0.0.1:)" +
                                        std::to_string(server.port()) + "\"}"));
        QVERIFY(!user.window.live().isActive() && calls == 0);
        user.find<QMessageBox>().button(QMessageBox::Yes)->click();
        QTRY_VERIFY(calls > 0);
    }

    void theWindowRemembersItsState()
    {
        const Folder folder;
        QList<int> sizes;
        {
            Driver user;
            user.drop(folder.write("tones_1Msps.cf32", twoTones()));
            user.window.showView("bursts");
            QSplitter& divider = *user.window.views().currentView().findChild<QSplitter*>();
            divider.setSizes({200, 400});
            emit divider.splitterMoved(200, 1);
            QTest::qWait(500);
            sizes = divider.sizes();
            user.find<QAction>("language-de").trigger();
            QVERIFY(!user.window.isVisible() && preferences::language() == Language::German);
            QCOMPARE(user.window.restartArguments().value().front(),
                     preferences::lastWorkspacePath().string());
        }
        Driver user;
        user.find<QAbstractButton>("last-workspace").click();
        user.settle();
        QCOMPARE(user.window.views().currentView().objectName(), "bursts");
        VERIFY_NEAR(user.window.views().currentView().findChild<QSplitter*>()->sizes().front(), sizes.front(),
                    12);
        QWidget other;
        QVERIFY(restorePlaceOf(other));
    }
};

const Suite<WorkspaceTest> workspaceSuite("workspace");

} // namespace fadescope::test

#include "workspace_test.moc"
