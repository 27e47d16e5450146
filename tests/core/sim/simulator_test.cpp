#include "core/engine/fading/simulation_request.h"
#include "core/engine/lessons/lesson.h"
#include "core/sim/simulator.h"
#include "tests/support/drives.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <numbers>

namespace fadescope::test {

/// The simulator against closed forms, counted here by plain loops.
class SimulatorTest : public QObject {
    Q_OBJECT

    static double shareBelow(const sim::Waveform& samples, double levelDb)
    {
        const auto power = toFloat(fromDb(levelDb));
        return toDouble(
                   std::ranges::count_if(samples, [=](Sample sample) { return std::norm(sample) < power; })) /
               toDouble(samples.size());
    }

    static double crossingsPerSample(const sim::Waveform& samples, double levelDb)
    {
        const auto power = toFloat(fromDb(levelDb));
        double count = 0;
        for (std::size_t at = 1; at < samples.size(); ++at)
            count += std::norm(samples[at - 1]) >= power && std::norm(samples[at]) < power ? 1 : 0;
        return count / toDouble(samples.size());
    }

    static std::complex<double> correlation(const sim::Waveform& samples, std::size_t lag)
    {
        constexpr std::size_t stride = 17;
        std::complex<double> sum;
        for (std::size_t at = lag; at < samples.size(); at += stride)
            sum += samples[at] * std::conj(samples[at - lag]);
        return sum * (stride / toDouble(samples.size()));
    }

    static std::optional<double> figureOf(const char* lesson, const std::vector<double>& values,
                                          std::size_t figure)
    {
        const Lesson& found = *std::ranges::find(Lessons::all(), lesson, &Lesson::name);
        return found.run(values, 1).figures.at(figure).value.section(' ', 0, 0).toDouble();
    }

private slots:
    void rayleighFollowsItsClosedForms()
    {
        using std::numbers::pi;
        const sim::Waveform gains = sim::Simulator(scenarioWithDoppler(1, 0.01)).next(4'000'000);
        VERIFY_NEAR(meanPowerDb(gains), 0, 0.06);
        for (const double levelDb : {-30, -20, -10, 0, 5}) {
            const double expected = 1 - std::exp(-fromDb(levelDb));
            VERIFY_NEAR(shareBelow(gains, levelDb), expected, (levelDb < -20 ? 0.06 : 0.03) * expected);
        }
        for (const double levelDb : {-20, -10, 0}) {
            const double expected = std::sqrt(2 * pi * fromDb(levelDb)) * 0.01 * std::exp(-fromDb(levelDb));
            VERIFY_NEAR(crossingsPerSample(gains, levelDb), expected, 0.035 * expected);
        }
        for (const std::size_t lag : {10, 38, 61, 112, 500}) {
            VERIFY_NEAR(
                std::abs(correlation(gains, lag) - std::cyl_bessel_j(0, 2 * pi * 0.01 * toDouble(lag))), 0,
                0.015);
        }
    }

