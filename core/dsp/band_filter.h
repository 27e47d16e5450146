#pragma once

#include "core/base/sample_source.h"

#include <vector>

namespace fadescope {

/// One band of another source, moved to about 0 Hz and decimated, with no delay (overlap-save).
///
/// The power response is the band's rectangle smoothed by a Gaussian of deviation `edgeHz`. So the noise
/// bandwidth is exactly the band's width; the response is flat to 0.01 dB from 3 deviations inside an
/// edge, and 80 dB down from 5.6 deviations outside it.
class BandFilter final : public SampleSource {
public:
    /// `input` outlives the filter.
    BandFilter(const SampleSource& input, Band band, double edgeHz);

    Index sampleCount() const override { return divideRoundingUp(m_input.sampleCount(), m_decimation); }
    double sampleRateHz() const override { return m_input.sampleRateHz() / m_decimation; }

    int decimation() const { return m_decimation; }
    /// The output of one FFT.
    int blockSamples() const { return toInt(m_response.size()) - 2 * m_guard; }
    /// The input frequency that comes out at 0 Hz.
    double shiftHz() const { return m_shiftBins * m_input.sampleRateHz() / m_fftSize; }
    /// How far the impulse response reaches to each side before it is 100 dB down.
    static double settlingSeconds(double edgeHz) { return 0.6 / edgeHz; }

private:
    SampleFaults readInside(Index first, std::span<Sample> out) const override;

    const SampleSource& m_input;
    int m_decimation = 1;
    int m_fftSize = 0;
    /// Output samples at each end of a block that the circular convolution spoils.
    int m_guard = 0;
    int m_shiftBins = 0;
    /// The amplitude response of the output's bins, from the lowest frequency up.
    std::vector<float> m_response;
};

} // namespace fadescope
