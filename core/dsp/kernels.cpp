#include "core/dsp/kernels.h"

#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fadescope::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Wide = hn::ScalableTag<float>;
using Single = hn::CappedTag<float, 1>;

/// Runs `pass(tag, begin, end)` on whole vectors, then lane by lane on the rest.
template <typename Pass>
HWY_INLINE void inTwoPasses(size_t count, Pass pass)
{
    const size_t whole = count - count % hn::Lanes(Wide());
    pass(Wide(), size_t{0}, whole);
    if (whole < count)
        pass(Single(), whole, count);
}

float peakMagnitudeLoop(const float* values, size_t count)
{
    float peak = 0;
    inTwoPasses(count, [=, &peak](auto tag, size_t begin, size_t end) HWY_ATTR {
        const auto infinity = hn::Set(tag, std::numeric_limits<float>::infinity());
        auto largest = hn::Zero(tag);
        for (size_t at = begin; at < end; at += hn::Lanes(tag)) {
            const auto magnitude = hn::Abs(hn::LoadU(tag, values + at));
            largest = hn::Max(largest, hn::IfThenElse(hn::Lt(magnitude, infinity), magnitude, infinity));
        }
        peak = std::max(peak, hn::GetLane(hn::MaxOfLanes(tag, largest)));
    });
    return peak;
}

PowerPass instantPowerLoop(const float* components, size_t count, float* power)
{
    PowerPass result;
    inTwoPasses(count, [=, &result](auto tag, size_t begin, size_t end) HWY_ATTR {
        auto absoluteSum = hn::Zero(tag);
        auto peak = hn::Zero(tag);
        for (size_t at = begin; at < end; at += hn::Lanes(tag)) {
            auto inPhase = hn::Zero(tag);
            auto quadrature = hn::Zero(tag);
            hn::LoadInterleaved2(tag, components + 2 * at, inPhase, quadrature);
            const auto squared = hn::MulAdd(inPhase, inPhase, hn::Mul(quadrature, quadrature));
            absoluteSum = hn::Add(absoluteSum, hn::Add(hn::Abs(inPhase), hn::Abs(quadrature)));
            peak = hn::Max(peak, squared);
            hn::StoreU(squared, tag, power + at);
        }
        result.absoluteSum += hn::GetLane(hn::SumOfLanes(tag, absoluteSum));
        result.peakPower = std::max(result.peakPower, hn::GetLane(hn::MaxOfLanes(tag, peak)));
    });
    return result;
}

MomentSums momentSumsLoop(const float* values, size_t count, float scale)
{
    MomentSums result;
    inTwoPasses(count, [=, &result](auto tag, size_t begin, size_t end) HWY_ATTR {
        auto first = hn::Zero(tag);
        auto second = hn::Zero(tag);
        auto third = hn::Zero(tag);
        for (size_t at = begin; at < end; at += hn::Lanes(tag)) {
            const auto value = hn::Mul(hn::LoadU(tag, values + at), hn::Set(tag, scale));
            const auto squared = hn::Mul(value, value);
            first = hn::Add(first, value);
            second = hn::Add(second, squared);
            third = hn::Add(third, hn::Mul(squared, value));
        }
        result.first += hn::GetLane(hn::SumOfLanes(tag, first));
        result.second += hn::GetLane(hn::SumOfLanes(tag, second));
        result.third += hn::GetLane(hn::SumOfLanes(tag, third));
    });
    return result;
}

