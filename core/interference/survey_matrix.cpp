#include "core/interference/survey_matrix.h"

#include "core/survey/sites.h"
#include "core/survey/statistics.h"

namespace fadescope::interference {
namespace {

using survey::Reading;
using survey::Survey;

/// A second site of a code overlaps the nearest up to this many times as far: 10 dB, with an exponent of 3.3.
constexpr double collidingRatio = 2;

class SurveyMatrix {
public:
    explicit SurveyMatrix(const Survey& survey) : m_survey(survey), m_sites(survey) {}

    void add(int place)
    {
        const Reading& reading = m_survey.readings[place];
        if (std::isnan(reading.level) || !isNamed(reading.cell))
            return;
        std::optional<survey::SpacePoint> point;
        if (!m_survey.sites.empty() && reading.place.isKnown())
            point = survey::SpacePoint::of(reading.place);
        const int victim = nodeOf(reading.cell, reading.identity, point);
        m_matrix.nodes[victim].served += continuesSample(reading) ? 0 : 1;
        followIdentity(reading);
        for (const survey::Heard& heard : m_survey.heardIn(reading)) {
            if (!shareCarrier(m_survey, reading, heard) || !isNamed(heard.cell))
                continue;
            m_lacksCarriers |= m_survey.channelOf(reading) == none;
            m_hasOtherScale |= reading.scale != survey::Scale::Dbm;
            m_observer.add(victim, nodeOf(heard.cell, none, point), toDouble(reading.level) - heard.level,
                           heard.level, place);
        }
    }

    Matrix finish(Notices& warnings)
    {
        nameNodes();
        m_observer.finish(m_matrix);
        addCollisions();
        m_matrix.levelUnit = m_hasOtherScale ? "dB" : "dBm";
        if (m_matrix.pairs.empty())
            warnings.push_back({NoticeCode::NoNeighbours});
        if (m_lacksCarriers)
            warnings.push_back({NoticeCode::AssumedOneCarrier});
        return std::move(m_matrix);
    }

private:
    /// A cell, and two sites or two identities that have its code.
    using Twins = std::tuple<int, int, int>;

    /// Some logs repeat the serving cell in a row for each of its neighbours.
    bool continuesSample(const Reading& reading)
    {
        const Reading* const last = std::exchange(m_lastReading, &reading);
        const int neighbour = reading.heardCount == 1 ? m_survey.heardIn(reading).front().cell : none;
        const bool continues = last != nullptr && last->heardCount == 1 && neighbour != none &&
                               last->stream == reading.stream && last->seconds == reading.seconds &&
                               last->cell == reading.cell &&
                               std::ranges::count(m_neighboursOfSample, neighbour) == 0;
        if (!continues)
            m_neighboursOfSample.clear();
        m_neighboursOfSample.push_back(neighbour);
        return continues;
    }

    bool isNamed(int cell) const
    {
        return cell != none && (m_survey.cells[cell].code != none || !m_survey.cells[cell].name.empty());
    }

    int nodeOf(int cell, int identity, const std::optional<survey::SpacePoint>& point)
    {
        const int site = point ? siteOf(cell, identity, *point) : none;
        const auto [entry, isNew] = m_nodes.try_emplace({cell, site}, toInt(m_matrix.nodes.size()));
        if (isNew && m_matrix.nodes.size() == mostNodes)
            throw Failure(NoticeCode::MatrixTooLarge, {std::to_string(mostNodes), std::to_string(mostPairs)});
        if (isNew)
            m_matrix.nodes.push_back(
                {{}, m_survey.cells[cell], site == none ? survey::Place() : m_survey.sites[site].place});
        return entry->second;
    }

    int siteOf(int cell, int identity, const survey::SpacePoint& point)
    {
        const survey::SiteFinder::Match nearest = m_sites.siteOf(cell, identity, point);
        // A site that is found by its mast alone is not this sector's.
        if (nearest.site == none || nearest.meters > survey::SiteFinder::farthestMeters ||
            m_survey.sites[nearest.site].cell.code == none)
            return none;
        const survey::SiteFinder::Match twin = m_sites.twinOf(cell, nearest.site, point);
        if (twin.site != none && twin.meters < collidingRatio * nearest.meters)
            ++m_siteTwins[{cell, std::min(nearest.site, twin.site), std::max(nearest.site, twin.site)}];
        return nearest.site;
    }

    /// A phone that goes from one cell straight to another with the same code shows that they meet.
    void followIdentity(const Reading& reading)
    {
        constexpr double longestGapSeconds = 10;
        if (reading.identity == none || m_survey.cells[reading.cell].code == none)
            return;
        ++m_servedAs[{reading.identity, reading.cell}];
        ++m_servedBy[reading.identity];
        const Reading* const last =
            std::exchange(m_lastOfStream[{reading.stream, reading.isSecondary}], &reading);
        if (last != nullptr && last->cell == reading.cell && last->identity != reading.identity &&
            reading.seconds - last->seconds <= longestGapSeconds)
            ++m_identityTwins[{reading.cell, std::min(last->identity, reading.identity),
                               std::max(last->identity, reading.identity)}];
    }

