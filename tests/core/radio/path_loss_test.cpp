#include "core/engine/notice_text.h"
#include "core/engine/planning/parameters.h"
#include "core/radio/path_loss.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <complex>
#include <numbers>

namespace fadescope::test {

/// Expected values are published ones, or worked out by hand from the published formulas.
class PathLossTest : public QObject {
    Q_OBJECT

    static constexpr double oneMeterAt2400 = 40.052;

private slots:
    void givesTheWorkedValues_data()
    {
        QTest::addColumn<QString>("inputs");
        QTest::addColumn<double>("lossDb");
        const auto row = [](const QString& inputs, double lossDb) {
            QTest::newRow(qPrintable(inputs)) << inputs << lossDb;
        };
        row("model=free-space; frequency=2300M; distance=5km", 113.66);
        const QString hata = "model=hata; frequency=900M; base-height=30; mobile-height=1.5; distance=5k; ";
        row(hata, 151.02);
        row(hata + "environment=large-city", 151.04);
        row(hata + "environment=suburban", 141.08);
        row(hata + "environment=open", 122.52);
        // 69.55 + 56.927 − 20.414 − (8.29·0.8865² − 1.1)
        row("model=hata; frequency=150M; mobile-height=5; distance=1k; environment=large-city", 100.65);
        row("model=cost231; frequency=1800M; distance=2k", 146.80);
        row("model=cost231; frequency=1800M; distance=2k; environment=large-city", 149.80);
        const QString erceg = "model=erceg; frequency=2500M; base-height=30; mobile-height=6; distance=2k; ";
        row(erceg + "terrain=B", 132.76);
        row(erceg + "terrain=a", 132.76 + 13.010 * (4.795 - 4.375));
        row(erceg + "terrain=C", 132.76 + 13.010 * (4.1167 - 4.375) - 9.2 * 0.4771);
        // 40·log d − 20·log(hb·hm)
        row("model=two-ray; frequency=900M; base-height=10; mobile-height=1; distance=100k", 180);
        row("model=log-distance; loss-at-1m=30; exponent=4; distance=100", 110);
        // The break lies at 4·10·1.5/0.3 = 200 m.
        row("model=microcell; frequency=999.308M; loss-at-1m=30; distance=100", 70);
        row("model=microcell; frequency=999.308M; loss-at-1m=30; distance=2000", 116.02);
        row("model=multi-floor; frequency=900M; loss-at-1m=32; floors=2; distance=10", 72);
        row("model=multi-floor; frequency=1.7G; loss-at-1m=37; floors=2; exponent=3; distance=10", 99);
        row("model=jtc; building=residential; floors=2; distance=10", 38 + 28 + 8);
        row("model=jtc; building=office; floors=3; distance=100", 38 + 60 + 23);
        row("model=jtc; building=office; distance=100", 38 + 60);
        row("model=jtc; building=commercial; floors=2; distance=10", 38 + 22 + 9);
        const QString walls = "model=partitions; frequency=2.4G; distance=10; ";
        row(walls + "soft-partitions=1; hard-partitions=2; plywood-walls=3; concrete-walls=4",
            oneMeterAt2400 + 20 + 1.4 + 4.8 + 3 + 80);
        row(walls + "brick-windows=1; glass-walls=2; office-walls=3; office-doors=4; cinder-walls=5; "
                    "brick-doors=6; "
                    "brick-walls=7",
            oneMeterAt2400 + 20 + 2 + 12 + 18 + 24 + 20 + 74.4 + 21);
        for (const auto& [site, lossDb] :
             {std::pair("office-in-sight", 60.5), std::pair("office-hidden", 70.7),
              std::pair("meeting-in-sight", 68.8), std::pair("meeting-hidden", 83.8),
              std::pair("home-in-sight", 72.0), std::pair("home-hidden", 92.0), std::pair("home-above", 97.0),
              std::pair("home-upstairs", 112.0)})
            row(QString("model=femtocell; distance=10; site=") + site, lossDb);
    }

    void givesTheWorkedValues()
    {
        QFETCH(QString, inputs);
        QFETCH(double, lossDb);
        const Sheet sheet("path-loss", inputs);
        VERIFY_NEAR(sheet["loss_db"], lossDb, 0.02);
        QCOMPARE(noticeLines(sheet.sheet.warnings), "");
    }

    void twoRaysAreTheSumOfTwoPhasors()
    {
        constexpr double wavelength = 299'792'458 / 900e6;
        const auto ray = [](double meters) {
            return std::polar(1 / meters, -2 * std::numbers::pi * meters / wavelength);
        };
        for (const double meters : {3.0, 47.0, 260.0, 540.0, 3000.0}) {
            const double field = std::abs(ray(std::hypot(meters, 28.5)) - ray(std::hypot(meters, 31.5)));
            VERIFY_NEAR(Sheet("path-loss",
                              QString("model=two-ray; frequency=900M; distance=%1").arg(meters))["loss_db"],
                        -20 * std::log10(field * wavelength / (4 * std::numbers::pi)), 1e-6);
        }
    }

