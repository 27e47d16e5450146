#include "core/engine/interference/matrix_charts.h"
#include "core/engine/lessons/lesson.h"
#include "core/sim/gaussian.h"

namespace fadescope {
namespace {

class SoundingLesson {
    Q_DECLARE_TR_FUNCTIONS(SoundingLesson)

public:
    static LessonFrame run(std::span<const double> values, int frame)
    {
        using namespace interference;
        const int count = qRound(values[0]);
        SoundingPlan plan{.reciprocity = values[1] == 0 ? Reciprocity::Assumed : Reciprocity::NotAssumed,
                          .rounds = 4};
        sim::Random random = sim::randomStream(1, 0);
        for (int station = 0; station < count; ++station)
            plan.stations.push_back({{}, toDouble(random() % 4000), toDouble(random() % 4000), values[2]});
        plan.complete();
        const sim::SoundingAir air{.seed = std::uint64_t(frame)};
        const Sounding sounding = simulateSounding(plan, air);
        const Matrix matrix = matrixOfSounding(plan, sounding.readings);
        const auto lost = std::ranges::count(matrix.pairs, true, &Pair::isUnderNoise);
        return {{levels(sounding), lengths(plan), patterns(plan)},
                {{tr("Slots (one at a time: %1)").arg(leastSymbols(count, 1, plan.reciprocity)),
                  QString::number(plan.symbols()), tr("Six fit into a frame of 5 ms.")},
                 {tr("Pairs measured, of %1").arg(count * (count - 1)), QString::number(matrix.pairs.size()),
                  tr("Each direction counts.")},
                 {tr("Under the noise"), FigureText::percent(toDouble(lost) / toDouble(matrix.pairs.size())),
                  tr("Their sounding signals have a CINR below 0 dB.")}}};
    }

private:
    static Chart patterns(const interference::SoundingPlan& plan)
    {
        Chart chart{tr("Who sends when"),
                    {"station", tr("Station"), -1, toDouble(plan.stations.size())},
                    {"symbol", tr("Symbol"), -0.7, plan.symbols() - 0.3}};
        Series& dots = chart.add("sends", {}, Ink::Main, Series::Style::Dots);
        for (int symbol = 0; symbol < plan.symbols(); ++symbol)
            for (const int station : plan.schedule[symbol])
                dots.add(station, symbol);
        return chart;
    }

    static Chart lengths(const interference::SoundingPlan& plan)
    {
        using namespace interference;
        constexpr int mostShown = 64;
        Chart chart{
            tr("Slots needed"), {"stations", tr("Stations"), 0, mostShown}, {"symbols", tr("Slots"), 0, 30}};
        chart.add("one_at_a_time", tr("One at a time"), Ink::Muted, Series::Style::Dashed);
        chart.add("published_bound", tr("Published bound"), Ink::Second, Series::Style::Dashed);
        chart.add("least", tr("Fewest"));
        for (int count = 2; count <= mostShown; ++count) {
            chart.series[0].add(count, leastSymbols(count, 1, plan.reciprocity));
            chart.series[1].add(count, publishedBound(count, plan.zone.mostSenders()));
            chart.series[2].add(count, leastSymbols(count, plan.zone.mostSenders(), plan.reciprocity));
        }
        chart.add("chosen", {}, Ink::Accent, Series::Style::Dots)
            .add(toDouble(plan.stations.size()), plan.symbols());
        return chart;
    }

    static Chart levels(const interference::Sounding& sounding)
    {
        Chart chart{tr("What each listener measures"),
                    {"true_dbm", tr("True level (dBm)"), -150, -40, ChartAxis::Scale::Linear, Unit::Dbm},
                    {"measured_dbm", tr("Burst RSSI (dBm)"), -125, -40, ChartAxis::Scale::Linear, Unit::Dbm}};
        chart.add("theory", tr("True"), Ink::Muted, Series::Style::Dashed).add(-150, -150).add(-40, -40);
        chart.add("heard", tr("Measured"), Ink::Main, Series::Style::Dots);
        chart.add("under_noise", tr("Under the noise"), Ink::Accent, Series::Style::Dots);
        for (int listener = 0; listener < std::ssize(sounding.readings); ++listener)
            for (const interference::BandReading& reading : sounding.readings[listener])
                chart.series[reading.isUnderNoise() ? 2 : 1].add(
                    sounding.air.value().receivedDbm(sounding.plan, listener, reading.signal),
                    reading.rssiDbm);
        return chart;
    }
};

} // namespace

Lesson Lessons::sounding()
{
    return {"sounding",
            tr("Sounding a network"),
            tr("Stations send a known signal, each on its own band, while all the others listen. Nobody "
               "hears while "
               "sending. So each station gets its own pattern of symbols, and any two then have one in which "
               "only "
               "one of them sends."),
            tr("How many symbols do 32 stations need? What does it cost to hear every pair both ways?"),
            tr("Five, as they give 2⁵ patterns. Both ways, no pattern may hold another, which takes seven."),
            {{tr("Stations"), 4, 60, 1, 32, [](double count) { return QString::number(count); }},
             {tr("Each pair"), 0, 1, 1, 0, named({tr("one way"), tr("both ways")})},
             {tr("Power"), 0, 45, 1, 30, inUnit(Unit::Dbm)}},
            SoundingLesson::run};
}

} // namespace fadescope