    std::string siteName(int site) const
    {
        const survey::Site& planned = m_survey.sites[site];
        return planned.name.empty() ? "site " + std::to_string(site + 1) : planned.name;
    }

    void nameNodes()
    {
        std::map<int, int> sitesOfCell;
        for (const auto& [key, node] : m_nodes)
            sitesOfCell[key.first] += key.second == none ? 0 : 1;
        // With one site, the readings that have no position are of it too.
        std::vector<int> merged(m_matrix.nodes.size());
        std::vector<Node> nodes;
        std::map<std::string, int> uses;
        int lastCell = none;
        for (const auto& [key, number] : m_nodes) {
            const auto [cell, site] = key;
            Node node = m_matrix.nodes[number];
            if (std::exchange(lastCell, cell) == cell && sitesOfCell[cell] == 1) {
                nodes.back().served += node.served;
                nodes.back().place = node.place;
            } else {
                node.id =
                    m_survey.idOf(cell) + (sitesOfCell[cell] > 1 && site != none ? '@' + siteName(site) : "");
                ++uses[node.id];
                nodes.push_back(std::move(node));
            }
            merged[number] = toInt(nodes.size()) - 1;
        }
        std::map<std::string, int> repeats;
        for (Node& node : nodes) {
            if (uses[node.id] > 1)
                node.id += ' ' + nameIn(survey::technologyNames, node.cell.technology);
            if (const int repeat = ++repeats[node.id]; repeat > 1)
                node.id += " #" + std::to_string(repeat);
        }
        m_matrix.nodes = std::move(nodes);
        m_observer.renumber(merged);
    }

    void addCollisions()
    {
        const auto add = [this](int cell, const std::string& first, const std::string& second,
                                Index samples) {
            const std::string id = m_survey.idOf(cell) + '@';
            m_matrix.collisions.push_back({id + first, id + second, m_survey.cells[cell].channel, samples});
        };
        std::vector<bool> hasTwinSites(m_survey.cells.size());
        for (const auto& [twins, samples] : m_siteTwins) {
            const auto [cell, first, second] = twins;
            add(cell, siteName(first), siteName(second), samples);
            hasTwinSites[cell] = true;
        }
        for (const auto& [twins, changes] : m_identityTwins) {
            const auto [cell, first, second] = twins;
            // Some phones log the new identity some rows before the new code.
            const auto isItsOwn = [this, code = cell](int identity) {
                const Index served = m_servedAs[{identity, code}];
                return served >= 10 && 100 * served >= 95 * m_servedBy[identity];
            };
            if (!hasTwinSites[cell] && isItsOwn(first) && isItsOwn(second))
                add(cell, m_survey.identities[first], m_survey.identities[second], changes);
        }
    }

    const Survey& m_survey;
    survey::SiteFinder m_sites;
    Matrix m_matrix{Origin::Logs};
    Observer m_observer;
    /// By cell and site.
    std::map<std::pair<int, int>, int> m_nodes;
    std::map<Twins, Index> m_siteTwins;
    std::map<Twins, Index> m_identityTwins;
    std::map<std::pair<int, int>, Index> m_servedAs;
    std::map<int, Index> m_servedBy;
    std::map<std::pair<int, bool>, const Reading*> m_lastOfStream;
    const Reading* m_lastReading = nullptr;
    std::vector<int> m_neighboursOfSample;
    bool m_lacksCarriers = false;
    bool m_hasOtherScale = false;
};

} // namespace

Matrix matrixOfSurvey(const Survey& survey, const survey::Filter& filter, Notices& warnings,
                      const Progress& progress)
{
    SurveyMatrix builder(survey);
    for (int at = 0; at < std::ssize(survey.readings); ++at) {
        if (at % 16'384 == 0) {
            progress.throwIfCancelled();
            progress.report(at / toDouble(survey.readings.size()));
        }
        if (passes(survey, survey.readings[at], filter))
            builder.add(at);
    }
    return builder.finish(warnings);
}

Index matchSites(Matrix& matrix, std::span<const survey::Site> sites)
{
    std::unordered_map<std::string_view, const survey::Site*> named;
    for (const survey::Site& site : sites)
        for (const std::string& identity : site.identities)
            named.try_emplace(identity, &site);
    Index matched = 0;
    for (Node& node : matrix.nodes) {
        const auto found = named.find(node.id);
        if (found == named.end())
            continue;
        node.cell = found->second->cell;
        node.place = found->second->place;
        ++matched;
    }
    return matched;
}

} // namespace fadescope::interference
