#pragma once

#include "core/base/samples.h"

#include <random>
#include <span>
#include <vector>

/// Baseband signals of unit power. Frequencies are in cycles per sample.
namespace fadescope::sim {

using Waveform = std::vector<Sample>;
using Random = std::mt19937_64;

Waveform carrier(Index length);
Waveform whiteNoise(Index length, Random& random);
/// Gaussian with a flat spectrum `bandwidth` wide, as OFDM is.
Waveform flatBand(Index length, double bandwidth, Random& random);
/// Unshaped symbols, so the envelope is constant.
Waveform rectangularQpsk(Index length, int samplesPerSymbol, Random& random);
/// Root-raised-cosine symbols.
Waveform shapedQpsk(Index length, int samplesPerSymbol, double rollOff, Random& random);
/// Two tones at ±`deviation`, with continuous phase.
Waveform binaryFsk(Index length, int samplesPerSymbol, double deviation, Random& random);
/// A Manchester-coded on-off-keyed packet, of unit power while on.
Waveform onOffKeyed(int bits, int samplesPerChip, Random& random);
/// The gain of a Rayleigh channel with the classical Doppler spectrum.
Waveform rayleighGain(Index length, double maxDoppler, Random& random);

/// Adds `signal` to `scene` from sample `first` on, at `levelDb` and moved by `frequency`.
void mixInto(std::span<Sample> scene, std::span<const Sample> signal, Index first, double levelDb,
             double frequency);

} // namespace fadescope::sim
