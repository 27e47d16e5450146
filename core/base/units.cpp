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
    case Unit::None:
        break;
    }
    return {""};
}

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
    if (unit == Unit::Decibels && !prefix.empty())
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
    for (const std::string_view spelling : spellingsOf(unit))
        if (toLowerAscii(suffix).ends_with(toLowerAscii(spelling)))
            return factorOfPrefix(suffix.substr(0, suffix.size() - spelling.size()), unit);
    return factorOfPrefix(suffix, unit);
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
    const auto factor = factorOfSuffix(suffix, unit);
    if (error != std::errc{} || !factor || !std::isfinite(value * *factor))
        return std::nullopt;
    return sign * value * *factor;
}

std::string formatQuantity(double value, Unit unit, int digits)
{
    const std::string symbol(spellingsOf(unit).front());
    const bool isFrequency = unit == Unit::Hertz || unit == Unit::SamplesPerSecond;
    const double magnitude = std::abs(value) * (1 + 0.5 * std::pow(10.0, -digits));
    for (const SiPrefix& prefix : siPrefixes) {
        if (unit == Unit::Decibels || (unit == Unit::Seconds && prefix.factor > 1))
            continue;
        if (magnitude >= prefix.factor && (prefix.factor >= 1 || !isFrequency)) {
            const int wholeDigits = 1 + static_cast<int>(std::log10(magnitude / prefix.factor));
            return formatNumber(value / prefix.factor, std::max(digits, wholeDigits)) + ' ' +
                   std::string(prefix.symbol) + symbol;
        }
    }
    return formatNumber(value, digits) + ' ' + symbol;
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
