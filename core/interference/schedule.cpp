#include "core/interference/schedule.h"

#include "core/base/samples.h"

#include <bit>
#include <numeric>
#include <optional>
#include <set>

namespace fadescope::interference {
namespace {

/// The symbols in which one station sends, rising.
using Pattern = std::vector<int>;

/// No station of the most that are scheduled needs to send more often.
constexpr int heaviest = 9;

double choose(int count, int chosen)
{
    double ways = chosen <= count ? 1 : 0;
    for (int step = 1; step <= chosen && ways > 0; ++step)
        ways = ways * (count - chosen + step) / step;
    return ways;
}

/// Hands `take` the patterns of one weight until it returns false.
template <typename Take>
void forEachPattern(int symbols, int weight, Take take)
{
    Pattern pattern(weight);
    std::iota(pattern.begin(), pattern.end(), 0);
    while (weight <= symbols && take(pattern)) {
        int place = weight - 1;
        while (place >= 0 && pattern[place] == symbols - weight + place)
            --place;
        if (place < 0)
            return;
        std::iota(pattern.begin() + place, pattern.end(), pattern[place] + 1);
    }
}

/// So many different patterns of one weight, which use all symbols equally often, to within one. While one
/// symbol is used twice more than another, more patterns have only the first than have only the second, so
/// one of them can move to a pattern that is free.
std::set<Pattern> balancedPatterns(int symbols, int weight, int count)
{
    std::set<Pattern> patterns;
    std::vector<std::set<Pattern>> users(symbols);
    const auto add = [&](const Pattern& pattern) {
        const bool isNew = patterns.insert(pattern).second;
        for (const int symbol : pattern)
            users[symbol].insert(pattern);
        return isNew;
    };
    forEachPattern(symbols, weight,
                   [&](const Pattern& pattern) { return std::ssize(patterns) < count && add(pattern); });
    while (symbols > 0) {
        const auto [idle, busy] = std::ranges::minmax_element(users, {}, &std::set<Pattern>::size);
        if (busy->size() < idle->size() + 2)
            break;
        for (const Pattern& old : *busy) {
            Pattern moved = old;
            *std::ranges::find(moved, busy - users.begin()) = toInt(idle - users.begin());
            std::ranges::sort(moved);
            if (std::ranges::adjacent_find(moved) != moved.end() || patterns.contains(moved))
                continue;
            const auto gone = patterns.extract(old);
            for (const int symbol : gone.value())
                users[symbol].erase(gone.value());
            add(moved);
            break;
        }
    }
    return patterns;
}

/// Any different patterns will do, so the lightest are taken.
bool fitsWithReciprocity(int stations, int mostSenders, int symbols)
{
    double left = stations;
    double sends = 0;
    for (int weight = 0; weight <= symbols && left > 0; ++weight) {
        const double taken = std::min(left, choose(symbols, weight));
        sends += taken * weight;
        left -= taken;
    }
    return left == 0 && sends <= toDouble(mostSenders) * symbols;
}

/// The fewest sends of so many patterns, of weight two or more, of which none holds another. By the flat
/// antichain theorem two neighbouring weights are enough, and by Kruskal and Katona's the heavier ones
/// displace the fewest if they are the first in colexicographic order.
double leastSends(int stations, int symbols)
{
    int weight = 2;
    while (choose(symbols, weight) < stations && 2 * weight < symbols)
        ++weight;
    if (choose(symbols, weight) < stations)
        return stations > 0 ? INFINITY : 0;
    if (weight == 2)
        return 2.0 * stations;
    Pattern heavy(weight);
    std::iota(heavy.begin(), heavy.end(), 0);
    int heavies = 0;
    for (double count = choose(symbols, weight - 1); count < stations; ++heavies) {
        // It is the first to hold as many lighter ones as it has symbols in a row from 0.
        count += 1;
        for (int place = 0; place < weight && heavy[place] == place; ++place)
            count -= 1;
        int place = 0;
        while (place + 1 < weight && heavy[place] + 1 == heavy[place + 1])
            ++place;
        ++heavy[place];
        std::iota(heavy.begin(), heavy.begin() + place, 0);
    }
    return (weight - 1.0) * stations + heavies;
}

/// A station that sends only once has that symbol to itself.
bool mayFitWithoutReciprocity(int stations, int mostSenders, int symbols)
{
    for (int alone = 0; alone <= symbols; ++alone)
        if (leastSends(stations - alone, symbols - alone) <= toDouble(mostSenders) * (symbols - alone))
            return true;
    return false;
}

/// The symbols are cut into groups. The patterns of one weight that span groups are all taken, and those one
/// heavier lie inside a group, so none holds another.
struct Grouping {
    std::vector<int> sizes;
    int lightWeight = 0;

