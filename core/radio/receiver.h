#pragma once

#include "core/radio/plan.h"
#include "core/radio/term.h"

#include <span>

/// Receiver criteria, after IEEE 802.22.
namespace fadescope::radio {

/// A modulation with its code, and the C/N that it needs for a bit error rate of 2·10⁻⁴.
struct Scheme {
    Modulation modulation;
    CodeRate codeRate;
    double bitsPerSymbol;
    double awgnDb;
    double multipathDb;

    double requiredDb(Propagation propagation) const
    {
        return propagation == Propagation::Awgn ? awgnDb : multipathDb;
    }
    /// Such as "16-QAM 3/4".
    std::string name() const;
};

std::span<const Scheme> schemes();
const Scheme& schemeOf(const Plan& plan);
/// The most bits a symbol that this CINR carries; of two alike, the sturdier. Null if it carries none.
const Scheme* bestScheme(double cinrDb, Propagation propagation);

/// What a standard assumes of its receivers. What it leaves open is empty.
struct ReceiverFigures {
    Input noiseFigureDb;
    double implementationMarginDb = 0;
    double allowanceDb = 0;
    Input rejectionDb;
    Input blockingDbm;
};

ReceiverFigures figuresOf(ReceiverPreset preset);
Input occupiedHz(ChannelWidth width);

/// The preset, the noise figure and the bandwidth.
Uses noiseUses(const Plan& plan);
/// The required SNR, and the margins on top of it.
Uses demodulationUses(const Plan& plan);
Uses selectivityUses(const Plan& plan);

/// In dBm/MHz.
Term noiseDensity(const Term& kelvin);
Term amplifierKelvin(const Plan& plan);
/// Of antenna, feeder and amplifier, referred to the antenna's terminals.
Term totalKelvin(const Plan& plan);
Term noiseInBand(const Plan& plan, const Term& density);
/// The least level that is received above this noise.
Term threshold(const Plan& plan, const Term& noise, const Term& requiredSnr);
/// The threshold for an antenna at 290 K with no feeder.
Term sensitivity(const Plan& plan, const Term& requiredSnr);
/// By how much the adjacent channel may exceed the wanted one.
Term tolerableExcess(const Plan& plan, const Term& requiredSnr);
Term requiredSnr(const Plan& plan);

} // namespace fadescope::radio