GroupPass groupPowersLoop(const float* components, size_t groups, float* groupSums)
{
    const hn::CappedTag<float, 16> tag;
    const size_t lanes = hn::Lanes(tag);
    auto absoluteSum = hn::Zero(tag);
    auto peak = absoluteSum;
    auto first = absoluteSum;
    auto second = absoluteSum;
    auto third = absoluteSum;
    for (size_t group = 0; group < groups; ++group, components += 2 * groupSamples) {
        auto sum = hn::Zero(tag);
        for (size_t at = 0; at < 2 * groupSamples; at += 2 * lanes) {
            // The order within a group does not matter, which spares the shuffles across lanes.
            const auto early = hn::LoadU(tag, components + at);
            const auto late = hn::LoadU(tag, components + at + lanes);
#if HWY_TARGET == HWY_SCALAR
            const auto one = early;
            const auto other = late;
#else
            const auto one = hn::OddEven(late, early);
            const auto other = hn::Reverse2(tag, hn::OddEven(early, late));
#endif
            const auto power = hn::MulAdd(one, one, hn::Mul(other, other));
            const auto squared = hn::Mul(power, power);
            absoluteSum = hn::Add(absoluteSum, hn::Add(hn::Abs(early), hn::Abs(late)));
            peak = hn::Max(peak, power);
            sum = hn::Add(sum, power);
            second = hn::Add(second, squared);
            third = hn::MulAdd(squared, power, third);
        }
        first = hn::Add(first, sum);
        groupSums[group] = hn::GetLane(hn::SumOfLanes(tag, sum));
    }
    const auto total = [=](auto values) HWY_ATTR { return hn::GetLane(hn::SumOfLanes(tag, values)); };
    return {{total(absoluteSum), hn::GetLane(hn::MaxOfLanes(tag, peak))},
            {total(first), total(second), total(third)}};
}

void groupEnergiesLoop(const float* components, size_t groups, float* energies)
{
    const hn::CappedTag<float, 16> tag;
    for (size_t group = 0; group < groups; ++group, components += 2 * groupSamples) {
        auto sum = hn::Zero(tag);
        for (size_t at = 0; at < 2 * groupSamples; at += hn::Lanes(tag))
            sum = hn::MulAdd(hn::LoadU(tag, components + at), hn::LoadU(tag, components + at), sum);
        energies[group] = hn::GetLane(hn::SumOfLanes(tag, sum));
    }
}

void sumFoursLoop(const float* values, size_t sumCount, float* sums)
{
    inTwoPasses(sumCount, [=](auto tag, size_t begin, size_t end) HWY_ATTR {
        for (size_t at = begin; at < end; at += hn::Lanes(tag)) {
            auto first = hn::Zero(tag);
            auto second = first;
            auto third = first;
            auto fourth = first;
            hn::LoadInterleaved4(tag, values + 4 * at, first, second, third, fourth);
            hn::StoreU(hn::Add(hn::Add(first, second), hn::Add(third, fourth)), tag, sums + at);
        }
    });
}

void multiplyLoop(const float* left, const float* right, size_t count, float* out)
{
    inTwoPasses(count, [=](auto tag, size_t begin, size_t end) HWY_ATTR {
        for (size_t at = begin; at < end; at += hn::Lanes(tag))
            hn::StoreU(hn::Mul(hn::LoadU(tag, left + at), hn::LoadU(tag, right + at)), tag, out + at);
    });
}

void subtractLoop(const Sample* samples, size_t count, Sample offset, Sample* out)
{
    const Wide tag;
    const size_t step = hn::Lanes(tag) / 2;
    const auto offsets = hn::OddEven(hn::Set(tag, offset.imag()), hn::Set(tag, offset.real()));
    size_t at = 0;
    for (; step > 0 && at + step <= count; at += step) {
        const auto values = hn::LoadU(tag, reinterpret_cast<const float*>(samples + at));
        hn::StoreU(hn::Sub(values, offsets), tag, reinterpret_cast<float*>(out + at));
    }
    for (; at < count; ++at)
        out[at] = samples[at] - offset;
}

void addLoop(const float* values, size_t count, float* sum)
{
    inTwoPasses(count, [=](auto tag, size_t begin, size_t end) HWY_ATTR {
        for (size_t at = begin; at < end; at += hn::Lanes(tag))
            hn::StoreU(hn::Add(hn::LoadU(tag, values + at), hn::LoadU(tag, sum + at)), tag, sum + at);
    });
}

void drainLoop(float* HWY_RESTRICT partial, size_t count, double* HWY_RESTRICT total)
{
    // The compiler vectorises this for each target.
    for (size_t at = 0; at < count; ++at) {
        total[at] += partial[at];
        partial[at] = 0;
    }
}

