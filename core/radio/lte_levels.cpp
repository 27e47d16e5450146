#include "core/radio/lte_levels.h"

#include "core/base/physics.h"
#include "core/radio/link_budget.h"
#include "core/radio/receiver.h"

namespace fadescope::radio {

LteLevels lteLevels(const Plan& plan, const Term& pathLoss)
{
    const Term blocks = Term::given("N_RB", plan.resourceBlocks.value());
    const Term rsrp = (LinkLevels(plan).received(pathLoss) - decibelsOf(12 * blocks)).named("RSRP", "dBm");
    // Ports 2 and 3 send their reference signals in other symbols than those in which RSSI is taken.
    const Term references = Term::given("r", plan.ports == 1 ? 2 : 4);
    const Term elements = blocks * (references + Term::given("load", plan.load.value()) * (12 - references));
    const Term own = (rsrp + decibelsOf(elements)).named("C", "dBm");

    std::optional<Term> others;
    if (plan.noiseFigureDb)
        others = ratioOf((noiseDensity(referenceKelvin) + Term::given("NF", *plan.noiseFigureDb) +
                          decibelsOf(0.18 * blocks))
                             .named("N", "dBm"));
    if (plan.interferenceDbm) {
        const Term interference = ratioOf(Term::given("I", *plan.interferenceDbm));
        others = others ? *others + interference : interference;
    }
    const Term rssi =
        (others ? decibelsOf(ratioOf(own) + *others) : rsrp + decibelsOf(elements)).named("RSSI", "dBm");
    LteLevels levels{rsrp, rssi, (decibelsOf(blocks) + rsrp - rssi).named("RSRQ", "dB"), std::nullopt};
    if (others)
        levels.sinr = (rsrp - decibelsOf(*others / (12 * blocks))).named("SINR", "dB");
    return levels;
}

int ReportScale::codeOf(double value) const
{
    return static_cast<int>(std::clamp<double>(std::floor((value - firstEdge) / step) + 1, 0, topCode));
}

Bounds ReportScale::valuesOf(int code) const
{
    constexpr double endless = std::numeric_limits<double>::infinity();
    return {code == 0 ? -endless : firstEdge + (code - 1) * step,
            code == topCode ? endless : firstEdge + code * step};
}

} // namespace fadescope::radio
