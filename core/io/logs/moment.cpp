#include "core/io/logs/moment.h"

#include "core/base/samples.h"
#include "core/base/units.h"

#include <array>
#include <chrono>
#include <span>

namespace fadescope {
namespace {

struct DigitRun {
    /// What stands before it.
    char mark = ' ';
    int digits = 0;
    /// Of its first nine digits.
    int value = 0;
};

/// The numbers and the words of a date and a time.
struct MomentParts {
    explicit MomentParts(std::string_view cell)
    {
        const auto isDigit = [&](std::size_t at) {
            return at < cell.size() && cell[at] >= '0' && cell[at] <= '9';
        };
        const auto isLetter = [&](std::size_t at) {
            return at < cell.size() && (cell[at] | 0x20) >= 'a' && (cell[at] | 0x20) <= 'z';
        };
        for (std::size_t at = 0; at < cell.size() && isValid;) {
            const std::size_t start = at;
            if (isDigit(at)) {
                DigitRun run{start > 0 ? cell[start - 1] : ' '};
                for (; isDigit(at); ++at)
                    run.value = ++run.digits <= 9 ? 10 * run.value + (cell[at] - '0') : run.value;
                addRun(run);
            } else if (isLetter(at)) {
                while (isLetter(at))
                    ++at;
                addWord(cell.substr(start, at - start));
            } else {
                ++at;
            }
        }
    }