    int symbols() const { return std::reduce(sizes.begin(), sizes.end()); }
    double lights() const
    {
        double count = choose(symbols(), lightWeight);
        for (const int size : sizes)
            count -= choose(size, lightWeight);
        return count;
    }
    /// Negative if the light ones alone are too many.
    double heaviesIn(int size, int mostSenders) const
    {
        const double taken =
            lightWeight == 0 ? 0 : choose(symbols() - 1, lightWeight - 1) - choose(size - 1, lightWeight - 1);
        return std::min(choose(size, lightWeight + 1),
                        std::floor(size * (mostSenders - taken) / (lightWeight + 1)));
    }
    bool holds(int stations, int mostSenders) const
    {
        double count = lights();
        for (const int size : sizes) {
            if (heaviesIn(size, mostSenders) < 0)
                return false;
            count += heaviesIn(size, mostSenders);
        }
        return count >= stations;
    }
};

std::optional<Grouping> groupingFor(int stations, int mostSenders, int symbols)
{
    for (int weight = 0; weight < heaviest; ++weight)
        if (const Grouping whole{{symbols}, weight}; whole.holds(stations, mostSenders))
            return whole;
    // Two weights gain something only where there are too few patterns of the lighter.
    for (int weight = 2; weight < heaviest && choose(symbols, weight) < stations; ++weight) {
        for (int size = symbols - 1; size > weight; --size) {
            for (int groups = 1; groups * size <= symbols; ++groups) {
                const int rest = symbols - groups * size;
                Grouping withRest{std::vector(groups, size), weight};
                Grouping withSingles = withRest;
                Grouping spread = withRest;
                if (rest > 0)
                    withRest.sizes.push_back(rest);
                withSingles.sizes.resize(groups + rest, 1);
                for (int extra = 0; extra < rest; ++extra)
                    ++spread.sizes[extra % groups];
                for (const Grouping* const grouping : {&withRest, &withSingles, &spread})
                    if (grouping->holds(stations, mostSenders))
                        return *grouping;
            }
        }
    }
    return std::nullopt;
}

std::vector<Pattern> patternsOf(const Grouping& grouping, int stations, int mostSenders)
{
    std::vector<Pattern> patterns;
    std::vector<int> firstOfGroup;
    for (const int size : grouping.sizes)
        firstOfGroup.resize(firstOfGroup.size() + size, toInt(firstOfGroup.size()));
    if (grouping.sizes.size() > 1)
        forEachPattern(grouping.symbols(), grouping.lightWeight, [&](const Pattern& pattern) {
            if (firstOfGroup[pattern.front()] != firstOfGroup[pattern.back()])
                patterns.push_back(pattern);
            return true;
        });
    int first = 0;
    for (const int size : grouping.sizes) {
        const int count =
            toInt(std::min(grouping.heaviesIn(size, mostSenders), stations - toDouble(patterns.size())));
        for (Pattern pattern : balancedPatterns(size, grouping.lightWeight + 1, count)) {
            for (int& symbol : pattern)
                symbol += first;
            patterns.push_back(std::move(pattern));
        }
        first += size;
    }
    return patterns;
}

} // namespace

int leastSymbols(int stations, int mostSenders, Reciprocity reciprocity)
{
    int tooFew = -1;
    int enough = stations > 1 ? stations : 0;
    while (tooFew + 1 < enough) {
        const int symbols = std::midpoint(tooFew, enough);
        const bool fits = reciprocity == Reciprocity::Assumed
                              ? fitsWithReciprocity(stations, mostSenders, symbols)
                              : mayFitWithoutReciprocity(stations, mostSenders, symbols);
        (fits ? enough : tooFew) = symbols;
    }
    return enough;
}

Schedule scheduleFor(int stations, int mostSenders, Reciprocity reciprocity)
{
    int symbols = leastSymbols(stations, mostSenders, reciprocity);
    std::vector<Pattern> patterns;
    if (reciprocity == Reciprocity::Assumed || stations < 2) {
        for (int weight = 0; std::ssize(patterns) < stations; ++weight) {
            const double count = std::min(choose(symbols, weight), stations - toDouble(patterns.size()));
            std::ranges::copy(balancedPatterns(symbols, weight, toInt(count)), std::back_inserter(patterns));
        }
    } else {
        while (!groupingFor(stations, mostSenders, symbols))
            ++symbols;
        patterns = patternsOf(groupingFor(stations, mostSenders, symbols).value(), stations, mostSenders);
    }
    Schedule schedule(symbols);
    for (int station = 0; station < stations; ++station)
        for (const int symbol : patterns[station])
            schedule[symbol].push_back(station);
    return schedule;
}

int publishedBound(int stations, int mostSenders)
{
    const auto logOfTwice = std::bit_width(2 * unsigned(mostSenders) - 1);
    return toInt(divideRoundingUp(stations, 2 * mostSenders) * logOfTwice);
}

} // namespace fadescope::interference
