#include "core/io/output_file.h"
#include "tests/app/gui/driver.h"
#include "tests/support/scene.h"
#include "tests/support/servers.h"
#include "tests/support/suite.h"
#include "widgets/panels/live_badge.h"
#include "widgets/panels/message_bar.h"
#include "widgets/panels/table_panel.h"
#include "widgets/views/view_tabs.h"

#include <QtWidgets>

#define VERIFY_SOON(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 30'000)

namespace fadescope::test {

class LiveWindowTest : public QObject {
    Q_OBJECT

    static bool readsRssi(const Driver& driver, double level, const QString& unit = "dBFS")
    {
        const QString shown = driver.headline("RSSI");
        return shown.endsWith(unit) && std::abs(numberIn(shown).value_or(1e9) - level) < 0.06;
    }

    static void press(const Driver& driver, const QString& action)
    {
        QTest::mouseClick(&driver.find<QPushButton>(action + "-button"), Qt::LeftButton);
    }

    /// As Driver::type(), which would wait for a stream to settle.
    static void enter(const Driver& driver, const QString& name, const QString& text)
    {
        const QDialog* const dialog = driver.window.findChild<QDialog*>();
        auto* const field =
            dialog != nullptr ? dialog->findChild<QLineEdit*>(name) : &driver.find<QLineEdit>(name);
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, text);
        QCoreApplication::processEvents();
        QTest::keyClick(field, Qt::Key_Return);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    static QString badge(const Driver& driver) { return driver.find<LiveBadge>().accessibleDescription(); }

private slots:
    void initTestCase() { useTestRadio(); }

    void pressLiveAndTune()
    {
        Driver driver;
        press(driver, "go-live");
        auto& radios = driver.find<QListWidget>("radios");
        VERIFY_SOON(radios.currentItem()->text() == "Test radio");
        enter(driver, "rate", "250k");
        VERIFY_SOON(readsRssi(driver, -20));
        QCOMPARE(badge(driver), "Live");
        QCOMPARE(driver.find<QLineEdit>("radio-stage-VGA").text().toDouble() +
                     driver.find<QLineEdit>("radio-stage-LNA").text().toDouble(),
                 30);

        enter(driver, "radio-gain", "15");
        // No figure between the two levels is ever shown.
        VERIFY_SOON(numberIn(driver.headline("RSSI")).value_or(0) < -20.1);
        QVERIFY(readsRssi(driver, -35));
        enter(driver, "radio-center", "5G");
        VERIFY_SOON(driver.errors().contains("50 MHz … 2 GHz"));
        QCOMPARE(driver.find<QLineEdit>("radio-center").text(), "100 MHz");
        enter(driver, "channel-width", "1M");
        VERIFY_SOON(driver.errors().contains("channel") && readsRssi(driver, -35));
    }

    void pauseZoomResumeAndReset()
    {
        Driver driver;
        driver.window.views().showView("bursts");
        driver.window.openSource("demo:radio");
        const auto bursts = [&] { return numberIn(driver.headline("Bursts")).value_or(-1); };
        VERIFY_SOON(bursts() >= 5);
        QCOMPARE(driver.find<TablePanel>("burst-table").table().rows, bursts());
        press(driver, "pause");
        driver.settle();
        QCOMPARE(badge(driver), "Paused");
        driver.turnWheel("burst-waterfall", {0.28, 480e3}, 5);
        QVERIFY(driver.find<Plot>("burst-waterfall").isZoomed());
        // The first packet of the data link has −86 dBm, where full scale is −60.
        driver.click("burst-waterfall", {0.28, 480e3});
        VERIFY_NEAR(numberIn(driver.figure("pick", "Burst RSSI")), -26, 0.2);

        press(driver, "pause");
        VERIFY_SOON(bursts() >= 7);
        QVERIFY(!driver.find<Plot>("burst-waterfall").isZoomed());
        press(driver, "reset-statistics");
        VERIFY_SOON(bursts() < 5);
        press(driver, "stop-live");
        driver.settle();
        QVERIFY(badge(driver).isEmpty() && bursts() >= 7);
    }

    void recordLogAndCalibrate()
    {
        const TcpServer gpsd(serveGpsd);
        Driver driver;
        driver.window.openSource(QString::fromStdString(testRadio));
        VERIFY_SOON(readsRssi(driver, -20));
        driver.find<QAction>("calibrate").trigger();
        enter(driver, "tone-level", "-50");
        VERIFY_SOON(readsRssi(driver, -50, "dBm"));
        delete &driver.find<QDialog>();

        const Path taken = driver.folder.write("taken.sigmf-data", "old");
        press(driver, "record");
        enter(driver, "file", toQString(driver.folder / "taken"));
        QVERIFY(driver.find<QLabel>("problem").text().contains("exists"));
        enter(driver, "file", toQString(driver.folder / "new"));
        VERIFY_SOON(badge(driver).contains("Recording"));
        press(driver, "log");
        driver.find<QLineEdit>("gpsd").setText(QString::fromStdString(gpsd.address()));
        enter(driver, "file", toQString(driver.folder / "log.csv"));
        VERIFY_SOON(badge(driver).contains("with position"));
        press(driver, "record");
        press(driver, "log");
        VERIFY_SOON(badge(driver) == "Live");
        QCOMPARE(readFile(taken), "old");
        VERIFY_NEAR(openRecording(driver.folder / "new.sigmf-meta").info.fullScaleDbm, -30, 0.02);
        QVERIFY(readFile(driver.folder / "log.csv").find(",48.2082,-16.3738,") != std::string::npos);
    }

    void aLostServerIsShownAndFoundAgain()
    {
        Driver driver;
        const int port = freePort();
        driver.window.openSource("demo:fading");
        driver.settle();
        const QString ofFile = driver.headline("RSSI");
        driver.window.openRadio({"rtl_tcp://127.0.0.1:" + std::to_string(port),
                                 {},
                                 {.centerHz = 100.1e6, .sampleRateHz = 1e6, .gainDb = 29.7}});
        const auto& faults = driver.find<MessageBar>("faults");
        VERIFY_SOON(faults.text().contains("refused"));
        QCOMPARE(driver.headline("RSSI"), ofFile);

        std::optional<RtlTcpServer> server(port);
        VERIFY_SOON(readsRssi(driver, -10.3));
        QVERIFY(!faults.isVisible());
        server.reset();
        VERIFY_SOON(badge(driver) == "Radio lost");
        QCOMPARE(driver.headline("RSSI"), "–");
        server.emplace(port);
        VERIFY_SOON(driver.warnings().contains("were lost"));
        QVERIFY(readsRssi(driver, -10.3));
        QCOMPARE(driver.window.workspace().snapshot()->readout->analysis->gaps.size(), 1);

        driver.window.openSource("demo:fading");
        VERIFY_SOON(driver.headline("RSSI") == ofFile);
        QVERIFY(!driver.window.live().isActive());
    }

    void aScreenshotOfAStreamComesByItself()
    {
        const Folder folder;
        QCOMPARE(
            runProgram("fadescope", {"demo:radio", "--duration", "0.5", "--screenshot", folder / "a.png"})
                .status,
            0);
        QCOMPARE(QImage(toQString(folder / "a.png")).size(), QSize(1366, 768));
        QCOMPARE(runProgram("fadescope", {"rtl_tcp://127.0.0.1:" + std::to_string(freePort()), "--screenshot",
                                          folder / "b.png"})
                     .status,
                 1);
    }
};

const Suite<LiveWindowTest> liveWindowSuite("live_window");

} // namespace fadescope::test

#include "live_window_test.moc"
