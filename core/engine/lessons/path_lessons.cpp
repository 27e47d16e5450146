#include "core/base/memory_source.h"
#include "core/engine/fading/fading_charts.h"
#include "core/engine/fading/fading_text.h"
#include "core/engine/lessons/lesson.h"
#include "core/fading/references.h"
#include "core/radio/coverage.h"
#include "core/radio/path_loss.h"
#include "core/sim/gaussian.h"
#include "core/sim/simulator.h"

namespace fadescope {
namespace {

class PathLessons {
    Q_DECLARE_TR_FUNCTIONS(PathLessons)

public:
    static LessonFrame threeScales(std::span<const double> values, int frame)
    {
        constexpr double startMeters = 20;
        constexpr double endMeters = 1500;
        constexpr double perWavelength = 10;
        const int stage = toInt(values[0]);
        sim::Scenario scenario = Lessons::scenarioOf(frame, 50, perWavelength);
        scenario.path = logDistancePlan(values[1], startMeters);
        scenario.levelDbfs = 30 - pathLoss(*scenario.path, startMeters).value();
        scenario.shadowingDb = stage >= 1 ? values[2] : 0;
        scenario.shadowingMeters = 10;
        scenario.fading = stage >= 2 ? sim::FadingKind::Rayleigh : sim::FadingKind::None;
        const double stepMeters = scenario.knobs.wavelengthMeters() / perWavelength;
        const sim::Waveform samples =
            sim::Simulator(scenario).next(Index((endMeters - startMeters) / stepMeters));
        const auto lineDb = [&](double meters) { return 30 - pathLoss(*scenario.path, meters).value(); };

        Chart drive{
            tr("A drive away from a 1 W transmitter"),
            {"distance_m", tr("Distance (m)"), 0, endMeters, {}, Unit::Meters},
            {"dbm", tr("Level (dBm)"), lineDb(endMeters) - 45, lineDb(startMeters) + 10, {}, Unit::Dbm}};
        Series measured{"measured", tr("Measured"), Ink::Main,
                        stage == 0 ? Series::Style::Line : Series::Style::Thin};
        fading::Envelope rest{0, scenario.sampleRateHz};
        for (std::size_t at = 0; at < samples.size(); ++at) {
            const double meters = startMeters + toDouble(at) * stepMeters;
            measured.add(meters, toDb(std::norm(samples[at])));
            rest.power.push_back(toFloat(fromDb(measured.y.back() - lineDb(startMeters)) *
                                         std::pow(meters / startMeters, values[1])));
        }
        const fading::Statistics statistics = statisticsOf(std::move(rest), {});
        drive.series.push_back(measured);
        drive.add("path_loss", tr("Path loss alone"), Ink::Second, Series::Style::Dashed)
            .sample(evenlySpaced(startMeters, endMeters, 300), lineDb);
        drive.marks.push_back({ChartMark::Direction::Upright, 500, {}, Ink::Muted, 505});

        Chart street = drive;
        street.title = tr("Five metres of it");
        street.x.low = 500;
        street.x.high = 505;
        street.marks.clear();
        street.series[0].style = Series::Style::Line;
        street.y.low = lineDb(500) - 45;
        street.y.high = lineDb(500) + 25;
        const bool isFast =
            statistics.fits && !statistics.isOnlySlow && statistics.fits->best != fading::Model::Lognormal;
        return {{drive, street},
                {{tr("Loss for ten times the distance"), FigureText::decibels(10 * values[1], "dB", 0)},
                 Lessons::compared(tr("Shadowing σ"), isFast ? statistics.shadowingDb : statistics.spreadDb,
                                   scenario.shadowingDb, Unit::Decibels),
                 {tr("Fast fading"), isFast ? FadingText::modelName(statistics.fits->best) : tr("none")}}};
    }

