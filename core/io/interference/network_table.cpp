#include "core/io/interference/network_table.h"

#include "core/io/interference/table_shape.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/log_values.h"
#include "core/io/logs/text_table.h"

#include <QRegularExpression>

#include <set>

namespace fadescope::interference {
namespace {

constexpr double greatestPowerDbm = 100;

struct NetworkColumns {
    explicit NetworkColumns(const TextTable& table)
    {
        const auto placeOf = [&](std::string_view synonyms) {
            const auto found = std::ranges::find_if(table.names(), [&](const std::string& title) {
                return survey::isListed(survey::squashedName(title), synonyms);
            });
            return found == table.names().end() ? -1 : toInt(found - table.names().begin());
        };
        name = placeOf("name station id stationid stationname node");
        east = placeOf("x xm east eastm easting eastingm");
        north = placeOf("y ym north northm northing northingm");
        for (int place = 0; place < std::ssize(table.names()) && power < 0; ++place) {
            const auto match =
                QRegularExpression("^(?:tx|transmit)?(?:power|pwr|eirp|erp|tx)(dbm|dbw|w|watts?|mw)?$")
                    .match(QString::fromStdString(survey::squashedName(table.names()[place])));
            power = match.hasMatch() ? place : -1;
            powerUnit = match.captured(1).toStdString();
        }
        kind = placeOf("kind type role");
        parent = placeOf("parent base servedby");
        azimuth = placeOf("azimuth azimuthdeg azimuthdegrees bearing");
        isOfLog = placeOf("time timestamp rssi rsrp level") >= 0;
    }

    double dbmOf(double value) const
    {
        return powerUnit == "dbw"           ? value + 30
               : powerUnit == "mw"          ? toDb(value)
               : powerUnit.starts_with('w') ? toDb(1000 * value)
                                            : value;
    }

    int name, east, north, kind, parent, azimuth;
    int power = -1;
    std::string powerUnit;
    bool isOfLog;
};

void assignParent(Stations& network, int relay, const std::vector<bool>& isBase, const std::string& file)
{
    double best = -INFINITY;
    for (int base = 0; base < std::ssize(network); ++base) {
        const double gainDb = network[base].powerDbm + network[base].patternDbTowards(network[relay]) -
                              3.5 * toDb(1 + network[base].metersTo(network[relay]));
        if (isBase[base] && gainDb > best) {
            best = gainDb;
            network[relay].parent = base;
        }
    }
    if (network[relay].isBase())
        throw Failure(NoticeCode::NoBaseStation, {file});
}

} // namespace

bool isNetworkTable(const Document& document)
{
    const NetworkColumns columns{TextTable(document)};
    return columns.east >= 0 && columns.north >= 0 && !columns.isOfLog &&
           std::max({columns.power, columns.kind, columns.parent}) >= 0;
}

Stations readNetwork(const Document& document)
{
    const TextTable table(document);
    const NetworkColumns columns(table);
    if (columns.east < 0 || columns.north < 0)
        throw Failure(NoticeCode::NetworkColumns, {table.name(), listOfNames(table.names())});
    Stations network;
    std::vector<std::string> parents;
    std::vector<bool> isBase;
    table.forEachRow(
        [&](Index line, std::span<const std::string_view> cells) {
            const auto at = [&](int place) {
                return place >= 0 && place < std::ssize(cells) ? cells[place] : std::string_view();
            };
            const auto reject = [&](int place) {
                throw Failure(NoticeCode::NetworkValue,
                              {table.name(), std::to_string(line), table.names()[place],
                               std::string(at(place).substr(0, 40))});
            };
            const auto number = [&](int place, double greatest) {
                const auto value = groupedNumberInCell(at(place), ' ');
                // 1,200 is 1200 m in some countries, and 1.2 m in others.
                const bool isAmbiguous =
                    greatest > 1000 &&
                    (value != groupedNumberInCell(at(place), ',') ||
                     (table.separator() == ';' && value != groupedNumberInCell(at(place), '.')));
                if (!value || std::abs(*value) > greatest || isAmbiguous)
                    reject(place);
                return value.value_or(0);
            };
            Station& station = network.emplace_back(Station{
                at(columns.name).empty() ? std::to_string(network.size()) : idInCell(at(columns.name)),
                number(columns.east, 1e8), number(columns.north, 1e8)});
            parents.emplace_back(isMissingMark(at(columns.parent)) ? "" : idInCell(at(columns.parent)));
            const std::string kind = survey::squashedName(at(columns.kind));
            const bool saysBase = survey::isListed(kind, "bs base basestation mrbs sector macro");
            if (!saysBase && !kind.empty() && !survey::isListed(kind, "rs relay relaystation"))
                reject(columns.kind);
            // With nothing to go by, the first is the base station.
            isBase.push_back(kind.empty()
                                 ? parents.back().empty() && (columns.parent >= 0 || network.size() == 1)
                                 : saysBase);
            station.powerDbm =
                !isMissingMark(at(columns.power))
                    ? columns.dbmOf(number(columns.power, columns.powerUnit == "mw" ? 1e8 : 1000))
                : isBase.back() ? 43
                                : 30;
            if (!isMissingMark(at(columns.azimuth)) && toLowerAscii(at(columns.azimuth)) != "omni")
                station.azimuthDegrees = number(columns.azimuth, 360);
        },
        {}, mostStations + 1);
    checkNetwork(network, table.name());
    for (int station = 0; station < std::ssize(network); ++station) {
        const auto parent = std::ranges::find(network, parents[station], &Station::name);
        if (isBase[station])
            continue;
        if (parents[station].empty())
            assignParent(network, station, isBase, table.name());
        else if (parent == network.end())
            throw Failure({NoticeCode::NoSuchStation, {parents[station]}, table.name()});
        else
            network[station].parent = toInt(parent - network.begin());
    }
    checkNetwork(network, table.name());
    return network;
}

void checkNetwork(const Stations& network, const std::string& file)
{
    if (network.size() < 2 || network.size() > mostStations ||
        std::ranges::any_of(network, [&](const Station& station) {
            return station.metersTo(network.front()) > farthestStationMeters ||
                   !(std::abs(station.powerDbm) <= greatestPowerDbm);
        }))
        throw Failure(NoticeCode::NetworkSize,
                      {file, std::to_string(mostStations),
                       formatQuantity(farthestStationMeters, Unit::Meters), formatNumber(greatestPowerDbm)});
    std::set<std::string> names;
    for (const Station& station : network) {
        if (!names.insert(station.name).second)
            throw Failure(NoticeCode::StationRepeated, {station.name, file});
        const Station* above = &station;
        for (std::size_t hops = 0; !above->isBase(); ++hops) {
            if (hops == network.size())
                throw Failure(NoticeCode::ParentsInCircle, {file, station.name});
            above = &network[above->parent];
        }
    }
}

Table networkTable(const Stations& network)
{
    std::vector<std::vector<TableCell>> rows;
    rows.reserve(network.size());
    for (const Station& station : network)
        rows.push_back({station.name, station.isBase() ? "base" : "relay", station.eastMeters,
                        station.northMeters, station.powerDbm, cellOf(station.azimuthDegrees),
                        station.isBase() ? TableCell() : network[station.parent].name});
    return tableOfRows({{"name"}, {"kind"}, {"x_m"}, {"y_m"}, {"power_dbm"}, {"azimuth_deg"}, {"parent"}},
                       std::move(rows));
}

} // namespace fadescope::interference
