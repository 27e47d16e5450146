#include "core/engine/survey/survey_text.h"
#include "tests/support/files.h"
#include "tests/support/logs.h"
#include "tests/support/suite.h"

#include <QXmlStreamReader>

#include <nlohmann/json.hpp>

#include <random>

namespace fadescope::test {

class SurveyTest : public QObject {
    Q_OBJECT

    static QString findingsIn(const survey::SurveyReport& report)
    {
        QStringList all;
        for (const survey::Finding& finding : report.findings.ranked)
            all << QString::fromStdString(nameIn(survey::problemNames, finding.problem) + ' ' +
                                          report.survey->idOf(finding.cell) + " at " +
                                          formatNumber(finding.span.startSeconds) + ": ") +
                       survey::SurveyText::detail(report, finding);
        return all.join("; ");
    }

    /// From 100 m to 3 km, with an exponent of 3.5 and 8 dB of shadowing that lasts for ten levels.
    static std::vector<survey::RangedLevel> shadowedLevels(unsigned seed)
    {
        std::mt19937 random(seed);
        std::normal_distribution normal;
        std::vector<survey::RangedLevel> levels;
        for (double meters = 100, shadowDb = 8 * normal(random); levels.size() < 3000; meters *= 1.001134) {
            shadowDb = 0.9 * shadowDb + 8 * std::sqrt(1 - 0.81) * normal(random);
            levels.push_back({toFloat(meters), toFloat(10 - 35 * std::log10(meters) + shadowDb)});
        }
        return levels;
    }

private slots:
    void distancesAreWgs84s()
    {
        using survey::Place;
        // Flinders Peak to Buninyong, the usual check of Vincenty's formulae.
        VERIFY_NEAR(metersBetween(Place::at(-37.9510334, 144.4248679), Place::at(-37.6528211, 143.9264955)),
                    54'972.27, 0.3);
        const std::vector<survey::Fix> acrossDateLine{{0, Place::at(10, 179.999)},
                                                      {10, Place::at(10, -179.997)}};
        VERIFY_NEAR(placeAlong(acrossDateLine, 5).longitudeDegrees(), -179.999, 1e-6);
    }

    void percentilesInterpolate()
    {
        const survey::Distribution values({4, 1, NAN, 3, 2});
        VERIFY_NEAR(values.median(), 2.5, 0);
        VERIFY_NEAR(values.quantile(0.05), 1.15, 1e-9);
    }

    void aStopDoesNotDominateBins()
    {
        std::string text = northwardLog("rsrp", 100, [](int /*second*/) { return "-100"; });
        for (int second = 100; second < 400; ++second)
            text += std::to_string(1'780'000'000 + second) + ',' + positionAt(990) + ",-60\n";
        VERIFY_NEAR(surveyOfText(text).metrics.at(0).values.median(), -60, 0);
        for (const auto kind : {survey::BinKind::Distance, survey::BinKind::Grid}) {
            const survey::SurveyReport report = surveyOfText(text, {.binning = {kind, 50}});
            VERIFY_NEAR(toDouble(report.bins->size()), 20.5, 0.5);
            VERIFY_NEAR(report.binnedMetrics.at(0).values.median(), -100, 0);
            VERIFY_NEAR(report.metrics.at(0).values.median(), -60, 0);
        }
    }

    void rayleighFadingPutsTheTwoMeansApart()
    {
        std::mt19937 random(1);
        std::exponential_distribution power;
        const std::string text = northwardLog(
            "rssi", 10'000, [&](int /*second*/) { return formatFixed(toDb(power(random)) - 80, 2); });
        for (const auto& [averaging, level] :
             {std::pair(survey::Averaging::Power, -80.0), std::pair(survey::Averaging::Decibels, -82.507)})
            VERIFY_NEAR(
                surveyOfText(text, {.binning = {survey::BinKind::Time, 1e6, averaging}}).bins->at(0).level,
                level, 0.15);
    }

    void intervalsHoldTheTruthUnderCorrelatedShadowing()
    {
        constexpr int seeds = 200;
        std::array<int, 3> held{};
        int floors = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            const survey::PathFit fit = survey::fitPath(shadowedLevels(seed)).value();
            for (int at = 0;
                 const auto& [estimate, truth] :
                 {std::pair(fit.exponent, 3.5), {fit.levelAtOneMeter, 10.0}, {fit.shadowingDb, 8.0}})
                held.at(at++) += std::abs(estimate.value - truth) <= estimate.margin ? 1 : 0;
            floors += fit.warnings.empty() ? 0 : 1;
        }
        for (const int count : held)
            VERIFY_NEAR(toDouble(count) / seeds, 0.945, 0.045);
        QVERIFY(floors <= seeds / 50);
    }

    void aFloorAndAPoorFitAreSaid()
    {
        auto lost = shadowedLevels(1);
        auto clamped = lost;
        auto flat = lost;
        std::erase_if(lost, [](const survey::RangedLevel& level) { return level.level < -105; });
        for (survey::RangedLevel& level : clamped)
            level.level = std::max(level.level, -105.0F);
        for (survey::RangedLevel& level : flat)
            level.level += 35 * std::log10(level.meters);
        VERIFY_NEAR(survey::fitPath(lost).value().floorLevel, -105, 0.3);
        VERIFY_NEAR(survey::fitPath(clamped).value().floorLevel, -105, 0.01);
        QVERIFY(contains(survey::fitPath(flat).value().warnings, NoticeCode::PoorPathFit));
    }

    void hatasOwnLossFitsHata()
    {
        // 900 MHz, 30 m and 1.5 m: 151.02 dB at 5 km, and 35.22 dB a decade.
        const std::string log = northwardLog("earfcn,pci,rsrp", 500, [](int second) {
            return "3450,7," + formatFixed(40 - 151.02 - 35.22 * std::log10((1000 + 10 * second) / 5e3), 3);
        });
        const std::string sites =
            "pci,lat,lon,azimuth\n7," + positionAt(-30e3) + ",0\n7," + positionAt(-1000) + ",0\n";
        const survey::SurveyReport report = surveyOf({{"sites.csv", sites}, {"log.csv", log}},
                                                     {.path = {.frequencyHz = 900e6, .eirpDbm = 40}});
        VERIFY_NEAR(report.pathFit.value().exponent.value, 3.522, 0.001);
        const survey::ModelError& hata =
            *std::ranges::find(report.models, radio::PathModel::Hata, &survey::ModelError::model);
        VERIFY_NEAR(report.meanErrorDb(hata), 0, 0.02);
        VERIFY_NEAR(hata.deviationDb, 0, 0.02);
        VERIFY_NEAR(surveyOf({{"sites.csv", sites}, {"log.csv", log}}).path.frequencyHz, 925e6, 1);
    }

    void sitesAreFoundByIdentityAndCheckedAgainstTheRoute()
    {
        const std::string log =
            northwardLog("cell id,rsrp", 10, [](int /*second*/) { return "11379203,-80"; });
        for (const std::string& sites : {"enodeb id,cell id,lat,lon\n44450,3," + positionAt(0, 300),
                                         "44450," + positionAt(0, 300) + "\n9," + positionAt(0, 9)})
            VERIFY_NEAR(surveyOf({{"log.csv", log}, {"sites.csv", sites}}).readings->front().siteMeters, 300,
                        0.1);
        const survey::SurveyReport far =
            surveyOf({{"log.csv", log}, {"sites.csv", "eci,lat,lon\n11379203,45,70\n"}});
        QVERIFY(!far.pathFit && contains(far.warnings, NoticeCode::SitesFarOff));
    }

    void eachProblemIsFoundAndRanked()
    {
        const std::string log =
            northwardLog("pci,rsrp,sinr,n1 pci,n1 rsrp,n2 pci,n2 rsrp", 300, [](int second) {
                const auto isIn = [second](int first, int last) { return second >= first && second <= last; };
                return isIn(20, 59)                       ? "1,-118,-3,,,,"
                       : isIn(100, 129)                   ? "1,-80,-4,2,-79,,"
                       : isIn(150, 169)                   ? "1,-85,2,2,-88,3,-91"
                       : isIn(200, 202) || isIn(240, 260) ? "2,-85,9,,,,"
                       : second == 280                    ? "1,-115,9,,,,"
                                                          : "1,-85,9,2,-88,3,-91.1";
            });
        QCOMPARE(findingsIn(surveyOfText(log)),
                 "weak-coverage 1 at 20: RSRP -118.0 dBm; poor-quality 1 at 100: SINR -4.0 dB, by 2; "
                 "pilot-pollution 1 at 150: 3 cells, with 2, 3; ping-pong 1 at 200: 1× back from 2");
        VERIFY_NEAR(surveyOfText(log).findings.ranked[0].meters, 400, 0.1);
        VERIFY_NEAR(surveyOfText(log).coverage, 259.0 / 300, 1e-9);
        QCOMPARE(findingsIn(surveyOfText(log, {.thresholds = {.weakLevel = -120,
                                                              .poorSinrDb = -5,
                                                              .pollutingCells = 4,
                                                              .pingPongSeconds = 2}})),
                 "");
    }

    void aCellPastItsFirstRingOvershoots()
    {
        std::string sites = "pci,lat,lon\n9," + positionAt(-5000) + '\n';
        for (const int pci : {1, 2, 3})
            sites += std::to_string(pci) + ',' + positionAt(300 * pci, 400) + '\n';
        const std::string log =
            northwardLog("pci,rsrp", 100, [](int second) { return second / 10 == 4 ? "9,-90" : "2,-90"; });
        QCOMPARE(findingsIn(surveyOf({{"log.csv", log}, {"sites.csv", sites}})),
                 "overshoot 9 at 40: 5.49 km from its site");
    }

    void twoDrivesAreComparedWhereBothWent()
    {
        const std::string before =
            northwardLog("rsrp", 200, [](int second) { return second < 103 ? "-90" : "-60"; });
        const std::string after = northwardLog("rsrp", 100, [](int /*second*/) { return "-84"; });
        const survey::SurveyReport report =
            surveyOf({{"a.csv", before}, {"b.csv", after}}, {.compared = {{0, 1}}});
        VERIFY_NEAR(report.comparison.value().changesDb.mean(), 6, 1e-4);
        QCOMPARE(report.comparison->squares.size(), 21);
    }
};

const Suite<SurveyTest> surveySuite("survey");

} // namespace fadescope::test

#include "survey_test.moc"
