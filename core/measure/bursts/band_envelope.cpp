#include "core/measure/bursts/band_envelope.h"

#include "core/dsp/band_filter.h"
#include "core/dsp/kernels.h"
#include "core/measure/bursts/frames.h"

#include <numeric>

namespace fadescope {

Envelope::Envelope(const SampleSource& source, Range range, Band band, double idlePower) : floor(idlePower)
{
    const double binHz = source.sampleRateHz() / frameBins;
    const BandFilter filter(source, band, std::max(binHz / 2, band.widthHz() / 32));
    const int decimation = filter.decimation();
    const Index group = std::max(1, 4 / decimation);
    const Range outputs{divideRoundingUp(range.begin, decimation), divideRoundingUp(range.end, decimation)};
    m_firstSample = outputs.begin * decimation - decimation / 2;
    m_pointSamples = group * decimation;
    samplesPerPoint = band.widthHz() * toDouble(m_pointSamples) / source.sampleRateHz();

    const Range whole{0, outputs.size() / group * group};
    const Index blockLength = std::min<Index>(whole.end, 65536 / decimation);
    ScratchVector<Sample> block(blockLength);
    ScratchVector<float> power(blockLength);
    m_power.resize(whole.end / group);
    for (Index done = 0; done < whole.end; done += blockLength) {
        const auto samples = std::span(block).first(std::min(blockLength, whole.end - done));
        filter.read(outputs.begin + done, samples);
        kernels::instantPower(samples, power);
        for (Index member = 0; member < group; ++member)
            for (Index point = 0, first = done / group, count = std::ssize(samples) / group; point < count;
                 ++point)
                m_power[first + point] += power[point * group + member] * (1 / toFloat(group));
    }
    m_sumBefore.resize(m_power.size() + 1);
    std::inclusive_scan(m_power.begin(), m_power.end(), m_sumBefore.begin() + 1, std::plus(), 0.0);
}

} // namespace fadescope
