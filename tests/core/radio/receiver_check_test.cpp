#include "tests/support/scene.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// Planning against simulated captures at 1 MS/s.
class ReceiverCheckTest : public QObject {
    Q_OBJECT

    static constexpr double fullScaleDbm = -60;

    /// kT over the whole band is −138.6 + 10·log T dBm.
    static Scene capture(double kelvin, unsigned seed, Index length = 200'000)
    {
        Scene scene(length, seed);
        return scene.noise(-138.6 + 10 * std::log10(kelvin) - fullScaleDbm);
    }

    static Scene neighbourhood(double adjacentDbfs, double farDbfs, Index adjacentLength = 400'000)
    {
        Scene scene(400'000);
        return scene.noise(-90)
            .add(sim::flatBand(400'000, 0.08, scene.random), -70)
            .add(sim::flatBand(adjacentLength, 0.06, scene.random), adjacentDbfs, 100e3,
                 (400'000 - adjacentLength) / 2)
            .tone(farDbfs, -400e3);
    }

    static Sheet check(const Scene& scene, std::optional<double> calibration, const QString& inputs = {})
    {
        return {"check",
                "preset=802.22-base; " + inputs,
                {scene.measure({.channel = Band::around(0, 100e3)}, {.calibration = {calibration}})}};
    }

    static std::string verdicts(const Sheet& sheet)
    {
        return sheet.words("level_verdict") + ' ' + sheet.words("adjacent_verdict") + ' ' +
               sheet.words("blocking_verdict");
    }

private slots:
    void noiseFigureFromACalibratedCapture()
    {
        for (unsigned seed = 1; const double figureDb : {0.5, 3.0, 8.0, 25.0}) {
            for (const double sourceKelvin : {290.0, 77.0}) {
                // A DC line and a spur, as real receivers have.
                Scene scene = capture(sourceKelvin + 290 * (fromDb(figureDb) - 1), ++seed)
                                  .tone(-40, 0)
                                  .tone(-50, 123e3);
                const Sheet sheet("noise-figure", QString("cold-temperature=%1").arg(sourceKelvin),
                                  {scene.measure({}, {.calibration = {fullScaleDbm}})});
                VERIFY_NEAR(sheet["noise_figure_db"], figureDb, 0.1);
                QVERIFY(sheet.sheet.warnings.empty());
            }
        }
    }

    void aFiltersSkirtsDoNotLowerTheNoiseFigure()
    {
        Scene scene(200'000);
        const double bandDbfs = -138.6 + 10 * std::log10(290 * 0.7) + 6 - fullScaleDbm;
        scene.add(sim::flatBand(200'000, 0.7, scene.random), bandDbfs).noise(bandDbfs - 30);
        VERIFY_NEAR(Sheet("noise-figure", {},
                          {scene.measure({}, {.calibration = {fullScaleDbm}})})["noise_figure_db"],
                    6, 0.1);
    }

    void noiseFigureByYFactorNeedsNoCalibration()
    {
        for (unsigned seed = 1; const double figureDb : {1.0, 6.0, 15.0}) {
            const double ownKelvin = 290 * (fromDb(figureDb) - 1);
            const Evidence evidence{
                {},
                NoiseCapture::of(capture(290 * (fromDb(15) + 1) + ownKelvin, ++seed).measure()),
                NoiseCapture::of(capture(300 + ownKelvin, ++seed).measure())};
            const Sheet sheet("noise-figure", "method=y-factor; enr=15; cold-temperature=300", evidence);
            VERIFY_NEAR(sheet["noise_figure_db"], figureDb, 0.1);
            VERIFY_NEAR(sheet["full_scale_dbm"], fullScaleDbm, 0.1);
            QCOMPARE(failureOf([&] {
                         Sheet("noise-figure", "method=y-factor; enr=15", {{}, evidence.cold, evidence.hot});
                     }),
                     NoticeCode::HotNotHotter);
        }
    }

    void theScatterHoldsTheTruth()
    {
        int held = 0;
        for (unsigned seed = 0; seed < 60; ++seed) {
            const Sheet sheet("noise-figure", {},
                              {capture(2900, seed, 20'000).measure({}, {.calibration = {fullScaleDbm}})});
            held += std::abs(sheet["noise_figure_db"].value() - 10) < sheet["uncertainty_db"] ? 1 : 0;
        }
        QVERIFY2(held >= 52, qPrintable(QString::number(held)));
    }

    void anImpossibleNoiseFigureIsRefused()
    {
        const Scene scene = capture(580, 1);
        QCOMPARE(failureOf([&] { Sheet("noise-figure", {}, {scene.measure()}); }),
                 NoticeCode::NeedsCalibration);
        QCOMPARE(failureOf([&] {
                     Sheet("noise-figure", {}, {scene.measure({}, {.calibration = {fullScaleDbm - 4}})});
                 }),
                 NoticeCode::BelowThermalNoise);
        QCOMPARE(
            failureOf([] { Sheet("noise-figure", {}, {Scene(9000).measure({}, {.calibration = {0}})}); }),
            NoticeCode::NoNoise);
        Scene busy = scene;
        busy.add(sim::flatBand(50'000, 0.6, busy.random), -30, 0, 50'000);
        QVERIFY(contains(
            Sheet("noise-figure", {}, {busy.measure({}, {.calibration = {fullScaleDbm}})}).sheet.warnings,
            NoticeCode::NotOnlyNoise));
        busy = scene;
        busy.add(sim::flatBand(200'000, 0.2, busy.random), -40);
        const Readout inChannel =
            busy.measure({.channel = Band::around(0, 150e3)}, {.calibration = {fullScaleDbm}});
        QVERIFY(contains(Sheet("noise-figure", {}, {inChannel}).sheet.warnings, NoticeCode::NotOnlyNoise));
    }

    void theBestSchemeCarriesTheMostBits()
    {
        for (const auto& [cinrDb, awgn, multipath] :
             {std::tuple(0.0, "–", "–"), std::tuple(4.3, "QPSK 1/2", "–"),
              std::tuple(6.0, "QPSK 1/2", "CDMA"), std::tuple(18.0, "16-QAM 5/6", "16-QAM 1/2"),
              std::tuple(25.0, "64-QAM 5/6", "64-QAM 1/2")}) {
            const Sheet sheet("check", QString("cinr=%1").arg(cinrDb));
            QCOMPARE(sheet.words("awgn_scheme"), awgn);
            QCOMPARE(sheet.words("multipath_scheme"), multipath);
        }
        VERIFY_NEAR(Sheet("check", "cinr=18")["multipath_margin_db"], 3.2, 1e-9);
        VERIFY_NEAR(Sheet("check", "cinr=0")["awgn_margin_db"], -1.2, 1e-9);
    }

    void aMeasurementPassesOrFails()
    {
        // In 100 kHz the base station needs −113.78 dBm, stands 50.7 dB next door, and blocks at −8 dBm.
        const Sheet good = check(neighbourhood(-22, -10), 0);
        QCOMPARE(verdicts(good), "pass pass pass");
        VERIFY_NEAR(good["cinr_db"], 30, 0.5);
        VERIFY_NEAR(good["level_margin_db"], 43.78, 0.2);
        VERIFY_NEAR(good["adjacent_margin_db"], 2.7, 0.2);
        VERIFY_NEAR(good["blocking_margin_db"], 2, 0.2);
        QCOMPARE(verdicts(check(neighbourhood(-18, -10), -45)), "fail fail pass");
        QCOMPARE(verdicts(check(neighbourhood(-22, -10), 3)), "pass pass fail");
    }

    void whatIsNotKnownIsNotJudged()
    {
        QCOMPARE(verdicts(check(neighbourhood(-22, -10), std::nullopt)), "– pass –");
        QCOMPARE(verdicts(check(Scene(100'000).noise(-60), 0)), "– – pass");
        // The neighbour's mean would pass, and its one burst fails.
        QCOMPARE(check(neighbourhood(-16, -30, 12'000), 0).words("adjacent_verdict"), "–");
    }
};

const Suite<ReceiverCheckTest> receiverCheckSuite("receiver_check");

} // namespace fadescope::test

#include "receiver_check_test.moc"
