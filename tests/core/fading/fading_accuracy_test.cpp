#include "tests/support/drives.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// Noisy, mistuned IQ of 6000 wavelengths at 25 dB SNR, in 20 seeds each.
class FadingAccuracyTest : public QObject {
    Q_OBJECT

    int m_intervals = 0;
    int m_intervalsThatHold = 0;

private slots:
    void findsTheModelAndItsFigures_data()
    {
        QTest::addColumn<double>("k");
        QTest::addColumn<double>("shadowingDb");
        for (const double k : {0.0, 2.0, 20.0})
            for (const double shadowingDb : {0.0, 6.0})
                QTest::addRow("K %g, shadowing %g dB", k, shadowingDb) << k << shadowingDb;
    }

    void findsTheModelAndItsFigures()
    {
        QFETCH(double, k);
        QFETCH(double, shadowingDb);
        int right = 0;
        for (unsigned seed = 1; seed <= 20; ++seed) {
            const FadingReport report =
                Drive{.k = k, .shadowingDb = shadowingDb, .seed = seed + unsigned(100 * k + 20 * shadowingDb)}
                    .measure();
            QVERIFY(report.verdict == FadingVerdict::Fading && report.fits() != nullptr);
            right += report.fits()->best == (k > 0 ? fading::Model::Rice : fading::Model::Rayleigh) ? 1 : 0;
            VERIFY_NEAR(report.statistics->doppler.value().maxHz, 50, 0.02 * 50);
            VERIFY_NEAR(report.offsetHz, 85, 1);
            VERIFY_NEAR(report.statistics->shadowingDb, shadowingDb, shadowingDb > 0 ? 0.3 : 0.8);
            const fading::Fit& rice = report.fits()->of(fading::Model::Rice);
            ++m_intervals;
            m_intervalsThatHold += rice.lowShape <= k + 1e-3 && k <= rice.highShape ? 1 : 0;
            if (k > 0) {
                VERIFY_NEAR(toDb(rice.distribution.shape), toDb(k), 0.7);
                continue;
            }
            // Rice's formulas at −10 dB give 7.17 /s and 13.3 ms for 10 Hz.
            VERIFY_NEAR(levelAt(report, -10).crossingsPerSecond, 5 * 7.17, 0.07 * 5 * 7.17);
            VERIFY_NEAR(levelAt(report, -10).fadeSeconds, 0.0133 / 5, 0.07 * 0.0133 / 5);
            VERIFY_NEAR(report.statistics->coherenceSeconds, 0.176 / 50, 0.012 / 50);
        }
        QVERIFY2(right >= 19, qPrintable(QString::number(right)));
    }

    void theIntervalsHoldTheTruthAsOftenAsTheySay()
    {
        qInfo("%d of %d intervals hold the true K", m_intervalsThatHold, m_intervals);
        QVERIFY(m_intervalsThatHold >= 0.9 * m_intervals && m_intervalsThatHold <= 0.99 * m_intervals);
    }
};

const Suite<FadingAccuracyTest> fadingAccuracySuite("fading_accuracy");

} // namespace fadescope::test

#include "fading_accuracy_test.moc"
