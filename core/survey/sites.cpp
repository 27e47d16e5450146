#include "core/survey/sites.h"

#include <charconv>
#include <set>

namespace fadescope::survey {
namespace {

constexpr double sameMastMeters = 50;

/// An LTE cell's identity is 256 times its node's, plus its sector. The most exact comes first.
std::vector<std::string> spellingsOf(const std::string& identity)
{
    constexpr Index sectors = 256;
    Index number = 0;
    const char* const end = identity.data() + identity.size();
    const auto [stop, error] = std::from_chars(identity.data(), end, number);
    if (error != std::errc{})
        return {identity};
    if (stop == end && number >= sectors * sectors)
        return {identity, std::to_string(number / sectors) + '-' + std::to_string(number % sectors),
                std::to_string(number / sectors)};
    Index sector = 0;
    if (stop == end || *stop != '-' || std::from_chars(stop + 1, end, sector).ptr != end || number > 1 << 28)
        return {identity};
    return {identity, std::to_string(sector < sectors ? number * sectors + sector : sector),
            std::to_string(number)};
}

bool mayBeSame(const Cell& planned, const Cell& logged)
{
    const auto fit = [](auto one, auto other, auto unknown) {
        return one == unknown || other == unknown || one == other;
    };
    return fit(planned.technology, logged.technology, Technology::Unknown) &&
           fit(planned.channel, logged.channel, none);
}

} // namespace

SiteFinder::SiteFinder(const Survey& survey)
    : m_survey(survey), m_grid(survey.sites.empty() ? Place::at(1, 1) : survey.sites.front().place, 500)
{
    std::unordered_map<std::string, std::vector<int>> named;
    std::unordered_map<int, std::vector<int>> coded;
    std::set<std::pair<int, std::pair<Index, Index>>> masts;
    const Grid fine(survey.sites.empty() ? Place::at(1, 1) : survey.sites.front().place, sameMastMeters);
    for (int at = 0; at < std::ssize(survey.sites); ++at) {
        const Site& site = survey.sites[at];
        m_points.push_back(SpacePoint::of(site.place));
        for (const std::string& identity : site.identities)
            named[identity].push_back(at);
        if (site.cell.code != none)
            coded[site.cell.code].push_back(at);
        if (masts.emplace(site.cell.channel, fine.squareOf(site.place)).second)
            m_masts[site.cell.channel].push_back(at);
    }
    for (const Cell& cell : survey.cells)
        std::ranges::copy_if(coded[cell.code], std::back_inserter(m_ofCell.emplace_back()),
                             [&](int site) { return mayBeSame(survey.sites[site].cell, cell); });
    for (const std::string& identity : survey.identities) {
        std::vector<int>& sites = m_ofIdentity.emplace_back();
        for (const std::string& spelling : spellingsOf(identity))
            if (const auto found = named.find(spelling); found != named.end() && sites.empty())
                sites = found->second;
    }
}

SiteFinder::Match SiteFinder::siteOf(int cell, int identity, const SpacePoint& from) const
{
    Match nearest;
    const int code = cell == none ? none : m_survey.cells[cell].code;
    const auto search = [&](const std::vector<int>& sites) {
        for (const int site : sites) {
            const int planned = m_survey.sites[site].cell.code;
            const double meters = from.metersTo(m_points[site]);
            if ((planned == none || code == none || planned == code) &&
                (nearest.site == none || meters < nearest.meters))
                nearest = {site, meters};
        }
    };
    if (identity != none)
        search(m_ofIdentity[identity]);
    if (nearest.site == none && cell != none)
        search(m_ofCell[cell]);
    return nearest;
}

SiteFinder::Match SiteFinder::twinOf(int cell, int site, const SpacePoint& from) const
{
    Match nearest;
    for (const int other : m_ofCell[cell]) {
        const double meters = from.metersTo(m_points[other]);
        if ((nearest.site == none || meters < nearest.meters) &&
            m_survey.sites[other].cell.channel == m_survey.sites[site].cell.channel &&
            m_points[other].metersTo(m_points[site]) > sameMastMeters)
            nearest = {other, meters};
    }
    return nearest;
}

std::optional<double> SiteFinder::firstRingMeters(int site, Place from)
{
    constexpr std::size_t ring = 3;
    constexpr std::size_t keptMasts = 12;
    const SpacePoint point = SpacePoint::of(from);
    const int channel = m_survey.sites[site].cell.channel;
    const auto [entry, isNew] = m_nearMasts.try_emplace({channel, m_grid.squareOf(from)});
    std::vector<int>& near = entry->second;
    const auto metersOf = [&](int mast) { return point.metersTo(m_points[mast]); };
    if (isNew) {
        near.resize(std::min(keptMasts, m_masts[channel].size()));
        std::ranges::partial_sort_copy(m_masts[channel], near, {}, metersOf, metersOf);
    }
    std::vector<double> meters;
    for (const int mast : near)
        if (m_points[mast].metersTo(m_points[site]) > sameMastMeters)
            meters.push_back(metersOf(mast));
    if (meters.size() < ring)
        return std::nullopt;
    std::ranges::sort(meters);
    return (meters[0] + meters[1] + meters[2]) / ring;
}

void assignSites(Survey& survey, std::optional<Place> only)
{
    if (only)
        survey.sites.push_back({.place = *only});
    if (survey.sites.empty())
        return;
    const SiteFinder finder(survey);
    const SpacePoint onlyPoint = SpacePoint::of(survey.sites.back().place);
    Index placed = 0;
    Index matched = 0;
    std::set<int> farSites;
    for (Reading& reading : survey.readings) {
        if (!reading.place.isKnown() || reading.hasNoService)
            continue;
        ++placed;
        const SpacePoint point = SpacePoint::of(reading.place);
        const SiteFinder::Match match =
            only ? SiteFinder::Match{toInt(survey.sites.size()) - 1, point.metersTo(onlyPoint)}
                 : finder.siteOf(reading.cell, reading.identity, point);
        // A user may mean a far transmitter, but not one on another continent.
        if (match.meters > (only ? 8 : 1) * SiteFinder::farthestMeters) {
            farSites.insert(match.site);
        } else if (match.site != none) {
            reading.site = match.site;
            reading.siteMeters = toFloat(match.meters);
            ++matched;
        }
    }
    if (placed == 0)
        survey.warnings.push_back({NoticeCode::SitesNeedPositions});
    else if (!farSites.empty())
        survey.warnings.push_back({NoticeCode::SitesFarOff, {std::to_string(farSites.size())}});
    else if (matched == 0)
        survey.warnings.push_back({NoticeCode::NoSiteMatches});
    if (matched > 0 && matched < placed * 9 / 10)
        survey.warnings.push_back(
            {NoticeCode::SomeSitesUnknown, {std::to_string(placed - matched), std::to_string(placed)}});
}

} // namespace fadescope::survey
