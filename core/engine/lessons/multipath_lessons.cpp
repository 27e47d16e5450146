#include "core/base/roots.h"
#include "core/base/special_functions.h"
#include "core/engine/fading/fading_charts.h"
#include "core/engine/fading/fading_text.h"
#include "core/engine/lessons/lesson.h"
#include "core/radio/mobile_channel.h"
#include "core/sim/gaussian.h"
#include "core/sim/simulator.h"

#include <numbers>

namespace fadescope {
namespace {

class MultipathLessons {
    Q_DECLARE_TR_FUNCTIONS(MultipathLessons)

public:
    static LessonFrame rays(std::span<const double> values, int frame)
    {
        constexpr int perWavelength = 50;
        constexpr int loopSamples = 300 * perWavelength;
        const int count = toInt(values[0]);
        const double further = fromDb(values[1]);
        constexpr int shownSamples = 5 * perWavelength;
        const int now = shownSamples + toInt(frame * values[2]) % (loopSamples - shownSamples);
        sim::Random random = sim::randomStream(7, count);
        sim::Waveform sum(loopSamples);
        Chart phasors{tr("The rays, end to end"), {"i", tr("I"), -1.9, 1.9}, {"q", tr("Q"), -1.9, 1.9}};
        phasors.isSquare = true;
        Series chain{"rays", tr("Rays"), Ink::Main, Series::Style::Arrows, {0}, {0}};
        for (int ray = 0; ray < count; ++ray) {
            const double angle =
                std::numbers::pi * (ray + std::uniform_real_distribution(0.1, 0.9)(random)) / count;
            sim::Rotor(std::uniform_real_distribution()(random))
                .addTo(sum, std::cos(angle) / perWavelength,
                       std::sqrt((ray == 0 ? 1 : further) / (1 + (count - 1) * further)));
            chain.add(sum[now].real(), sum[now].imag());
        }
        phasors.series.push_back(chain);
        phasors.add("sum", tr("Their sum"), Ink::Second, Series::Style::Arrows)
            .add(0, 0)
            .add(chain.x.back(), chain.y.back());

        std::vector<float> powers;
        std::ranges::transform(sum, std::back_inserter(powers),
                               [](Sample sample) { return std::norm(sample); });
        Chart level{tr("The level along the way"),
                    {"wavelengths", tr("Wavelengths from here"), -5, 1},
                    {"db", tr("Level (dB)"), -32, 11}};
        Series& trace = level.add("level", {}, Ink::Second);
        for (int at = -shownSamples; at <= 0; ++at)
            trace.add(toDouble(at) / perWavelength, toDb(powers[now + at]));
        level.add({}, {}, Ink::Second, Series::Style::Dots).add(0, toDb(powers[now]));
        Chart distribution = FadingCharts::rayleighAxes();
        distribution.series.push_back(FadingCharts::measuredDistribution(powers, distribution.x));
        FadingCharts::addModel(distribution, {}, tr("Rayleigh"), Ink::Second);
        const auto deep = std::ranges::count_if(powers, [](float power) { return power < 0.1F; });
        return {{phasors, level, distribution},
                {{tr("Rays"), QString::number(count)},
                 {tr("Deepest fade"), FigureText::decibels(toDb(std::ranges::min(powers)), "dB", 0)},
                 {tr("Time under −10 dB (Rayleigh: 9.52 %)"),
                  FigureText::percent(toDouble(deep) / loopSamples)}}};
    }

