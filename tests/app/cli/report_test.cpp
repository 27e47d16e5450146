#include "tests/support/drives.h"
#include "tests/support/files.h"
#include "tests/support/logs.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// Poppler reads the PDFs.
class ReportTest : public QObject {
    Q_OBJECT

    /// With single spaces between its words.
    QString pdfText(const QString& arguments) const
    {
        const Run run = m_folder.run("report " + arguments + " --out @out.pdf");
        return run.status != 0 ? run.errors
                               : runProgram(QStandardPaths::findExecutable("pdftotext"),
                                            {"-layout", m_folder / "out.pdf", "-"})
                                     .output.simplified();
    }

    static bool holdsAll(const QString& text, const QStringList& parts)
    {
        return std::ranges::all_of(parts, [&](const QString& part) {
            return QTest::qVerify(text.contains(part), qPrintable(part), qPrintable(text.left(900)), __FILE__,
                                  __LINE__);
        });
    }

    Folder m_folder;

private slots:
    void initTestCase()
    {
        for (const char* const name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            qunsetenv(name);
        qputenv("XDG_CONFIG_HOME", (m_folder / "config").c_str());
        qputenv("FADESCOPE_LANGUAGE", "en");
        m_folder.write("tone_100M_1000k.cf32",
                       stored(Scene(200'000).noise(-70).tone(-20, 125e3).samples, "cf32_le"));
        m_folder.write("<b>drive.csv", northwardLog("earfcn,pci,rsrp,n1_pci,n1_rsrp", 100, [](int second) {
                                           return second < 60   ? "100,1,-75,2,-78"
                                                  : second < 80 ? "100,2,-115,1,-130"
                                                                : "100,2,-85,1,-99";
                                       }) + "junk\n");
    }

    void aRecordingsReportHasItsLevelsAndTheirUnit()
    {
        const QString plain = pdfText("@tone_100M_1000k.cf32");
        QVERIFY(holdsAll(plain,
                         {"-20.00 dBFS", "100.125 MHz", "There is no calibration", "Methods", "Mean |x|²"}));
        QVERIFY(!plain.contains("dBm") && !plain.contains(QString::fromStdString(m_folder / "")));
        const QString calibrated =
            pdfText("@tone_100M_1000k.cf32 --full-scale -13 --start 0.1 --omit methods");
        QVERIFY(holdsAll(calibrated, {"-33.00 dBm", "Full scale -13.00 dBm", "100 ms to 200 ms"}));
        QVERIFY(!calibrated.contains("dBFS") && !calibrated.contains("Methods"));
    }

    void aDrivesReportNamesItsWorstStretchAndItsCell()
    {
        QVERIFY(holdsAll(pdfText("@<b>drive.csv"), {"Weak coverage: RSRP -115.0 dBm", "Its cell is 100/2",
                                                    "80.0 %", "100/1 ← 100/2", "<b>drive.csv"}));
        QVERIFY(holdsAll(pdfText("@<b>drive.csv --weak -120 --only-cell 2"),
                         {"No problem is found", "100.0 %", "filtered"}));
        QCOMPARE(m_folder.run("report @<b>drive.csv --only-cell 77 --out @none.pdf").status, 1);
        QVERIFY(!std::filesystem::exists(m_folder / "none.pdf"));
    }

    void nothingThatWasAskedForIsDroppedInSilence()
    {
        m_folder.write("live.fadescope",
                       nlohmann::json{{"fadescope_workspace", 1}, {"source", "zmq://127.0.0.1:1"}}.dump());
        for (const auto& [arguments, words] :
             {std::pair("@<b>drive.csv --cell 2", "--only-cell"),
              {"@<b>drive.csv --compare", "two"},
              {"@<b>drive.csv --measure path-gain", "no measure “path-gain”"},
              {"@tone_100M_1000k.cf32 demo:tone", "one recording"},
              {"@live.fadescope", "calls a host"}})
            QVERIFY(holdsAll(pdfText(arguments), {words}));
    }

    void aFolderNamedLikeACarrierLeavesTheCellsAlone()
    {
        std::filesystem::create_directory(m_folder / "100");
        std::filesystem::copy(m_folder / "<b>drive.csv", m_folder / "100/a.csv");
        runProgram("/bin/sh", {"-c", "cd \"$1\" && \"$0\" report 100/a.csv --out a.html",
                               programPath("fadescope-cli").toStdString(), m_folder / ""});
        const QString page = QString::fromStdString(readFile(m_folder / "a.html"));
        QVERIFY(page.contains("Its cell is 100/2") && !page.contains("100/a.csv"));
    }

    void aWebPageHoldsItsPicturesAndNoMarkupOfTheUsers()
    {
        const Run run = m_folder.run("report @<b>drive.csv --heading <script>&x --json --out @out.html");
        QVERIFY(run.json().at("warnings").at(0).at("code") == "rows-skipped");
        const QString page = QString::fromStdString(readFile(m_folder / "out.html"));
        QVERIFY(page.contains("<h1>&lt;script&gt;&amp;x</h1>") && page.contains("&lt;b&gt;drive.csv"));
        QVERIFY(!page.contains("<script") && !page.contains("<b>") && !page.contains("href=") &&
                !page.contains(QString::fromStdString(m_folder / "")));
        // Map, history, worst stretch, CDF, histogram and matrix.
        QCOMPARE(page.count("src=\"data:image/png;base64,iVBOR"), 6);
        QCOMPARE(page.count("src="), 6);
    }

    void everyKindOfSourceHasOne()
    {
        m_folder.write("levels.csv", Drive{.wavelengths = 2000}.table());
        m_folder.write("pairs.csv", "victim,interferer,probability\na,b,0.25\n");
        m_folder.write("sweeps.csv", "2024-01-02, 03:04:05, 1000, 1200, 100, 4, -10, -20, -20\n");
        for (const auto& [source, words] : {std::pair("@levels.csv", "Rayleigh"),
                                            {"@pairs.csv", "25.0"},
                                            {"@levels.csv --start 1 --duration 30", "1 s to 31 s"},
                                            {"@sweeps.csv --channel=-50:100", "100 Hz wide"},
                                            {"demo:sounding", "This sounding is simulated"},
                                            {"demo:lte --duration 0.1", "Cells on the air: 3"},
                                            {"demo:radio --duration 0.3", "The source is live"}})
            QVERIFY(holdsAll(pdfText(source), {words}));
    }

    void aFailureLeavesWhatWasThere()
    {
        m_folder.write("old.pdf", "before");
        m_folder.write("no-rate.cu8", "abcd");
        const Run run = m_folder.run("report @no-rate.cu8 --out @old.pdf");
        QVERIFY(run.status == 1 && run.errors.contains("--rate"));
        QCOMPARE(m_folder.run("report @tone_100M_1000k.cf32 --start 9 --out @old.pdf").status, 1);
        QCOMPARE(m_folder.run("report @old.pdf --format cu8 --rate 1M --out @old.pdf").status, 1);
        QCOMPARE(readFile(m_folder / "old.pdf"), "before");
        QCOMPARE(m_folder.run("report demo:tone --out @missing/a.pdf").status, 1);
        QCOMPARE(m_folder.run("report demo:tone --out @a.docx").status, 2);
        m_folder.write("w.fadescope", R"({"fadescope_workspace": 1, "source": "tone_100M_1000k.cf32"})");
        QCOMPARE(m_folder.run("report @w.fadescope --full-scale 3 --out @a.pdf").status, 2);
        QVERIFY(holdsAll(pdfText("@w.fadescope"), {"-20.00 dBFS"}));
    }

    void itIsWrittenInTheLanguageThatIsAskedFor()
    {
        QVERIFY(holdsAll(pdfText("@tone_100M_1000k.cf32 --language de"),
                         {"Signalbericht", "Maschinell", "-20.00 dBFS"}));
        QVERIFY(holdsAll(pdfText("@tone_100M_1000k.cf32 --language=zh_CN"), {"信号报告", "机器翻译"}));
        QCOMPARE(m_folder.run("info demo:tone --language fr").status, 2);
    }

    void aLanguageChangesNoKeyAndNoNumber()
    {
        const std::function<void(nlohmann::json&)> dropProse = [&](nlohmann::json& value) {
            for (const char* const key :
                 {"message", "reason", "summary", "advice", "detail", "denominator", "formulas"})
                if (value.is_object())
                    value.erase(key);
            if (value.is_structured())
                std::ranges::for_each(value, dropProse);
        };
        for (const QString command :
             {"analyze demo:bursts --duration 0.5", "fading demo:fading", "survey demo:drive",
              "matrix demo:sounding", "cells demo:lte --duration 0.1",
              "calc path-loss --model hata --frequency 900M --distance 2k"}) {
            nlohmann::json english = m_folder.run(command + " --json").json();
            nlohmann::json spanish = m_folder.run(command + " --json --language es").json();
            dropProse(english);
            dropProse(spanish);
            QVERIFY2(english == spanish,
                     nlohmann::json::diff(english, spanish).dump().substr(0, 400).c_str());
        }
    }
};

const Suite<ReportTest> reportSuite("report");

} // namespace fadescope::test

#include "report_test.moc"
