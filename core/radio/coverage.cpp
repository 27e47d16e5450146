#include "core/radio/coverage.h"

#include "core/base/roots.h"
#include "core/base/special_functions.h"
#include "core/radio/path_loss.h"

#include <numbers>

namespace fadescope::radio {
namespace {

double servedProbability(double shadowingDb, double marginDb)
{
    return shadowingDb > 0 ? normalCdf(marginDb / shadowingDb) : marginDb >= 0 ? 1 : 0;
}

Term erfcOf(const Term& term)
{
    return Term::call("erfc", term, std::erfc(term.value()));
}

} // namespace

Term edgeMargin(const Term& shadowing, const Term& reliability)
{
    return (shadowing * Term::call("Q⁻¹", 1 - reliability, normalQuantile(reliability.value())))
        .named("M", "dB");
}

Term edgeProbability(const Term& shadowing, const Term& margin)
{
    return (1 - Term::call("Q", margin / shadowing, 0))
        .withValue(servedProbability(shadowing.value(), margin.value()))
        .named("P_edge");
}

Term areaProbability(const Term& shadowing, const Term& exponent, const Term& margin)
{
    if (shadowing.value() == 0)
        return (margin.value() >= 0 ? Term(1) : raised(Term(10), margin / (5 * exponent))).named("P_area");
    const Term a = (-margin / (shadowing * rootOf(2))).named("a");
    const Term b =
        (10 * exponent * logOf(Term::given("e", std::numbers::e)) / (shadowing * rootOf(2))).named("b");
    const Term far = (1 - a * b) / b;
    const Term share = (erfcOf(a) + expOf((1 - 2 * a * b) / squared(b)) * erfcOf(far)) / 2;
    // There the exponential overflows, and erfc(x) is exp(−x²)/(x·√π).
    if (const double x = far.value(); x > 20) {
        const double tail =
            std::exp(-a.value() * a.value()) * std::numbers::inv_sqrtpi / x * (1 - 0.5 / (x * x));
        return share.withValue((std::erfc(a.value()) + tail) / 2).named("P_area");
    }
    return share.named("P_area");
}

Term areaMargin(const Term& shadowing, const Term& exponent, const Term& reliability)
{
    const double marginDb = rootOfRising(
        [&](double margin) {
            return areaProbability(shadowing, exponent, margin).value() - reliability.value();
        },
        -1000, 1000);
    return Term::call("P_area⁻¹", reliability, marginDb).named("M", "dB");
}

double servedShare(const Plan& plan, double radiusMeters, double maxLossDb)
{
    // Rings of equal width, each weighted by its area.
    constexpr int rings = 400;
    double share = 0;
    for (int ring = 0; ring < rings; ++ring) {
        const double place = (ring + 0.5) / rings;
        const double marginDb = maxLossDb - pathLoss(plan, place * radiusMeters).value();
        share += servedProbability(plan.shadowingDb.value(), marginDb) * 2 * place / rings;
    }
    return std::min(share, 1.0);
}

std::optional<double> servedRadiusMeters(const Plan& plan, double maxLossDb, double share)
{
    const auto shortfall = [&](double logMeters) {
        return share - servedShare(plan, std::exp(logMeters), maxLossDb);
    };
    const double least = std::log(searchedMeters.least);
    const double most = std::log(searchedMeters.most);
    if (shortfall(least) > 0 || shortfall(most) < 0)
        return std::nullopt;
    return std::exp(rootOfRising(shortfall, least, most, 1e-6));
}

} // namespace fadescope::radio