void addAndHoldLoop(const float* powers, size_t frames, size_t bins, float* sums, float* lowest,
                    float* highest)
{
    const auto addFrames = [=](const float* first, auto count) HWY_ATTR {
        inTwoPasses(bins, [=](auto tag, size_t begin, size_t end) HWY_ATTR {
            for (size_t at = begin; at < end; at += hn::Lanes(tag)) {
                auto sum = hn::LoadU(tag, first + at);
                auto low = sum;
                auto high = sum;
                for (size_t frame = 1; frame < count; ++frame) {
                    const auto power = hn::LoadU(tag, first + frame * bins + at);
                    sum = hn::Add(sum, power);
                    low = hn::Min(low, power);
                    high = hn::Max(high, power);
                }
                hn::StoreU(hn::Add(sum, hn::LoadU(tag, sums + at)), tag, sums + at);
                hn::StoreU(hn::Min(low, hn::LoadU(tag, lowest + at)), tag, lowest + at);
                hn::StoreU(hn::Max(high, hn::LoadU(tag, highest + at)), tag, highest + at);
            }
        });
    };
    size_t frame = 0;
    for (; frame + 4 <= frames; frame += 4)
        addFrames(powers + frame * bins, std::integral_constant<size_t, 4>());
    if (frame < frames)
        addFrames(powers + frame * bins, frames - frame);
}

} // namespace fadescope::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fadescope::kernels {

HWY_EXPORT(peakMagnitudeLoop);
HWY_EXPORT(instantPowerLoop);
HWY_EXPORT(momentSumsLoop);
HWY_EXPORT(groupPowersLoop);
HWY_EXPORT(groupEnergiesLoop);
HWY_EXPORT(sumFoursLoop);
HWY_EXPORT(multiplyLoop);
HWY_EXPORT(subtractLoop);
HWY_EXPORT(addLoop);
HWY_EXPORT(drainLoop);
HWY_EXPORT(addAndHoldLoop);

float peakMagnitude(std::span<const float> values)
{
    return HWY_DYNAMIC_DISPATCH(peakMagnitudeLoop)(values.data(), values.size());
}

PowerPass instantPower(std::span<const Sample> samples, std::span<float> power)
{
    return HWY_DYNAMIC_DISPATCH(instantPowerLoop)(components(samples).data(), samples.size(), power.data());
}

MomentSums momentSums(std::span<const float> values, float scale)
{
    return HWY_DYNAMIC_DISPATCH(momentSumsLoop)(values.data(), values.size(), scale);
}

GroupPass groupPowers(std::span<const Sample> samples, std::span<float> groupSums)
{
    const auto loop = HWY_DYNAMIC_DISPATCH(groupPowersLoop);
    return loop(components(samples).data(), samples.size() / groupSamples, groupSums.data());
}

void groupEnergies(std::span<const Sample> samples, std::span<float> energies)
{
    const auto loop = HWY_DYNAMIC_DISPATCH(groupEnergiesLoop);
    loop(components(samples).data(), samples.size() / groupSamples, energies.data());
}

void sumFours(std::span<const float> values, std::span<float> sums)
{
    HWY_DYNAMIC_DISPATCH(sumFoursLoop)(values.data(), values.size() / 4, sums.data());
}

void multiply(std::span<const float> left, std::span<const float> right, std::span<float> out)
{
    HWY_DYNAMIC_DISPATCH(multiplyLoop)(left.data(), right.data(), left.size(), out.data());
}

void subtract(std::span<const Sample> samples, Sample offset, std::span<Sample> out)
{
    HWY_DYNAMIC_DISPATCH(subtractLoop)(samples.data(), samples.size(), offset, out.data());
}

void add(std::span<const float> values, std::span<float> sum)
{
    HWY_DYNAMIC_DISPATCH(addLoop)(values.data(), values.size(), sum.data());
}

void drain(std::span<float> partial, std::span<double> total)
{
    HWY_DYNAMIC_DISPATCH(drainLoop)(partial.data(), partial.size(), total.data());
}

void addAndHold(std::span<const float> powers, std::span<float> sum, std::span<float> lowest,
                std::span<float> highest)
{
    const auto loop = HWY_DYNAMIC_DISPATCH(addAndHoldLoop);
    if (!sum.empty())
        loop(powers.data(), powers.size() / sum.size(), sum.size(), sum.data(), lowest.data(),
             highest.data());
}

} // namespace fadescope::kernels
#endif
