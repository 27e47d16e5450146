#include "core/io/logs/log_values.h"

#include "core/io/logs/cells.h"
#include "core/io/logs/row_cutter.h"

#include <charconv>

namespace fadescope::survey {

double degreesInCell(std::string_view cell)
{
    if (const auto number = numberInCell(cell))
        return *number;
    double degrees = 0;
    double unit = 1;
    bool isNegative = false;
    for (std::size_t at = 0; at < cell.size();) {
        const std::size_t end = std::min(cell.find_first_not_of("0123456789.,", at), cell.size());
        if (end > at) {
            degrees += unit * numberInCell(cell.substr(at, end - at)).value_or(NAN);
            unit /= 60;
        } else if (std::string_view("-SsWw").find(cell[at]) != std::string_view::npos) {
            isNegative = true;
        } else if (std::string_view("NnEe '\":").find(cell[at]) == std::string_view::npos &&
                   (cell[at] & 0x80) == 0) {
            return NAN;
        }
        at = std::max(end, at + 1);
    }
    return unit == 1 ? NAN : isNegative ? -degrees : degrees;
}

Place placeInText(std::string_view text)
{
    for (const std::string_view separator : {";", ", ", " ", ","})
        if (const std::size_t at = text.find(separator);
            at != std::string_view::npos && at == text.rfind(separator))
            return Place::at(degreesInCell(trimmedCell(text.substr(0, at))),
                             degreesInCell(trimmedCell(text.substr(at + 1))));
    return {};
}

int countInCell(std::string_view cell, int most)
{
    int count = none;
    if (cell.empty())
        return none;
    if (std::from_chars(cell.data(), cell.data() + cell.size(), count).ptr == cell.data() + cell.size())
        return count >= 0 && count <= most ? count : none;
    // A count has no decimals, so 10.782 is in groups of thousands.
    const double plain = numberInCell(cell).value_or(0.5);
    const double number =
        plain == std::floor(plain)
            ? plain
            : groupedNumberInCell(cell, cell.find(',') != std::string_view::npos ? ',' : '.').value_or(none);
    return number >= 0 && number <= most && number == std::floor(number) ? toInt(number) : none;
}

bool isMarkNumber(double number)
{
    constexpr std::array marks{0.0, -1.0, 99.0, 255.0};
    return number <= -200 || number >= 500 || std::ranges::count(marks, number) > 0;
}

std::string identifierIn(std::string_view cell)
{
    constexpr std::array<std::string_view, 6> marks{"-1",         "65535",      "268435455",
                                                    "2147483647", "4294967295", "9223372036854775807"};
    if (cell.ends_with(".0") || cell.ends_with(",0"))
        cell.remove_suffix(2);
    if (isMissingMark(cell))
        return {};
    std::string identifier(cell.substr(0, 128));
    if (const std::size_t mark = cell.find_first_not_of("0123456789");
        mark > 0 && mark < 4 && cell.size() > 4 && cell.size() < 20)
        if (const auto number = groupedNumberInCell(cell, cell[mark] == '.' ? '.' : ',');
            number && *number == std::floor(*number))
            identifier = formatFixed(*number, 0);
    return std::ranges::count(marks, identifier) > 0 ? std::string() : identifier;
}

std::vector<std::string_view> itemsIn(std::string_view list)
{
    if (list.starts_with('[') || list.starts_with('(') || list.starts_with('{'))
        list = trimmedCell(list.substr(1, list.size() - 2));
    const char separator = list.find_first_of(";|") != std::string_view::npos ? list[list.find_first_of(";|")]
                           : list.find(',') != std::string_view::npos         ? ','
                                                                              : ' ';
    std::vector<std::string_view> items;
    for (std::size_t start = 0; start < list.size();) {
        const std::size_t end = std::min(list.find(separator, start), list.size());
        if (end > start || separator != ' ')
            items.push_back(trimmedCell(list.substr(start, end - start)));
        start = end + 1;
    }
    return items;
}

std::optional<Technology> technologyInCell(std::string_view cell)
{
    // By how the text starts: "LTE (5G NSA)" is measured on LTE.
    constexpr std::array<Named<Technology>, 7> starts{
        {{Technology::Lte, "lte 4g eutra nbiot endc"},
         {Technology::Nr, "nr 5g"},
         {Technology::Umts, "3g umts wcdma hspa hsdpa hsupa dchs utra tdscdma"},
         {Technology::Gsm, "2g gsm gprs edge egprs"},
         {Technology::Wifi, "wifi wlan 80211"},
         {Technology::Lora, "lora"},
         {Technology::Unknown, "cdma evdo 1x iden"}}};
    const std::string text = squashedName(cell.substr(0, 32));
    if (text == "h" || text == "35g")
        return Technology::Umts;
    for (const auto& [technology, words] : starts)
        if (std::ranges::any_of(wordsIn(words),
                                [&](std::string_view word) { return text.starts_with(word); }))
            return technology;
    return std::nullopt;
}

bool saysNoService(std::string_view cell)
{
    return cell == "--" ||
           isListed(squashedName(cell), "noservice nocoverage nosignal outofservice oos nonetwork");
}

std::optional<bool> saysServing(std::string_view cell)
{
    const std::string word = squashedName(cell.substr(0, 32));
    const auto startsWithOneOf = [&](std::string_view list) {
        return std::ranges::any_of(wordsIn(list),
                                   [&](std::string_view start) { return word.starts_with(start); });
    };
    if (startsWithOneOf("serv primary pcell registered connected"))
        return true;
    return startsWithOneOf("neigh nbr ncell detected monitored listed notregistered unregistered")
               ? std::optional(false)
               : std::nullopt;
}

bool saysYes(std::string_view cell)
{
    return !cell.empty() && std::string_view("1tTyY").find(cell.front()) != std::string_view::npos;
}

std::vector<std::string_view> wordsIn(std::string_view list)
{
    std::vector<std::string_view> words;
    for (std::size_t start = 0; start < list.size(); start += words.back().size() + 1)
        words.push_back(list.substr(start, list.find(' ', start) - start));
    return words;
}

bool isListed(std::string_view word, std::string_view list)
{
    for (std::size_t at = list.find(word); !word.empty() && at != std::string_view::npos;
         at = list.find(word, at + 1))
        if ((at == 0 || list[at - 1] == ' ') &&
            (at + word.size() == list.size() || list[at + word.size()] == ' '))
            return true;
    return false;
}

std::string squashedName(std::string_view name)
{
    std::string squashed = toLowerAscii(name);
    std::erase_if(squashed, [](char letter) {
        return (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9') && (letter & 0x80) == 0;
    });
    return squashed;
}

} // namespace fadescope::survey
