#include "core/measure/bursts/dc_offset.h"

#include "core/dsp/kernels.h"

#include <numbers>
#include <vector>

namespace fadescope {
namespace {

struct Moment {
    std::complex<double> mean;
    double power = 0;
};

std::vector<Moment> sampleMoments(const SampleSource& source, Range range)
{
    constexpr Index length = 256;
    const Index count = std::min<Index>(512, range.size() / length);
    std::vector<Sample> samples(length);
    std::vector<Moment> moments(count);
    for (Index index = 0; index < count; ++index) {
        const double place = std::fmod(toDouble(index) * std::numbers::phi, 1.0);
        source.read(range.begin + Index(place * toDouble(range.size() - length)), samples);
        for (const std::complex<double> sample : samples) {
            moments[index].mean += sample / toDouble(length);
            moments[index].power += std::norm(sample) / length;
        }
    }
    return moments;
}

} // namespace

Sample estimateDcOffset(const SampleSource& source, Range range)
{
    std::vector<Moment> moments = sampleMoments(source, range);
    if (moments.size() < 8)
        return {};
    // A little above the very quietest moment, which may be a dropout.
    std::ranges::sort(moments, {}, &Moment::power);
    const double quietPower = moments[moments.size() / 25].power;
    std::erase_if(moments, [=](const Moment& moment) {
        return moment.power > 1.5 * quietPower || moment.power < quietPower / 2;
    });

    Moment total;
    for (const Moment& moment : moments) {
        total.mean += moment.mean / toDouble(moments.size());
        total.power += std::norm(moment.mean) / toDouble(moments.size());
    }
    const bool standsOut = moments.size() >= 4 && std::norm(total.mean) > 0.5 * total.power;
    return standsOut ? Sample(total.mean) : Sample();
}

SampleFaults DcFreeSource::readInside(Index first, std::span<Sample> out) const
{
    const SampleFaults faults = m_input.read(first, out);
    if (m_dcOffset != Sample())
        kernels::subtract(out, m_dcOffset, out);
    return faults;
}

} // namespace fadescope
