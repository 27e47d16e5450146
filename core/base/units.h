#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace fadescope {

/// The decibels in one unit of the natural logarithm of a power.
inline constexpr double dbPerNeper = 4.342944819032518;

inline double toDb(double powerRatio)
{
    return 10 * std::log10(powerRatio);
}

inline double fromDb(double decibels)
{
    return std::pow(10.0, decibels / 10);
}

/// Empty when the ratio has no finite value in decibels.
inline std::optional<double> toDbIfPositive(double powerRatio)
{
    return powerRatio > 0 && std::isfinite(powerRatio) ? std::optional(toDb(powerRatio)) : std::nullopt;
}

enum class Unit {
    None,
    Hertz,
    SamplesPerSecond,
    Seconds,
    Decibels,
    Volts,
    Ohms,
    Meters,
    /// Shown in km/h.
    MetersPerSecond,
    Watts,
    Dbm,
    Dbi,
    Kelvin,
    /// Shown in per cent.
    Fraction,
    PerSecond,
};

/// What a JSON key or a CSV header ends in, such as "_hz".
std::string_view keySuffixOf(Unit unit);

/// Reads "2.4M", "433,92 MHz", "100 km/h" or "1 920 000", the same way under every locale.
/// Empty for anything else, and for "250,000", which means different things in different countries.
std::optional<double> parseQuantity(std::string_view text, Unit unit);

/// "433.92 MHz": an SI prefix and at most `digits` significant digits.
std::string formatQuantity(double value, Unit unit, int digits = 4);

/// A fixed number of decimals, with a point under every locale.
std::string formatFixed(double value, int decimals);

/// At most `digits` significant digits, with a point under every locale.
std::string formatNumber(double value, int digits = 10);

std::string toLowerAscii(std::string_view text);

} // namespace fadescope
