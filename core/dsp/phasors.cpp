#include "core/dsp/phasors.h"

#include <array>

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

/// Three vectors at a time keep the multipliers busy.
template <size_t Vectors, typename Tag>
HWY_INLINE size_t combineColumns(Tag tag, const float* rows, const Sample* weights, size_t count, size_t size,
                                 size_t first, float* out)
{
    const size_t lanes = hn::Lanes(tag);
    for (; first + Vectors * lanes <= size; first += Vectors * lanes) {
        std::array<hn::Vec<Tag>, 2 * Vectors> sums;
        for (auto& sum : sums)
            sum = hn::Zero(tag);
        for (size_t row = 0; row < count; ++row) {
            for (size_t vector = 0; vector < Vectors; ++vector) {
                const auto values = hn::LoadU(tag, rows + row * size + first + vector * lanes);
                sums[2 * vector] = hn::MulAdd(values, hn::Set(tag, weights[row].real()), sums[2 * vector]);
                sums[2 * vector + 1] =
                    hn::MulAdd(values, hn::Set(tag, weights[row].imag()), sums[2 * vector + 1]);
            }
        }
        for (size_t at = 0; at < sums.size(); ++at)
            hn::StoreU(sums[at], tag, out + at % 2 * size + first + at / 2 * lanes);
    }
    return first;
}

void combineRowsLoop(const float* rows, const Sample* weights, size_t count, size_t size, float* out)
{
    size_t done = 0;
#if HWY_HAVE_SCALABLE || HWY_TARGET == HWY_SVE_256 || HWY_TARGET == HWY_SVE2_128
    // Such vectors have no size, and so no arrays.
    for (std::fill_n(out, 2 * size, 0.0F); done < count * size; ++done) {
        out[done % size] += rows[done] * weights[done / size].real();
        out[size + done % size] += rows[done] * weights[done / size].imag();
    }
#else
    done = combineColumns<3>(hn::CappedTag<float, 8>(), rows, weights, count, size, done, out);
    done = combineColumns<1>(hn::CappedTag<float, 4>(), rows, weights, count, size, done, out);
    combineColumns<1>(hn::CappedTag<float, 1>(), rows, weights, count, size, done, out);
#endif
}

} // namespace fadescope::phasors::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fadescope {
namespace phasors {

HWY_EXPORT(multiplyEachLoop);
HWY_EXPORT(combineRowsLoop);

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
    using namespace phasors;
    HWY_DYNAMIC_DISPATCH(multiplyEachLoop)(left.data(), right.data(), right.size(), out.data());
}

void combineRows(std::span<const float> rows, std::span<const Sample> weights, std::span<float> out)
{
    using namespace phasors;
    HWY_DYNAMIC_DISPATCH(combineRowsLoop)
    (rows.data(), weights.data(), weights.size(), out.size() / 2, out.data());
}

} // namespace fadescope
#endif
