#include "core/interference/conflicts.h"

namespace fadescope::interference {
namespace {

std::optional<ConflictKind> conflictOf(const survey::Cell& one, const survey::Cell& other)
{
    using enum survey::Technology;
    if (one.code == none || other.code == none || one.channel != other.channel ||
        one.technology != other.technology)
        return std::nullopt;
    if (one.code == other.code)
        return ConflictKind::Collision;
    const bool mayBeLte = one.technology == Lte || one.technology == Unknown;
    if (mayBeLte && (one.code - other.code) % 6 == 0)
        return ConflictKind::Mod6;
    // In 5G too, such cells send the same primary synchronisation signal.
    if ((mayBeLte || one.technology == Nr) && (one.code - other.code) % 3 == 0)
        return ConflictKind::Mod3;
    return std::nullopt;
}

void addConfusions(const Matrix& matrix, std::vector<Conflict>& conflicts)
{
    std::map<std::pair<int, int>, double> overlaps;
    // Of the present victim's neighbours, the most overlapping with each carrier and code.
    std::map<std::pair<int, int>, const Pair*> strongest;
    int victim = none;
    for (const Pair& pair : matrix.pairs) {
        if (std::exchange(victim, pair.victim) != pair.victim)
            strongest.clear();
        const survey::Cell& cell = matrix.nodes[pair.interferer].cell;
        // A node with no place may be either of the two.
        if (cell.code == none || pair.overlap() <= 0 || !matrix.nodes[pair.interferer].place.isKnown())
            continue;
        const Pair*& twin = strongest[{cell.channel, cell.code}];
        if (twin != nullptr)
            overlaps[std::minmax(twin->interferer, pair.interferer)] +=
                std::min(twin->overlap(), pair.overlap());
        if (twin == nullptr || pair.overlap() > twin->overlap())
            twin = &pair;
    }
    for (const auto& [nodes, overlap] : overlaps)
        conflicts.push_back(
            {ConflictKind::Confusion, matrix.nodes[nodes.first].id, matrix.nodes[nodes.second].id, overlap});
}

} // namespace

std::vector<Conflict> conflictsIn(const Matrix& matrix)
{
    std::vector<Conflict> conflicts;
    conflicts.reserve(matrix.collisions.size());
    for (const Collision& collision : matrix.collisions)
        conflicts.push_back(
            {ConflictKind::Collision, collision.first, collision.second, toDouble(collision.samples)});
    for (const Pair& pair : matrix.pairs) {
        const auto kind = conflictOf(matrix.nodes[pair.victim].cell, matrix.nodes[pair.interferer].cell);
        if (!kind || pair.overlap() <= 0)
            continue;
        const Pair* const reverse = matrix.find(pair.interferer, pair.victim);
        const double otherWay = reverse != nullptr ? reverse->overlap() : 0;
        if (std::pair(pair.overlap(), pair.interferer) > std::pair(otherWay, pair.victim))
            conflicts.push_back({*kind, matrix.nodes[pair.victim].id, matrix.nodes[pair.interferer].id,
                                 pair.overlap() + otherWay, toInt(&pair - matrix.pairs.data())});
    }
    addConfusions(matrix, conflicts);
    std::ranges::stable_sort(conflicts, std::greater(), &Conflict::overlap);
    return conflicts;
}

} // namespace fadescope::interference
