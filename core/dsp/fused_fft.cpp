// With n = 8m + l and M = N/8:
//   X[k + M·j] = Σl exp(−2πj·lj/8) · exp(−2πj·lk/N) · Σm x[8m + l]·exp(−2πj·mk/M).
// The inner sum is an FFT over whole cells, with no traffic between lanes. The outer one follows a transpose.
//
// The inner FFT takes the cells as a polynomial, and splits its remainder by zⁿ − w⁴ into those by
// z^(n/4) − w·(−j)^r. So one twiddle w serves a whole split, and the first split needs none.
#include "core/dsp/fused_fft.h"

#include <bit>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/fused_fft.cpp"
#include <hwy/foreach_target.h>

#include "core/dsp/fft_butterflies.h"

HWY_BEFORE_NAMESPACE();
namespace fadescope::fused::HWY_NAMESPACE {

using Tables = FusedFft::Tables;

#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2

HWY_INLINE Value loadSamples(const Sample* samples)
{
    const auto* const components = reinterpret_cast<const float*>(samples);
    const Lanes early = loadHalves(components, components + 8);
    const Lanes late = loadHalves(components + 4, components + 12);
    // Highway has no name for this shuffle of two vectors.
    return {Lanes{_mm256_shuffle_ps(early.raw, late.raw, _MM_SHUFFLE(2, 0, 2, 0))},
            Lanes{_mm256_shuffle_ps(early.raw, late.raw, _MM_SHUFFLE(3, 1, 3, 1))}};
}

HWY_INLINE Value loadSamples(const ShortSample* samples)
{
    const hn::Rebind<int32_t, Floats> words;
    const auto pairs = hn::BitCast(
        words, hn::LoadU(hn::Repartition<int16_t, Floats>(), reinterpret_cast<const int16_t*>(samples)));
    return {hn::ConvertTo(Floats(), hn::ShiftLeft<16>(pairs)),
            hn::ConvertTo(Floats(), pairs & hn::Set(words, -65536))};
}

/// The DFT of four windowed cells that lie `stride` samples apart, as endDft4() leaves it.
template <typename Input>
HWY_INLINE void windowedDft4(const Input* samples, size_t stride, const float* weights, Value& x0, Value& x1,
                             Value& x2, Value& x3)
{
    const auto pair = [=](size_t first, Value& a, Value& b) HWY_ATTR {
        const Lanes weight = hn::Load(Floats(), weights + Cell::lanes * first);
        const Value early = loadSamples(samples + first * stride);
        a.real = early.real * weight;
        a.imag = early.imag * weight;
        b = loadSamples(samples + (first + 2) * stride);
        butterfly(a, b, hn::Load(Floats(), weights + Cell::lanes * (first + 2)));
    };
    pair(0, x0, x2);
    pair(1, x1, x3);
    endDft4(x0, x1, x2, x3);
}

/// The first split. Each part has `cells` cells, and a spare one after it.
template <typename Input>
HWY_INLINE void splitSamples(const Input* samples, const float* weights, int radix, size_t cells, Cell* work)
{
    const size_t stride = Cell::lanes * cells;
    const auto take = [&work, cells](size_t part, const Value& value)
                          HWY_ATTR { store(value, work[part * (cells + 1)]); };
    const Cell* const end = work + cells;
    Value x0;
    Value x1;
    Value x2;
    Value x3;
    for (; radix == 4 && work < end; ++work, samples += Cell::lanes, weights += 4 * Cell::lanes) {
        windowedDft4(samples, stride, weights, x0, x1, x2, x3);
        take(0, x0);
        take(2, x1);
        take(1, x2);
        take(3, x3);
    }
    for (; work < end; ++work, samples += Cell::lanes, weights += 8 * Cell::lanes) {
        Value y0;
        Value y1;
        Value y2;
        Value y3;
        windowedDft4(samples, 2 * stride, weights, x0, x1, x2, x3);
        windowedDft4(samples + stride, 2 * stride, weights + 4 * Cell::lanes, y0, y1, y2, y3);
        endDft8(x0, x1, x2, x3, y0, y1, y2, y3, take);
    }
}

HWY_INLINE void splitInFour(Cell* cells, size_t quarter, const Sample* twiddles)
{
    const Value w1 = inEveryLane(twiddles[0]);
    const Value w2 = inEveryLane(twiddles[1]);
    const Value w3 = inEveryLane(twiddles[2]);
#pragma GCC unroll 1
    for (Cell* cell = cells; cell < cells + quarter; ++cell) {
        Value x1 = times(load(cell[quarter]), w1);
        Value x3 = load(cell[3 * quarter]);
        butterfly(x1, x3, w3);
        Value x0 = load(cell[0]);
        Value x2 = load(cell[2 * quarter]);
        butterfly(x0, x2, w2);
        endDft4(x0, x1, x2, x3);
        store(x0, cell[0]);
        store(x2, cell[quarter]);
        store(x1, cell[2 * quarter]);
        store(x3, cell[3 * quarter]);
    }
}

/// Splits each run of `Run` cells. Returns the next twiddles.
template <size_t Run>
HWY_INLINE const Sample* splitRuns(Cell* cells, size_t count, const Sample* twiddles)
{
    for (Cell* run = cells; Run <= count && run < cells + count; run += Run, twiddles += 3)
        splitInFour(run, Run / 4, twiddles);
    return twiddles;
}

/// In place, and depth first so that the work soon fits the first-level cache. Returns the next twiddles.
HWY_NOINLINE const Sample* transformCells(Cell* cells, size_t count, const Sample* twiddles)
{
    if (count <= FusedFft::cachedCells) {
        twiddles = splitRuns<64>(cells, count, twiddles);
        twiddles = splitRuns<16>(cells, count, twiddles);
        return splitRuns<4>(cells, count, twiddles);
    }
    splitInFour(cells, count / 4, twiddles);
    twiddles += 3;
    for (size_t part = 0; part < 4; ++part)
        twiddles = transformCells(cells + part * (count / 4), count / 4, twiddles);
    return twiddles;
}

HWY_INLINE void put(const Value& bins, float* powers)
{
    hn::StoreU(hn::MulAdd(bins.real, bins.real, bins.imag * bins.imag), Floats(), powers);
}

HWY_INLINE void put(const Value& bins, Sample* out)
{
    hn::StoreInterleaved2(bins.real, bins.imag, Floats(), reinterpret_cast<float*>(out));
}

/// The transform across the lanes of eight cells. Their bins go to eight runs that lie `pitch` apart.
template <typename Output>
HWY_INLINE void finishEightCells(const Cell* work, const int* places, const Cell* twiddles, Output* out,
                                 size_t pitch)
{
    const auto loadLanes = [=](size_t lane, Value& a, Value& b, Value& c, Value& d) HWY_ATTR {
        const auto row = [=](size_t at) HWY_ATTR {
            const Cell& lower = work[places[at]];
            const Cell& upper = work[places[at + 4]];
            return Value{loadHalves(lower.real + lane, upper.real + lane),
                         loadHalves(lower.imag + lane, upper.imag + lane)};
        };
        a = row(0);
        b = row(1);
        c = row(2);
        d = row(3);
        transposeHalves(a.real, b.real, c.real, d.real);
        transposeHalves(a.imag, b.imag, c.imag, d.imag);
    };
    Value x0;
    Value x1;
    Value x2;
    Value x3;
    loadLanes(0, x0, x1, x2, x3);
    x1 = times(x1, load(twiddles[0]));
    x2 = times(x2, load(twiddles[1]));
    x3 = times(x3, load(twiddles[2]));
    Value x4;
    Value x5;
    Value x6;
    Value x7;
    loadLanes(4, x4, x5, x6, x7);
    butterfly(x0, x4, load(twiddles[3]));
    butterfly(x2, x6, load(twiddles[5]));
    endDft4(x0, x2, x4, x6);
    butterfly(x1, x5, load(twiddles[4]));
    butterfly(x3, x7, load(twiddles[6]));
    endDft4(x1, x3, x5, x7);
    endDft8(x0, x2, x4, x6, x1, x3, x5, x7,
            [=](size_t eighth, const Value& bins) HWY_ATTR { put(bins, out + eighth * pitch); });
}

template <typename Input, typename Output>
HWY_FLATTEN void runKernel(const Tables& tables, const Input* samples, Cell* work, Output* out)
{
    const size_t cells = tables.places.size();
    const size_t partCells = cells / tables.firstRadix;
    const auto& weights = std::is_same_v<Input, Sample> ? tables.weights : tables.codeWeights;
    splitSamples(samples, weights.data(), tables.firstRadix, partCells, work);
    const Sample* twiddles = tables.cellTwiddles.data();
    for (int part = 0; part < tables.firstRadix; ++part)
        twiddles = transformCells(work + part * (partCells + 1), partCells, twiddles);

    const int* const places = tables.places.data();
    const Cell* laneTwiddles = tables.laneTwiddles.data();
    for (size_t first = 0; first < cells; first += Cell::lanes, laneTwiddles += 7)
        finishEightCells(work, places + first, laneTwiddles, out + first, cells);
}

constexpr bool hasKernel = true;
#else
template <typename Input, typename Output>
void runKernel(const Tables& /*tables*/, const Input* /*samples*/, FusedFft::Cell* /*work*/, Output* /*out*/)
{
}

constexpr bool hasKernel = false;
#endif

bool targetHasKernel()
{
    return hasKernel;
}

void samplesToPowers(const Tables& tables, const Sample* samples, FusedFft::Cell* work, float* powers)
{
    runKernel(tables, samples, work, powers);
}

void codesToPowers(const Tables& tables, const ShortSample* samples, FusedFft::Cell* work, float* powers)
{
    runKernel(tables, samples, work, powers);
}

void samplesToBins(const Tables& tables, const Sample* samples, FusedFft::Cell* work, Sample* bins)
{
    runKernel(tables, samples, work, bins);
}

} // namespace fadescope::fused::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fadescope::fused {
namespace {

HWY_EXPORT(targetHasKernel);
HWY_EXPORT(samplesToPowers);
HWY_EXPORT(codesToPowers);
HWY_EXPORT(samplesToBins);

struct Kernels {
    static bool exist() { return HWY_DYNAMIC_DISPATCH(targetHasKernel)(); }
    static auto forPowers() { return &HWY_DYNAMIC_DISPATCH(samplesToPowers); }
    static auto forCodes() { return &HWY_DYNAMIC_DISPATCH(codesToPowers); }
    static auto forBins() { return &HWY_DYNAMIC_DISPATCH(samplesToBins); }
};

Sample rootOfUnity(Index power, Index order)
{
    return Sample(std::polar(1.0, -2 * std::numbers::pi * toDouble(power) / toDouble(order)));
}

} // namespace
} // namespace fadescope::fused

