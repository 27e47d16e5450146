#include "core/base/special_functions.h"
#include "core/engine/planning/parameters.h"
#include "core/engine/planning/reach.h"
#include "core/radio/link_budget.h"
#include "core/radio/path_loss.h"
#include "core/radio/receiver.h"

namespace fadescope {
namespace {

using radio::Plan;

class PathLossPage {
    Q_DECLARE_TR_FUNCTIONS(PathLossPage)

public:
    static radio::Uses uses(const Plan& plan)
    {
        radio::Uses uses = Reach::uses(plan) + radio::Uses{{&Plan::comparedModels}};
        // A compared model takes what is given, and has defaults of its own for the rest.
        for (const radio::PathModel model : plan.comparedModels)
            for (const radio::Use& use : rowOf(model).uses(plan))
                uses = uses + radio::Uses{{.field = use.field, .isOptional = use.isOptional || use.fallback}};
        return uses + radio::Uses{optionalUse(&Plan::powerWatts)} + radio::antennaUses() +
               radio::Uses{optionalUse(&Plan::thresholdDbm, receiversSensitivity(plan))};
    }

    static void fill(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        const Plan& plan = sheet.plan;
        const radio::Term loss = plannedLoss(plan);
        sheet
            .add("loss", tr("Path loss"), loss, Unit::Decibels, tr("The median, between isotropic antennas."))
            .headline();
        std::optional<Reach> reach;
        if (plan.powerWatts) {
            sheet
                .add("received", tr("Received level"), radio::LinkLevels(plan).received(loss), Unit::Dbm,
                     tr("The median, at the receiver’s input."))
                .headline();
            if (plan.thresholdDbm)
                reach.emplace(plan, radio::Term::given("S", *plan.thresholdDbm)).addTo(sheet);
        }
        for (const radio::PathModel model : comparedIn(plan)) {
            const Plan other = planFor(model, sheet);
            const bool isValid = usesOutOfRange(other, rowOf(model).uses(other)).empty();

            const QString title = Parameters::modelTitle(model);
            sheet.add(keyOf(model) + "_loss", isValid ? title : tr("%1 (out of range)").arg(title),
                      plannedLoss(other), Unit::Decibels, tr("The path loss by this model."));
            std::ranges::move(Calculators::rangeWarnings(other, rowOf(model).uses(other), title),
                              std::back_inserter(sheet.warnings));
        }
        sheet.charts = {chartOf(sheet, reach)};
    }

private:
    static radio::Input receiversSensitivity(const Plan& given)
    {
        const Plan plan = withFallbacks(given, noiseUses(given) + demodulationUses(given));
        return plan.noiseFigureDb && plan.bandwidthHz
                   ? radio::Input(std::round(100 * sensitivity(plan, requiredSnr(plan)).value()) / 100)
                   : std::nullopt;
    }

    static std::string keyOf(radio::PathModel model)
    {
        std::string key(rowOf(model).name);
        std::ranges::replace(key, '-', '_');
        return key;
    }

    static std::set<radio::PathModel> comparedIn(const Plan& plan)
    {
        std::set<radio::PathModel> models = plan.comparedModels;
        models.erase(plan.model);
        return models;
    }

    /// The heights stay, so that all models are of one link. Other defaults belong to their model.
    static Plan planFor(radio::PathModel model, const Worksheet& sheet)
    {
        Plan plan = sheet.plan;
        plan.model = model;
        for (const auto own : {&Plan::exponent, &Plan::lossAtOneMeterDb})
            plan.*own = sheet.given.*own;
        return completed(plan, rowOf(model).uses(plan));
    }

    static void addCurve(Chart& chart, const Plan& plan, std::span<const double> meters, Ink ink)
    {
        const radio::PathModelRow& model = rowOf(plan.model);
        Series whole{keyOf(plan.model), {}, ink, Series::Style::Dotted};
        whole.sample(meters, [&](double at) { return pathLoss(plan, at).value(); });
        Series valid{{}, Parameters::modelTitle(plan.model), ink, Series::Style::Line, whole.x, whole.y};
        const radio::Uses uses = model.uses(plan);
        Plan moved = plan;
        for (std::size_t point = 0; point < meters.size(); ++point) {
            moved.distanceMeters = meters[point];
            if (!usesOutOfRange(moved, uses).empty())
                valid.y[point] = NAN;
        }
        chart.series.insert(chart.series.end(), {whole, valid});
    }

    static Chart chartOf(const Worksheet& sheet, const std::optional<Reach>& reach)
    {
        const Plan& plan = sheet.plan;
        const double here = plan.distanceMeters.value();
        const double median = reach ? reach->medianMeters.value_or(here) : here;
        const double reliable = reach ? reach->reliableMeters.value_or(here) : here;
        Chart chart{tr("Path loss"),
                    {"distance_m", tr("Distance (dotted: outside the model’s range)"),
                     std::min({here, median, reliable}) / 10, std::max({here, median, reliable}) * 8,
                     ChartAxis::Scale::Log, Unit::Meters},
                    {.key = "loss_db", .label = tr("Loss (dB)"), .unit = Unit::Decibels}};
        const std::vector<double> meters = logSpaced(chart.x.low, chart.x.high, 500);
        const double spreadDb = plan.shadowingDb.value() * std::abs(normalQuantile(plan.reliability.value()));
        if (spreadDb > 0) {
            Series& band =
                chart.add("shadowing", tr("Shadowing: ±%1").arg(FigureText::decibels(spreadDb, "dB", 1)),
                          Ink::Main, Series::Style::Band);
            band.sample(meters, [&](double at) { return pathLoss(plan, at).value() - spreadDb; });
            for (const double lowDb : band.y)
                band.upper.push_back(lowDb + 2 * spreadDb);
        }
        addCurve(chart, plan, meters, Ink::Main);
        int further = 0;
        for (const radio::PathModel model : comparedIn(plan))
            addCurve(chart, planFor(model, sheet), meters, furtherInk(further++));
        const double lossDb = plannedLoss(plan).value();
        chart.add({}, {}, Ink::Main, Series::Style::Dots).add(here, lossDb);
        if (reach)
            addMarks(chart, *reach, plan);
        chart.fitHeight();
        return chart;
    }

    static void addMarks(Chart& chart, const Reach& reach, const Plan& plan)
    {
        using enum ChartMark::Direction;
        chart.marks.push_back(
            {Level, reach.maxLoss.value(),
             tr("Threshold: %1").arg(Worksheet::textOf(plan.thresholdDbm.value(), Unit::Dbm)), Ink::Alarm});
        if (reach.medianMeters)
            chart.marks.push_back(
                {Upright, *reach.medianMeters,
                 tr("Median: %1").arg(FigureText::quantity(*reach.medianMeters, Unit::Meters, 3)),
                 Ink::Muted});
        if (reach.reliableMeters && plan.shadowingDb > 0)
            chart.marks.push_back(
                {Upright, *reach.reliableMeters,
                 tr("%1: %2").arg(Worksheet::textOf(plan.reliability.value(), Unit::Fraction),
                                  FigureText::quantity(*reach.reliableMeters, Unit::Meters, 3))});
    }
};

} // namespace

Calculator Calculators::pathLoss()
{
    return {"path-loss",
            tr("Path loss"),
            tr("The loss by one model or several; with a power and a threshold, the range"),
            "--model hata --frequency 900M --distance 5km --environment suburban",
            PathLossPage::uses,
            PathLossPage::fill};
}

} // namespace fadescope
