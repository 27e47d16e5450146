#pragma once

#include "core/base/samples.h"

#include <span>

/// The hot loops, compiled for each instruction set and chosen at run time.
/// An output holds at least as many elements as the loop writes.
namespace fadescope::kernels {

/// I and Q as one run of floats.
inline std::span<float> components(std::span<Sample> samples)
{
    return {reinterpret_cast<float*>(samples.data()), 2 * samples.size()};
}

inline std::span<const float> components(std::span<const Sample> samples)
{
    return {reinterpret_cast<const float*>(samples.data()), 2 * samples.size()};
}

inline std::span<const std::int16_t> components(std::span<const ShortSample> samples)
{
    return {reinterpret_cast<const std::int16_t*>(samples.data()), 2 * samples.size()};
}

/// Scale ADC codes to full scale, and return the largest magnitude.
float decode(std::span<const std::int16_t> codes, std::span<float> out);
float decode(std::span<const std::int8_t> codes, std::span<float> out);
float decode(std::span<const std::uint8_t> codes, std::span<float> out);

/// The largest magnitude; infinite if any value is NaN.
float peakMagnitude(std::span<const float> values);
/// Of any I or Q, relative to full scale.
float peakMagnitude(std::span<const ShortSample> samples);

struct PowerPass {
    /// Σ(|I| + |Q|)
    float absoluteSum = 0;
    float peakPower = 0;
};

/// power = |x|²
PowerPass instantPower(std::span<const Sample> samples, std::span<float> power);

struct MomentSums {
    float first = 0;
    float second = 0;
    float third = 0;
};

/// Σv, Σv² and Σv³ of v = value·scale. The scale keeps the cubes within a float's range.
MomentSums momentSums(std::span<const float> values, float scale);

inline constexpr int groupSamples = 64;

struct GroupPass {
    PowerPass powers;
    MomentSums moments;
};

/// instantPower() and momentSums() with a scale of 1 in one pass, which keeps only each whole group's Σ|x|².
GroupPass groupPowers(std::span<const Sample> samples, std::span<float> groupSums);
GroupPass groupPowers(std::span<const ShortSample> samples, std::span<float> groupSums);

/// Each whole group's Σ|x|², and nothing else.
void groupEnergies(std::span<const Sample> samples, std::span<float> energies);

/// Sums each run of four values. Values past the last whole run are left out. `sums` may be `values`.
void sumFours(std::span<const float> values, std::span<float> sums);

/// out = left·right
void multiply(std::span<const float> left, std::span<const float> right, std::span<float> out);

/// out = x − offset. `out` may be `samples`.
void subtract(std::span<const Sample> samples, Sample offset, std::span<Sample> out);

/// sum += values
void add(std::span<const float> values, std::span<float> sum);

/// total += partial, and partial = 0
void drain(std::span<float> partial, std::span<double> total);

/// As add(), for one or more frames in a row, and keeps each bin's extremes.
void addAndHold(std::span<const float> powers, std::span<float> sum, std::span<float> lowest,
                std::span<float> highest);

} // namespace fadescope::kernels
