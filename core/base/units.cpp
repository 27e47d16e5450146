#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

namespace fadescope {
namespace {

struct SiPrefix {
    std::string_view symbol;
    double factor;
};

constexpr std::array<SiPrefix, 7> siPrefixes{
    {{"G", 1e9}, {"M", 1e6}, {"k", 1e3}, {"", 1}, {"m", 1e-3}, {"µ", 1e-6}, {"n", 1e-9}}};

/// The first spelling is the one that is printed.
std::vector<std::string_view> spellingsOf(Unit unit)
{
    switch (unit) {
    case Unit::Hertz:
        return {"Hz"};
    case Unit::SamplesPerSecond:
        return {"S/s", "Sa/s", "sps", "Hz", "S"};
    case Unit::Seconds:
        return {"s", "sec"};
    case Unit::Decibels:
        return {"dB", "dBm"};
    case Unit::Volts:
        return {"V"};
    case Unit::Ohms:
        return {"Ω", "ohm", "ohms"};
    case Unit::Meters:
        return {"m"};
    case Unit::MetersPerSecond:
        return {"m/s"};
    case Unit::Watts:
        return {"W", "watt", "watts"};
    case Unit::Dbm:
        return {"dBm"};
    case Unit::Dbi:
        return {"dBi", "dB"};
    case Unit::Kelvin:
        return {"K"};
    case Unit::PerSecond:
        return {"/s"};
    case Unit::Fraction:
    case Unit::None:
        break;
    }
    return {""};
}

bool takesPrefix(Unit unit)
{
    return unit != Unit::Decibels && unit != Unit::Dbm && unit != Unit::Dbi && unit != Unit::Fraction;
}

/// Another unit of the same quantity: value·factor + offset.
struct Conversion {
    Unit unit;
    std::string_view spelling;
    double factor;
    double offset = 0;
};

constexpr std::array<Conversion, 16> conversions{{{Unit::Meters, "cm", 0.01},
                                                  {Unit::Meters, "ft", 0.3048},
                                                  {Unit::Meters, "mi", 1609.344},
                                                  {Unit::MetersPerSecond, "km/h", 1 / 3.6},
                                                  {Unit::MetersPerSecond, "kmh", 1 / 3.6},
                                                  {Unit::MetersPerSecond, "kph", 1 / 3.6},
                                                  {Unit::MetersPerSecond, "kmph", 1 / 3.6},
                                                  {Unit::MetersPerSecond, "mph", 0.44704},
                                                  {Unit::MetersPerSecond, "kn", 1852.0 / 3600},
                                                  {Unit::MetersPerSecond, "kt", 1852.0 / 3600},
                                                  {Unit::Dbm, "dbw", 1, 30},
                                                  {Unit::Dbm, "db", 1},
                                                  {Unit::Dbi, "dbd", 1, 2.15},
                                                  {Unit::Kelvin, "°c", 1, 273.15},
                                                  {Unit::Kelvin, "c", 1, 273.15},
                                                  {Unit::Fraction, "%", 0.01}}};

void replaceAll(std::string& text, std::string_view from, std::string_view to)
{
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
}

/// Whether `mark` cuts the digits into thousands, as in 1,920,000.
bool groupsThousands(std::string_view digits, char mark)
{
    const auto first = digits.find(mark);
    if (first == 0 || first > 3 || digits.front() == '0' || (digits.size() - first) % 4 != 0)
        return false;
    for (auto at = first; at < digits.size(); ++at)
        if ((digits[at] == mark) != ((at - first) % 4 == 0))
            return false;
    return true;
}

/// Digits, points and commas, rewritten with one decimal point at most.
std::optional<std::string> withDecimalPoint(std::string digits)
{
    const auto lastMark = digits.find_last_of(".,");
    if (lastMark == std::string::npos)
        return digits;
    const char firstMark = digits[digits.find_first_of(".,")];
    if (digits.find(firstMark) == lastMark) {
        if (firstMark == ',' && groupsThousands(digits, ','))
            return std::nullopt;
        digits[lastMark] = '.';
        return digits;
    }
    const bool hasDecimals = digits[lastMark] != firstMark;
    std::string whole = hasDecimals ? digits.substr(0, lastMark) : digits;
    if (!groupsThousands(whole, firstMark))
        return std::nullopt;
    std::erase(whole, firstMark);
    return hasDecimals ? whole + '.' + digits.substr(lastMark + 1) : whole;
}

std::optional<double> factorOfPrefix(std::string_view prefix, Unit unit)
{
    if (!takesPrefix(unit) && !prefix.empty())
        return std::nullopt;
    // Nobody tunes in millihertz: "433.92mhz" is megahertz typed in lower case.
    if (prefix == "m" && (unit == Unit::Hertz || unit == Unit::SamplesPerSecond))
        return 1e6;
    if (prefix == "M" && unit == Unit::Seconds)
        return 1e-3;
    if (prefix == "u" || prefix == "μ")
        return 1e-6;
    if (prefix == "K" || prefix == "g")
        return prefix == "K" ? 1e3 : 1e9;
    const auto* const match = std::ranges::find(siPrefixes, prefix, &SiPrefix::symbol);
    return match == siPrefixes.end() ? std::nullopt : std::optional(match->factor);
}

std::optional<double> factorOfSuffix(std::string_view suffix, Unit unit)
{
    if (unit == Unit::Meters && suffix == "M")
        return 1e6;
    for (const std::string_view spelling : spellingsOf(unit))
        if (toLowerAscii(suffix).ends_with(toLowerAscii(spelling)))
            return factorOfPrefix(suffix.substr(0, suffix.size() - spelling.size()), unit);
    return factorOfPrefix(suffix, unit);
}

std::optional<double> inUnit(double value, std::string_view suffix, Unit unit)
{
    const std::string lower = toLowerAscii(suffix);
    for (const Conversion& conversion : conversions)
        if (conversion.unit == unit && conversion.spelling == lower)
            return value * conversion.factor + conversion.offset;
    if (unit == Unit::Watts && (lower == "dbm" || lower == "dbw"))
        return fromDb(lower == "dbm" ? value - 30 : value);
    if (const auto watts = factorOfSuffix(suffix, Unit::Watts); unit == Unit::Dbm && lower.ends_with('w'))
        return watts ? std::optional(toDb(value * *watts) + 30) : std::nullopt;
    const auto factor = factorOfSuffix(suffix, unit);
    return factor ? std::optional(value * *factor) : std::nullopt;
}

bool isShownWith(const SiPrefix& prefix, Unit unit)
{
    switch (unit) {
    case Unit::Hertz:
    case Unit::SamplesPerSecond:
        return prefix.factor >= 1;
    case Unit::Seconds:
        return prefix.factor <= 1;
    case Unit::Meters:
        return prefix.factor == 1 || prefix.factor == 1e3;
    case Unit::None:
    case Unit::Kelvin:
    case Unit::PerSecond:
    case Unit::MetersPerSecond:
        return prefix.factor == 1;
    default:
        return takesPrefix(unit) || prefix.factor == 1;
    }
}

std::string printed(double value, std::chars_format format, int precision)
{
    std::array<char, 400> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, format, precision).ptr};
}

} // namespace

