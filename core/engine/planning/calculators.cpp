#include "core/engine/planning/calculators.h"

#include "core/engine/planning/parameters.h"
#include "core/radio/path_loss.h"

namespace fadescope {

radio::Plan completed(const radio::Plan& given, const radio::Uses& uses)
{
    radio::Plan plan = withFallbacks(given, uses);
    for (const radio::Use& use : uses) {
        const Parameter& parameter = Parameters::of(use.field);
        if (parameter.isNumber() && !use.isOptional && !parameter.numberIn(plan))
            throw FieldFailure(use.field, NoticeCode::FieldMissing, {parameter.label.toStdString()});
    }
    return plan;
}

radio::Uses pathUses(const radio::Plan& plan)
{
    const radio::Uses known{radio::optionalUse(&radio::Plan::pathLossDb)};
    return plan.pathLossDb ? known
                           : known + radio::Uses{{&radio::Plan::model}} + radio::rowOf(plan.model).uses(plan);
}

radio::Term plannedLoss(const radio::Plan& plan)
{
    return plan.pathLossDb ? radio::Term::given("L", *plan.pathLossDb)
                           : radio::pathLoss(plan, plan.distanceMeters.value());
}

Worksheet Calculator::calculate(const radio::Plan& plan, const Evidence& evidence) const
{
    Worksheet sheet;
    sheet.uses = uses(plan);
    // What is typed on another page must not count where it cannot be seen.
    for (const radio::Use& use : sheet.uses)
        std::visit([&](auto member) { sheet.given.*member = plan.*member; }, use.field);
    sheet.plan = completed(sheet.given, sheet.uses);
    if (std::ranges::find(sheet.uses, radio::Field(&radio::Plan::model), &radio::Use::field) !=
        sheet.uses.end()) {
        sheet.warnings =
            Calculators::rangeWarnings(sheet.plan, sheet.uses, Parameters::modelTitle(plan.model));
        std::ranges::move(pathLossCautions(sheet.plan), std::back_inserter(sheet.warnings));
    }
    fill(sheet, evidence);
    return sheet;
}

std::vector<radio::Field> Calculator::allFields() const
{
    radio::Uses found = uses({});
    for (const radio::Use& use : uses({})) {
        const Parameter& parameter = Parameters::of(use.field);
        for (const Choice& choice : parameter.choices) {
            radio::Plan plan;
            parameter.read(choice.name, plan);
            found = found + uses(plan);
        }
    }
    std::vector<radio::Field> fields;
    for (const Parameter& parameter : Parameters::all())
        if (std::ranges::find(found, parameter.field, &radio::Use::field) != found.end())
            fields.push_back(parameter.field);
    return fields;
}

const std::vector<Calculator>& Calculators::all()
{
    static const std::vector<Calculator> table{pathLoss(), linkBudget(),  fadeMargin(), lte(),
                                               earfcn(),   reportCodes(), doppler(),    sensitivity(),
                                               noise(),    check(),       noiseFigure()};
    return table;
}

radio::Plan Calculators::examplePlan()
{
    radio::Plan plan;
    plan.model = radio::PathModel::Hata;
    plan.comparedModels = {radio::PathModel::FreeSpace, radio::PathModel::TwoRay};
    plan.frequencyHz = 900e6;
    plan.distanceMeters = 2e3;
    plan.powerWatts = 40;
    plan.transmitGainDbi = 17;
    plan.preset = radio::ReceiverPreset::WranCustomer;
    plan.channelWidth = radio::ChannelWidth::Six;
    plan.resourceBlocks = 50;
    plan.load = 0.5;
    plan.earfcn = 6300;
    plan.rsrpDbm = -95;
    plan.rsrqCode = 20;
    plan.speedMetersPerSecond = 100 / 3.6;
    plan.delaySpreadSeconds = 1e-6;
    plan.signalBandwidthHz = 5e6;
    plan.excessNoiseDb = 15;
    return plan;
}

Notices Calculators::rangeWarnings(const radio::Plan& plan, const radio::Uses& uses, const QString& subject)
{
    Notices warnings;
    for (const radio::Use& use : usesOutOfRange(plan, uses)) {
        const Parameter& parameter = Parameters::of(use.field);
        const QString least = QString::fromStdString(parameter.textOf(use.valid->least));
        const QString range =
            std::isinf(use.valid->most)
                ? tr("from %1 on").arg(least)
                : tr("from %1 to %2").arg(least, QString::fromStdString(parameter.textOf(use.valid->most)));
        warnings.push_back({NoticeCode::OutsideModel,
                            {parameter.label.toStdString(), parameter.textIn(plan), subject.toStdString(),
                             range.toStdString()}});
    }
    return warnings;
}

} // namespace fadescope
