#include "core/base/memory_source.h"
#include "core/engine/fading/fading_display.h"
#include "core/engine/fading/reference_waveform.h"
#include "core/sim/simulator.h"
#include "tests/support/drives.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// What is fading and what is not, and what a known waveform shows of the delays.
class VerdictTest : public QObject {
    Q_OBJECT

    static std::string verdictOf(const FadingReport& report)
    {
        // Whatever the verdict, its plots and figures can be made.
        const FadingDisplay display(report);
        return nameIn(verdictNames, report.verdict) +
               (report.fits() != nullptr ? ' ' + nameIn(fading::modelNames, report.fits()->best) : "");
    }

    static sim::Scenario sounding(const char* profile, const char* reference, double dopplerHz)
    {
        sim::Scenario scenario = scenarioWithDoppler(10e6, dopplerHz);
        scenario.signal = sim::SignalKind::Sounding;
        scenario.waveform = std::make_shared<MemorySource>(referenceWaveform(reference, 10e6), 10e6);
        scenario.profile = *sim::tapProfileNamed(profile);
        scenario.knobs.snrDb = 25;
        scenario.offsetHz = 3e3;
        return scenario;
    }

private slots:
    void noiseModulationAndSteadySignalsDoNotFade()
    {
        QCOMPARE(verdictOf(fadingOf(Scene(200'000).noise(-30).samples, 1e6)), "noise");
        QCOMPARE(verdictOf(fadingOf(Scene(200'000).noise(-30).tone(-40, 0).samples, 1e6)), "noise");
        QCOMPARE(verdictOf(fadingOf(sim::Waveform(5000), 1e6)), "noise");
        QCOMPARE(verdictOf(fadingOf(Scene(200'000).noise(-30).tone(-30, 77e3).samples, 1e6)), "steady");
        sim::Random random(1);
        QCOMPARE(verdictOf(fadingOf(sim::flatBand(200'000, 0.1, random), 1e6)), "modulation");
        QCOMPARE(verdictOf(fadingOf(sim::rectangularQpsk(200'000, 8, random), 1e6)), "modulation");
        QCOMPARE(verdictOf(fadingOf(sim::binaryFsk(200'000, 20, 0.02, random), 10e3)), "modulation");
        // As narrow as a Doppler spread.
        for (const auto signal : {sim::SignalKind::Qpsk, sim::SignalKind::Ofdm}) {
            const sim::Scenario narrow{
                .sampleRateHz = 5e3, .knobs = {.snrDb = 25}, .signal = signal, .bandwidthHz = 500};
            QCOMPARE(verdictOf(fadingOf(narrow, 30)), "modulation");
        }
    }

    void aModulatedSignalOrItsBurstsShowTheirFading()
    {
        for (const auto signal : {sim::SignalKind::Ofdm, sim::SignalKind::Bursts}) {
            sim::Scenario scenario = scenarioWithDoppler(100e3, 20);
            scenario.signal = signal;
            scenario.bandwidthHz = 45e3;
            scenario.knobs.snrDb = 35;
            const FadingReport report = fadingOf(scenario, 20);
            QCOMPARE(verdictOf(report), "fading rayleigh");
            QCOMPARE(report.basis,
                     signal == sim::SignalKind::Ofdm ? FadingBasis::Power : FadingBasis::Bursts);
            VERIFY_NEAR(report.statistics->doppler.value().maxHz, 20, 2.5);
        }
    }

    void aFlatSpectrumHasItsOwnRates()
    {
        const FadingReport report = Drive{.isFlat = true}.measure();
        QCOMPARE(report.statistics->doppler.value().shape, DopplerShape::Flat);
        VERIFY_NEAR(report.doppler()->rmsHz, 5 * 5.77, 0.5);
        VERIFY_NEAR(levelAt(report, -10).crossingsPerSecond, 5 * 5.86, 1.2);
    }

    void twoRaysAndShadowingAloneAreNamed()
    {
        const FadingReport rays =
            fadingOf(Scene(100'000).noise(-50).tone(-20, 10e3).tone(-26, 14e3).samples, 10e3);
        VERIFY_NEAR(rays.twoRays.value().ratioDb, -6, 0.1);
        VERIFY_NEAR(rays.twoRays->beatHz, 40, 0.5);
        const FadingReport shadowed = Drive{.k = 1e9, .shadowingDb = 5, .wavelengths = 20'000}.measure();
        QVERIFY(shadowed.statistics.value().isOnlySlow && shadowed.doppler() == nullptr);
        VERIFY_NEAR(shadowed.statistics->shadowingDb, 5, 0.1);
    }

    void aShortRecordGetsAReason()
    {
        const FadingReport report = Drive{.wavelengths = 12, .rateHz = 2000}.measure();
        QCOMPARE(verdictOf(report), "fading");
        QVERIFY(contains(report.warnings, NoticeCode::FadingTooShort) && report.doppler() == nullptr);
        QCOMPARE(failureOf([] { fadingOf(sim::carrier(10), 1e3); }), NoticeCode::FadingNeedsSamples);
    }

    void eachChoiceCanBeOverridden()
    {
        const Drive drive{.shadowingDb = 6, .wavelengths = 2000};
        QVERIFY(!drive.measure({.localMeanSeconds = INFINITY}).statistics->localMeanSeconds);
        VERIFY_NEAR(drive.measure({.localMeanSeconds = 2}).statistics->localMeanSeconds, 2, 0.01);
        // 40 wavelengths of 30 cm at 15 m/s.
        const FadingReport known = drive.measure({.speedMetersPerSecond = 15, .frequencyHz = 999.3e6});
        VERIFY_NEAR(known.statistics->localMeanSeconds, 0.8, 0.01);
        VERIFY_NEAR(known.speedMetersPerSecond(), 15, 0.3);

        Scene scene(100'000);
        scene.noise(-70).tone(-10, 200e3).add(sim::rayleighGain(100'000, 0.005, scene.random), -30, -100e3);
        QCOMPARE(verdictOf(fadingOf(scene.samples, 10e3)), "steady");
        QCOMPARE(verdictOf(fadingOf(scene.samples, 10e3, {.carrier = Band::around(-1e3, 120)})),
                 "fading rayleigh");
    }

    void lostSamplesAreNoFade()
    {
        sim::Waveform samples = Scene(200'000).noise(-60).tone(-20, 50e3).samples;
        std::fill_n(samples.begin() + 80'000, 10'000, Sample());
        QCOMPARE(verdictOf(fadingOf(samples, 10e3)), "steady");
    }

    void delaySpreadOfStandardProfiles()
    {
        for (const auto& [profile, reference, nanoseconds] :
             {std::tuple("EPA", "zc:255:7", 43.1), std::tuple("EVA", "pn:8", 356.7),
              std::tuple("WRAN-B", "zc", 1937.1)}) {
            const FadingReport report =
                fadingOf(sounding(profile, reference, 1000), 0.3, {.reference = reference});
            VERIFY_NEAR(report.delays.value().rmsSpreadSeconds, nanoseconds * 1e-9, 0.1 * nanoseconds * 1e-9);
            VERIFY_NEAR(report.delays->pilotCinrDb, 25, 0.7);
            QCOMPARE(verdictOf(report), "fading rayleigh");
        }
    }

    void twoEqualTapsUnderAClockError()
    {
        // Made from the formula: a Zadoff-Chu sequence of 127 chips, band-limited, and an echo 8 chips later.
        constexpr int length = 127;
        constexpr double clockError = 50e-6;
        const std::vector<Sample> chips = referenceWaveform("zc:127:1", 1e6);
        std::vector<Sample> bins(length);
        for (int bin = 0; bin < length; ++bin)
            for (int at = 0; at < length; ++at)
                bins[bin] +=
                    chips[at] * std::polar(1.0F / length, toFloat(-2 * M_PI * (bin - 63) * at / length));
        Scene scene(40'000);
        for (Index at = 0; at < std::ssize(scene.samples); ++at) {
            const double place = std::fmod(toDouble(at) * (1 + clockError), length);
            for (int bin = 0; bin < length; ++bin)
                for (const double delay : {0.0, 8.0})
                    scene.samples[at] +=
                        bins[bin] *
                        std::polar(0.1F, toFloat(2 * M_PI * (bin - 63) * (place - delay) / length));
        }
        const fading::DelayProfile delays =
            fadingOf(scene.noise(-45).samples, 1e6, {.reference = "zc:127:1"}).delays.value();
        VERIFY_NEAR(delays.clockError, clockError, 1e-6);
        VERIFY_NEAR(delays.rmsSpreadSeconds, 4e-6, 0.05e-6);
        // |cos(π·Δf·τ)| is a half at 1/(3τ).
        VERIFY_NEAR(delays.coherenceHz, 1 / 24e-6, 1500);
        QCOMPARE(failureOf([&] { fadingOf(scene.samples, 1e6, {.reference = "pn:9"}); }),
                 NoticeCode::ReferenceNotFound);
    }

    void sequencesHaveFlatSpectra()
    {
        for (int order = 5; order <= 16; ++order) {
            const std::vector<Sample> chips = referenceWaveform("pn:" + std::to_string(order), 1);
            for (const std::size_t lag : {1, 3, 7, 21}) {
                float sum = 0;
                for (std::size_t at = 0; at < chips.size(); ++at)
                    sum += chips[at].real() * chips[(at + lag) % chips.size()].real();
                QCOMPARE(sum, -1);
            }
        }
        QCOMPARE(failureOf([] { referenceWaveform("zc:63:21", 1); }), NoticeCode::BadRoot);
        QCOMPARE(failureOf([] { referenceWaveform("pn:40", 1); }), NoticeCode::BadReference);
    }
};

const Suite<VerdictTest> verdictSuite("verdict");

} // namespace fadescope::test

#include "verdict_test.moc"
