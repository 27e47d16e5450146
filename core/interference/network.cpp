#include "core/interference/network.h"

#include "core/base/notice.h"
#include "core/dsp/phasors.h"

namespace fadescope::interference {
namespace {

constexpr double radiansPerDegree = radiansPerTurn / 360;

Station placed(Station station, const Station& from, double meters, double bearingDegrees)
{
    station.eastMeters = std::round(from.eastMeters + meters * std::sin(bearingDegrees * radiansPerDegree));
    station.northMeters = std::round(from.northMeters + meters * std::cos(bearingDegrees * radiansPerDegree));
    return station;
}

/// Relays come in three sizes.
double relayPowerDbm(int number)
{
    return 27 + 3 * (number % 3);
}

Stations sectoredCell()
{
    constexpr int relaysPerSector = 7;
    Stations network;
    for (int sector = 0; sector < sectorsPerCell; ++sector)
        network.push_back({"BS" + std::to_string(sector + 1), 0, 0, 43, 120.0 * sector});
    for (int number = 0; number < sectorsPerCell * relaysPerSector; ++number) {
        const int sector = number / relaysPerSector;
        const int place = number % relaysPerSector;
        const Station relay{
            .name = "RS" + std::to_string(number + 1), .powerDbm = relayPowerDbm(number), .parent = sector};
        network.push_back(
            placed(relay, network[sector], place % 2 == 0 ? 1500 : 800, 120 * sector + 15 * (place - 3)));
    }
    return network;
}

Stations clusterOfCells()
{
    constexpr double siteMeters = 1200;
    constexpr int relaysPerCell = 6;
    std::vector<Station> sites(1);
    for (const auto& [meters, firstDegrees] :
         {std::pair(siteMeters, 0), {std::sqrt(3) * siteMeters, 30}, {2 * siteMeters, 0}})
        for (int side = 0; side < 6; ++side)
            sites.push_back(placed({}, {}, meters, firstDegrees + 60 * side));
    Stations network;
    for (std::size_t cell = 0; cell < sites.size(); ++cell) {
        const int base = toInt(network.size());
        const std::string prefix = 'C' + std::to_string(cell + 1) + '-';
        network.push_back({prefix + "BS", sites[cell].eastMeters, sites[cell].northMeters, 40});
        for (int number = 0; number < relaysPerCell; ++number)
            network.push_back(placed({.name = prefix + "RS" + std::to_string(number + 1),
                                      .powerDbm = relayPowerDbm(number),
                                      .parent = base},
                                     sites[cell], 0.36 * siteMeters, 30 + 60 * number));
    }
    return network;
}

} // namespace

double Station::patternDbTowards(const Station& other) const
{
    constexpr double behindDb = -20;
    if (!azimuthDegrees)
        return 0;
    if (metersTo(other) == 0)
        return behindDb;
    const double bearingDegrees =
        std::atan2(other.eastMeters - eastMeters, other.northMeters - northMeters) / radiansPerDegree;
    return std::max(behindDb, -12 * std::pow(std::remainder(bearingDegrees - *azimuthDegrees, 360) / 70, 2));
}

Stations networkOf(Preset preset)
{
    return preset == Preset::Cell ? sectoredCell() : clusterOfCells();
}

void SoundingPlan::complete()
{
    schedule = scheduleFor(toInt(stations.size()), zone.mostSenders(), reciprocity);
    if (periodFrames() > mostPeriodFrames)
        throw Failure(NoticeCode::PeriodTooLong, {std::to_string(rounds), std::to_string(periodFrames()),
                                                  std::to_string(mostPeriodFrames / framesFor(symbols()))});
}

Index SoundingPlan::slotStart(int round, int symbol) const
{
    return (round * framesFor(symbols()) + symbol / slotsPerFrame) * zone.frameSamples() +
           symbol % slotsPerFrame * 2 * zone.symbolSamples();
}

std::vector<Signal> signalsHeardBy(const SoundingPlan& plan, int listener)
{
    std::vector<Signal> heard;
    for (int symbol = 0; symbol < plan.symbols(); ++symbol) {
        if (plan.sends(listener, symbol))
            continue;
        for (int band = 0; band < std::ssize(plan.schedule[symbol]); ++band)
            heard.push_back({plan.schedule[symbol][band], symbol, band});
    }
    return heard;
}

} // namespace fadescope::interference
