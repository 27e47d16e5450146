#include "core/radio/path_loss.h"

#include "core/radio/path_models.h"

namespace fadescope::radio {
namespace {

double unshadowed(const Plan& /*plan*/)
{
    return 0;
}

double outdoors(const Plan& /*plan*/)
{
    return outdoorShadowingDb;
}

double indoors(const Plan& /*plan*/)
{
    return indoorShadowingDb;
}

constexpr std::array<PathModelRow, 11> pathModelRows{
    {{PathModel::FreeSpace, "free-space", freeSpaceUses, unshadowed, freeSpaceLoss},
     {PathModel::TwoRay, "two-ray", twoRayUses, unshadowed, twoRayLoss},
     {PathModel::LogDistance, "log-distance", logDistanceUses, outdoors, logDistanceLoss},
     {PathModel::Microcell, "microcell", microcellUses, outdoors, microcellLoss},
     {PathModel::Hata, "hata", hataUses, outdoors, hataLoss},
     {PathModel::Cost231, "cost231", cost231Uses, outdoors, cost231Loss},
     {PathModel::Erceg, "erceg", ercegUses, ercegShadowingDb, ercegLoss},
     {PathModel::MultiFloor, "multi-floor", multiFloorUses, indoors, multiFloorLoss},
     {PathModel::Jtc, "jtc", jtcUses, jtcShadowingDb, jtcLoss},
     {PathModel::Partitions, "partitions", partitionUses, indoors, partitionLoss},
     {PathModel::Femtocell, "femtocell", femtocellUses, indoors, logDistanceLoss}}};

} // namespace

std::span<const PathModelRow> pathModels()
{
    return pathModelRows;
}

const PathModelRow& rowOf(PathModel model)
{
    return *std::ranges::find(pathModelRows, model, &PathModelRow::value);
}

Term pathLoss(const Plan& plan, double distanceMeters)
{
    return rowOf(plan.model).loss(plan, Term::given("d", distanceMeters)).named("L", "dB");
}

Notices pathLossCautions(const Plan& plan)
{
    Notices cautions;
    if (plan.model == PathModel::Hata && plan.environment == Environment::LargeCity &&
        plan.frequencyHz > 200e6 && plan.frequencyHz < 400e6)
        cautions.push_back({NoticeCode::HataGap});
    if (plan.model == PathModel::Cost231 && plan.environment == Environment::Open)
        cautions.push_back({NoticeCode::NoOpenAreaFit});
    if (!plan.distanceMeters)
        return cautions;
    const bool isNearField = plan.frequencyHz && *plan.distanceMeters < wavelength(plan).value();
    if (isNearField || pathLoss(plan, *plan.distanceMeters).value() < 0)
        cautions.push_back({NoticeCode::NearField});
    return cautions;
}

std::optional<double> rangeMeters(const Plan& plan, double lossDb)
{
    const auto reaches = [&](double meters) { return pathLoss(plan, meters).value() <= lossDb; };
    if (reaches(searchedMeters.most))
        return std::nullopt;
    double beyond = searchedMeters.most;
    // From far to near. Two rays cancel and add in turn, in ever narrower lobes, and never beat one by 6 dB.
    const auto stepAt = [&](double meters) {
        const bool isAmongLobes =
            plan.model == PathModel::TwoRay && freeSpaceLoss(plan, meters / 1.2).value() - 6.03 < lossDb;
        return isAmongLobes ? 1.002 : 1.2;
    };
    double within = beyond;
    while (!reaches(within)) {
        beyond = within;
        within /= stepAt(within);
        if (within < searchedMeters.least)
            return std::nullopt;
    }
    while (beyond - within > 1e-10 * within) {
        const double middle = (within + beyond) / 2;
        (reaches(middle) ? within : beyond) = middle;
    }
    return within;
}

} // namespace fadescope::radio
