#include "core/survey/selection.h"

#include "core/survey/metric.h"

namespace fadescope::survey {
namespace {

struct BinMember {
    std::pair<Index, Index> bin;
    int kind = 0;
    int reading = 0;
};

/// Calls `take` with the members of one bin after another.
template <typename Take>
void forEachBin(std::vector<BinMember>& members, Take take)
{
    std::ranges::sort(members, {}, [](const BinMember& member) {
        return std::tie(member.bin, member.kind, member.reading);
    });
    for (auto first = members.begin(); first != members.end();) {
        const auto last = std::find_if(first, members.end(), [&](const BinMember& member) {
            return member.bin != first->bin || member.kind != first->kind;
        });
        take(std::span<const BinMember>(first, last));
        first = last;
    }
}

float meanOfBin(std::span<const Reading> readings, std::span<const BinMember> bin, float Reading::*slot,
                bool isOfPowers)
{
    double sum = 0;
    double count = 0;
    for (const BinMember& member : bin) {
        const float value = readings[member.reading].*slot;
        sum += std::isnan(value) ? 0 : isOfPowers ? fromDb(value) : value;
        count += std::isnan(value) ? 0 : 1;
    }
    return count == 0 ? noValue : toFloat(isOfPowers ? toDb(sum / count) : sum / count);
}

Reading readingOfBin(std::span<const Reading> readings, std::span<const BinMember> bin, Averaging averaging)
{
    if (bin.size() == 1)
        return readings[bin.front().reading];
    std::map<int, int> counts;
    for (const BinMember& member : bin)
        ++counts[readings[member.reading].cell];
    const int cell = std::ranges::max_element(counts, {}, &std::pair<const int, int>::second)->first;
    Reading mean = readings[std::ranges::find(bin, cell, [&](const BinMember& member) {
                                return readings[member.reading].cell;
                            })->reading];
    const bool isOfPowers = averaging == Averaging::Power;
    for (const auto slot : {&Reading::level, &Reading::rssi, &Reading::sinr, &Reading::quality})
        mean.*slot =
            meanOfBin(readings, bin, slot,
                      isOfPowers && (slot != &Reading::quality || mean.technology != Technology::Gsm));
    // Distances to different sites have no mean.
    const bool hasOneSite = std::ranges::all_of(
        bin, [&](const BinMember& member) { return readings[member.reading].site == mean.site; });
    mean.siteMeters = hasOneSite ? meanOfBin(readings, bin, &Reading::siteMeters, false) : noValue;
    double north = 0;
    double east = 0;
    double placed = 0;
    for (const BinMember& member : bin) {
        const Place place = readings[member.reading].place;
        if (!place.isKnown())
            continue;
        mean.place = mean.place.isKnown() ? mean.place : place;
        north += place.latitudeDegrees();
        east += std::remainder(place.longitudeDegrees() - mean.place.longitudeDegrees(), 360);
        ++placed;
    }
    if (placed > 0)
        mean.place =
            Place::at(north / placed, std::remainder(mean.place.longitudeDegrees() + east / placed, 360));
    return mean;
}

Place firstPlaceIn(std::span<const Reading> readings)
{
    const auto placed =
        std::ranges::find_if(readings, [](const Reading& reading) { return reading.place.isKnown(); });
    return placed == readings.end() ? Place::at(1, 1) : placed->place;
}

} // namespace

bool passes(const Survey& survey, const Reading& reading, const Filter& filter)
{
    const bool isInTime = !filter.span || (reading.seconds >= filter.span->startSeconds &&
                                           reading.seconds <= filter.span->endSeconds);
    return isInTime && (!filter.log || filter.log == survey.streams[reading.stream].log) &&
           filter.technology.value_or(reading.technology) == reading.technology &&
           (!filter.channel || filter.channel == survey.channelOf(reading));
}

std::vector<Reading> filtered(const Survey& survey, const Filter& filter)
{
    std::vector<char> isPicked;
    std::ranges::transform(survey.cells, std::back_inserter(isPicked), [&](const Cell& cell) {
        return filter.cell == cell.id() || (cell.code != none && filter.cell == std::to_string(cell.code));
    });
    const auto isWanted = [&](const Reading& reading) {
        return passes(survey, reading, filter) &&
               (filter.cell.empty() || (reading.cell != none && isPicked[reading.cell] != 0)) &&
               (!reading.isSecondary || filter.channel || !filter.cell.empty() || filter.technology);
    };
    std::vector<Reading> readings;
    readings.reserve(std::ranges::count_if(survey.readings, isWanted));
    std::ranges::copy_if(survey.readings, std::back_inserter(readings), isWanted);
    return readings;
}

Grid::Grid(Place origin, double sideMeters)
    : m_origin(MapPoint::of(origin)), m_squaresPerWorld(m_origin.worldMeters() / sideMeters)
{
}

std::pair<Index, Index> Grid::squareOf(Place place) const
{
    const MapPoint point = MapPoint::of(place, m_origin.x);
    return {std::llrint((point.x - m_origin.x) * m_squaresPerWorld),
            std::llrint((point.y - m_origin.y) * m_squaresPerWorld)};
}

std::vector<Reading> binned(const Survey& survey, std::span<const Reading> readings, const Binning& binning)
{
    const double size = binning.sizeOrUsual();
    const Grid grid(firstPlaceIn(survey.readings), size);
    std::vector<double> travelledMeters(survey.streams.size());
    std::vector<BinMember> members;
    for (int at = 0; at < std::ssize(readings); ++at) {
        const Reading& reading = readings[at];
        travelledMeters[reading.stream] += reading.stepMeters;
        if (binning.kind != BinKind::Time && !reading.place.isKnown())
            continue;
        const double along =
            binning.kind == BinKind::Time ? reading.seconds : travelledMeters[reading.stream];
        members.push_back({binning.kind == BinKind::Grid ? grid.squareOf(reading.place)
                                                         : std::pair(Index(along / size), Index{0}),
                           ((reading.stream * 8 + toInt(reading.technology)) * 4 + toInt(reading.scale)) * 2 +
                               (reading.hasNoService ? 1 : 0),
                           at});
    }
    std::vector<Reading> means;
    forEachBin(members, [&](std::span<const BinMember> bin) {
        means.push_back(readingOfBin(readings, bin, binning.averaging));
    });
    std::ranges::stable_sort(means, {}, [&](const Reading& reading) {
        return std::pair(survey.streams[reading.stream].log, reading.seconds);
    });
    return means;
}

std::vector<Difference> differencesBetween(std::span<const Reading> first, std::span<const Reading> second,
                                           const MetricRow& metric, const Binning& grid)
{
    const Grid squares(firstPlaceIn(first), grid.sizeOrUsual());
    const auto meansOf = [&](std::span<const Reading> readings) {
        std::vector<BinMember> members;
        for (int at = 0; at < std::ssize(readings); ++at)
            if (readings[at].place.isKnown() && !std::isnan(metric.of(readings[at])))
                members.push_back({squares.squareOf(readings[at].place), 0, at});
        std::map<std::pair<Index, Index>, Reading> means;
        forEachBin(members, [&](std::span<const BinMember> bin) {
            means.emplace(bin.front().bin, readingOfBin(readings, bin, grid.averaging));
        });
        return means;
    };
    const auto before = meansOf(first);
    std::vector<Difference> differences;
    for (const auto& [square, reading] : meansOf(second))
        if (const auto earlier = before.find(square); earlier != before.end())
            differences.push_back({reading, metric.of(reading) - metric.of(earlier->second)});
    return differences;
}

} // namespace fadescope::survey
