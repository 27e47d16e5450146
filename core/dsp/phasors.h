#pragma once

#include "core/base/samples.h"

#include <numbers>
#include <span>

/// Complex products without the checks for infinities that keep std::complex from being vectorised.
namespace fadescope {

inline constexpr double radiansPerTurn = 2 * std::numbers::pi;

inline Sample times(Sample one, Sample other)
{
    return {one.real() * other.real() - one.imag() * other.imag(),
            one.real() * other.imag() + one.imag() * other.real()};
}

inline Sample timesConjugate(Sample one, Sample conjugated)
{
    return times(one, std::conj(conjugated));
}

/// As exact after a billion turns as after one.
inline Sample phasorOf(double turns)
{
    return std::polar(1.0F, toFloat(radiansPerTurn * (turns - std::floor(turns))));
}

/// out[n] = phasorOf(firstTurns + n·stepTurns)
void fillRamp(std::span<Sample> out, double firstTurns, double stepTurns);

/// As many products as `right` has values. `out` may be `left`.
void multiplyEach(std::span<const Sample> left, std::span<const Sample> right, std::span<Sample> out);

/// The sum of real rows, each times its weight. `out` takes a row of real parts, and then one of imaginary
/// parts.
void combineRows(std::span<const float> rows, std::span<const Sample> weights, std::span<float> out);

} // namespace fadescope
