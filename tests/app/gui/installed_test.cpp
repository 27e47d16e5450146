#include "tests/support/containers.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// The programs as `cmake --install` leaves them, moved elsewhere, under a real German locale.
class InstalledTest : public QObject {
    Q_OBJECT

    Run run(const std::vector<std::string>& arguments) const
    {
        return runProgram(QString::fromStdString(m_folder / "moved/bin/fadescope-cli"), arguments, m_german);
    }

    Folder m_folder;
    QProcessEnvironment m_german = QProcessEnvironment::systemEnvironment();

private slots:
    void initTestCase()
    {
        QCOMPARE(runProgram(FADESCOPE_CMAKE, {"--install", FADESCOPE_BUILD, "--prefix", m_folder / "prefix"})
                     .status,
                 0);
        std::filesystem::rename(m_folder / "prefix", m_folder / "moved");
        QCOMPARE(runProgram(QStandardPaths::findExecutable("localedef"),
                            {"-i", "de_DE", "-f", "UTF-8", m_folder / "de_DE.UTF-8"})
                     .status,
                 0);
        m_german.insert("LOCPATH", QString::fromStdString(m_folder / ""));
        m_german.insert("LC_ALL", "de_DE.UTF-8");
        for (const char* const name : {"FADESCOPE_LANGUAGE", "LANGUAGE"})
            m_german.remove(name);
        QCOMPARE(runProgram(QStandardPaths::findExecutable("printf"), {"%.1f", "2"}, m_german).output, "2,0");
    }

    void itHasItsPartsAndNoHeaders()
    {
        for (const char* const part :
             {"share/applications/org.fadescope.Fadescope.desktop", "share/man/man1/fadescope.1.gz",
              "share/bash-completion/completions/fadescope-cli"})
            QVERIFY2(!readFile(m_folder / "moved" / part).empty(), part);
        QVERIFY(!std::filesystem::exists(m_folder / "moved/include"));
    }

    void itFindsItsReaderOfMatlabFiles()
    {
        const Path path =
            m_folder.write("a.mat", matlabFile(matlabVariable("x", 4, {1, 2, 3, 4}, {0, 1, 0, 1})));
        QCOMPARE(run({"info", path, "--rate", "1M", "--json"}).json().at("source").at("samples"), 4);
    }

    void numbersKeepTheirPointAndAReportFollowsTheSystem()
    {
        const Path log = m_folder.write("Maß.csv", "Zeit;RSRP\n1;-85,5\n2;-85,5\n3;-85,5\n");
        const Run survey =
            run({"survey", log, "--json", "--export", m_folder / "out.csv", "--language", "system"});
        QCOMPARE(survey.json().at("metrics").at("rsrp").at("median"), -85.5);
        QVERIFY(readFile(m_folder / "out.csv").find(",-85.5") != std::string::npos);
        QVERIFY(run({"survey", log}).output.contains("Rows read"));

        QCOMPARE(
            run({"report", m_folder.write("a.cf32", stored(std::vector(9000, Sample(0.5, 0)), "cf32_le")),
                 "--rate", "1920000.5", "--center", "2,4M", "--out", m_folder / "a.html"})
                .status,
            0);
        const QString page = QString::fromStdString(readFile(m_folder / "a.html"));
        for (const char* const part : {"Signalbericht", "1.9200005 MS/s", "2.4 MHz", "-6.02 dBFS"})
            QVERIFY2(page.contains(part), part);
    }
};

const Suite<InstalledTest> installedSuite("installed");

} // namespace fadescope::test

#include "installed_test.moc"
