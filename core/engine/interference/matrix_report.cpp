#include "core/engine/interference/matrix_report.h"

#include <set>

namespace fadescope::interference {
namespace {

template <typename Items, typename Name>
std::string listed(const Items& items, Name name)
{
    std::string list;
    for (const auto& item : items)
        list += (list.empty() ? "" : ", ") + name(item);
    return list.empty() ? "–" : list;
}

Matrix chosenPartOf(const Matrix& whole, std::optional<int> channel)
{
    if (!channel)
        return whole;
    const std::vector<int> carriers = carriersOf(whole);
    if (std::ranges::count(carriers, *channel) == 0)
        throw Failure(NoticeCode::NoSuchCarrier, {std::to_string(*channel), listed(carriers, [](int carrier) {
                                                      return std::to_string(carrier);
                                                  })});
    return whole.onCarrier(*channel);
}

} // namespace

MatrixReport::MatrixReport(std::shared_ptr<const MatrixSource> measured, const MatrixSettings& settings,
                           const Progress& progress)
    : source(std::move(measured)), matrix(chosenPartOf(source->matrix, settings.channel)),
      measure(settings.measure.value_or(matrix.measures.front())), order(settings.order),
      warnings(source->warnings)
{
    const auto nameOf = [](Measure any) { return nameIn(measureNames, any); };
    if (!matrix.has(measure))
        throw Failure(NoticeCode::NoSuchMeasure, {nameOf(measure), listed(matrix.measures, nameOf)});
    if (matrix.isUnlabelled && !settings.measure)
        warnings.push_back({NoticeCode::AssumedMeasure, {nameOf(measure)}});
    if (settings.thresholdDb && settings.thresholdDb != matrix.thresholdDb &&
        !matrix.setThreshold(*settings.thresholdDb) && measure == Measure::Probability)
        warnings.push_back({NoticeCode::ThresholdFixed});

    pairs = rankedPairs(matrix, measure);
    rankedCount = std::ssize(pairs);
    nodes = orderedNodes(matrix, order, pairs, progress);
    for (int at = 0; at < std::ssize(matrix.pairs); ++at)
        if (matrix.pairs[at].isLink || !matrix.pairs[at].shown(measure))
            pairs.push_back(at);
    if (!matrix.isUnlabelled || measure == Measure::Probability)
        conflicts = conflictsIn(matrix);
    if (sounding() == nullptr || !matrix.has(Measure::Level))
        return;
    senders = settings.senders.value_or(stationsThat(sounding()->plan.stations, true));
    prediction = predictLinks(sounding()->plan, matrix, sounding()->readings, senders, progress);
}

MatrixSettings settingsThatFit(MatrixSettings settings, const Matrix& matrix)
{
    if (settings.measure && !matrix.has(*settings.measure))
        settings.measure.reset();
    if (std::ranges::count(carriersOf(matrix), settings.channel) == 0)
        settings.channel.reset();
    if (settings.senders)
        std::erase_if(*settings.senders, [&](int station) { return station >= std::ssize(matrix.nodes); });
    return settings;
}

std::vector<int> carriersOf(const Matrix& matrix)
{
    std::set<int> carriers;
    for (const Node& node : matrix.nodes)
        if (node.cell.channel != none && matrix.origin != Origin::Cells)
            carriers.insert(node.cell.channel);
    return {carriers.begin(), carriers.end()};
}

std::vector<int> stationsThat(const Stations& network, bool areBases)
{
    std::vector<int> stations;
    for (int station = 0; station < std::ssize(network); ++station)
        if (network[station].isBase() == areBases)
            stations.push_back(station);
    return stations;
}

} // namespace fadescope::interference
