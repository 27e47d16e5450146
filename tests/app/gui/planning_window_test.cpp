#include "tests/app/gui/driver.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"
#include "widgets/panels/message_bar.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/views/view_tabs.h"

#include <QtWidgets>

namespace fadescope::test {

class PlanningWindowTest : public QObject {
    Q_OBJECT

    static void press(Driver& user, const QString& button)
    {
        QTest::mouseClick(&user.find<QAbstractButton>(button), Qt::LeftButton);
        user.settle();
    }

private slots:
    void answersFollowTheTypingWithNothingOpen()
    {
        Driver user;
        press(user, "start-planning");
        user.type("plan-distance", "");
        QTest::keyClicks(&user.find<QLineEdit>("plan-distance"), "5 km");
        QCOMPARE(user.headline("Path loss"), "151.02 dB");
        QVERIFY(user.find<QTextBrowser>("working").toPlainText().contains("26.16·log(900)"));
        user.choose("plan-environment", "Open");
        QCOMPARE(user.headline("Path loss"), "122.52 dB");
        user.type("plan-frequency", "2.3 GHz");
        QVERIFY(user.find<MessageBar>("planning-warnings").text().contains("Frequency is 2.3 GHz"));
        user.choose("plan-model", "Free space");
        QCOMPARE(user.headline("Path loss"), "113.66 dB");
        QVERIFY(!user.find<QWidget>("plan-environment").isVisible());
        QVERIFY(user.exportFrom("planning-chart-1", "CSV")
                    .starts_with("distance_m,free_space_loss_db,two_ray_loss_db\n"));
        QVERIFY(user.exportFrom("planning-chart-1", "PDF").starts_with("%PDF"));

        user.type("plan-distance", "-5");
        QTRY_VERIFY(user.visibleText().contains("Distance: “-5” must be above zero"));
        QCOMPARE(user.headline("Path loss"), "–");
        press(user, "page-doppler");
        user.type("plan-frequency", "880M");
        QCOMPARE(user.headline("Maximum Doppler"), "81.54 Hz");

        user.window.showView("bursts");
        QVERIFY(user.visibleText().contains("Open an IQ recording"));
    }

    void hotAndColdCapturesOutliveTheirFiles()
    {
        Driver user;
        user.window.showView("planning");
        press(user, "page-noise-figure");
        user.choose("plan-method", "Y-factor");
        for (unsigned seed = 0;
             const auto& [button, levelDbfs] : {std::pair("take-hot", -30), std::pair("take-cold", -40)}) {
            user.drop(user.folder.write(std::string(button) + "_100M_1000k.cf32",
                                        stored(Scene(200'000, ++seed).noise(levelDbfs).samples, "cf32_le")));
            press(user, button);
        }
        VERIFY_NEAR(numberIn(user.headline("Noise figure")), 15 - toDb(9), 0.1);
    }

    void checkFollowsWhatIsOpen()
    {
        Driver user;
        user.window.showView("planning");
        user.window.openSource("demo:tone");
        user.settle();
        QCOMPARE(user.window.views().currentView().objectName(), "signal");
        user.window.showView("planning");
        press(user, "page-check");
        // A tone 20 dB over its noise.
        QCOMPARE(user.headline("Best in AWGN"), "64-QAM 3/4");
        QCOMPARE(user.headline("Best in multipath"), "16-QAM 1/2");
    }
};

const Suite<PlanningWindowTest> planningWindowSuite("planning_window");

} // namespace fadescope::test

#include "planning_window_test.moc"
