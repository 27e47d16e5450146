#include "core/dsp/fft.h"

#include <fftw3.h>

#include <bit>
#include <cmath>
#include <map>
#include <mutex>

namespace fadescope {
namespace {

fftwf_complex* asFftw(AlignedVector<Sample>& samples)
{
    return reinterpret_cast<fftwf_complex*>(samples.data());
}

} // namespace

Fft::Fft(int size, FftDirection direction) : m_input(size), m_output(size)
{
    // Only FFTW's execution is thread-safe. Estimated plans, unlike measured ones, are the same in
    // every run, so results repeat to the last bit.
    static std::mutex plannerMutex;
    static auto* const plans = new std::map<std::pair<int, FftDirection>, fftwf_plan>;
    const std::scoped_lock lock(plannerMutex);
    fftwf_plan& plan = (*plans)[{size, direction}];
    if (plan == nullptr)
        plan = fftwf_plan_dft_1d(size, asFftw(m_input), asFftw(m_output),
                                 direction == FftDirection::Forward ? FFTW_FORWARD : FFTW_BACKWARD,
                                 FFTW_ESTIMATE);
    m_plan = plan;
}

std::span<const Sample> Fft::run()
{
    fftwf_execute_dft(m_plan, asFftw(m_input), asFftw(m_output));
    return m_output;
}

int powerOfTwoAtLeast(double value)
{
    return toInt(std::bit_ceil(static_cast<unsigned>(std::clamp(std::ceil(value), 1.0, 0x1p30))));
}

} // namespace fadescope
