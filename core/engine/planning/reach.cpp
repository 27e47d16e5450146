#include "core/engine/planning/reach.h"

#include "core/engine/planning/parameters.h"
#include "core/radio/coverage.h"
#include "core/radio/link_budget.h"
#include "core/radio/path_loss.h"

namespace fadescope {
namespace {

radio::Term plannedEdgeMargin(const radio::Plan& plan)
{
    return edgeMargin(radio::Term::given("σ", plan.shadowingDb.value()),
                      radio::Term::given("p", plan.reliability.value()));
}

} // namespace

radio::Uses Reach::uses(const radio::Plan& plan)
{
    using radio::Plan;
    const radio::PathModelRow& model = radio::rowOf(plan.model);
    return radio::Uses{{&Plan::model}} + model.uses(plan) +
           radio::Uses{
               {&Plan::shadowingDb, model.shadowingDb(plan)}, {&Plan::reliability, 0.95}, {&Plan::goal}};
}

Reach::Reach(const radio::Plan& plan, const radio::Term& threshold)
    : maxLoss(radio::LinkLevels(plan).maxLoss(threshold)), medianMeters(rangeMeters(plan, maxLoss.value())),
      reliableMeters(plan.goal == radio::CoverageGoal::Edge
                         ? rangeMeters(plan, maxLoss.value() - plannedEdgeMargin(plan).value())
                         : servedRadiusMeters(plan, maxLoss.value(), plan.reliability.value()))
{
}

void Reach::addTo(Worksheet& sheet) const
{
    using radio::Term;
    const radio::Plan& plan = sheet.plan;
    sheet.add("max_loss", tr("Allowed loss"), maxLoss, Unit::Decibels,
              tr("The path loss that brings the level down to the threshold."));
    if (plan.distanceMeters) {
        const Term margin = (maxLoss - pathLoss(plan, *plan.distanceMeters)).named("M_link", "dB");
        sheet
            .add("link_margin", tr("Link margin"), margin, Unit::Decibels,
                 tr("The median level over the threshold, at this distance."))
            .headline();
        sheet.add(
            "edge_probability", tr("Served at this distance"),
            edgeProbability(Term::given("σ", plan.shadowingDb.value()), margin), Unit::Fraction,
            tr("The share of places at this distance where shadowing leaves the level over the threshold."));
        const Term share = Term::call("mean of P_edge within", Term::given("d", *plan.distanceMeters),
                                      servedShare(plan, *plan.distanceMeters, maxLoss.value()));
        sheet.add(
            "area_probability", tr("Served within it"), share.named("P_area"), Unit::Fraction,
            tr("The same share over the whole disc. Near the middle it extends the model past its range."));
    }
    addRanges(sheet);
}

void Reach::addRanges(Worksheet& sheet) const
{
    using radio::Term;
    const radio::Plan& plan = sheet.plan;
    const auto addRange = [&](const std::string& name, const QString& label, std::optional<double> meters,
                              const std::string& inverse, const Term& argument, const QString& method) {
        if (!meters) {
            sheet.addMissing(name + "_m", label, tr("No distance from 10 cm to 10¹³ m gives this loss."))
                .headline();
            return;
        }
        sheet
            .add(name, label, Term::call(inverse, argument, *meters).named("d_max", "m"), Unit::Meters,
                 method)
            .headline();
        const radio::Use& distance =
            *std::ranges::find(sheet.uses, radio::Field(&radio::Plan::distanceMeters), &radio::Use::field);
        if (distance.valid && !distance.valid->hold(*meters))
            sheet.warnings.push_back({NoticeCode::RangeOutsideModel,
                                      {label.toStdString(), formatQuantity(*meters, Unit::Meters),
                                       Parameters::modelTitle(plan.model).toStdString()}});
    };
    addRange("range", tr("Median range"), medianMeters, "L⁻¹", maxLoss,
             tr("The greatest distance at which half of the places are served."));
    if (plan.shadowingDb == 0)
        return;
    const QString percent = Worksheet::textOf(plan.reliability.value(), Unit::Fraction);
    if (plan.goal == radio::CoverageGoal::Area) {
        addRange("reliable_range", tr("Range for %1 of the area").arg(percent), reliableMeters, "P_area⁻¹",
                 Term::given("p", *plan.reliability),
                 tr("The radius of the disc of which this share is served."));
        return;
    }
    const Term margin = plannedEdgeMargin(plan);
    sheet.add("fade_margin", tr("Fade margin for %1").arg(percent), margin, Unit::Decibels,
              tr("What the median level needs over the threshold, to serve this share of places."));
    addRange("reliable_range", tr("Range for %1").arg(percent), reliableMeters, "L⁻¹", maxLoss - margin,
             tr("The greatest distance at which this share of the places is served."));
}

} // namespace fadescope
