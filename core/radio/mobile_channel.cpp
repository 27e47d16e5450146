#include "core/radio/mobile_channel.h"

#include "core/base/physics.h"

namespace fadescope::radio {

Term maxDoppler(double speedMetersPerSecond, double frequencyHz)
{
    return (Term::given("v", speedMetersPerSecond) * Term::given("f", frequencyHz) /
            Term::given("c", lightMetersPerSecond))
        .named("f_m", "Hz");
}

Term rmsDoppler(const Term& maxDoppler, DopplerShape shape)
{
    return (maxDoppler / rootOf(shape == DopplerShape::Classical ? 2 : 3)).named("B", "Hz");
}

Term coherenceTime(const Term& maxDoppler, DopplerShape shape)
{
    // Where J₀²(2π·f_m·τ), or the same of sin x / x, is a half.
    return ((shape == DopplerShape::Classical ? 0.1793 : 0.2215) / maxDoppler).named("T_c", "s");
}

Term coherenceBandwidth(double delaySpreadSeconds)
{
    return (1 / (5 * Term::given("τ", delaySpreadSeconds))).named("B_c", "Hz");
}

Term amplitudeRatio(double levelDb)
{
    return raised(Term(10), Term::given("ρ_dB", levelDb) / 20).named("ρ");
}

Term fadeProbability(const Term& rho)
{
    return (1 - expOf(-squared(rho))).withValue(-std::expm1(-rho.value() * rho.value())).named("P");
}

Term crossingRate(const Term& rmsDoppler, const Term& rho)
{
    return (2 * rootOf(Term::pi()) * rmsDoppler * rho * expOf(-squared(rho))).named("N", "/s");
}

Term fadeDuration(const Term& rmsDoppler, const Term& rho)
{
    return (fadeProbability(rho) / crossingRate(rmsDoppler, rho)).named("t", "s");
}

} // namespace fadescope::radio
