#include "app/gui/preferences.h"
#include "core/io/output_file.h"
#include "tests/app/gui/driver.h"
#include "tests/support/containers.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"
#include "widgets/dialogs/source_dialog.h"
#include "widgets/panels/headline.h"
#include "widgets/plots/waterfall_plot.h"
#include "widgets/views/view_tabs.h"

#include <QtWidgets>

namespace fadescope::test {

class OpeningTest : public QObject {
    Q_OBJECT

    static QString settingsPath()
    {
        return QSettings(QSettings::IniFormat, QSettings::UserScope, "Fadescope", "fadescope").fileName();
    }

    std::string m_tone = stored(Scene(100'000).noise(-60).tone(-20, 100e3).samples, "ci16_le");

private slots:
    void init() { preferences::clearRecentFiles(); }

    void startPageOpensADemoAndAFile()
    {
        Driver user;
        QTest::mouseClick(&user.find<QAbstractButton>("demo:fading"), Qt::LeftButton);
        user.settle();
        QCOMPARE(user.window.views().currentWidget()->objectName(), "fading");
        QTest::mouseClick(&user.find<QAbstractButton>("page-samples"), Qt::LeftButton);
        VERIFY_NEAR(numberIn(user.figure({}, "Below -10 dB")), 9.5, 1);

        QTest::keyClick(&user.window, Qt::Key_O, Qt::ControlModifier);
        user.answerFileDialog(user.folder.write("<b>tone_1000k.cs16", m_tone));
        user.window.showView("signal");
        QCOMPARE(user.headline("RSSI"), "-20.00 dBFS");
        QVERIFY(user.window.windowTitle().startsWith("<b>tone_1000k.cs16"));
        for (const QLabel* const label : user.window.findChildren<QLabel*>())
            QVERIFY(!label->text().contains("<b>") || label->textFormat() == Qt::PlainText);
    }

    void failedOpenLeavesWhatWasOpen()
    {
        Driver user;
        user.drop(user.folder.write("tone_1000k.cs16", m_tone));
        for (const auto& [path, cause] :
             {std::pair(user.folder / "gone_250k.cu8", "no such file"),
              std::pair(user.folder.write("empty_250k.cu8", ""), "is empty"),
              std::pair(user.folder.write("cut.wav", "RIFF1234WAVEfm"), "truncated")}) {
            user.drop(path);
            QVERIFY2(user.errors().contains(cause), qPrintable(user.errors()));
            QCOMPARE(user.headline("RSSI"), "-20.00 dBFS");
        }
        user.drop(user.folder.write("notes.txt", "some words"));
        user.find<SourceDialog>().reject();
        QVERIFY(user.errors().contains("unknown format"));
        QCOMPARE(user.headline("RSSI"), "-20.00 dBFS");
        QCOMPARE(preferences::recentFiles().size(), 1);
    }

    void unknownRateIsAskedForOnceAndNeverInvented()
    {
        const QLocale before;
        QLocale::setDefault(QLocale::German);
        const auto restore = qScopeGuard([&] { QLocale::setDefault(before); });
        Driver user;
        const Path path = user.folder.write("capture.cs16", m_tone);
        user.drop(path);
        QVERIFY(!user.window.workspace().snapshot());
        QVERIFY(user.find<QLineEdit>("rate").text().isEmpty());
        QVERIFY(!user.find<SourceDialog>()
                     .findChild<QDialogButtonBox*>()
                     ->button(QDialogButtonBox::Open)
                     ->isEnabled());
        user.type("rate", "2,4M");
        QCOMPARE(user.figure({}, "Peak frequency").left(4), "+240");

        Driver later;
        auto& recent = later.find<QMenu>("recent-menu");
        emit recent.aboutToShow();
        recent.actions().front()->trigger();
        later.settle();
        QCOMPARE(later.window.workspace().snapshot()->samples().sampleRateHz(), 2.4e6);
    }

    void theTypeIsSuggestedAndPreviewed()
    {
        Driver user;
        const std::vector<Sample> tone = Scene(50'000).noise(-70).tone(-36.08, 100e3).samples;
        user.drop(user.folder.write("capture.bin", stored(tone, "ci16_le")));
        QVERIFY(user.find<QComboBox>("format").currentText().startsWith("cs16"));
        user.find<QComboBox>("bits").setCurrentIndex(1);
        user.find<QComboBox>("iq-order").setCurrentIndex(1);
        QVERIFY(user.visibleText().contains("the mean is -12.0 dBFS"));
        user.type("rate", "1M");
        VERIFY_NEAR(numberIn(user.headline("RSSI")), -12, 0.05);
        QCOMPARE(user.figure({}, "Peak frequency").left(4), "-100");
        QCOMPARE(preferences::recentFiles().front().overrides.samples,
                 (SampleOptions{.converterBits = 12, .swapsIq = true}));
    }

    void sweepsTakeARecordingsPlaceAndGiveItBack()
    {
        Driver user;
        user.window.openSource("demo:tone");
        user.settle();
        user.drop(
            user.folder.write("scan.csv", "2024-01-02, 03:04:05, 1e6, 4e6, 1e6, 4, -10, -10, -30, -30\n"));
        QCOMPARE(user.headline("Channel power"), "-7.0 dB");
        user.drag("sweep-spectrum", {1.6, -20}, {3.4, -20});
        QCOMPARE(user.headline("Channel power"), "-10.0 dB");
        QCOMPARE(user.exportFrom("sweep-waterfall", "CSV"),
                 "time_s,frequency_hz,level_db\n0,1000000,-10\n0,2000000,-10\n0,3000000,-30\n");
        user.window.openSource("demo:tone");
        user.settle();
        QVERIFY(numberIn(user.headline("RSSI")) && !user.visibleText().contains("Sweeps"));
    }

    void theCentreFollowsTheSelection()
    {
        Driver user;
        const std::string half = stored(Scene(10'000).tone(-20, 100e3).samples, "cf32_le");
        user.drop(user.folder.write("a.meta",
                                    fileMetaHeader(80'000) + half + fileMetaHeader(80'000, 868e6) + half));
        QVERIFY(user.warnings().contains("the first at 10 ms"));
        user.window.workspace().editAnalysis([](AnalysisSettings& settings) {
            settings.selection = {0.01, 0.02};
        });
        user.settle();
        QVERIFY(user.figure({}, "Peak frequency").startsWith("868.1") && user.warnings().isEmpty());
    }

    void everyViewSurvivesTinyAndSilentFiles()
    {
        Driver user;
        for (const std::string& bytes :
             {m_tone.substr(0, 4), m_tone.substr(0, 4 * 255 + 2), std::string(40'000, 0)}) {
            user.drop(user.folder.write("odd_1000k.cs16", bytes));
            QCOMPARE(user.errors(), "");
            QCOMPARE(user.headline("Bursts"), "0");
            for (const QString& view : ViewTabs::viewNames()) {
                user.window.views().showView(view);
                user.settle();
                for (Plot* const plot : user.window.findChildren<Plot*>()) {
                    if (!plot->isVisible())
                        continue;
                    const QPointF middle = plot->valueAt(plot->dataArea().center());
                    user.click(plot->objectName(), middle);
                    user.turnWheel(plot->objectName(), middle, 30);
                    QVERIFY(!plot->picture(ExportFormat::Png).isEmpty());
                }
            }
        }
        user.window.showView("signal");
        QCOMPARE(user.headline("RSSI"), "–");
        QCOMPARE(user.headline("CINR"), "not measurable");
    }

    void aGapIsCountedAndDrawn()
    {
        Driver user;
        user.folder.write("gap.sigmf-data", stored(Scene(100'000).noise(-40).samples, "cf32_le"));
        user.drop(user.folder.write("gap.sigmf-meta",
                                    R"({"global": {"core:datatype": "cf32_le", "core:sample_rate": 1e6},
            "captures": [{"core:sample_start": 0, "core:global_index": 0},
                         {"core:sample_start": 30000, "core:global_index": 37000}]})"));
        QVERIFY(user.warnings().contains("7000"));
        auto& waterfall = user.find<Plot>("waterfall");
        QCOMPARE(waterfall.grab().toImage().pixelColor(waterfall.pixelOf({0.03, 1e5}).toPoint()),
                 Theme::of(waterfall.palette()).error);
    }

    void clippingIsShownAndGoesWithItsFile()
    {
        Driver user;
        user.drop(user.folder.write("loud_1000k.cu8", stored(Scene(50'000).tone(10, 71e3).samples, "cu8")));
        QVERIFY(user.warnings().contains("Clipping") && user.find<Headline>("headline").showsClipping());
        user.drop(user.folder.write("tone_1000k.cs16", m_tone));
        QVERIFY(user.warnings().isEmpty() && !user.find<Headline>("headline").showsClipping());
    }

    void longScanShowsPicturesAndCanBeCancelled()
    {
        Driver user;
        user.window.openSource(
            toQString(user.folder.writeSparse("long_1000k.cs16", Index{200} << 30, 0, m_tone)));
        QTRY_VERIFY_WITH_TIMEOUT(user.find<WaterfallPlot>("waterfall").hasData() &&
                                     user.window.workspace().snapshot()->preview &&
                                     user.find<QToolButton>("cancel").isVisible(),
                                 60'000);
        QCOMPARE(user.headline("RSSI"), "…");
        QTest::mouseClick(&user.find<QToolButton>("cancel"), Qt::LeftButton);
        user.settle();
        QCOMPARE(user.headline("RSSI"), "–");
        QVERIFY(user.warnings().contains("did not finish"));

        // The new file's results are never replaced by the old one's.
        user.window.workspace().measure();
        user.drop(user.folder.write("tone_1000k.cs16", m_tone));
        QTest::qWait(300);
        QCOMPARE(user.headline("RSSI"), "-20.00 dBFS");
    }

    /// A file of format version 1, which every release has to read.
    void storedSettingsAreRead()
    {
        const auto store = [](const std::string& version) {
            writeFile(toPath(settingsPath()),
                      "[General]\ntheme=dark\nversion=" + version +
                          "\n\n[recent]\n1\\path=/data/a.bin\n1\\format=ci16_le\n"
                          "1\\sample_rate_hz=1920000.5\n1\\center_hz=4.3392e+08\nsize=1\n");
        };
        store("1");
        QVERIFY(preferences::theme() == ThemeChoice::Dark);
        const RecentFile file = preferences::recentFiles().at(0);
        QCOMPARE(file.path, "/data/a.bin");
        QVERIFY(file.overrides.format == sampleFormatNamed("cs16") &&
                file.overrides.sampleRateHz == 1920000.5 && file.overrides.centerHz == 433.92e6);
        store("999");
        preferences::clearRecentFiles();
        QCOMPARE(preferences::recentFiles().size(), 1);
        QFile::remove(settingsPath());
    }

    void screenshotIsSharpAtEveryScale()
    {
        const Folder folder;
        const std::string picture = folder / "window.png";
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* const name : {"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"})
            environment.remove(name);
        const std::string source = folder.write("tone_1000k.cs16", m_tone);
        for (const double scale : {1.0, 1.25, 1.5, 2.0}) {
            environment.insert("QT_SCALE_FACTOR", QString::number(scale));
            QCOMPARE(
                runProgram("fadescope", {source, "--view", "bursts", "--screenshot", picture}, environment)
                    .status,
                0);
            const QImage image(QString::fromStdString(picture));
            VERIFY_NEAR(image.width(), 1366 * scale, 1);
            VERIFY_NEAR(image.height(), 768 * scale, 1);
        }
        const Run missing =
            runProgram("fadescope", {folder / "gone.cu8", "--screenshot", picture}, environment);
        QVERIFY(missing.status == 1 && missing.errors.contains("no such file"));
        QCOMPARE(runProgram("fadescope", {"--view", "unheard-of"}, environment).status, 2);
    }
};

const Suite<OpeningTest> openingSuite("opening");

} // namespace fadescope::test

#include "opening_test.moc"
