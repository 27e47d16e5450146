#include "core/io/logs/cell_groups.h"

#include <set>

namespace fadescope::survey {
namespace {

/// In "N1 PCI" and "N1 SS-RSRP", only one names the technology of both.
void joinUnnamedGroups(CellGroups::Pools& groups)
{
    for (auto& [key, pool] : groups) {
        const auto unnamed =
            groups.find({Technology::Unknown, std::get<std::string>(key), std::get<int>(key)});
        if (unnamed != groups.end() && &unnamed->second != &pool &&
            (!holdsField(unnamed->second, Field::Level) || !holdsField(pool, Field::Level))) {
            const bool isOwnPart = holdsField(pool, Field::Level);
            Pool& whole = isOwnPart ? pool : unnamed->second;
            Pool& part = isOwnPart ? unnamed->second : pool;
            whole.insert(whole.end(), part.begin(), part.end());
            part.clear();
        }
    }
    std::erase_if(groups, [](const auto& group) { return group.second.empty(); });
}

bool hasOwnLevel(const Pool& serving, const Pool& ranked)
{
    return std::ranges::any_of(ranked, [&](const Column* numbered) {
        return numbered->meaning.field == Field::Level &&
               std::ranges::any_of(serving, [&](const Column* column) {
                   return column->meaning.field == Field::Level && column->meaning.keyword != "loss" &&
                          column->meaning.technology == numbered->meaning.technology;
               });
    });
}

} // namespace

bool holdsField(const Pool& pool, Field field)
{
    return std::ranges::any_of(pool,
                               [field](const Column* column) { return column->meaning.field == field; });
}

CellGroups::CellGroups(const TableColumns& columns, int device)
{
    for (const Column& column : columns.known) {
        const ColumnMeaning& meaning = column.meaning;
        if (meaning.device != device)
            continue;
        if (meaning.neighbourSet.empty() && (meaning.index == none || device > 0))
            serving.push_back(&column);
        else
            neighbours[{meaning.namesTechnology ? meaning.technology : Technology::Unknown,
                        meaning.neighbourSet, meaning.index}]
                .push_back(&column);
    }
    joinUnnamedGroups(neighbours);
    std::set<Technology> promoted;
    for (auto& [key, pool] : neighbours) {
        if (!std::get<std::string>(key).empty())
            continue;
        const bool namesCell = holdsField(pool, Field::Code) || holdsField(pool, Field::Channel);
        if (promoted.insert(std::get<Technology>(key)).second && !hasOwnLevel(serving, pool))
            serving.insert(serving.begin(), pool.begin(), pool.end());
        else if (namesCell)
            continue;
        else if (holdsField(pool, Field::Rssi))
            serving.insert(serving.end(), pool.begin(), pool.end());
        else if (holdsField(pool, Field::Level) && serving.front()->meaning.index != none &&
                 serving.front()->meaning.field == Field::Level)
            doubts.push_back({NoticeCode::ChoseColumn, {serving.front()->name, pool.front()->name}});
        pool.clear();
    }
    std::erase_if(neighbours, [](const auto& group) { return group.second.empty(); });
}

} // namespace fadescope::survey
