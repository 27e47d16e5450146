// The arithmetic of fused_fft.cpp, which includes this once for each instruction set.
#if defined(FADESCOPE_FFT_BUTTERFLIES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef FADESCOPE_FFT_BUTTERFLIES_H
#undef FADESCOPE_FFT_BUTTERFLIES_H
#else
#define FADESCOPE_FFT_BUTTERFLIES_H
#endif

#include "core/dsp/fused_fft.h"

#include <hwy/highway.h>

#include <numbers>

#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2
HWY_BEFORE_NAMESPACE();
namespace fadescope::fused::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Cell = FusedFft::Cell;
using Floats = hn::FixedTag<float, Cell::lanes>;
using Lanes = hn::Vec<Floats>;

/// Steps work in place and member by member: GCC sends copied arrays of these through memory.
struct Value {
    Lanes real;
    Lanes imag;
};

HWY_INLINE Value load(const Cell& cell)
{
    return {hn::Load(Floats(), cell.real), hn::Load(Floats(), cell.imag)};
}

HWY_INLINE Value inEveryLane(const Sample& value)
{
    return {hn::Set(Floats(), value.real()), hn::Set(Floats(), value.imag())};
}

HWY_INLINE void store(const Value& value, Cell& cell)
{
    hn::Store(value.real, Floats(), cell.real);
    hn::Store(value.imag, Floats(), cell.imag);
}

HWY_INLINE Value times(const Value& left, const Value& right)
{
    return {hn::MulSub(left.real, right.real, left.imag * right.imag),
            hn::MulAdd(left.real, right.imag, left.imag * right.real)};
}

/// a, b = a + b, a − b
HWY_INLINE void butterfly(Value& a, Value& b)
{
    const Lanes real = b.real;
    const Lanes imag = b.imag;
    b.real = a.real - real;
    b.imag = a.imag - imag;
    a.real = a.real + real;
    a.imag = a.imag + imag;
}

/// a, b = a + w·b, a − w·b
HWY_INLINE void butterfly(Value& a, Value& b, Lanes w)
{
    const Lanes real = b.real;
    const Lanes imag = b.imag;
    b.real = hn::NegMulAdd(real, w, a.real);
    b.imag = hn::NegMulAdd(imag, w, a.imag);
    a.real = hn::MulAdd(real, w, a.real);
    a.imag = hn::MulAdd(imag, w, a.imag);
}

/// The same for a complex w, in six operations: the difference is 2a less the sum.
HWY_INLINE void butterfly(Value& a, Value& b, const Value& w)
{
    const Lanes two = hn::Set(Floats(), 2);
    const Lanes real = hn::NegMulAdd(b.imag, w.imag, hn::MulAdd(b.real, w.real, a.real));
    const Lanes imag = hn::MulAdd(b.imag, w.real, hn::MulAdd(b.real, w.imag, a.imag));
    b.real = hn::MulSub(a.real, two, real);
    b.imag = hn::MulSub(a.imag, two, imag);
    a.real = real;
    a.imag = imag;
}

/// a, b = a − j·b, a + j·b
HWY_INLINE void turnedButterfly(Value& a, Value& b)
{
    const Lanes real = b.real;
    const Lanes imag = b.imag;
    b.real = a.real - imag;
    b.imag = a.imag + real;
    a.real = a.real + imag;
    a.imag = a.imag - real;
}

/// Ends a DFT of four, after butterflies on (x0, x2) and (x1, x3). Leaves the bins 0, 2, 1 and 3.
HWY_INLINE void endDft4(Value& x0, Value& x1, Value& x2, Value& x3)
{
    butterfly(x0, x1);
    turnedButterfly(x2, x3);
}

/// Ends a DFT of eight, from the DFTs of its even and its odd inputs, as endDft4() leaves them.
/// Calls `take(bin, value)` for each bin.
template <typename Take>
HWY_INLINE void endDft8(Value& even0, Value& even2, Value& even1, Value& even3, Value& odd0, Value& odd2,
                        Value& odd1, Value& odd3, Take take)
{
    butterfly(even0, odd0);
    take(0, even0);
    take(4, odd0);
    turnedButterfly(even2, odd2);
    take(2, even2);
    take(6, odd2);
    // exp(−jπ/4) is (1 − j)/√2, and exp(−3jπ/4) is −(1 + j)/√2.
    const Lanes rootOfHalf = hn::Set(Floats(), std::numbers::sqrt2_v<float> / 2);
    Value turned1{odd1.real + odd1.imag, odd1.imag - odd1.real};
    butterfly(even1, turned1, rootOfHalf);
    take(1, even1);
    take(5, turned1);
    Value turned3{odd3.real - odd3.imag, odd3.imag + odd3.real};
    butterfly(even3, turned3, rootOfHalf);
    take(7, even3);
    take(3, turned3);
}

/// Transposes the four-by-four square in each half of the vectors.
HWY_INLINE void transposeHalves(Lanes& a, Lanes& b, Lanes& c, Lanes& d)
{
    const Floats tag;
    const hn::Repartition<double, Floats> pairs;
    const auto lowAb = hn::BitCast(pairs, hn::InterleaveLower(tag, a, b));
    const auto lowCd = hn::BitCast(pairs, hn::InterleaveLower(tag, c, d));
    const auto highAb = hn::BitCast(pairs, hn::InterleaveUpper(tag, a, b));
    const auto highCd = hn::BitCast(pairs, hn::InterleaveUpper(tag, c, d));
    a = hn::BitCast(tag, hn::InterleaveLower(pairs, lowAb, lowCd));
    b = hn::BitCast(tag, hn::InterleaveUpper(pairs, lowAb, lowCd));
    c = hn::BitCast(tag, hn::InterleaveLower(pairs, highAb, highCd));
    d = hn::BitCast(tag, hn::InterleaveUpper(pairs, highAb, highCd));
}

/// Four floats from each place. Loading them so is far cheaper than trading halves in registers.
HWY_INLINE Lanes loadHalves(const float* lower, const float* upper)
{
    const hn::Half<Floats> half;
    return hn::Combine(Floats(), hn::LoadU(half, upper), hn::LoadU(half, lower));
}

} // namespace fadescope::fused::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif

#endif
