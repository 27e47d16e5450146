#include "core/base/physics.h"
#include "core/radio/path_models.h"

namespace fadescope::radio {
namespace {

struct ErcegTerrain {
    double a;
    double b;
    double c;
    double heightFactor;
    double shadowingDb;
};

const ErcegTerrain& ercegTerrain(const Plan& plan)
{
    static constexpr std::array<ErcegTerrain, 3> terrains{
        {{4.6, 0.0075, 12.6, 10.8, 10.6}, {4.0, 0.0065, 17.1, 10.8, 9.6}, {3.6, 0.005, 20, 20, 8.2}}};
    return terrains.at(static_cast<std::size_t>(plan.terrain));
}

Term baseHeight(const Plan& plan)
{
    return Term::given("h_b", plan.baseHeightMeters.value());
}

Term mobileHeight(const Plan& plan)
{
    return Term::given("h_m", plan.mobileHeightMeters.value());
}

Term megahertz(const Plan& plan)
{
    return Term::given("f_MHz", plan.frequencyHz.value() / 1e6);
}

Term mediumCityCorrection(const Plan& plan)
{
    const Term logFrequency = logOf(megahertz(plan));
    return ((1.1 * logFrequency - 0.7) * mobileHeight(plan) - (1.56 * logFrequency - 0.8)).named("a", "dB");
}

/// Hata gives nothing between 200 and 400 MHz, so each formula serves half of that gap.
Term largeCityCorrection(const Plan& plan)
{
    return (plan.frequencyHz < 300e6 ? 8.29 * squared(logOf(1.54 * mobileHeight(plan))) - 1.1
                                     : 3.2 * squared(logOf(11.75 * mobileHeight(plan))) - 4.97)
        .named("a", "dB");
}

Term hataForm(const Plan& plan, const Term& distanceMeters, double constantDb, double frequencySlope,
              const Term& correction)
{
    const Term logHeight = logOf(baseHeight(plan));
    return constantDb + frequencySlope * logOf(megahertz(plan)) - 13.82 * logHeight - correction +
           (44.9 - 6.55 * logHeight) * logOf(Term::given("d_km", distanceMeters.value() / 1000));
}

Uses macrocellUses(Bounds frequenciesHz)
{
    return {{&Plan::frequencyHz, {}, frequenciesHz},
            {&Plan::distanceMeters, {}, Bounds{1e3, 20e3}},
            {&Plan::baseHeightMeters, 30, Bounds{30, 200}},
            {&Plan::mobileHeightMeters, 1.5, Bounds{1, 10}},
            {&Plan::environment}};
}

} // namespace

Term wavelength(const Plan& plan)
{
    return (Term::given("c", lightMetersPerSecond) / Term::given("f", plan.frequencyHz.value()))
        .named("λ", "m");
}

Term lossAtOneMeter(const Plan& plan)
{
    return plan.lossAtOneMeterDb ? Term::given("L_0", *plan.lossAtOneMeterDb)
                                 : (20 * logOf(4 * Term::pi() / wavelength(plan))).named("L_0", "dB");
}

Uses oneMeterUses(const Plan& plan)
{
    return {{.field = &Plan::frequencyHz, .isOptional = plan.lossAtOneMeterDb.has_value()},
            {&Plan::distanceMeters, {}, Bounds{1, INFINITY}},
            optionalUse(&Plan::lossAtOneMeterDb)};
}

Uses freeSpaceUses(const Plan& /*plan*/)
{
    return {{&Plan::frequencyHz}, {&Plan::distanceMeters}};
}

Term freeSpaceLoss(const Plan& plan, const Term& distanceMeters)
{
    return 20 * logOf(4 * Term::pi() * distanceMeters / wavelength(plan));
}

Uses twoRayUses(const Plan& plan)
{
    return freeSpaceUses(plan) + Uses{{&Plan::baseHeightMeters, 30}, {&Plan::mobileHeightMeters, 1.5}};
}

/// |1/r₁ − e^(−j2πΔ/λ)/r₂|², arranged so that nothing cancels far away.
Term twoRayLoss(const Plan& plan, const Term& distanceMeters)
{
    const Term base = baseHeight(plan);
    const Term mobile = mobileHeight(plan);
    const Term lambda = wavelength(plan);
    const Term direct = rootOf(squared(distanceMeters) + squared(base - mobile)).named("r_1", "m");
    const Term reflected = rootOf(squared(distanceMeters) + squared(base + mobile)).named("r_2", "m");
    const Term detour = (4 * base * mobile / (direct + reflected)).named("Δ", "m");
    const Term halfPhase = Term::pi() * detour / lambda;
    const Term sine = Term::call("sin", halfPhase, std::sin(halfPhase.value()));
    return 20 * logOf(4 * Term::pi() / lambda) -
           decibelsOf(squared(detour / (direct * reflected)) + 4 * squared(sine) / (direct * reflected));
}

Uses logDistanceUses(const Plan& plan)
{
    return oneMeterUses(plan) + Uses{{&Plan::exponent, 3}};
}

Term logDistanceLoss(const Plan& plan, const Term& distanceMeters)
{
    return lossAtOneMeter(plan) + 10 * Term::given("n", plan.exponent.value()) * logOf(distanceMeters);
}

Uses microcellUses(const Plan& plan)
{
    return Uses{{&Plan::frequencyHz}} + oneMeterUses(plan) +
           Uses{{&Plan::baseHeightMeters, 10},
                {&Plan::mobileHeightMeters, 1.5},
                {&Plan::exponent, 2},
                {&Plan::farExponent, 4}};
}

Term microcellLoss(const Plan& plan, const Term& distanceMeters)
{
    const Term breakpoint = (4 * baseHeight(plan) * mobileHeight(plan) / wavelength(plan)).named("d_b", "m");
    // The first slope starts at 1 m, so a nearer break leaves only the second.
    const Term lastNear = breakpoint.value() > 1 ? breakpoint : Term(1);
    if (distanceMeters.value() <= lastNear.value())
        return logDistanceLoss(plan, distanceMeters);
    return logDistanceLoss(plan, lastNear) +
           10 * Term::given("n_2", plan.farExponent.value()) * logOf(distanceMeters / lastNear);
}

Uses hataUses(const Plan& /*plan*/)
{
    return macrocellUses({150e6, 1500e6});
}

Term hataLoss(const Plan& plan, const Term& distanceMeters)
{
    const bool isLargeCity = plan.environment == Environment::LargeCity;
    Term urban = hataForm(plan, distanceMeters, 69.55, 26.16,
                          isLargeCity ? largeCityCorrection(plan) : mediumCityCorrection(plan));
    const Term frequency = megahertz(plan);
    if (plan.environment == Environment::Suburban)
        return urban.named("L_urban", "dB") - 2 * squared(logOf(frequency / 28)) - 5.4;
    if (plan.environment == Environment::Open)
        return urban.named("L_urban", "dB") - 4.78 * squared(logOf(frequency)) + 18.33 * logOf(frequency) -
               40.94;
    return urban;
}

Uses cost231Uses(const Plan& /*plan*/)
{
    return macrocellUses({1500e6, 2000e6});
}

Term cost231Loss(const Plan& plan, const Term& distanceMeters)
{
    return hataForm(plan, distanceMeters, 46.3, 33.9, mediumCityCorrection(plan)) +
           Term::given("C", plan.environment == Environment::LargeCity ? 3 : 0);
}

Uses ercegUses(const Plan& /*plan*/)
{
    return {{&Plan::frequencyHz, {}, Bounds{1.9e9, 11e9}},
            {&Plan::distanceMeters, {}, Bounds{100, 8e3}},
            {&Plan::baseHeightMeters, 30, Bounds{10, 80}},
            {&Plan::mobileHeightMeters, 2, Bounds{2, 10}},
            {&Plan::terrain}};
}

double ercegShadowingDb(const Plan& plan)
{
    return ercegTerrain(plan).shadowingDb;
}

Term ercegLoss(const Plan& plan, const Term& distanceMeters)
{
    const ErcegTerrain& terrain = ercegTerrain(plan);
    const Term base = baseHeight(plan);
    const Term exponent = (terrain.a - terrain.b * base + terrain.c / base).named("γ");
    return freeSpaceLoss(plan, 100) + 10 * exponent * logOf(distanceMeters / 100) +
           6 * logOf(megahertz(plan) / 2000) - terrain.heightFactor * logOf(mobileHeight(plan) / 2);
}

} // namespace fadescope::radio
