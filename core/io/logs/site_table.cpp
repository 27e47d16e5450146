#include "core/io/logs/cells.h"
#include "core/io/logs/log_readers.h"
#include "core/io/logs/log_values.h"

namespace fadescope::survey {
namespace {

int placeOfField(const TableColumns& columns, Field field, Field otherwise)
{
    const Column* const column = columns.has(field) ? columns.best(field) : columns.best(otherwise);
    return column != nullptr ? column->place : none;
}

/// With no header: the first two neighbouring columns of degrees with decimals.
int firstColumnOfDegrees(const TableColumns& columns)
{
    const auto holdsDegrees = [&](int place) {
        return columns.shareIn(place, [](std::string_view cell) {
            const std::size_t point = cell.find_first_of(".,");
            return point != std::string_view::npos && cell.size() - point > 3 &&
                   std::abs(degreesInCell(cell)) <= 180;
        }) > 0.7;
    };
    for (int place = 0; place + 1 < std::ssize(columns.names); ++place)
        if (holdsDegrees(place) && holdsDegrees(place + 1))
            return place;
    return none;
}

class SiteRow {
public:
    SiteRow(const TableColumns& columns, std::span<const std::string_view> cells)
        : m_columns(columns), m_cells(cells)
    {
    }

    std::string_view at(int place) const
    {
        const std::string_view cell =
            place >= 0 && place < std::ssize(m_cells) ? m_cells[place] : std::string_view();
        return isMissingMark(cell) ? std::string_view()
                                   : cell.substr(0, cell.size() - (cell.ends_with(".0") ? 2 : 0));
    }
    std::string_view at(Field field) const { return at(placeOfField(m_columns, field, field)); }

    /// `label` is the column to name it by if none is known for that.
    Site site(Place place, int label) const
    {
        Site site{std::string(at(Field::Name)), place};
        // G-NetTrack gives a site that sends all round 360 or more.
        if (const auto azimuth = numberInCell(at(Field::Azimuth)); azimuth >= 0 && azimuth < 360)
            site.azimuthDegrees = azimuth;
        if (const auto height = numberInCell(at(Field::Height)); height > 0 && height < 2000)
            site.heightMeters = height;
        site.cell = {technologyInCell(at(Field::Technology)).value_or(Technology::Unknown),
                     countInCell(at(Field::Channel), 1 << 24), countInCell(at(Field::Code), 1007)};
        const std::string own(at(Field::Identity));
        const std::string node(at(Field::Node));
        const bool isWithinNode =
            !node.empty() && !own.empty() && own.size() <= 5 && own.find('-') == std::string::npos;
        const std::string whole = isWithinNode ? node + '-' + own : own;
        for (const std::string& identity :
             {whole, std::string(at(Field::FullIdentity)), site.name, own.empty() ? node : std::string()})
            if (!identity.empty())
                site.identities.push_back(identity);
        if (site.identities.empty() && !at(label).empty())
            site.identities.emplace_back(at(label));
        if (site.name.empty() && !site.identities.empty())
            site.name = site.identities.front();
        return site;
    }

private:
    const TableColumns& m_columns;
    std::span<const std::string_view> m_cells;
};

} // namespace

bool isSiteTable(const TableColumns& columns)
{
    // A plan has powers and dates too, and OpenCellID's list of cells has a mean signal.
    const bool hasMeasuredLevel =
        columns.has(Field::Rssi) ||
        (columns.has(Field::Level) && columns.best(Field::Level)->meaning.technology != Technology::Unknown);
    const bool isPlan = columns.has(Field::Azimuth) &&
                        squashedName(columns.best(Field::Azimuth)->name).starts_with("azi") &&
                        (columns.has(Field::Name) || columns.has(Field::Node) || columns.has(Field::Height));
    if (!hasMeasuredLevel && columns.has(Field::Latitude) && (isPlan || columns.placeOf("changeable")))
        return true;
    if (columns.has(Field::Level) || columns.has(Field::Rssi) || columns.has(Field::Time))
        return false;
    if (!columns.hasHeader)
        return columns.names.size() == 3 && firstColumnOfDegrees(columns) == 1;
    return placeOfField(columns, Field::SiteLatitude, Field::Latitude) != none &&
           (columns.has(Field::SiteLatitude) || columns.has(Field::Azimuth) || columns.has(Field::Name) ||
            columns.has(Field::Node) || (columns.known.size() == columns.names.size()) ||
            squashedName(columns.names.front()) == "id");
}

std::vector<Site> readSites(const TextTable& table, const TableColumns& columns, Place near,
                            Notices& warnings)
{
    int latitude = placeOfField(columns, Field::SiteLatitude, Field::Latitude);
    int longitude = placeOfField(columns, Field::SiteLongitude, Field::Longitude);
    if (!columns.hasHeader && firstColumnOfDegrees(columns) != none) {
        latitude = firstColumnOfDegrees(columns);
        longitude = latitude + 1;
        const auto metersIf = [&](int north, int east) {
            const Place place = Place::at(columns.numbersIn(north).front(), columns.numbersIn(east).front());
            return !place.isKnown() ? INFINITY : near.isKnown() ? metersBetween(place, near) : 0;
        };
        if (!columns.numbersIn(latitude).empty() && !columns.numbersIn(longitude).empty() &&
            metersIf(longitude, latitude) < metersIf(latitude, longitude))
            std::swap(latitude, longitude);
    }
    std::vector<Site> sites;
    Index skipped = 0;
    Index firstSkipped = 0;
    table.forEachRow([&](Index line, std::span<const std::string_view> cells) {
        const SiteRow row(columns, cells);
        const Place place = Place::at(degreesInCell(row.at(latitude)), degreesInCell(row.at(longitude)));
        if (place.isKnown())
            sites.push_back(row.site(place, std::min(latitude, longitude) > 0 ? 0 : none));
        else if (skipped++ == 0)
            firstSkipped = line;
    });
    if (sites.empty())
        throw Failure(NoticeCode::NoSites, {table.name()});
    if (skipped > 0)
        warnings.push_back({NoticeCode::SitesSkipped,
                            {table.name(), std::to_string(skipped), std::to_string(firstSkipped)}});
    return sites;
}

} // namespace fadescope::survey
