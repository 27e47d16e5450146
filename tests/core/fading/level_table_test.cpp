#include "core/io/logs/cells.h"
#include "tests/support/drives.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace fadescope::test {

/// Tables of time and level.
class LevelTableTest : public QObject {
    Q_OBJECT

    FadingReport fadingOfText(const std::string& text, const FadingSettings& settings = {}) const
    {
        return analyzeFadingOfLog(m_folder.write("levels.csv", text), settings);
    }

    QString levelsOf(const std::string& text, const LevelColumnChoice& choice = {}) const
    {
        QStringList pairs;
        for (const auto [seconds, levelDb] :
             readLevelColumn(m_folder.write("levels.csv", text), choice).levels)
            pairs << QString("%1:%2").arg(seconds, 0, 'f', 2).arg(levelDb);
        return pairs.join(' ');
    }

    Folder m_folder;

private slots:
    void everyWayOfSavingGivesTheSameLevels()
    {
        const std::string utf16 = "\xff\xfe" + [] {
            std::string wide;
            for (const char letter : std::string("t\trssi\r\n0\t-70.5\r\n0.5\t-71\r\n1\t-80.25\r\n"))
                wide += {letter, '\0'};
            return wide;
        }();
        for (const std::string& text : std::initializer_list<std::string>{
                 "time_s,power_dbm\n0,-70.5\n0.5,-71\n1,-80.25\n",
                 "\xef\xbb\xbfTime (s);Level [dBm]\r\n0;-70,5\r\n\r\n;\r\n0,5;-71\r\n1;−80,25",
                 "Drive 7, north\n\n\"time\",\"RSSI\"\n\"0\",\"-70,5\"\n\"0,5\",\"-71\"\n\"1\",\"-80,25\"\n",
                 "# time level\n0   -70.5\n0.5 -71\n1   -80.25\n", "0,-70.5\r0.5,-71\r1,-80.25\r",
                 "n,rsrp,time_ms\n1,-70.5 dBm,1000\n2,-71 dBm,1500\n3,-80.25 dBm,2000\n",
                 "time,level\nms,dBm\n0,-70.5\n500,-71\n1000,-80.25\n",
                 ("timestamp,rssi\n2026-03-01T23:59:59.5Z,-70.5\n2026-03-02T01:00:00+01:00,-71\n"
                  "2026-03-02T00:00:00.500Z,-80.25\n"),
                 "Time\tLevel\n23:59:59,5\t-70.5\n00:00:00\t-71\n00:00:00,5\t-80.25\n", utf16})
            QVERIFY2(levelsOf(text) == "0.00:-70.5 0.50:-71 1.00:-80.25",
                     (text + levelsOf(text).toStdString()).c_str());
        QCOMPARE(levelsOf("level\n-70,5\n-71\n-80,25\n", {.rateHz = 2}), "0.00:-70.5 0.50:-71 1.00:-80.25");
        QCOMPARE(levelsOf("t,envelope\n0,1\n1,0.1\n"), "0.00:0 1.00:-20");
        QCOMPARE(levelsOf("distance_m,loss_db\n0,80\n5,90\n", {.speedMetersPerSecond = 10}),
                 "0.00:-80 0.50:-90");
    }

    void marksForNoValueAreSkippedAndCounted()
    {
        const LevelColumn column = readLevelColumn(
            m_folder.write("log.csv", "t,rsrp\n0,-70\n1,-200\n2,NA\n3,2147483647\n4,0\n5,-75\n6\n"), {});
        QCOMPARE(column.levels.size(), 2);
        QCOMPARE(column.warnings.at(0).values, std::vector<std::string>({"5", "3"}));
    }

    void anUnclearTableIsRefused()
    {
        const std::string twoColumns = "a,b\n-3,-8\n-5,-9\n-4,-20\n";
        QCOMPARE(failureOf([&] { levelsOf(twoColumns); }), NoticeCode::WhichColumn);
        QCOMPARE(failureOf([&] { levelsOf(twoColumns, {"c"}); }), NoticeCode::NoSuchColumn);
        QCOMPARE(levelsOf(twoColumns, {"B"}), "0.00:-8 1.00:-9 2.00:-20");
        QCOMPARE(failureOf([&] { levelsOf("time,level\n"); }), NoticeCode::NoLevels);
    }

    void levelsAloneGiveTheModelAndTheRates()
    {
        for (const auto& [rateHz, stepDb] : {std::pair(400.0, 0.001), std::pair(1000.0, 1.0)}) {
            const FadingReport report =
                fadingOfText(Drive{.wavelengths = 4000, .rateHz = rateHz}.table(stepDb));
            QCOMPARE(report.statistics->fits.value().best, fading::Model::Rayleigh);
            VERIFY_NEAR(report.meanLevel(), -70, 0.05);
            VERIFY_NEAR(report.statistics->doppler.value().maxHz, 50, 2.5);
            VERIFY_NEAR(levelAt(report, -10).crossingsPerSecond, 5 * 7.17, 0.07 * 5 * 7.17);
        }
        const FadingReport rice = fadingOfText(Drive{.k = 5, .shadowingDb = 6}.table());
        VERIFY_NEAR(toDb(rice.statistics->fits.value().of(fading::Model::Rice).distribution.shape), toDb(5),
                    0.7);
        VERIFY_NEAR(rice.statistics->shadowingDb, 6, 0.3);
    }

    void otherModelsAreToldFromRice()
    {
        sim::Random random(1);
        const auto bestOf = [&](auto powers) {
            std::string text = "time,level_db\n";
            for (int second = 0; second < 20'000; ++second)
                text += std::to_string(second) + ',' + formatFixed(toDb(powers(random)), 3) + '\n';
            return fadingOfText(text).statistics->fits.value().ofBest().distribution;
        };
        for (const auto& [fit, model, shape] :
             {std::tuple(bestOf(std::gamma_distribution(3.0)), fading::Model::Nakagami, 3.0),
              std::tuple(bestOf(std::weibull_distribution(0.65)), fading::Model::Weibull, 1.3),
              std::tuple(bestOf(std::lognormal_distribution(0.0, 1.0)), fading::Model::Lognormal, 4.343)}) {
            QCOMPARE(fit.model, model);
            VERIFY_NEAR(fit.shape, shape, 0.04 * shape);
        }
    }

    void aSlowLogGivesNoRates()
    {
        for (const double rateHz : {1.0, 150.0}) {
            const FadingReport report =
                fadingOfText(Drive{.wavelengths = 3000 * 50 / rateHz, .rateHz = rateHz}.table());
            QVERIFY(contains(report.warnings, NoticeCode::FadingTooSlow) && report.doppler() == nullptr);
            QVERIFY(!levelAt(report, -10).crossingsPerSecond && !report.statistics->coherenceSeconds);
            VERIFY_NEAR(levelAt(report, -10).probability, 0.0952, 0.02);
        }
    }
};

const Suite<LevelTableTest> levelTableSuite("level_table");

} // namespace fadescope::test

#include "level_table_test.moc"