    static LessonFrame delaySpread(std::span<const double> values, int frame)
    {
        constexpr double rateHz = 50e6;
        constexpr int period = 127;
        constexpr int responses = 1000;
        constexpr int periodsEach = 13;
        const sim::TapProfile& profile =
            *sim::tapProfileNamed(std::string("JTC-6TAP-RES-") + char('A' + toInt(values[0])));
        const std::vector<Sample> reference = fading::zadoffChu(period, 25);
        // Far faster than anyone walks, so that each response is a new place.
        const double dopplerHz = 0.4 * rateHz / (period * periodsEach);
        sim::Scenario scenario = Lessons::scenarioOf(frame, dopplerHz, rateHz / dopplerHz);
        scenario.signal = sim::SignalKind::Sounding;
        scenario.waveform = std::make_shared<MemorySource>(reference, rateHz);
        scenario.fading = sim::FadingKind::Rayleigh;
        scenario.profile = profile;
        const MemorySource source(sim::Simulator(scenario).next((responses * periodsEach + 1) * period),
                                  rateHz);
        const FadingReport report{
            .delays = fading::soundChannel(source, source.wholeRange(), reference, responses)};
        const fading::DelayProfile& delays = *report.delays;

        Chart taps = FadingCharts::delayProfile(report);
        taps.x = {"delay_ns", tr("Delay (ns)"), -80, 600};
        taps.y.low = -35;
        taps.marks.clear();
        Series& given = taps.add("taps", tr("The profile’s taps"), Ink::Second, Series::Style::Stems);
        for (const sim::Tap& tap : profile.taps)
            given.add(tap.delayNanoseconds, tap.powerDb);
        Chart spreads = FadingCharts::spreadDistribution(report);
        spreads.series.push_back(drawnSpreads(profile));
        const double widthHz = values[1] * 1e6;
        const double spreadSeconds = rmsDelaySpreadSeconds(profile.taps);
        return {
            {responseChart(delays, widthHz), taps, spreads},
            {Lessons::compared(tr("Delay spread"), delays.rmsSpreadSeconds, spreadSeconds, Unit::Seconds),
             {tr("10, 50 and 90 % of %1 responses").arg(delays.responses),
              tr("%1\u00a0·\u00a0%2\u00a0·\u00a0%3 ns")
                  .arg(percentileText(delays, 0.1), percentileText(delays, 0.5),
                       percentileText(delays, 0.9))},
             {tr("Coherence bandwidth, 1/(5τ)"), FigureText::quantity(0.2 / spreadSeconds, Unit::Hertz, 3)},
             {tr("For the signal"), 5 * spreadSeconds * widthHz < 1 ? tr("Flat") : tr("Selective")}}};
    }

    static LessonFrame fadeMargin(std::span<const double> values, int frame)
    {
        constexpr int places = 3000;
        constexpr int rings = 20;
        constexpr double farthestMeters = 1000;
        const double thresholdDbm = -120 + values[0];
        const double sigmaDb = values[1];
        const radio::Plan plan = logDistancePlan(4, 1, 30);
        const double powerDbm = toDb(3) + 30;
        const auto lineDbm = [&](double meters) { return powerDbm - pathLoss(plan, meters).value(); };
        // Each sample is a place of its own, many correlation distances from the last.
        sim::Scenario scenario{.sampleRateHz = 1,
                               .seed = std::uint64_t(frame),
                               .knobs = {80},
                               .levelDbfs = 0,
                               .shadowingDb = sigmaDb};
        const sim::Waveform shadows = sim::Simulator(scenario).next(places);

        const ChartAxis distance{"distance_m", tr("Distance (m)"), 0, farthestMeters, {}, Unit::Meters};
        Chart levels{tr("Places around a 3 W transmitter"),
                     distance,
                     {"dbm", tr("Local mean (dBm)"), -140, -50, {}, Unit::Dbm}};
        Series served{"served", tr("Served"), Ink::Main, Series::Style::Dots};
        Series lost{"lost", tr("Not served"), Ink::Alarm, Series::Style::Dots};
        Series shares{
            "measured",
            tr("Measured"),
            Ink::Main,
            Series::Style::Dots,
            evenlySpaced(farthestMeters / rings / 2, farthestMeters - farthestMeters / rings / 2, rings),
            std::vector<double>(rings)};
        for (int place = 0; place < places; ++place) {
            const double meters = farthestMeters * (place + 0.5) / places;
            const double levelDbm = lineDbm(meters) + toDb(std::norm(shadows[place]));
            (levelDbm >= thresholdDbm ? served : lost).add(meters, levelDbm);
            shares.y[place * rings / places] += levelDbm >= thresholdDbm ? 100.0 * rings / places : 0;
        }
        levels.series = {served, lost};
        const std::vector<double> meters = evenlySpaced(5, farthestMeters, 200);
        levels.add("median", tr("Median"), Ink::Second, Series::Style::Dashed).sample(meters, lineDbm);
        Chart coverage{tr("Coverage"), distance, {"percent", tr("Places served (%)"), 0, 104}, {shares}};
        coverage.add("theory", tr("Theory"), Ink::Second, Series::Style::Dashed)
            .sample(meters, [&](double at) {
                return 100 * radio::edgeProbability(sigmaDb, lineDbm(at) - thresholdDbm).value();
            });
        const double marginDb = radio::edgeMargin(sigmaDb, values[2] / 100).value();
        const double median = rangeMeters(plan, powerDbm - thresholdDbm).value();
        const double reliable = rangeMeters(plan, powerDbm - thresholdDbm - marginDb).value();
        coverage.marks = {{ChartMark::Direction::Upright, reliable, tr("%1 %").arg(values[2])},
                          {ChartMark::Direction::Upright, median, tr("Median"), Ink::Muted}};
        levels.marks = coverage.marks;
        levels.marks.push_back({ChartMark::Direction::Level, thresholdDbm, tr("Threshold"), Ink::Alarm});
        return {{levels, coverage},
                {{tr("Median range"), FigureText::quantity(median, Unit::Meters, 3)},
                 {tr("Fade margin"), FigureText::decibels(marginDb)},
                 {tr("Range with it"), FigureText::quantity(reliable, Unit::Meters, 3)},
                 {tr("Area served within that"),
                  FigureText::percent(radio::areaProbability(sigmaDb, 4, marginDb).value())}}};
    }

private:
    static radio::Plan logDistancePlan(double exponent, double meters, double lossAtOneMeterDb = 31.5)
    {
        return {.model = radio::PathModel::LogDistance,
                .distanceMeters = meters,
                .lossAtOneMeterDb = lossAtOneMeterDb,
                .exponent = exponent};
    }