    void warnsOutsideAModelAndStillAnswers()
    {
        for (const auto& [inputs, word] :
             {std::pair("model=hata; frequency=2.3G; distance=5k", "Frequency is 2.3 GHz"),
              std::pair("model=hata; frequency=900M; distance=500", "Distance is 500 m"),
              std::pair("model=hata; frequency=900M; distance=5k; base-height=20", "Base height"),
              std::pair("model=cost231; frequency=1.8G; distance=5k; mobile-height=11", "Mobile height"),
              std::pair("model=cost231; frequency=1.8G; distance=5k; environment=open", "open areas"),
              std::pair("model=hata; frequency=300M; distance=5k; environment=large-city", "200 and 400"),
              std::pair("model=erceg; frequency=2.5G; distance=9k", "Distance"),
              std::pair("model=jtc; frequency=5G; distance=10", "Frequency"),
              std::pair("model=multi-floor; frequency=5G; distance=10; floors=1", "Frequency"),
              std::pair("model=femtocell; site=home-hidden; exponent=2; distance=10", "Exponent"),
              std::pair("model=free-space; frequency=1M; distance=10", "far field")}) {
            const Sheet sheet("path-loss", inputs);
            QVERIFY(sheet["loss_db"]);
            QCOMPARE(sheet.sheet.warnings.size(), 1);
            QCOMPARE(noticeKey(sheet.sheet.warnings.front().code), "out-of-range");
            QVERIFY2(noticeLines(sheet.sheet.warnings).contains(word), inputs);
        }
    }

    void nonsenseNamesItsField()
    {
        for (const auto& [inputs, start] :
             {std::pair("frequency=1G; distance=-5", "Distance: “-5” must be above zero"),
              std::pair("frequency=0; distance=5", "Frequency:"),
              std::pair("frequency=1G", "Distance: a value"),
              std::pair("frequency=1G; distance=5 kg", "Distance: “5 kg”"),
              std::pair("floors=1.5", "Floors:"), std::pair("reliability=95", "Reliability:"),
              std::pair("reliability=1", "Reliability:"), std::pair("sigma=-1", "Shadowing σ:"),
              std::pair("model=okumura", "Model:"),
              std::pair("model=jtc; distance=5; compare=hata", "Frequency: a value")}) {
            try {
                const Sheet sheet("path-loss", inputs);
                QFAIL(inputs);
            } catch (const FieldFailure& failure) {
                QVERIFY2(noticeText(failure.notice()).startsWith(start), inputs);
            }
        }
    }

    void aComparedModelGivesWhatItGivesAlone()
    {
        const QString link = "frequency=2.4G; distance=30; ";
        const Sheet together("path-loss",
                             link + "model=femtocell; compare=log-distance,multi-floor,microcell");
        for (const QString model : {"log-distance", "multi-floor", "microcell"})
            QCOMPARE(together[QString(model).replace('-', '_').toStdString() + "_loss_db"],
                     Sheet("path-loss", link + "model=" + model)["loss_db"]);
    }

    void theRangeIsTheLastDistanceWithinTheLoss()
    {
        for (const radio::PathModelRow& model : radio::pathModels()) {
            radio::Plan plan{.model = model.value, .frequencyHz = 1.8e9};
            plan = withFallbacks(plan, model.uses(plan));
            for (const double lossDb : {80.0, 95.0, 140.0}) {
                const double meters = rangeMeters(plan, lossDb).value();
                VERIFY_NEAR(pathLoss(plan, meters).value(), lossDb, 1e-3);
                for (const double further : logSpaced(1.003 * meters, 30 * meters, 300))
                    QVERIFY(pathLoss(plan, further).value() > lossDb);
            }
        }
    }

    void aFormulaShowsItsNumbers()
    {
        const Sheet sheet("path-loss", "model=hata; frequency=900M; distance=5k");
        const std::vector<radio::Step>& steps = sheet.answer("loss_db").working;
        QCOMPARE(steps.size(), 2);
        QCOMPARE(steps[0].filledIn, "(1.1·log(900) − 0.7)·1.5 − (1.56·log(900) − 0.8)");
        QCOMPARE(steps[1].formula,
                 "69.55 + 26.16·log(f_MHz) − 13.82·log(h_b) − a + (44.9 − 6.55·log(h_b))·log(d_km)");
        const radio::Term negative = radio::Term::given("x", -3);
        std::set<std::string> explained;
        QCOMPARE((squared(negative) - negative / (2 * negative) + squared(2 * -negative))
                     .named("y")
                     .working(explained)[0]
                     .filledIn,
                 "(−3)² − (−3/(2·(−3))) + (2·(−(−3)))²");
    }
};

const Suite<PathLossTest> pathLossSuite("path_loss");

} // namespace fadescope::test

#include "path_loss_test.moc"
