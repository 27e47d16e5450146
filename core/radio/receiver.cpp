#include "core/radio/receiver.h"

#include "core/base/physics.h"

namespace fadescope::radio {
namespace {

using enum Modulation;
using enum CodeRate;

constexpr std::array<Scheme, 13> schemeRows{{{Cdma, Half, 0, 1.2, 5},
                                             {Qpsk, Half, 1, 4.3, 8.1},
                                             {Qpsk, TwoThirds, 4.0 / 3, 6.1, 11.6},
                                             {Qpsk, ThreeQuarters, 1.5, 7.1, 14.0},
                                             {Qpsk, FiveSixths, 5.0 / 3, 8.1, 17.8},
                                             {Qam16, Half, 2, 10.2, 14.8},
                                             {Qam16, TwoThirds, 8.0 / 3, 12.4, 20.3},
                                             {Qam16, ThreeQuarters, 3, 13.5, 24.6},
                                             {Qam16, FiveSixths, 10.0 / 3, 14.8, 28.6},
                                             {Qam64, Half, 3, 15.6, 20.5},
                                             {Qam64, TwoThirds, 4, 18.3, 26.2},
                                             {Qam64, ThreeQuarters, 4.5, 19.7, 31.8},
                                             {Qam64, FiveSixths, 5, 20.9, 40.4}}};

Term noiseFigure(const Plan& plan)
{
    return Term::given("NF", plan.noiseFigureDb.value());
}

} // namespace

std::string Scheme::name() const
{
    constexpr std::array modulations{"CDMA", "QPSK", "16-QAM", "64-QAM"};
    constexpr std::array rates{" 1/2", " 2/3", " 3/4", " 5/6"};
    return std::string(modulations.at(static_cast<std::size_t>(modulation))) +
           (modulation == Cdma ? "" : rates.at(static_cast<std::size_t>(codeRate)));
}

std::span<const Scheme> schemes()
{
    return schemeRows;
}

const Scheme& schemeOf(const Plan& plan)
{
    return *std::ranges::find_if(schemeRows, [&](const Scheme& scheme) {
        return scheme.modulation == plan.modulation &&
               (scheme.modulation == Cdma || scheme.codeRate == plan.codeRate);
    });
}

const Scheme* bestScheme(double cinrDb, Propagation propagation)
{
    const auto merit = [propagation](const Scheme& scheme) {
        return std::pair(scheme.bitsPerSymbol, -scheme.requiredDb(propagation));
    };
    const Scheme* best = nullptr;
    for (const Scheme& scheme : schemeRows)
        if (scheme.requiredDb(propagation) <= cinrDb && (best == nullptr || merit(scheme) > merit(*best)))
            best = &scheme;
    return best;
}

ReceiverFigures figuresOf(ReceiverPreset preset)
{
    switch (preset) {
    case ReceiverPreset::WranBase:
        return {3, 1.9, 1, 55, -8};
    case ReceiverPreset::WranCustomer:
        return {6, 2.1, 1, 55, -8};
    case ReceiverPreset::Wimax2:
        return {8, 4};
    case ReceiverPreset::MobileWimax:
        return {8, 5};
    case ReceiverPreset::MbwaBase:
        return {.noiseFigureDb = 5, .rejectionDb = 63};
    case ReceiverPreset::MbwaMobile:
        return {.noiseFigureDb = 10, .rejectionDb = 33};
    case ReceiverPreset::CoexistenceBase:
        return {.blockingDbm = -40};
    case ReceiverPreset::CoexistenceMobile:
        return {.blockingDbm = -20};
    case ReceiverPreset::None:
        break;
    }
    return {};
}

Input occupiedHz(ChannelWidth width)
{
    constexpr std::array<Input, 4> occupied{std::nullopt, 5.625e6, 6.566e6, 7.504e6};
    return occupied.at(static_cast<std::size_t>(width));
}

Uses noiseUses(const Plan& plan)
{
    return {{&Plan::preset},
            {&Plan::noiseFigureDb, figuresOf(plan.preset).noiseFigureDb},
            {&Plan::channelWidth},
            {&Plan::bandwidthHz, occupiedHz(plan.channelWidth)}};
}

Uses demodulationUses(const Plan& plan)
{
    const ReceiverFigures preset = figuresOf(plan.preset);
    Uses uses{{&Plan::preset}, {&Plan::requiredSnrDb, schemeOf(plan).requiredDb(plan.propagation)}};
    if (!plan.requiredSnrDb)
        uses = uses + Uses{{&Plan::modulation}} +
               (plan.modulation == Cdma ? Uses{} : Uses{{&Plan::codeRate}}) + Uses{{&Plan::propagation}};
    return uses + Uses{{&Plan::implementationMarginDb, preset.implementationMarginDb},
                       {&Plan::allowanceDb, preset.allowanceDb}};
}

Uses selectivityUses(const Plan& plan)
{
    const ReceiverFigures preset = figuresOf(plan.preset);
    return {optionalUse(&Plan::rejectionDb, preset.rejectionDb),
            optionalUse(&Plan::blockingDbm, preset.blockingDbm)};
}

Term noiseDensity(const Term& kelvin)
{
    return -138.6 + decibelsOf(kelvin);
}

Term amplifierKelvin(const Plan& plan)
{
    return ((ratioOf(noiseFigure(plan)) - 1) * referenceKelvin).named("T_amp", "K");
}

Term totalKelvin(const Plan& plan)
{
    const Term antenna = Term::given("T_ant", plan.antennaKelvin.value());
    if (plan.feederLossDb == 0)
        return (antenna + amplifierKelvin(plan)).named("T", "K");
    const Term feeder = ratioOf(Term::given("L_r", plan.feederLossDb.value())).named("l");
    return (antenna + (feeder - 1) * referenceKelvin + feeder * amplifierKelvin(plan)).named("T", "K");
}

Term noiseInBand(const Plan& plan, const Term& density)
{
    return density + decibelsOf(Term::given("B_MHz", plan.bandwidthHz.value() / 1e6));
}

Term threshold(const Plan& plan, const Term& noise, const Term& requiredSnr)
{
    return (noise + requiredSnr + Term::given("M_impl", plan.implementationMarginDb.value()) +
            Term::given("M_int", plan.allowanceDb.value()))
        .named("S", "dBm");
}

Term sensitivity(const Plan& plan, const Term& requiredSnr)
{
    return threshold(plan, noiseInBand(plan, noiseDensity(referenceKelvin) + noiseFigure(plan)), requiredSnr);
}

Term tolerableExcess(const Plan& plan, const Term& requiredSnr)
{
    return (Term::given("R", plan.rejectionDb.value()) - requiredSnr).named("E", "dB");
}

Term requiredSnr(const Plan& plan)
{
    return Term::given("SNR_req", plan.requiredSnrDb.value());
}

} // namespace fadescope::radio
