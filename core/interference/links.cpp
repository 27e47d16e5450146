#include "core/interference/links.h"

#include <random>

namespace fadescope::interference {
namespace {

/// All over the link's own signal.
struct Exposure {
    /// Places among the senders.
    int own = 0;
    std::vector<double> interference;
    double noise = 0;
};

class SegmentSearch {
public:
    SegmentSearch(std::span<const Exposure> links, int senders) : m_links(links), m_segments(senders) {}

    std::vector<int> run(const Progress& progress)
    {
        constexpr double mostSteps = 2e7;
        const double stepsPerSweep = 1 + toDouble(m_segments.size() * m_links.size()) * segmentCount;
        const int starts = toInt(std::clamp(mostSteps / stepsPerSweep / 8, 1.0, 200.0));
        std::mt19937 random(1);
        std::vector<int> best = m_segments;
        double leastWorst = INFINITY;
        for (int start = 0; start < starts; ++start) {
            for (int& segment : m_segments)
                segment = start == 0 ? 0 : toInt(random() % segmentCount);
            while (improve())
                progress.throwIfCancelled();
            double worst = 0;
            for (const Exposure& link : m_links)
                worst = std::max(worst, disturbanceOf(link, m_segments));
            if (worst < leastWorst) {
                leastWorst = worst;
                best = m_segments;
            }
        }
        return best;
    }

    /// A segment has a third of the carriers, and so of the noise.
    static double disturbanceOf(const Exposure& link, std::span<const int> segments)
    {
        double sum = link.noise / segmentCount;
        for (std::size_t sender = 0; sender < segments.size(); ++sender)
            sum += segments[sender] == segments[link.own] ? link.interference[sender] : 0;
        return sum;
    }

private:
    /// Moves each sender in turn to where it does least harm.
    bool improve()
    {
        std::vector<std::array<double, segmentCount>> loads(m_links.size());
        for (std::size_t link = 0; link < m_links.size(); ++link)
            for (std::size_t sender = 0; sender < m_segments.size(); ++sender)
                loads[link].at(m_segments[sender]) += m_links[link].interference[sender];
        bool hasMoved = false;
        for (int sender = 0; sender < std::ssize(m_segments); ++sender) {
            const int old = m_segments[sender];
            std::array<double, segmentCount> costs{};
            for (std::size_t at = 0; at < m_links.size(); ++at) {
                const Exposure& link = m_links[at];
                loads[at].at(old) -= link.interference[sender];
                for (int segment = 0; segment < segmentCount; ++segment) {
                    const int used = link.own == sender ? segment : m_segments[link.own];
                    const double sum = link.noise / segmentCount + loads[at].at(used) +
                                       (used == segment ? link.interference[sender] : 0);
                    costs.at(segment) += sum * sum * sum * sum;
                }
            }
            const int cheapest = toInt(std::ranges::min_element(costs) - costs.begin());
            if (costs.at(cheapest) < (1 - 1e-9) * costs.at(old)) {
                m_segments[sender] = cheapest;
                hasMoved = true;
            }
            for (std::size_t at = 0; at < m_links.size(); ++at)
                loads[at].at(m_segments[sender]) += m_links[at].interference[sender];
        }
        return hasMoved;
    }

    std::span<const Exposure> m_links;
    std::vector<int> m_segments;
};

std::optional<Exposure> exposureOf(const Matrix& matrix, const Link& link, std::span<const int> senders,
                                   double noiseMilliwatts)
{
    const Pair* const wanted = matrix.find(link.receiver, link.sender);
    const auto wantedDbm = wanted != nullptr ? wanted->shown(Measure::Level) : std::nullopt;
    if (!wantedDbm)
        return std::nullopt;
    Exposure exposure{toInt(std::ranges::find(senders, link.sender) - senders.begin()),
                      {},
                      noiseMilliwatts / fromDb(*wantedDbm)};
    for (const int sender : senders) {
        const Pair* const pair = matrix.find(link.receiver, sender);
        if (pair == nullptr)
            return std::nullopt;
        // A level under the noise is rough, but still the best guess.
        const double levelDbm = (*pair)[Measure::Level];
        exposure.interference.push_back(
            pair == wanted || std::isnan(levelDbm) ? 0 : fromDb(levelDbm - *wantedDbm));
    }
    return exposure;
}

} // namespace

Prediction predictLinks(const SoundingPlan& plan, const Matrix& matrix, const BandReadings& readings,
                        std::span<const int> senders, const Progress& progress)
{
    Prediction prediction{{}, std::vector(plan.stations.size(), none)};
    const auto sends = [&](int station) { return std::ranges::count(senders, station) > 0; };
    for (int relay = 0; relay < std::ssize(plan.stations); ++relay)
        if (const int parent = plan.stations[relay].parent;
            parent != Station::noParent && sends(parent) != sends(relay))
            prediction.links.push_back(sends(parent) ? Link{parent, relay} : Link{relay, parent});

    std::vector<BandReading> all;
    for (const std::vector<BandReading>& ofListener : readings)
        all.insert(all.end(), ofListener.begin(), ofListener.end());
    const std::optional<double> usualNoise = bandNoiseMilliwatts(all);
    std::vector<Exposure> exposures;
    std::vector<Link*> exposed;
    for (Link& link : prediction.links) {
        const double bandNoise =
            bandNoiseMilliwatts(readings[link.receiver]).value_or(usualNoise.value_or(0));
        if (auto exposure = exposureOf(matrix, link, senders, bandNoise * plan.zone.bands())) {
            exposures.push_back(std::move(*exposure));
            exposed.push_back(&link);
        }
    }
    const std::vector<int> segments = SegmentSearch(exposures, toInt(senders.size())).run(progress);
    for (std::size_t sender = 0; sender < senders.size(); ++sender)
        prediction.segments[senders[sender]] = segments[sender];
    for (std::size_t at = 0; at < exposures.size(); ++at) {
        const Exposure& exposure = exposures[at];
        const auto worst = std::ranges::max_element(exposure.interference);
        double shared = exposure.noise;
        for (const double part : exposure.interference)
            shared += part;
        exposed[at]->sharedCinrDb = toDbIfPositive(1 / shared);
        exposed[at]->segmentedCinrDb = toDbIfPositive(1 / SegmentSearch::disturbanceOf(exposure, segments));
        exposed[at]->worstInterferer = *worst > 0 ? senders[worst - exposure.interference.begin()] : none;
    }
    std::ranges::stable_sort(prediction.links, {},
                             [](const Link& link) { return link.sharedCinrDb.value_or(-INFINITY); });
    return prediction;
}

} // namespace fadescope::interference