    void addRun(DigitRun run)
    {
        // 20220424T101500 has no marks between its parts.
        const bool isWholeDate = count == 0 && run.digits == 8;
        isValid = count + 3 < runs.size();
        if (isWholeDate || (count == 3 && isCompact && run.digits == 6)) {
            isCompact = true;
            const char mark = isWholeDate ? '-' : ':';
            runs[count++] = {' ', run.digits - 4, run.value / 10'000};
            runs[count++] = {mark, 2, run.value / 100 % 100};
            runs[count++] = {mark, 2, run.value % 100};
        } else {
            runs[count++] = run;
        }
    }

    void addWord(std::string_view written)
    {
        constexpr std::string_view months = "jan feb mar apr may jun jul aug sep oct nov dec ";
        constexpr std::string_view others = "mon tue wed thu fri sat sun st nd rd th at ";
        if (written == "T" || written == "t")
            return;
        const std::string word = toLowerAscii(written.substr(0, 3)) + ' ';
        if (const std::size_t place = months.find(word); place % 4 == 0 && word.size() == 4)
            month = toInt(place / 4) + 1;
        else if (word == "am " || word == "pm ")
            halfDay = word == "pm " ? 12 : 0;
        else if (word == "z " || word == "utc " || word == "gmt ")
            isUtc = true;
        else // A zone's own name, such as CEST, comes behind the time.
            isValid = others.find(word) != std::string_view::npos || (count >= 3 && written.size() <= 4);
    }

    std::array<DigitRun, 13> runs;
    std::size_t count = 0;
    int month = 0;
    std::optional<int> halfDay;
    bool isUtc = false;
    bool isCompact = false;
    bool isValid = true;
};

/// Leaves in `runs` what is neither the time nor its zone.
bool readClock(std::span<const DigitRun>& runs, const MomentParts& parts, Moment& moment)
{
    const auto take = [&runs](std::string_view marks) {
        const bool fits = !runs.empty() && marks.find(runs.front().mark) != std::string_view::npos;
        const std::optional<DigitRun> run = fits ? std::optional(runs.front()) : std::nullopt;
        runs = runs.subspan(fits ? 1 : 0);
        return run;
    };
    if (runs.size() < 2 || runs[0].digits > 2 || runs[1].digits > 2 || runs[1].value > 59)
        return false;
    const int hours = parts.halfDay ? runs[0].value % 12 + *parts.halfDay : runs[0].value;
    const DigitRun minutes = runs[1];
    runs = runs.subspan(2);
    const auto seconds = take({&minutes.mark, 1});
    const auto fraction = take(".,:");
    // A spreadsheet shows a time with tenths as 36:18.7, in minutes and seconds.
    const bool hasNoHours = fraction && !seconds;
    if (hours > (hasNoHours ? 59 : 24) || (seconds && seconds->value > 60))
        return false;
    double total = hasNoHours ? 60 * hours + minutes.value
                              : 3600 * hours + 60 * minutes.value + (seconds ? seconds->value : 0);
    constexpr std::array<double, 10> tens{1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    total += fraction ? fraction->value / tens.at(std::min(fraction->digits, 9)) : 0;
    moment.lacksHours = hasNoHours;
    moment.hasZone = parts.isUtc;
    if (const auto zone = take("+-")) {
        const int zoneMinutes =
            zone->digits == 4 ? zone->value / 100 * 60 + zone->value % 100
                              : std::min(zone->value, 24) * 60 + take(":").value_or(DigitRun{}).value % 60;
        total -= (zone->mark == '+' ? 60 : -60) * zoneMinutes;
        moment.hasZone = true;
    }
    moment.daySeconds = total;
    return true;
}

bool readDate(std::span<const DigitRun> runs, int month, Moment& moment)
{
    if (runs.size() != (month > 0 ? 2U : 3U))
        return false;
    const bool startsWithYear = runs[0].digits == 4;
    const DigitRun& year = startsWithYear ? runs.front() : runs.back();
    const std::span<const DigitRun> rest = runs.subspan(startsWithYear ? 1 : 0, runs.size() - 1);
    if ((year.digits != 4 && year.digits != 2) || rest.front().digits > 2 || rest.back().digits > 2)
        return false;
    moment.year = year.digits == 4 ? year.value : 2000 + year.value;
    moment.first = month > 0 ? month : rest.front().value;
    moment.second = rest.back().value;
    moment.isOrderOpen = month == 0 && !startsWithYear;
    moment.hasSlashes = runs[1].mark == '/';
    return moment.year >= 1899 && moment.year < 2200;
}

} // namespace

std::optional<int> Moment::days(DateOrder order) const
{
    using namespace std::chrono;
    const bool swaps = isOrderOpen && order == DateOrder::DayFirst;
    const year_month_day date(std::chrono::year(year), month(swaps ? second : first),
                              day(swaps ? first : second));
    return date.ok() ? std::optional(toInt(sys_days(date).time_since_epoch().count())) : std::nullopt;
}

std::optional<Moment> momentInCell(std::string_view cell, bool expectsTime)
{
    constexpr std::size_t longestMoment = 64;
    const MomentParts parts(cell.size() <= longestMoment ? cell : std::string_view());
    if (!parts.isValid || parts.count < 2)
        return std::nullopt;
    const std::span<const DigitRun> runs(parts.runs.data(), parts.count);
    const std::size_t colon =
        std::find_if(runs.begin() + 1, runs.end(), [](const DigitRun& run) { return run.mark == ':'; }) -
        runs.begin();
    const std::size_t dateRuns = parts.month > 0 ? 2 : 3;
    const bool isDottedTime = expectsTime && parts.month == 0 && runs.size() >= 3 && runs.size() <= 4 &&
                              runs[1].mark == '.' && runs[0].digits <= 2 && runs[2].digits == 2;
    const std::size_t timeStart =
        isDottedTime ? 0 : std::min(colon < runs.size() ? colon - 1 : runs.size(), dateRuns);
    Moment moment;
    std::span<const DigitRun> rest = runs.subspan(timeStart);
    if (!rest.empty() && !readClock(rest, parts, moment))
        return std::nullopt;
    // The date may also come behind the time, or around it.
    std::array<DigitRun, 3> date;
    if (timeStart + rest.size() > date.size())
        return std::nullopt;
    std::ranges::copy(rest, std::ranges::copy(runs.first(timeStart), date.begin()).out);
    if (timeStart + rest.size() > 0 &&
        !readDate(std::span(date).first(timeStart + rest.size()), parts.month, moment))
        return std::nullopt;
    return moment;
}

void DateEvidence::add(const Moment& moment)
{
    if (!moment.isOrderOpen)
        return;
    m_differs = m_differs || moment.first != moment.second;
    m_hasSlashes = moment.hasSlashes;
    for (const auto& [order, days] :
         {std::pair(DateOrder::DayFirst, &m_dayFirst), std::pair(DateOrder::MonthFirst, &m_monthFirst)}) {
        if (const auto day = moment.days(order))
            *days = {days->impossible, std::min(days->earliest, *day), std::max(days->latest, *day)};
        else
            ++days->impossible;
    }
}

void DateEvidence::add(const DateEvidence& other)
{
    m_differs = m_differs || other.m_differs;
    m_hasSlashes = m_hasSlashes || other.m_hasSlashes;
    for (const auto& [own, more] :
         {std::pair(&m_dayFirst, other.m_dayFirst), std::pair(&m_monthFirst, other.m_monthFirst)})
        *own = {own->impossible + more.impossible, std::min(own->earliest, more.earliest),
                std::max(own->latest, more.latest)};
}

std::optional<DateOrder> DateEvidence::order() const
{
    constexpr Index longestCampaignDays = 12;
    if (m_dayFirst.impossible != m_monthFirst.impossible)
        return m_dayFirst.impossible < m_monthFirst.impossible ? DateOrder::DayFirst : DateOrder::MonthFirst;
    const auto isShort = [](const Days& days) {
        return Index{days.latest} - days.earliest < longestCampaignDays;
    };
    if (isShort(m_dayFirst) != isShort(m_monthFirst))
        return isShort(m_dayFirst) ? DateOrder::DayFirst : DateOrder::MonthFirst;
    return std::nullopt;
}

double MidnightWrap::operator()(double daySeconds)
{
    // A small step back is a row out of order. A long one, even in a log that paused overnight, is a new day.
    const double longestStepBackSeconds = m_periodSeconds / 8;
    const double days =
        m_lastSeconds ? std::ceil((*m_lastSeconds - longestStepBackSeconds - daySeconds) / m_periodSeconds)
                      : 0;
    m_lastSeconds = daySeconds + days * m_periodSeconds;
    return *m_lastSeconds;
}

} // namespace fadescope
