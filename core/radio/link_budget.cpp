#include "core/radio/link_budget.h"

#include "core/radio/receiver.h"

namespace fadescope::radio {

LinkLevels::LinkLevels(const Plan& plan)
    : power((decibelsOf(Term::given("P_W", plan.powerWatts.value())) + 30).named("P", "dBm")),
      transmitLoss(Term::given("L_t", plan.transmitLossDb.value())),
      transmitGain(Term::given("G_t", plan.transmitGainDbi.value())),
      receiveGain(Term::given("G_r", plan.receiveGainDbi.value())),
      feederLoss(Term::given("L_r", plan.feederLossDb.value())),
      eirp((power - transmitLoss + transmitGain).named("EIRP", "dBm"))
{
}

Term LinkLevels::received(const Term& pathLoss) const
{
    return (eirp - pathLoss + receiveGain - feederLoss).named("P_r", "dBm");
}

Term LinkLevels::maxLoss(const Term& threshold) const
{
    return (eirp + receiveGain - feederLoss - threshold).named("L_max", "dB");
}

Uses antennaUses()
{
    return {{&Plan::transmitLossDb, 0},
            {&Plan::transmitGainDbi, 0},
            {&Plan::receiveGainDbi, 0},
            {&Plan::feederLossDb, 0}};
}

Term noiseAtReceiver(const Plan& plan)
{
    if (plan.noiseDbm)
        return Term::given("N", *plan.noiseDbm);
    const Term atAntenna = noiseInBand(plan, noiseDensity(totalKelvin(plan)));
    return (atAntenna - Term::given("L_r", plan.feederLossDb.value())).named("N", "dBm");
}

} // namespace fadescope::radio
