#include "core/dsp/phasors.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/phasors.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fadescope::phasors::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void multiplyEachLoop(const Sample* left, const Sample* right, size_t count, Sample* out)
{
    size_t at = 0;
#if HWY_TARGET != HWY_SCALAR
    const hn::ScalableTag<float> tag;
    const auto signs = hn::OddEven(hn::Set(tag, 1.0F), hn::Set(tag, -1.0F));
    for (const size_t step = hn::Lanes(tag) / 2; at + step <= count; at += step) {
        const auto one = hn::LoadU(tag, reinterpret_cast<const float*>(left + at));
        const auto other = hn::LoadU(tag, reinterpret_cast<const float*>(right + at));
        const auto crossed = hn::Mul(hn::Reverse2(tag, one), hn::Mul(hn::DupOdd(other), signs));
        hn::StoreU(hn::MulAdd(one, hn::DupEven(other), crossed), tag, reinterpret_cast<float*>(out + at));
    }
#endif
    for (; at < count; ++at)
        out[at] = times(left[at], right[at]);
}

} // namespace fadescope::phasors::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fadescope {
namespace phasors {

HWY_EXPORT(multiplyEachLoop);

static auto quickestProduct()
{
    return HWY_DYNAMIC_DISPATCH(multiplyEachLoop);
}

} // namespace phasors

void fillRamp(std::span<Sample> out, double firstTurns, double stepTurns)
{
    if (out.empty())
        return;
    // Doubling keeps both the rounding errors and the chain of dependent products short.
    out[0] = phasorOf(firstTurns);
    std::complex<double> exactStep = std::polar(1.0, radiansPerTurn * stepTurns);
    for (std::size_t done = 1; done < out.size(); done *= 2, exactStep *= exactStep) {
        const auto step = Sample(exactStep);
        const std::size_t count = std::min(done, out.size() - done);
        for (std::size_t at = 0; at < count; ++at)
            out[done + at] = times(out[at], step);
    }
}

void multiplyEach(std::span<const Sample> left, std::span<const Sample> right, std::span<Sample> out)
{
    phasors::quickestProduct()(left.data(), right.data(), right.size(), out.data());
}

} // namespace fadescope
#endif
