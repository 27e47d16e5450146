#pragma once

#include "core/fading/doppler_shape.h"
#include "core/radio/term.h"

/// What a Rayleigh channel does to a signal. ρ is a level over the RMS level, as a ratio of amplitudes.
namespace fadescope::radio {

Term maxDoppler(double speedMetersPerSecond, double frequencyHz);
Term rmsDoppler(const Term& maxDoppler, DopplerShape shape);
/// The lag at which the envelope's autocovariance has fallen to a half.
Term coherenceTime(const Term& maxDoppler, DopplerShape shape);
Term coherenceBandwidth(double delaySpreadSeconds);

Term amplitudeRatio(double levelDb);
Term fadeProbability(const Term& rho);
/// It takes the RMS spread, and so holds for every shape of spectrum.
Term crossingRate(const Term& rmsDoppler, const Term& rho);
Term fadeDuration(const Term& rmsDoppler, const Term& rho);

} // namespace fadescope::radio
