#include "core/radio/path_models.h"

namespace fadescope::radio {
namespace {

struct JtcBuilding {
    double slopeDb;
    double firstFloorDb;
    double furtherFloorDb;
    double shadowingDb;
};

const JtcBuilding& jtcBuilding(const Plan& plan)
{
    static constexpr std::array<JtcBuilding, 3> buildings{{{28, 4, 4, 8}, {30, 15, 4, 10}, {22, 6, 3, 10}}};
    return buildings.at(static_cast<std::size_t>(plan.building));
}

struct WallKind {
    Input Plan::*count;
    double lossDb;
    /// Its loss was measured at 2.4 GHz alone.
    bool isOfWifiBand;
};

constexpr std::array<WallKind, 11> wallKinds{{{&Plan::softPartitions, 1.4, false},
                                              {&Plan::hardPartitions, 2.4, false},
                                              {&Plan::plywoodWalls, 1, false},
                                              {&Plan::concreteWalls, 20, false},
                                              {&Plan::brickWindows, 2, true},
                                              {&Plan::glassWalls, 6, true},
                                              {&Plan::officeWalls, 6, true},
                                              {&Plan::officeDoors, 6, true},
                                              {&Plan::cinderWalls, 4, true},
                                              {&Plan::brickDoors, 12.4, true},
                                              {&Plan::brickWalls, 3, true}}};

struct FemtocellFit {
    double frequencyHz;
    double lossAtOneMeterDb;
    Bounds exponents;
};

constexpr std::array<FemtocellFit, 8> femtocellFits{{{2.4e9, 41.5, {1.9, 1.9}},
                                                     {2.4e9, 37.7, {3.3, 3.3}},
                                                     {5.1e9, 46.6, {2.22, 2.22}},
                                                     {5.1e9, 61.6, {2.22, 2.22}},
                                                     {5.2e9, 47, {2, 3}},
                                                     {5.2e9, 47, {4, 5}},
                                                     {5.2e9, 47, {4, 6}},
                                                     {5.2e9, 47, {6, 7}}}};

/// A fit at one frequency is trusted within a tenth of it.
Use nearFrequency(double frequencyHz, bool isOptional)
{
    return {&Plan::frequencyHz, {}, Bounds{0.9 * frequencyHz, 1.1 * frequencyHz}, isOptional};
}

constexpr Bounds floorLossFrequenciesHz{900e6, 1700e6};

} // namespace

Uses multiFloorUses(const Plan& plan)
{
    const bool needsFloorLoss = !plan.floorLossDb && plan.floors.value_or(0) > 0;
    const double share = (plan.frequencyHz.value_or(0) - floorLossFrequenciesHz.least) /
                         (floorLossFrequenciesHz.most - floorLossFrequenciesHz.least);
    return (needsFloorLoss ? Uses{{&Plan::frequencyHz, {}, floorLossFrequenciesHz}} : Uses{}) +
           oneMeterUses(plan) +
           Uses{{&Plan::exponent, 2},
                {&Plan::floors, 0},
                {&Plan::floorLossDb, std::lerp(10.0, 16.0, std::clamp(share, 0.0, 1.0))}};
}

Term multiFloorLoss(const Plan& plan, const Term& distanceMeters)
{
    return logDistanceLoss(plan, distanceMeters) +
           Term::given("k", plan.floors.value()) * Term::given("F", plan.floorLossDb.value());
}

Uses jtcUses(const Plan& /*plan*/)
{
    return {nearFrequency(1.8e9, true),
            {&Plan::distanceMeters, {}, Bounds{1, INFINITY}},
            {&Plan::building},
            {&Plan::floors, 0}};
}

double jtcShadowingDb(const Plan& plan)
{
    return jtcBuilding(plan).shadowingDb;
}

Term jtcLoss(const Plan& plan, const Term& distanceMeters)
{
    const JtcBuilding& building = jtcBuilding(plan);
    const Term floors = Term::given("k", plan.floors.value());
    const Term floorLoss =
        floors.value() == 0 ? Term(0) : building.firstFloorDb + building.furtherFloorDb * (floors - 1);
    return 38 + building.slopeDb * logOf(distanceMeters) + floorLoss.named("L_f", "dB");
}

Uses partitionUses(const Plan& plan)
{
    Uses first;
    Uses walls;
    for (const WallKind& kind : wallKinds) {
        walls.push_back({kind.count, 0});
        if (kind.isOfWifiBand && plan.*kind.count > 0)
            first = {nearFrequency(2.4e9, plan.lossAtOneMeterDb.has_value())};
    }
    return first + oneMeterUses(plan) + walls;
}

Term partitionLoss(const Plan& plan, const Term& distanceMeters)
{
    std::optional<Term> walls;
    for (const WallKind& kind : wallKinds) {
        const Term part = Term((plan.*kind.count).value()) * kind.lossDb;
        if (part.value() > 0)
            walls = walls ? *walls + part : part;
    }
    return lossAtOneMeter(plan) + 20 * logOf(distanceMeters) + walls.value_or(0).named("L_walls", "dB");
}

Uses femtocellUses(const Plan& plan)
{
    const FemtocellFit& fit = femtocellFits.at(static_cast<std::size_t>(plan.site));
    const bool isSpan = fit.exponents.least < fit.exponents.most;
    return {nearFrequency(fit.frequencyHz, true),
            {&Plan::distanceMeters, {}, Bounds{1, INFINITY}},
            {&Plan::site},
            {&Plan::lossAtOneMeterDb, fit.lossAtOneMeterDb},
            {&Plan::exponent, (fit.exponents.least + fit.exponents.most) / 2,
             isSpan ? std::optional(fit.exponents) : std::nullopt}};
}

} // namespace fadescope::radio
