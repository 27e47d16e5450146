#include "core/base/physics.h"
#include "core/engine/planning/parameters.h"
#include "core/engine/planning/reach.h"
#include "core/radio/coverage.h"
#include "core/radio/link_budget.h"
#include "core/radio/receiver.h"

namespace fadescope {
namespace {

using radio::Plan;
using radio::Term;
using radio::Uses;

class LinkBudgetPage {
    Q_DECLARE_TR_FUNCTIONS(LinkBudgetPage)

public:
    static Uses uses(const Plan& plan)
    {
        Uses path = Reach::uses(plan);
        std::ranges::find(path, radio::Field(&Plan::distanceMeters), &radio::Use::field)->isOptional = true;
        return path + Uses{{&Plan::powerWatts}} + radio::antennaUses() + Uses{optionalUse(&Plan::noiseDbm)} +
               (plan.noiseDbm ? Uses{} : noiseUses(plan) + Uses{{&Plan::antennaKelvin, referenceKelvin}}) +
               demodulationUses(plan);
    }

    static void fill(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        const Plan& plan = sheet.plan;
        const radio::LinkLevels link(plan);
        const Term noise = noiseAtReceiver(plan);
        const Term least = threshold(plan, noise, requiredSnr(plan));
        sheet.add("eirp", tr("EIRP"), link.eirp, Unit::Dbm,
                  tr("The power that an isotropic antenna would need for the same field."));
        if (plan.distanceMeters) {
            sheet.add("loss", tr("Path loss"), plannedLoss(plan), Unit::Decibels,
                      tr("The median, between isotropic antennas."));
            sheet
                .add("received", tr("Received level"), link.received(plannedLoss(plan)), Unit::Dbm,
                     tr("The median, at the receiver’s input."))
                .headline();
        }
        sheet.add("noise", tr("Noise floor"), noise, Unit::Dbm,
                  tr("Of antenna, feeder and receiver, at the receiver’s input."));
        sheet.add("threshold", tr("Threshold"), least, Unit::Dbm,
                  tr("The noise, the required SNR, the implementation margin and the allowance."));
        if (plan.distanceMeters)
            sheet
                .add("snr", tr("SNR"), (link.received(plannedLoss(plan)) - noise).named("SNR", "dB"),
                     Unit::Decibels, tr("The median level over the noise floor."))
                .headline();
        const Reach reach(plan, least);
        reach.addTo(sheet);
        sheet.charts = {levelDiagram(link, plan.distanceMeters ? plannedLoss(plan) : reach.maxLoss,
                                     noise.value(), least.value())};
    }

private:
    static Chart levelDiagram(const radio::LinkLevels& link, const Term& loss, double noiseDbm,
                              double thresholdDbm)
    {
        using enum ChartMark::Direction;
        const std::vector<std::pair<QString, double>> changes{
            {tr("Transmitter"), link.power.value()},    {tr("Cable"), -link.transmitLoss.value()},
            {tr("Antenna"), link.transmitGain.value()}, {tr("Path"), -loss.value()},
            {tr("Antenna"), link.receiveGain.value()},  {tr("Feeder"), -link.feederLoss.value()}};
        Chart chart{tr("Level diagram"),
                    {"stage", tr("The level behind each stage"), -0.5, 7.5},
                    {.key = "dbm", .label = tr("Level (dBm)"), .unit = Unit::Dbm}};
        Series levels{"level", {}, Ink::Main, Series::Style::Dots};
        const auto addStage = [&](const QString& stage, double levelDbm) {
            levels.add(toDouble(levels.x.size()), levelDbm);
            levels.labels.append(QString::fromStdString(formatFixed(levelDbm, 1)));
            chart.x.categories.append(stage);
        };
        double levelDbm = 0;
        for (const auto& [stage, changeDb] : changes)
            addStage(stage, levelDbm += changeDb);
        chart.series.push_back({{}, tr("Signal"), Ink::Main, Series::Style::Line, levels.x, levels.y});
        chart
            .add({}, tr("Margin: %1").arg(FigureText::decibels(levelDbm - thresholdDbm, "dB", 1)),
                 levelDbm >= thresholdDbm ? Ink::Third : Ink::Alarm, Series::Style::Dashed)
            .add(5, levelDbm)
            .add(6, thresholdDbm);
        chart
            .add({},
                 tr("Needed over the noise: %1").arg(FigureText::decibels(thresholdDbm - noiseDbm, "dB", 1)),
                 Ink::Second, Series::Style::Dashed)
            .add(6, thresholdDbm)
            .add(7, noiseDbm);
        addStage(tr("Threshold"), thresholdDbm);
        addStage(tr("Noise"), noiseDbm);
        chart.series.push_back(levels);
        chart.fitHeight();
        chart.marks.push_back({Level, noiseDbm, tr("Noise floor"), Ink::Muted, chart.y.low});
        return chart;
    }
};

class FadeMarginPage {
    Q_DECLARE_TR_FUNCTIONS(FadeMarginPage)

public:
    static Uses uses(const Plan& plan)
    {
        return Uses{{&Plan::shadowingDb, 8}, {&Plan::exponent, 4}, optionalUse(&Plan::fadeMarginDb)} +
               (plan.fadeMarginDb ? Uses{} : Uses{{&Plan::reliability, 0.95}, {&Plan::goal}});
    }

