#pragma once

#include "core/radio/plan.h"
#include "core/radio/term.h"

/// Coverage under log-normal shadowing. Margins and deviations are in dB.
namespace fadescope::radio {

/// σ·Q⁻¹(1 − p)
Term edgeMargin(const Term& shadowing, const Term& reliability);
Term edgeProbability(const Term& shadowing, const Term& margin);
/// Jakes's share of a disc that is served, under a loss of 10·n·log d and a margin at its edge.
Term areaProbability(const Term& shadowing, const Term& exponent, const Term& margin);
/// The margin at the edge that serves this share of the disc.
Term areaMargin(const Term& shadowing, const Term& exponent, const Term& reliability);

/// The same share for any model, integrated over the disc. The level falls to the threshold at `maxLossDb`.
double servedShare(const Plan& plan, double radiusMeters, double maxLossDb);
/// The greatest radius within which this share is served.
std::optional<double> servedRadiusMeters(const Plan& plan, double maxLossDb, double share);

} // namespace fadescope::radio