    static LessonFrame lineOfSight(std::span<const double> values, int frame)
    {
        constexpr double dopplerHz = 50;
        sim::Scenario scenario = Lessons::scenarioOf(frame, dopplerHz, 10);
        scenario.fading = sim::FadingKind::Rice;
        scenario.knobs.k = fromDb(values[0]);
        scenario.knobs.snrDb = 40;
        const FadingReport report =
            Lessons::simulateAndMeasure(scenario, values[1] / dopplerHz, {.basis = FadingBasis::Carrier});
        const fading::Distribution truth{fading::Model::Rice, scenario.knobs.k};
        Chart cloud{tr("The received phasor"), {"i", tr("I"), -2, 2}, {"q", tr("Q"), -2, 2}};
        cloud.isSquare = true;
        Series& points = cloud.add("samples", tr("Samples"), Ink::Main, Series::Style::Dots);
        for (const Sample sample : sim::Simulator(scenario).next(std::min(4000, toInt(10 * values[1]))))
            points.add(sample.real(), sample.imag());
        cloud.add("direct", tr("Direct ray"), Ink::Second, Series::Style::Arrows)
            .add(0, 0)
            .add(std::sqrt(truth.shape / (truth.shape + 1)), 0);
        Chart distribution = FadingCharts::rayleigh(report);
        distribution.series.resize(std::min<std::size_t>(3, distribution.series.size()));
        distribution.marks.clear();
        FadingCharts::addModel(distribution, truth, tr("Rice, in theory"), Ink::Third);

        const fading::Fit* const rice =
            report.fits() != nullptr ? &report.fits()->of(fading::Model::Rice) : nullptr;
        const std::vector<FadeMargin> margins = fadeMargins(report);
        return {{cloud, distribution},
                {FadingText::headline(report).front(),
                 Lessons::compared(tr("K"),
                                   rice != nullptr && rice->distribution.shape > 1e-3
                                       ? toDbIfPositive(rice->distribution.shape)
                                       : std::nullopt,
                                   values[0], Unit::Decibels),
                 {tr("Its 95 % interval"),
                  rice != nullptr ? tr("%1…%2").arg(FadingText::kText(rice->lowShape).section(' ', 0, 0),
                                                    FadingText::kText(rice->highShape))
                                  : FigureText::decibels(std::nullopt)},
                 Lessons::compared(tr("99 % margin"), margins.empty() ? std::nullopt : margins[1].measuredDb,
                                   -truth.levelDbAt(0.01), Unit::Decibels)}};
    }

    static LessonFrame speed(std::span<const double> values, int frame)
    {
        constexpr double wavelengths = 3000;
        const radio::Term most = radio::maxDoppler(values[0] / 3.6, values[1] * 1e6);
        const DopplerShape shape = values[2] == 0 ? DopplerShape::Classical : DopplerShape::Flat;
        const radio::Term spread = rmsDoppler(most, shape);
        sim::Scenario scenario = Lessons::scenarioOf(frame, most.value(), 8);
        scenario.fading = sim::FadingKind::Rayleigh;
        scenario.shape = shape;
        scenario.knobs.snrDb = 45;
        const FadingReport report = Lessons::simulateAndMeasure(scenario, wavelengths / most.value(),
                                                                {.basis = FadingBasis::Carrier});

        Chart level = FadingCharts::envelope(report);
        level.series.resize(1);
        level.x = {"time_s", tr("Time (s)"), level.series[0].x.front(), level.series[0].x.front() + 1,
                   {},       Unit::Seconds};
        level.y = {"db", tr("Level (dB)"), -35, 11};
        level.marks = {{ChartMark::Direction::Level, -10, tr("−10 dB"), Ink::Alarm, -100}};
        // The printed exercise takes the RMS spread for the greatest shift.
        const radio::Term misread = rmsDoppler(spread, DopplerShape::Classical);
        const auto withTheory = [&](Chart chart,
                                    radio::Term (*quantity)(const radio::Term&, const radio::Term&)) {
            chart.series.resize(1);
            for (const bool isRight : {true, false})
                chart
                    .add(isRight ? "theory" : "misprint", isRight ? tr("Theory") : tr("With B for fₘ"),
                         isRight ? Ink::Second : Ink::Alarm,
                         isRight ? Series::Style::Dashed : Series::Style::Dotted)
                    .sample(evenlySpaced(chart.x.low, chart.x.high, 90), [&](double at) {
                        return quantity(isRight ? spread : misread, radio::amplitudeRatio(at)).value();
                    });
            return chart;
        };
        const radio::Term rho = radio::amplitudeRatio(-10);
        const auto& tenDown =
            *std::ranges::find(report.statistics->levels, -10.0, &fading::LevelStatistics::thresholdDb);
        return {
            {level, withTheory(FadingCharts::crossingRate(report), radio::crossingRate),
             withTheory(FadingCharts::fadeDuration(report), radio::fadeDuration)},
            {Lessons::compared(tr("Doppler"), report.statistics->doppler.value().maxHz, most.value(),
                               Unit::Hertz),
             Lessons::compared(tr("Fades"), tenDown.crossingsPerSecond, crossingRate(spread, rho).value(),
                               Unit::PerSecond),
             Lessons::compared(tr("Duration"), tenDown.fadeSeconds, fadeDuration(spread, rho).value(),
                               Unit::Seconds),
             {tr("With B for fₘ"),
              tr("%1, %2").arg(FigureText::quantity(crossingRate(misread, rho).value(), Unit::PerSecond, 3),
                               FigureText::quantity(fadeDuration(misread, rho).value(), Unit::Seconds, 2))}}};
    }