namespace fadescope {

bool FusedFft::handles(Index size)
{
    return size >= 128 && std::has_single_bit(static_cast<std::size_t>(size)) && fused::Kernels::exist();
}

// A spare cell after each part of the first split keeps the parts out of each other's cache sets.
FusedFft::FusedFft(std::span<const float> weights) : m_work(weights.size() / Cell::lanes + 8)
{
    const int cells = toInt(weights.size()) / Cell::lanes;
    const int radix = m_tables.firstRadix = std::countr_zero(static_cast<unsigned>(cells)) % 2 == 0 ? 4 : 8;
    const int partCells = cells / radix;
    for (int cell = 0; cell < partCells; ++cell) {
        for (int turn = 0; turn < radix; ++turn) {
            const int part = radix == 4 ? turn : turn % 4 * 2 + turn / 4;
            for (const float weight : weights.subspan(Cell::lanes * (part * partCells + cell), Cell::lanes)) {
                m_tables.weights.push_back(weight);
                m_tables.codeWeights.push_back(weight * 0x1p-31F);
            }
        }
    }
    m_tables.places.resize(cells);
    for (int part = 0; part < radix; ++part)
        planSplits(part * (partCells + 1), partCells, part * partCells);

    m_tables.laneTwiddles.resize(cells / 8 * 7);
    for (int bin = 0; bin < cells; ++bin) {
        for (int lane = 1; lane < Cell::lanes; ++lane) {
            const Sample root = fused::rootOfUnity(Index{lane} * bin, std::ssize(weights));
            Cell& twiddles = m_tables.laneTwiddles[bin / 8 * 7 + lane - 1];
            twiddles.real[bin % 8] = root.real();
            twiddles.imag[bin % 8] = root.imag();
        }
    }
}

/// Follows transformCells(), for the remainder by z^cells − exp(−2πj·exponent/M).
void FusedFft::planSplits(int place, int cells, int exponent)
{
    const int order = toInt(m_tables.places.size());
    std::vector<int> exponents{exponent};
    for (int run = cells; run > 1; run /= 4) {
        std::vector<int> split;
        for (const int whole : exponents) {
            for (int power = 1; power <= 3; ++power)
                m_tables.cellTwiddles.push_back(fused::rootOfUnity(power * (whole / 4), order));
            for (int part = 0; part < 4; ++part)
                split.push_back(whole / 4 + part * (order / 4));
        }
        exponents = split;
        if (run > cachedCells) {
            for (int part = 0; part < 4; ++part)
                planSplits(place + part * (run / 4), run / 4, exponents[part]);
            return;
        }
    }
    for (const int bin : exponents)
        m_tables.places[bin] = place++;
}

void FusedFft::run(std::span<const Sample> samples, std::span<float> powers)
{
    fused::Kernels::forPowers()(m_tables, samples.data(), m_work.data(), powers.data());
}

void FusedFft::run(std::span<const ShortSample> samples, std::span<float> powers)
{
    fused::Kernels::forCodes()(m_tables, samples.data(), m_work.data(), powers.data());
}

void FusedFft::run(std::span<const Sample> samples, std::span<Sample> bins)
{
    fused::Kernels::forBins()(m_tables, samples.data(), m_work.data(), bins.data());
}

} // namespace fadescope
#endif
