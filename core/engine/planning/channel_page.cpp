#include "core/engine/planning/calculators.h"
#include "core/radio/mobile_channel.h"

namespace fadescope {
namespace {

using radio::Plan;
using radio::Term;
using radio::Uses;

class ChannelPage {
    Q_DECLARE_TR_FUNCTIONS(ChannelPage)

public:
    static Uses uses(const Plan& plan)
    {
        return (plan.maxDopplerHz ? Uses{} : Uses{{&Plan::speedMetersPerSecond}, {&Plan::frequencyHz}}) +
               Uses{optionalUse(&Plan::maxDopplerHz),
                    {&Plan::dopplerShape},
                    {&Plan::fadeLevelDb, -10},
                    optionalUse(&Plan::delaySpreadSeconds),
                    optionalUse(&Plan::signalBandwidthHz),
                    optionalUse(&Plan::symbolSeconds, plan.signalBandwidthHz
                                                          ? radio::Input(1 / *plan.signalBandwidthHz)
                                                          : std::nullopt)};
    }

    static void fill(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        const Plan& plan = sheet.plan;
        const Term most = plan.maxDopplerHz ? Term::given("f_m", *plan.maxDopplerHz)
                                            : radio::maxDoppler(plan.speedMetersPerSecond.value(),
                                                                plan.frequencyHz.value());
        const Term spread = rmsDoppler(most, plan.dopplerShape);
        const Term coherence = coherenceTime(most, plan.dopplerShape);
        const Term rho = radio::amplitudeRatio(plan.fadeLevelDb.value());
        sheet
            .add("max_doppler", tr("Maximum Doppler"), most, Unit::Hertz,
                 tr("The shift of a ray from straight ahead."))
            .headline();
        sheet.add("rms_doppler", tr("RMS Doppler spread"), spread, Unit::Hertz,
                  tr("The standard deviation of the Doppler spectrum."));
        sheet
            .add("coherence_time", tr("Coherence time"), coherence, Unit::Seconds,
                 tr("The lag at which the envelope’s autocovariance has fallen to a half."))
            .headline();
        sheet.add("fade_probability", tr("Time in a fade"), fadeProbability(rho), Unit::Fraction,
                  tr("The share of the time that a Rayleigh envelope is below the fade level."));
        sheet
            .add("crossings", tr("Crossing rate"), crossingRate(spread, rho), Unit::PerSecond,
                 tr("How often a fade begins."))
            .headline();
        sheet
            .add("fade_duration", tr("Fade duration"), fadeDuration(spread, rho), Unit::Seconds,
                 tr("How long a fade lasts, on average."))
            .headline();
        addKinds(sheet, coherence);
        addCharts(sheet, spread);
    }

private:
    static void addKinds(Worksheet& sheet, const Term& coherence)
    {
        const Plan& plan = sheet.plan;
        if (plan.delaySpreadSeconds) {
            const Term width = radio::coherenceBandwidth(*plan.delaySpreadSeconds);
            sheet
                .add("coherence_bandwidth", tr("Coherence bandwidth"), width, Unit::Hertz,
                     tr("Frequencies closer than about this fade together."))
                .headline();
            if (plan.signalBandwidthHz) {
                const Term ratio = Term::given("B_s", *plan.signalBandwidthHz) / width;
                const bool isFlat = ratio.value() < 1;
                sheet
                    .addWords(
                        "over_frequency", tr("Over frequency"), isFlat ? "flat" : "selective",
                        isFlat ? tr("flat") : tr("selective"),
                        isFlat
                            ? tr("The signal is narrower than the coherence bandwidth, and fades as a whole.")
                            : tr("The signal is wider than the coherence bandwidth. Remedies: an equaliser, "
                                 "spreading, OFDM, directional antennas."))
                    .working = sheet.workingOf(ratio.named("ratio"));
            }
        }
        if (!plan.symbolSeconds)
            return;
        const Term ratio = Term::given("T_s", *plan.symbolSeconds) / coherence;
        const bool isSlow = ratio.value() < 1;
        sheet
            .addWords(
                "over_time", tr("Over time"), isSlow ? "slow" : "fast", isSlow ? tr("slow") : tr("fast"),
                isSlow
                    ? tr("A symbol is shorter than the coherence time, and meets one state of the channel.")
                    : tr("The channel changes within a symbol. Remedies: shorter symbols, coding, "
                         "interleaving, diversity."))
            .working = sheet.workingOf(ratio.named("ratio"));
    }

    static void addCharts(Worksheet& sheet, const Term& spread)
    {
        const double levelDb = sheet.plan.fadeLevelDb.value();
        const ChartAxis levels{"threshold_db",
                               tr("Fade level, relative to the RMS level (dB)"),
                               std::min(-35.0, levelDb - 2),
                               std::max(7.0, levelDb + 1),
                               {},
                               Unit::Decibels};
        const auto addChart = [&](const QString& title, const ChartAxis& upright,
                                  Term (*quantity)(const Term&, const Term&)) {
            Chart chart{title, levels, upright};
            chart.add("rayleigh", {}).sample(evenlySpaced(levels.low, levels.high, 169), [&](double at) {
                return quantity(spread, radio::amplitudeRatio(at)).value();
            });
            chart.marks.push_back({ChartMark::Direction::Upright, levelDb});
            chart.fitHeight();
            if (spread.value() == 0)
                chart.message = tr("Nothing moves, so the level never changes.");
            sheet.charts.push_back(chart);
        };
        addChart(tr("Crossing rate"), {"crossings_per_s", tr("Fades a second"), 0, 1, ChartAxis::Scale::Log},
                 radio::crossingRate);
        addChart(tr("Fade duration"),
                 {"fade_duration_s", tr("Mean duration"), 0, 1, ChartAxis::Scale::Log, Unit::Seconds},
                 radio::fadeDuration);
    }
};

} // namespace

Calculator Calculators::doppler()
{
    return {"doppler",
            tr("Channel"),
            tr("Doppler, coherence, crossing rate and fade duration; flat or selective, slow or fast"),
            "--speed 100km/h --frequency 880M --delay-spread 1us --signal-bandwidth 5M",
            ChannelPage::uses,
            ChannelPage::fill};
}

} // namespace fadescope
