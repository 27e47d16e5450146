#pragma once

#include "core/dsp/fft.h"
#include "core/sim/tap_profiles.h"
#include "core/sim/waveforms.h"

namespace fadescope::sim {

/// The gain of scattered rays along a path: complex Gaussian, of unit power, with a Doppler spectrum.
///
/// It is drawn 16 times a wavelength, as overlapping blocks with random spectra, and read along a cubic. So
/// it never repeats, costs little at any speed, and the speed can change at any sample.
class Scatter {
public:
    Scatter(TapSpectrum spectrum, Random random);

    /// `dopplerCycles` is the wavelengths from one sample to the next.
    void fill(std::span<Sample> out, double dopplerCycles);

private:
    void extend();

    Random m_random;
    Fft m_fft;
    std::vector<float> m_amplitudes;
    std::vector<Sample> m_bins;
    /// The second half of the last block.
    std::vector<Sample> m_overlap;
    std::vector<Sample> m_points;
    /// Among the points, in 2⁻⁴⁰ths, so that no rounding depends on where a call ends.
    std::uint64_t m_place;
};

} // namespace fadescope::sim