    static LessonFrame diversity(std::span<const double> values, int frame)
    {
        constexpr int perWavelength = 20;
        constexpr Index length = 6000 * perWavelength;
        const int branches = toInt(values[0]);
        const auto spacing = Index(std::round(values[1] * perWavelength));
        sim::Scenario scenario = Lessons::scenarioOf(frame, 50, perWavelength);
        scenario.fading = sim::FadingKind::Rayleigh;
        // The antennas follow each other through one field.
        const sim::Waveform field = sim::Simulator(scenario).next(length + branches * spacing);
        std::vector<float> single(length);
        std::vector<float> selected(length);
        std::vector<float> combined(length);
        for (Index at = 0; at < length; ++at) {
            single[at] = std::norm(field[at]);
            for (int branch = 0; branch < branches; ++branch) {
                selected[at] = std::max(selected[at], std::norm(field[at + branch * spacing]));
                combined[at] += std::norm(field[at + branch * spacing]);
            }
        }
        Chart level{tr("The level along the way"),
                    {"wavelengths", tr("Wavelengths"), 0, 8},
                    {"db", tr("Level (dB)"), -32, 15}};
        Chart distribution = FadingCharts::rayleighAxes();
        distribution.x.label = tr("Level relative to one antenna’s mean (dB); dashed: theory");
        distribution.x.high = 15;
        LessonFrame result;
        const auto add = [&](const char* key, const QString& name, Ink ink, std::vector<float>& powers,
                             const std::function<double(double)>& theory) {
            Series& trace = level.add(key, name, ink);
            for (int at = 0; at <= 8 * perWavelength; ++at)
                trace.add(toDouble(at) / perWavelength, toDb(powers[at]));
            Series& measured =
                distribution.series.emplace_back(FadingCharts::measuredDistribution(powers, distribution.x));
            measured = {key, name, ink, measured.style, measured.x, measured.y};
            const std::vector<double> levelsDb = measured.x;
            distribution.add(std::string(key) + "_theory", {}, ink, Series::Style::Dashed)
                .sample(levelsDb, theory);
            std::ranges::nth_element(powers, powers.begin() + length / 100);
            const double theoryDb =
                rootOfRising([&](double levelDb) { return theory(levelDb) - 0.01; }, -40, 20);
            result.figures.push_back(Lessons::compared(tr("%1 at 1 %").arg(name), toDb(powers[length / 100]),
                                                       theoryDb, Unit::Decibels));
        };
        const auto rayleigh = [](double levelDb) {
            return fading::Distribution{}.probabilityBelow(fromDb(levelDb));
        };
        add("single", tr("One antenna"), Ink::Main, single, rayleigh);
        add("selection", tr("Selection"), Ink::Second, selected,
            [&](double levelDb) { return std::pow(rayleigh(levelDb), branches); });
        add("maximum_ratio", tr("Maximum ratio"), Ink::Third, combined,
            [&](double levelDb) { return gammaCdf(branches, fromDb(levelDb)); });
        result.charts = {level, distribution};
        return result;
    }
};

} // namespace

Lesson Lessons::rays()
{
    return {"rays",
            tr("How rays add"),
            tr("Each ray is an arrow that turns as the receiver moves, at a rate set by where it comes from. "
               "The antenna "
               "gives their sum. Where the arrows curl back to the start, the signal fades."),
            tr("How many equal rays does it take before the curve lies on Rayleigh’s?"),
            tr("About six. Two equal rays fade even more deeply than Rayleigh, and one strong ray keeps the "
               "sum from zero."),
            {{tr("Rays"), 2, 24, 1, 2, inUnit(Unit::None)},
             {tr("Further rays"), -20, 0, 1, -2, inUnit(Unit::Decibels)},
             {tr("Pace"), 1, 5, 1, 1, inUnit(Unit::None)}},
            MultipathLessons::rays,
            50};
}

Lesson Lessons::lineOfSight()
{
    return {"rice",
            tr("Line of sight"),
            tr("A direct ray moves the cloud of scattered rays away from zero, so deep fades become rare. K "
               "is its power "
               "over that of all the others. With none, Rice fading is Rayleigh fading."),
            tr("At what K has the margin for 99 % fallen from Rayleigh’s 20 dB to 10 dB? Can a short drive "
               "tell K = −5 dB from no direct ray?"),
            tr("At about 7 dB. No: the interval then reaches down to zero, and the two hardly differ."),
            {{tr("K"), -10, 20, 1, 6, inUnit(Unit::Decibels)},
             {tr("Wavelengths"), 100, 4000, 100, 2000, inUnit(Unit::None)}},
            MultipathLessons::lineOfSight};
}

Lesson Lessons::speed()
{
    return {
        "doppler",
        tr("Speed and Doppler"),
        tr("Speed does not change how deep the fades are, only how often they come and how long they last. "
           "The start is "
           "a well-known indoor exercise: a flat spectrum up to 10 Hz, and a threshold of −10 dB."),
        tr("The printed answer is 4.14 fades a second of 23 ms. The simulator disagrees. Which is right?"),
        tr("The simulator: 5.86 /s and 16.2 ms. The exercise puts the RMS spread B = 5.77 Hz into "
           "√(2π)·fₘ·ρ·exp(−ρ²), "
           "where the greatest shift belongs. With B, the factor is 2√π."),
        {{tr("Speed"), 2, 120, 2, 12, inUnit(Unit::MetersPerSecond, 1 / 3.6)},
         {tr("Frequency"), 300, 3600, 100, 900, inUnit(Unit::Hertz, 1e6)},
         {tr("Spectrum"), 0, 1, 1, 1, named({tr("classical"), tr("flat")})}},
        MultipathLessons::speed};
}

Lesson Lessons::diversity()
{
    return {
        "diversity",
        tr("Diversity"),
        tr("Antennas that stand apart seldom fade together. Selection takes the best of them. Maximum-ratio "
           "combining "
           "turns them into phase and adds their signal-to-noise ratios. The theory is for independent "
           "antennas."),
        tr("What does a second antenna gain at 1 %, and how close may it stand?"),
        tr("10.2 dB by selection and 11.7 dB by combining. Most of that is there at 0.2 wavelengths, and all "
           "at 0.4."),
        {{tr("Antennas"), 1, 8, 1, 2, inUnit(Unit::None)},
         {tr("Spacing"), 0, 2, 0.05, 0.4, [](double wavelengths) { return tr("%1 λ").arg(wavelengths); }}},
        MultipathLessons::diversity};
}

} // namespace fadescope