std::optional<double> parseQuantity(std::string_view text, Unit unit)
{
    std::string plain(text);
    replaceAll(plain, "−", "-");
    for (const std::string_view filler : {" ", "\t", "\r", "\n", "_", "'", "\u00a0", "\u202f", "\u2009"})
        replaceAll(plain, filler, "");
    const double sign = plain.starts_with('-') ? -1 : 1;
    if (plain.starts_with('-') || plain.starts_with('+'))
        plain.erase(0, 1);

    const auto digitCount = std::min(plain.find_first_not_of("0123456789.,"), plain.size());
    const auto digits = withDecimalPoint(plain.substr(0, digitCount));
    if (!digits || digits->empty())
        return std::nullopt;
    plain.replace(0, digitCount, *digits);

    double value = 0;
    const auto [suffix, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    const auto converted = error == std::errc{} ? inUnit(sign * value, suffix, unit) : std::nullopt;
    return converted && std::isfinite(*converted) ? converted : std::nullopt;
}

std::string formatQuantity(double value, Unit unit, int digits)
{
    const std::string symbol(unit == Unit::MetersPerSecond ? "km/h"
                             : unit == Unit::Fraction      ? "%"
                                                           : spellingsOf(unit).front());
    value *= unit == Unit::MetersPerSecond ? 3.6 : unit == Unit::Fraction ? 100 : 1;
    const double magnitude = std::abs(value) * (1 + 0.5 * std::pow(10.0, -digits));
    for (const SiPrefix& prefix : siPrefixes) {
        if (isShownWith(prefix, unit) && magnitude >= prefix.factor && magnitude < 1e15 * prefix.factor) {
            const int wholeDigits = 1 + static_cast<int>(std::log10(magnitude / prefix.factor));
            return formatNumber(value / prefix.factor, std::max(digits, wholeDigits)) + ' ' +
                   std::string(prefix.symbol) + symbol;
        }
    }
    return formatNumber(value, digits) + ' ' + symbol;
}

std::string_view keySuffixOf(Unit unit)
{
    constexpr std::array<std::string_view, 15> suffixes{"",     "_hz",   "_hz", "_s",       "_db",
                                                        "_v",   "_ohms", "_m",  "_m_per_s", "_watts",
                                                        "_dbm", "_dbi",  "_k",  "",         "_per_s"};
    return suffixes.at(static_cast<std::size_t>(unit));
}

std::string formatFixed(double value, int decimals)
{
    std::string text = printed(value, std::chars_format::fixed, decimals);
    if (text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos)
        text.erase(0, 1);
    return text;
}

std::string formatNumber(double value, int digits)
{
    return printed(value == 0 ? 0.0 : value, std::chars_format::general, digits);
}

std::string toLowerAscii(std::string_view text)
{
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

} // namespace fadescope
