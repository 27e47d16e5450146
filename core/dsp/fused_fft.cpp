// With n = 8m + l and M = N/8:  X[k + M·j] = Σl exp(−2πj·lj/8) · exp(−2πj·lk/N) · Σm x[8m +
// l]·exp(−2πj·mk/M). The inner sum is an FFT over whole cells, with no traffic between lanes. The outer one
// follows a transpose.
#include "core/dsp/fused_fft.h"

#include <bit>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/fused_fft.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fadescope::fused::HWY_NAMESPACE {

#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2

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

HWY_INLINE Value times(const Value& left, const Sample& right)
{
    return times(left, {hn::Set(Floats(), right.real()), hn::Set(Floats(), right.imag())});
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

/// Times exp(−jπ/4).
HWY_INLINE void turnByAnEighth(Value& value)
{
    const Lanes scale = hn::Set(Floats(), std::numbers::sqrt2_v<float> / 2);
    const Lanes real = value.real * scale;
    value.real = hn::MulAdd(value.imag, scale, real);
    value.imag = hn::MulSub(value.imag, scale, real);
}

/// Leaves the bins 0, 2, 1 and 3.
HWY_INLINE void dft4(Value& x0, Value& x1, Value& x2, Value& x3)
{
    butterfly(x0, x2);
    butterfly(x1, x3);
    butterfly(x0, x1);
    turnedButterfly(x2, x3);
}

/// Calls `take(bin, value)` for each bin.
template <typename Take>
HWY_INLINE void dft8(Value& x0, Value& x1, Value& x2, Value& x3, Value& x4, Value& x5, Value& x6, Value& x7,
                     Take take)
{
    dft4(x0, x2, x4, x6);
    dft4(x1, x3, x5, x7);
    turnByAnEighth(x5);
    turnByAnEighth(x7);
    butterfly(x0, x1);
    butterfly(x4, x5);
    turnedButterfly(x2, x3);
    turnedButterfly(x6, x7);
    take(0, x0);
    take(4, x1);
    take(1, x4);
    take(5, x5);
    take(2, x2);
    take(6, x3);
    take(3, x6);
    take(7, x7);
}

/// One radix-4 step of decimation in frequency: quarter r of `out` gets what makes the bins 4i + r.
template <typename At>
HWY_INLINE void splitInFour(At at, size_t quarter, const Sample* twiddles, size_t step, Cell* out,
                            size_t pitch)
{
    for (size_t cell = 0; cell < quarter; ++cell) {
        Value x0 = at(cell);
        Value x1 = at(cell + quarter);
        Value x2 = at(cell + 2 * quarter);
        Value x3 = at(cell + 3 * quarter);
        dft4(x0, x1, x2, x3);
        store(x0, out[cell]);
        store(times(x2, twiddles[cell * step]), out[cell + pitch]);
        store(times(x1, twiddles[2 * cell * step]), out[cell + 2 * pitch]);
        store(times(x3, twiddles[3 * cell * step]), out[cell + 3 * pitch]);
    }
}

/// The last step, of four or eight cells, needs no twiddles.
HWY_INLINE void transformFewCells(Cell* cells, size_t count)
{
    Value x0 = load(cells[0]);
    Value x1 = load(cells[1]);
    Value x2 = load(cells[2]);
    Value x3 = load(cells[3]);
    if (count == 4) {
        dft4(x0, x1, x2, x3);
        store(x0, cells[0]);
        store(x2, cells[1]);
        store(x1, cells[2]);
        store(x3, cells[3]);
        return;
    }
    Value x4 = load(cells[4]);
    Value x5 = load(cells[5]);
    Value x6 = load(cells[6]);
    Value x7 = load(cells[7]);
    dft8(x0, x1, x2, x3, x4, x5, x6, x7,
         [=](int bin, const Value& value) HWY_ATTR { store(value, cells[bin]); });
}

/// In place, and depth first so that the work soon fits the first-level cache.
void transformCells(Cell* cells, size_t count, const Sample* twiddles, size_t step)
{
    if (count <= 8) {
        transformFewCells(cells, count);
        return;
    }
    const size_t quarter = count / 4;
    splitInFour([=](size_t cell) HWY_ATTR { return load(cells[cell]); }, quarter, twiddles, step, cells,
                quarter);
    for (Cell* part = cells; part < cells + count; part += quarter) {
        if (quarter > 8)
            transformCells(part, quarter, twiddles, 4 * step);
        else
            transformFewCells(part, quarter);
    }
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

/// One half of two cells, side by side. Loading them so is far cheaper than trading halves in registers.
HWY_INLINE Value loadHalves(const Cell& lower, const Cell& upper, size_t firstLane)
{
    const hn::Half<Floats> half;
    return {
        hn::Combine(Floats(), hn::Load(half, upper.real + firstLane), hn::Load(half, lower.real + firstLane)),
        hn::Combine(Floats(), hn::Load(half, upper.imag + firstLane),
                    hn::Load(half, lower.imag + firstLane))};
}

/// The transform across the lanes of eight cells. Their powers go to eight runs that lie `pitch` apart.
HWY_INLINE void finishEightCells(const Cell* work, const int* places, const Cell* twiddles, float* powers,
                                 size_t pitch)
{
    const auto halves = [=](size_t row, size_t firstLane) HWY_ATTR {
        return loadHalves(work[places[row]], work[places[row + 4]], firstLane);
    };
    // Named by the sample that each holds after the transpose: lanes hold the samples 0 4 1 5 2 6 3 7.
    Value x0 = times(halves(0, 0), load(twiddles[0]));
    Value x4 = times(halves(1, 0), load(twiddles[1]));
    Value x1 = times(halves(2, 0), load(twiddles[2]));
    Value x5 = times(halves(3, 0), load(twiddles[3]));
    transposeHalves(x0.real, x4.real, x1.real, x5.real);
    transposeHalves(x0.imag, x4.imag, x1.imag, x5.imag);
    Value x2 = times(halves(0, 4), load(twiddles[4]));
    Value x6 = times(halves(1, 4), load(twiddles[5]));
    Value x3 = times(halves(2, 4), load(twiddles[6]));
    Value x7 = times(halves(3, 4), load(twiddles[7]));
    transposeHalves(x2.real, x6.real, x3.real, x7.real);
    transposeHalves(x2.imag, x6.imag, x3.imag, x7.imag);
    dft8(x0, x1, x2, x3, x4, x5, x6, x7, [=](int eighth, const Value& bin) HWY_ATTR {
        hn::StoreU(hn::MulAdd(bin.real, bin.real, bin.imag * bin.imag), Floats(), powers + eighth * pitch);
    });
}

HWY_FLATTEN void runKernel(const FusedFft::Tables& tables, const float* components, Cell* work, float* powers)
{
    const size_t cells = tables.places.size();
    const size_t quarter = cells / 4;
    const float* const weights = tables.weights.data();
    const auto windowed = [=](size_t cell) HWY_ATTR {
        const Lanes early = hn::LoadU(Floats(), components + 2 * Cell::lanes * cell);
        const Lanes late = hn::LoadU(Floats(), components + 2 * Cell::lanes * cell + Cell::lanes);
        const Lanes weight = hn::Load(Floats(), weights + Cell::lanes * cell);
        return Value{hn::OddEven(hn::DupEven(late), early) * weight,
                     hn::OddEven(late, hn::DupOdd(early)) * weight};
    };
    splitInFour(windowed, quarter, tables.cellTwiddles.data(), 1, work, quarter + 1);
    for (size_t part = 0; part < 4; ++part)
        transformCells(work + part * (quarter + 1), quarter, tables.cellTwiddles.data(), 4);

    const int* const places = tables.places.data();
    const Cell* const laneTwiddles = tables.laneTwiddles.data();
    for (size_t first = 0; first < cells; first += Cell::lanes)
        finishEightCells(work, places + first, laneTwiddles + first, powers + first, cells);
}

constexpr auto kernel = runKernel;
#else
constexpr std::nullptr_t kernel = nullptr;
#endif

using Kernel = void (*)(const FusedFft::Tables&, const float*, FusedFft::Cell*, float*);

Kernel kernelOfTarget()
{
    return kernel;
}

} // namespace fadescope::fused::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fadescope::fused {
namespace {

HWY_EXPORT(kernelOfTarget);

/// Null on a processor that has none.
auto bestKernel()
{
    return HWY_DYNAMIC_DISPATCH(kernelOfTarget)();
}

Sample rootOfUnity(Index power, Index order)
{
    return Sample(std::polar(1.0, -2 * std::numbers::pi * toDouble(power) / toDouble(order)));
}

/// Follows the splits of transformCells().
int placeOf(int bin, int count)
{
    return count <= 8 ? bin : bin % 4 * (count / 4) + placeOf(bin / 4, count / 4);
}

} // namespace
} // namespace fadescope::fused