    static void fill(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        const Plan& plan = sheet.plan;
        const Term shadowing = Term::given("σ", plan.shadowingDb.value());
        const Term exponent = Term::given("n", plan.exponent.value());
        const Term reliability = Term::given("p", plan.reliability.value_or(0));
        const Term margin = plan.fadeMarginDb ? Term::given("M", *plan.fadeMarginDb)
                            : plan.goal == radio::CoverageGoal::Edge
                                ? edgeMargin(shadowing, reliability)
                                : areaMargin(shadowing, exponent, reliability);
        sheet
            .add("margin", tr("Fade margin"), margin, Unit::Decibels,
                 tr("The median level over the threshold, at the cell’s edge."))
            .headline();
        sheet
            .add("edge_probability", tr("Served at the edge"), edgeProbability(shadowing, margin),
                 Unit::Fraction,
                 tr("The share of places on the edge where shadowing leaves the level over the threshold."))
            .headline();
        sheet
            .add("area_probability", tr("Served over the area"), areaProbability(shadowing, exponent, margin),
                 Unit::Fraction, tr("The same share over the whole cell, by Jakes’s formula."))
            .headline();
        sheet
            .add("range_share", tr("Range that is left"),
                 raised(Term(10), -margin / (10 * exponent)).named("d/d_50"), Unit::Fraction,
                 tr("The cell’s radius with this margin, against that with none."))
            .headline();

        const double reachDb = std::max({3.2 * shadowing.value(), 1.2 * std::abs(margin.value()), 1.0});
        Chart chart{tr("Coverage"),
                    {"margin_db", tr("Fade margin at the edge (dB)"), -reachDb, reachDb, {}, Unit::Decibels},
                    {"percent", tr("Places served (%)"), 0, 103}};
        const std::vector<double> marginsDb = evenlySpaced(-reachDb, reachDb, 241);
        chart.add("edge", tr("At the edge")).sample(marginsDb, [&](double marginDb) {
            return 100 * edgeProbability(shadowing, marginDb).value();
        });
        chart.add("area", tr("Over the area"), Ink::Second).sample(marginsDb, [&](double marginDb) {
            return 100 * areaProbability(shadowing, exponent, marginDb).value();
        });
        chart.marks.push_back(
            {ChartMark::Direction::Upright, margin.value(), FigureText::decibels(margin.value())});
        sheet.charts = {chart};
    }
};

} // namespace

Calculator Calculators::linkBudget()
{
    return {"link-budget",
            tr("Link budget"),
            tr("The levels from the transmitter to the noise floor, the margin, and the range"),
            "--model log-distance --loss-at-1m 30 --exponent 4 --power-watts 3 --noise=-120 --snr 18",
            LinkBudgetPage::uses,
            LinkBudgetPage::fill};
}

Calculator Calculators::fadeMargin()
{
    return {"fade-margin",
            tr("Fade margin"),
            tr("The margin against shadowing, and the share of the edge and of the area that it serves"),
            "--sigma 8 --reliability 0.95",
            FadeMarginPage::uses,
            FadeMarginPage::fill};
}

} // namespace fadescope
