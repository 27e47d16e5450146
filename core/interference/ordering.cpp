#include "core/interference/ordering.h"

#include <list>
#include <numeric>

namespace fadescope::interference {
namespace {

/// From 1 for the worst pair towards 0, so that every measure counts alike.
double weightOfRank(std::size_t rank, std::size_t count)
{
    return std::pow(1 - toDouble(rank) / toDouble(count), 4);
}

/// Average linkage, by following nearest neighbours until two are each other's.
class Clustering {
public:
    Clustering(const Matrix& matrix, std::span<const int> ranked) : m_clusters(matrix.nodes.size())
    {
        for (int node = 0; node < std::ssize(m_clusters); ++node)
            m_clusters[node].members = {node};
        for (std::size_t rank = 0; rank < ranked.size(); ++rank) {
            const Pair& pair = matrix.pairs[ranked[rank]];
            m_clusters[pair.victim].ties[pair.interferer] = m_clusters[pair.interferer].ties[pair.victim] +=
                weightOfRank(rank, ranked.size());
        }
    }

    std::vector<int> order(std::span<const int> byName, const Progress& progress)
    {
        for (const int start : byName)
            while (!m_clusters[start].ties.empty())
                mergeFrom(start, progress);
        std::vector<int> roots(byName.begin(), byName.end());
        std::ranges::stable_sort(roots, std::greater(), [this](int root) { return sizeOf(root); });
        std::vector<int> nodes;
        for (const int root : roots)
            nodes.insert(nodes.end(), m_clusters[root].members.begin(), m_clusters[root].members.end());
        return nodes;
    }

private:
    struct Cluster {
        std::list<int> members;
        std::map<int, double> ties;
    };

    double sizeOf(int cluster) const { return toDouble(m_clusters[cluster].members.size()); }

    void mergeFrom(int start, const Progress& progress)
    {
        std::vector<int> chain{start};
        while (!chain.empty() && !m_clusters[chain.back()].ties.empty()) {
            progress.throwIfCancelled();
            const int tip = chain.back();
            const int nearest = std::ranges::max_element(m_clusters[tip].ties, {}, [this](const auto& tie) {
                                    return tie.second / sizeOf(tie.first);
                                })->first;
            // Only equal ties lead further back than one step.
            const auto earlier = std::ranges::find(chain, nearest);
            if (earlier == chain.end()) {
                chain.push_back(nearest);
                continue;
            }
            chain.erase(earlier, chain.end());
            merge(tip, nearest);
        }
    }

    void merge(int kept, int gone)
    {
        if (m_clusters[kept].ties.size() < m_clusters[gone].ties.size())
            std::swap(kept, gone);
        for (const auto& [other, weight] : std::exchange(m_clusters[gone].ties, {})) {
            m_clusters[other].ties.erase(gone);
            if (other != kept)
                m_clusters[other].ties[kept] = m_clusters[kept].ties[other] += weight;
        }
        m_clusters[kept].members.splice(m_clusters[kept].members.end(), m_clusters[gone].members);
    }

    std::vector<Cluster> m_clusters;
};

} // namespace

std::vector<int> rankedPairs(const Matrix& matrix, Measure measure)
{
    std::vector<std::pair<double, int>> keyed;
    for (int at = 0; at < std::ssize(matrix.pairs); ++at) {
        const Pair& pair = matrix.pairs[at];
        if (const auto value = pair.shown(measure); value && !pair.isLink)
            keyed.emplace_back(measure == Measure::MeanRatio     ? *value
                               : measure == Measure::Probability ? -pair.overlap()
                                                                 : -*value,
                               at);
    }
    std::ranges::sort(keyed);
    std::vector<int> ranked(keyed.size());
    std::ranges::transform(keyed, ranked.begin(), &std::pair<double, int>::second);
    return ranked;
}

std::vector<int> orderedNodes(const Matrix& matrix, Order order, std::span<const int> ranked,
                              const Progress& progress)
{
    std::vector<int> nodes(matrix.nodes.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    std::ranges::stable_sort(nodes, comesBefore,
                             [&](int node) { return std::string_view(matrix.nodes[node].id); });
    if (order == Order::Cluster)
        return Clustering(matrix, ranked).order(nodes, progress);
    if (order == Order::Name)
        return nodes;
    std::vector<double> severities(nodes.size());
    for (std::size_t rank = 0; rank < ranked.size(); ++rank)
        for (const int node : {matrix.pairs[ranked[rank]].victim, matrix.pairs[ranked[rank]].interferer})
            severities[node] += weightOfRank(rank, ranked.size());
    std::ranges::stable_sort(nodes, std::greater(), [&](int node) { return severities[node]; });
    return nodes;
}

bool comesBefore(std::string_view one, std::string_view other)
{
    const auto nextPart = [](std::string_view& text) {
        const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
        const std::string_view part = text.substr(0, std::max<std::size_t>(digits, 1));
        text.remove_prefix(part.size());
        // A longer number is a greater one.
        return std::tuple(digits == 0, digits, part);
    };
    while (!one.empty() && !other.empty()) {
        const auto left = nextPart(one);
        const auto right = nextPart(other);
        if (left != right)
            return left < right;
    }
    return one.size() < other.size();
}

} // namespace fadescope::interference
