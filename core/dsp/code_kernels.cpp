// The kernels that work on ADC codes.
#include "core/dsp/kernels.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/code_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fadescope::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The largest |code − zero|.
template <typename Code>
HWY_INLINE float peakCode(const Code* codes, size_t count, float zero)
{
    if (count == 0)
        return 0;
    const hn::CappedTag<Code, 64> tag;
    const size_t lanes = hn::Lanes(tag);
    auto lows = hn::Set(tag, codes[0]);
    auto highs = lows;
    size_t at = 0;
    for (; at + 2 * lanes <= count; at += 2 * lanes) {
        const auto early = hn::LoadU(tag, codes + at);
        const auto late = hn::LoadU(tag, codes + at + lanes);
        lows = hn::Min(lows, hn::Min(early, late));
        highs = hn::Max(highs, hn::Max(early, late));
    }
    // Highway cannot reduce lanes of eight bits.
    std::array<Code, 256> rest;
    hn::StoreU(lows, tag, rest.data());
    hn::StoreU(highs, tag, rest.data() + lanes);
    const auto end = std::copy(codes + at, codes + count, rest.begin() + 2 * lanes);
    Code lowest = codes[0];
    Code highest = codes[0];
    for (auto code = rest.begin(); code != end; ++code) {
        lowest = std::min(lowest, *code);
        highest = std::max(highest, *code);
    }
    return std::max(toFloat(highest) - zero, zero - toFloat(lowest));
}

template <typename Code>
HWY_INLINE float decodeCodes(const Code* HWY_RESTRICT codes, size_t count, float zero, float fullScale,
                             float* HWY_RESTRICT out)
{
    const hn::ScalableTag<float> tag;
    const hn::Rebind<Code, decltype(tag)> codeTag;
    const hn::Rebind<int32_t, decltype(tag)> integerTag;
    const float scale = 1 / fullScale;
    size_t at = 0;
    for (; at + hn::Lanes(tag) <= count; at += hn::Lanes(tag)) {
        auto code = hn::ConvertTo(tag, hn::PromoteTo(integerTag, hn::LoadU(codeTag, codes + at)));
        if constexpr (std::is_unsigned_v<Code>)
            code = hn::Sub(code, hn::Set(tag, zero));
        hn::StoreU(hn::Mul(code, hn::Set(tag, scale)), tag, out + at);
    }
    for (; at < count; ++at)
        out[at] = (toFloat(codes[at]) - zero) * scale;
    return peakCode(codes, count, zero) * scale;
}

float decodeInt16Loop(const int16_t* codes, size_t count, float* out)
{
    return decodeCodes(codes, count, 0, 32768, out);
}

float decodeInt8Loop(const int8_t* codes, size_t count, float* out)
{
    return decodeCodes(codes, count, 0, 128, out);
}

float decodeUint8Loop(const uint8_t* codes, size_t count, float* out)
{
    return decodeCodes(codes, count, 127.5F, 127.5F, out);
}

float peakInt16Loop(const int16_t* codes, size_t count)
{
    return peakCode(codes, count, 0) / 32768;
}

using Powers = hn::CappedTag<float, 16>;
using Words = hn::Rebind<int32_t, Powers>;

/// Returns I² + Q², in codes, and adds −(|I| + |Q|) to `negatedSum`.
HWY_INLINE hn::Vec<Powers> powersOfCodes(const int16_t* codes, hn::Vec<Words>& negatedSum)
{
#if HWY_TARGET == HWY_SCALAR
    negatedSum = hn::Sub(negatedSum, hn::Set(Words(), std::abs(codes[0]) + std::abs(codes[1])));
    return hn::Set(Powers(), toFloat(codes[0] * codes[0]) + toFloat(codes[1] * codes[1]));
#else
    const hn::Repartition<int16_t, Words> halves;
    const auto pairSums = [](auto left, auto right) HWY_ATTR {
        auto second = hn::Zero(Words());
        const auto first = hn::ReorderWidenMulAccumulate(Words(), left, right, hn::Zero(Words()), second);
        return hn::RearrangeToOddPlusEven(first, second);
    };
    const auto pairs = hn::LoadU(halves, codes);
    // −32768 has no positive twin, and its two squares add up to −2³¹.
    const auto negated = hn::Min(pairs, hn::Neg(pairs));
    negatedSum = hn::Add(negatedSum, pairSums(negated, hn::Set(halves, 1)));
    return hn::Abs(hn::ConvertTo(Powers(), pairSums(pairs, pairs)));
#endif
}

GroupPass groupCodePowersLoop(const int16_t* codes, size_t groups, float* groupSums)
{
    constexpr float unit = 0x1p-30F;
    const Powers tag;
    const size_t step = 2 * hn::Lanes(tag);

    const auto total = [=](auto values) HWY_ATTR { return hn::GetLane(hn::SumOfLanes(tag, values)); };
    auto negatedSum = hn::Zero(tag);
    auto peak = negatedSum;
    auto first = negatedSum;
    auto second = negatedSum;
    auto third = negatedSum;
    for (size_t group = 0; group < groups; ++group, codes += 2 * groupSamples) {
        auto sum = hn::Zero(tag);
        auto negatedCodes = hn::Zero(Words());
        // Unrolled further, the loop runs out of registers.
#pragma GCC unroll 2
        for (size_t at = 0; at < 2 * groupSamples; at += step) {
            const auto power = powersOfCodes(codes + at, negatedCodes);
            const auto squared = hn::Mul(power, power);
            peak = hn::Max(peak, power);
            sum = hn::Add(sum, power);
            second = hn::Add(second, squared);
            third = hn::MulAdd(squared, power, third);
        }
        negatedSum = hn::Add(negatedSum, hn::ConvertTo(tag, negatedCodes));
        first = hn::Add(first, sum);
        groupSums[group] = total(sum) * unit;
    }
    return {{-total(negatedSum) / 32768, hn::GetLane(hn::MaxOfLanes(tag, peak)) * unit},
            {total(first) * unit, total(second) * (unit * unit), total(third) * (unit * unit * unit)}};
}

} // namespace fadescope::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fadescope::kernels {

HWY_EXPORT(decodeInt16Loop);
HWY_EXPORT(decodeInt8Loop);
HWY_EXPORT(decodeUint8Loop);
HWY_EXPORT(peakInt16Loop);
HWY_EXPORT(groupCodePowersLoop);

float decode(std::span<const std::int16_t> codes, std::span<float> out)
{
    return HWY_DYNAMIC_DISPATCH(decodeInt16Loop)(codes.data(), codes.size(), out.data());
}

float decode(std::span<const std::int8_t> codes, std::span<float> out)
{
    return HWY_DYNAMIC_DISPATCH(decodeInt8Loop)(codes.data(), codes.size(), out.data());
}

float decode(std::span<const std::uint8_t> codes, std::span<float> out)
{
    return HWY_DYNAMIC_DISPATCH(decodeUint8Loop)(codes.data(), codes.size(), out.data());
}

float peakMagnitude(std::span<const ShortSample> samples)
{
    return HWY_DYNAMIC_DISPATCH(peakInt16Loop)(components(samples).data(), 2 * samples.size());
}

GroupPass groupPowers(std::span<const ShortSample> samples, std::span<float> groupSums)
{
    const auto loop = HWY_DYNAMIC_DISPATCH(groupCodePowersLoop);
    return loop(components(samples).data(), samples.size() / groupSamples, groupSums.data());
}

} // namespace fadescope::kernels
#endif