    static QString percentileText(const fading::DelayProfile& delays, double share)
    {
        return QString::number(
            1e9 * delays.spreadsSeconds.at(std::size_t(share * toDouble(delays.spreadsSeconds.size()))), 'f',
            1);
    }

    /// From the taps' powers alone, drawn many times, with no waveform.
    static Series drawnSpreads(const sim::TapProfile& profile)
    {
        constexpr int draws = 20'000;
        sim::Random random = sim::randomStream(0, 0);
        std::vector<double> spreads;
        for (int draw = 0; draw < draws; ++draw) {
            std::vector<sim::Tap> taps = profile.taps;
            for (sim::Tap& tap : taps)
                tap.powerDb += toDb(std::exponential_distribution()(random));
            spreads.push_back(1e9 * rmsDelaySpreadSeconds(taps));
        }
        std::ranges::sort(spreads);
        Series series{"theory", tr("Theory"), Ink::Second, Series::Style::Dashed};
        for (const double share : evenlySpaced(0, 0.998, 100))
            series.add(spreads[std::size_t(share * draws)], 100 * share);
        return series;
    }

    static Chart responseChart(const fading::DelayProfile& delays, double widthHz)
    {
        constexpr int columns = fading::DelayProfile::responseColumns;
        Chart chart{tr("The channel at three places"),
                    {"offset_mhz", tr("Offset (MHz)"), -20, 20},
                    {"db", tr("Gain (dB)"), -28, 12}};
        for (int place = 0; place < 3; ++place) {
            Series& series = chart.add("place_" + std::to_string(place + 1), {}, static_cast<Ink>(place));
            for (int column = 0; column < columns; ++column)
                series.add(std::lerp(delays.responseBand.lowHz, delays.responseBand.highHz,
                                     toDouble(column) / columns) /
                               1e6,
                           toDb(delays.responsePowers.at(10 * place * columns + column)));
        }
        chart.marks.push_back(
            {ChartMark::Direction::Upright, widthHz / 2e6, tr("The signal"), Ink::Accent, -widthHz / 2e6});
        return chart;
    }
};

} // namespace

Lesson Lessons::threeScales()
{
    return {
        "three-scales",
        tr("Three scales of loss"),
        tr("The level falls with distance: path loss. Buildings and hills lift and lower it over tens of "
           "metres: "
           "shadowing. Rays add and cancel within half a wavelength: fast fading. Add them one at a time."),
        tr("With all three, can a place 500 m away be weaker than one at 1500 m? Which of them does a step "
           "aside cure?"),
        tr("Yes, often: the path loss between them is about 17 dB, and fades reach 30 dB. Only the fast "
           "fading."),
        {{tr("Show"), 0, 2, 1, 0, named({tr("path loss"), tr("+ shadowing"), tr("+ fast fading")})},
         {tr("Exponent"), 2, 5, 0.1, 3.5, inUnit(Unit::None)},
         {tr("Shadowing σ"), 2, 12, 1, 6, inUnit(Unit::Decibels)}},
        PathLessons::threeScales,
        3000};
}

Lesson Lessons::delaySpread()
{
    return {
        "delay-spread",
        tr("Delay spread"),
        tr("Echoes that come late add differently at each frequency. A signal narrower than the coherence "
           "bandwidth fades "
           "as a whole; a wider one is distorted. Each run sounds 1000 places of a JTC residential channel."),
        tr("Profile A has an RMS spread of 19.6 ns. Is that what one place shows?"),
        tr("Seldom: a tenth of the places have under 6.8 ns, and a tenth over 43 ns, where the first tap has "
           "faded."),
        {{tr("Profile"), 0, 2, 1, 0, named({tr("A"), tr("B"), tr("C")})},
         {tr("Signal width"), 0.5, 30, 0.5, 5, inUnit(Unit::Hertz, 1e6)}},
        PathLessons::delaySpread,
        3000};
}

Lesson Lessons::fadeMargin()
{
    return {"fade-margin",
            tr("Fade margin and range"),
            tr("A 3 W transmitter loses 30 dB in the first metre and 40 dB for each tenfold distance. The "
               "noise is at −120 dBm. "
               "At the median range only half of the places are served; serving more takes a margin."),
            tr("What is the range for an SNR of 18 dB, and for 14 dB? What is left of the first for 95 % of "
               "the places?"),
            tr("467 m and 588 m. With σ = 8 dB the margin is 13.2 dB, which leaves 219 m: under a quarter of "
               "the area."),
            {{tr("Required SNR"), 6, 30, 1, 18, inUnit(Unit::Decibels)},
             {tr("Shadowing σ"), 0, 12, 1, 8, inUnit(Unit::Decibels)},
             {tr("Reliability"), 50, 99, 1, 95, inUnit(Unit::Fraction, 0.01)}},
            PathLessons::fadeMargin};
}

} // namespace fadescope