    void flatRiceAndTwoRayFollowTheirs()
    {
        sim::Scenario scenario = scenarioWithDoppler(1000, 10);
        scenario.shape = DopplerShape::Flat;
        const sim::Waveform flat = sim::Simulator(scenario).next(2'000'000);
        VERIFY_NEAR(1000 * crossingsPerSample(flat, -10), 5.86, 0.15);
        VERIFY_NEAR(correlation(flat, 25).real(), 2 / std::numbers::pi, 0.015);
        scenario.knobs.k = 4;
        // The direct ray is all that stays correlated.
        VERIFY_NEAR(correlation(sim::Simulator(scenario).next(1'000'000), 5000).real(), 0.8, 0.015);
        scenario.fading = sim::FadingKind::TwoRay;
        scenario.secondRayDb = 0;
        const sim::Waveform rays = sim::Simulator(scenario).next(100'000);
        VERIFY_NEAR(1000 * crossingsPerSample(rays, -3), 20, 0.05);
    }

    void shadowingAndPathLossFollowThePath()
    {
        // A metre a sample.
        sim::Scenario scenario{
            .sampleRateHz = 1, .knobs = {1}, .levelDbfs = 0, .shadowingDb = 6, .shadowingMeters = 20};
        sim::Waveform levelsDb = sim::Simulator(scenario).next(400'000);
        for (Sample& sample : levelsDb)
            sample = toFloat(toDb(std::norm(sample)));
        VERIFY_NEAR(std::sqrt(correlation(levelsDb, 0).real()), 6, 0.15);
        VERIFY_NEAR(correlation(levelsDb, 20).real() / 36, std::exp(-1), 0.03);

        SimulationRequest request{.scenario = {.levelDbfs = -10},
                                  .sampleRateHz = 1,
                                  .frequencyHz = 2300e6,
                                  .speedMetersPerSecond = 1,
                                  .fading = sim::FadingKind::None};
        request.scenario.path = radio::Plan{.distanceMeters = 5000, .powerWatts = 1};
        scenario = resolveSimulation(request).scenario;
        VERIFY_NEAR(scenario.fullScaleDbm(), 30 - 113.66 + 10, 0.02);
        VERIFY_NEAR(toDb(std::norm(sim::Simulator(scenario).next(5001).back())), -16.02, 0.01);
    }

    void signalsNoiseAndInterferersHaveTheirLevels()
    {
        for (const auto signal :
             {sim::SignalKind::Tone, sim::SignalKind::Qpsk, sim::SignalKind::Ofdm, sim::SignalKind::Bursts}) {
            const double dutyDb = signal == sim::SignalKind::Bursts ? toDb(0.2) : 0;
            VERIFY_NEAR(meanPowerDb(sim::Simulator({.sampleRateHz = 1e6, .signal = signal}).next(200'000)),
                        -20 + dutyDb, 0.1);
        }
        const sim::Scenario disturbed{
            .knobs = {.snrDb = 3}, .offsetHz = 10e3, .interferer = sim::Interferer{6, -20e3}};
        VERIFY_NEAR(meanPowerDb(sim::Simulator(disturbed).next(200'000)), sumDb(sumDb(-20, -23), -26), 0.05);
        const sim::Waveform turning = sim::Simulator({.levelDbfs = 0, .offsetHz = 10e3}).next(17'000);
        VERIFY_NEAR(std::arg(correlation(turning, 1)), 0.2 * std::numbers::pi, 1e-4);
        for (const Sample sample : sim::Simulator({.levelDbfs = 3, .offsetHz = 1e3, .adcBits = 4}).next(200))
            QVERIFY(8 * sample.real() == std::round(8 * sample.real()) && sample.real() >= -1 &&
                    sample.real() < 1);
    }

    void aSeedGivesTheSameSamplesHoweverTheyAreAskedFor()
    {
        sim::Scenario scenario =
            resolveSimulation({.sampleRateHz = 1e6, .dopplerHz = 300, .profile = "eva"}).scenario;
        scenario.signal = sim::SignalKind::Ofdm;
        scenario.knobs.snrDb = 20;
        const sim::Waveform whole = sim::Simulator(scenario).next(10'000);
        sim::Simulator inPieces(scenario);
        sim::Waveform pieces;
        for (const Index length : {1, 1023, 7, 8969})
            std::ranges::copy(inPieces.next(length), std::back_inserter(pieces));
        QVERIFY(pieces == whole);
        ++scenario.seed;
        QVERIFY(sim::Simulator(scenario).next(10'000) != whole);
    }

    void profilesHaveTheirPublishedSpreads()
    {
        QCOMPARE(sim::tapProfiles().size(), 48);
        for (const auto& [name, nanoseconds] :
             {std::pair("EVA", 357.0), std::pair("ETU", 991.0), std::pair("ITU-VEH-A", 370.0),
              std::pair("SUI-5", 2842.0), std::pair("jtc_6tap_res_a", 19.6)}) {
            VERIFY_NEAR(1e9 * rmsDelaySpreadSeconds(sim::tapProfileNamed(name)->taps), nanoseconds, 0.5);
        }
        const Folder folder;
        for (const std::string& own :
             {std::string("0:0, 100ns:-13.8"),
              folder.write("taps.csv", "power_db;delay_us\n0;0\n-13,8;0,1\n").string()}) {
            VERIFY_NEAR(resolveSimulation({.profile = own}).scenario.truth().rmsDelaySpreadSeconds, 19.6e-9,
                        0.05e-9);
        }
        QCOMPARE(failureOf([] { resolveSimulation({.profile = "EVB"}); }), NoticeCode::UnknownProfile);
        QCOMPARE(failureOf([] { resolveSimulation({.profile = "0:0,100:-3"}); }), NoticeCode::DelayTooLong);
        QCOMPARE(failureOf([] { resolveSimulation({.sampleRateHz = 100, .dopplerHz = 60}); }),
                 NoticeCode::RateTooLow);
    }

    void lessonsGiveTheirExercisesAnswers()
    {
        VERIFY_NEAR(figureOf("three-scales", {2, 3.5, 6}, 1), 6, 1.2);
        VERIFY_NEAR(figureOf("rays", {24, 0, 1}, 2), 9.52, 1.5);
        VERIFY_NEAR(figureOf("rice", {7, 4000}, 3), 10, 0.6);
        VERIFY_NEAR(figureOf("doppler", {12, 900, 1}, 1), 5.86, 0.3);
        VERIFY_NEAR(figureOf("doppler", {12, 900, 1}, 3), 4.14, 0.01);
        VERIFY_NEAR(figureOf("delay-spread", {0, 5}, 0), 19.6, 1);
        VERIFY_NEAR(figureOf("fade-margin", {18, 8, 95}, 0), 467, 0.5);
        VERIFY_NEAR(figureOf("diversity", {2, 0.4}, 1), -9.77, 0.5);
        VERIFY_NEAR(figureOf("diversity", {2, 0.4}, 2), -8.28, 0.5);
        VERIFY_NEAR(figureOf("lte-load", {0, -30, -30}, 2), -3.06, 0.1);
        VERIFY_NEAR(figureOf("lte-load", {100, -30, -30}, 2), -10.79, 0.1);
        VERIFY_NEAR(figureOf("rssi-meter", {0, -75, -120}, 2), 1.05, 0.05);
        VERIFY_NEAR(figureOf("rssi-meter", {2, -100, -120}, 1), 3, 0.15);
    }

    void lessonsRunAtTheEndsOfTheirSliders()
    {
        QCOMPARE(Lessons::all().size(), 10);
        for (const Lesson& lesson : Lessons::all()) {
            for (unsigned corner = 0; corner < 1U << lesson.sliders.size(); ++corner) {
                std::vector<double> values;
                for (const SliderScale& slider : lesson.sliders)
                    values.push_back((corner >> values.size() & 1) != 0 ? slider.most : slider.least);
                for (const Chart& chart : lesson.run(values, toInt(corner)).charts)
                    QVERIFY2(chart.message.isEmpty() && chart.table().rows > 0, lesson.name.c_str());
            }
        }
    }
};

const Suite<SimulatorTest> simulatorSuite("simulator");

} // namespace fadescope::test

#include "simulator_test.moc"