namespace fadescope {

bool FusedFft::handles(Index size)
{
    return size >= 128 && std::has_single_bit(static_cast<std::size_t>(size)) &&
           fused::bestKernel() != nullptr;
}

// A spare cell after each quarter keeps the quarters out of each other's cache sets.
FusedFft::FusedFft(std::span<const float> weights) : m_work(weights.size() / Cell::lanes + 4)
{
    const int cells = toInt(weights.size()) / Cell::lanes;
    m_tables.laneTwiddles.resize(cells);
    for (int bin = 0; bin < cells; ++bin) {
        m_tables.cellTwiddles.push_back(fused::rootOfUnity(bin, cells));
        m_tables.places.push_back(bin % 4 * (cells / 4 + 1) + fused::placeOf(bin / 4, cells / 4));
        for (int lane = 0; lane < Cell::lanes; ++lane) {
            const int sample = lane / 2 + lane % 2 * 4;
            m_tables.weights.push_back(weights[Cell::lanes * bin + sample]);
            const Sample root = fused::rootOfUnity(Index{sample} * bin, std::ssize(weights));
            // In the order in which loadHalves() brings the values.
            Cell& twiddles = m_tables.laneTwiddles[bin / 8 * 8 + bin % 4 + lane / 4 * 4];
            twiddles.real[lane % 4 + bin % 8 / 4 * 4] = root.real();
            twiddles.imag[lane % 4 + bin % 8 / 4 * 4] = root.imag();
        }
    }
}

void FusedFft::run(std::span<const Sample> samples, std::span<float> powers)
{
    fused::bestKernel()(m_tables, reinterpret_cast<const float*>(samples.data()), m_work.data(),
                        powers.data());
}

} // namespace fadescope
#endif
