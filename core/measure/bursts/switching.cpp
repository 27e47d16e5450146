#include "core/measure/bursts/switching.h"

#include <cmath>

namespace fadescope {
namespace {

double meanIn(const Envelope& envelope, Range part)
{
    return envelope.meanOver(part.within(envelope.allPoints()));
}

struct Edge {
    double inside = 0;
    double outside = 0;
};

/// The mean over `reach` points on both sides of each edge that is not the envelope's own end.
std::vector<Edge> edgesOf(const Envelope& envelope, Range run, Index reach)
{
    std::vector<Edge> edges;
    const Range first{run.begin, run.begin + reach};
    const Range last{run.end - reach, run.end};
    if (run.begin > 0)
        edges.push_back({meanIn(envelope, first), meanIn(envelope, first.shifted(-reach))});
    if (run.end < envelope.allPoints().end)
        edges.push_back({meanIn(envelope, last), meanIn(envelope, last.shifted(reach))});
    return edges;
}

/// The RMS step from one mean over `reach` points to the next, inside the run.
double typicalStep(const Envelope& envelope, Range run, Index reach)
{
    constexpr Index mostSteps = 48;
    const Index room = run.size() - 2 * reach;
    const Index steps = std::min(mostSteps, 2 * room / reach);
    double squares = 0;
    for (Index step = 0; step <= steps; ++step) {
        const Range before = Range{0, reach}.shifted(run.begin + room * step / steps);
        squares += std::pow(meanIn(envelope, before.shifted(reach)) - meanIn(envelope, before), 2);
    }
    return std::sqrt(squares / toDouble(steps + 1));
}

} // namespace

bool switchesAbruptly(const Envelope& envelope, Range run)
{
    const double samples = toDouble(run.size()) * envelope.samplesPerPoint;
    if (samples < 24 || run.size() < 16 || run.size() == envelope.allPoints().end)
        return true;

    const double level = meanIn(envelope, run);
    const double excess = level - envelope.floor;
    // The fewest points whose mean tells the run's level from the floor, by four deviations.
    const Index steadyReach = Index(16 * std::pow(level / excess, 2) / envelope.samplesPerPoint) + 1;
    const bool isLong = steadyReach <= run.size() / 16;
    if (isLong || excess > 10 * envelope.floor)
        for (const Edge edge : edgesOf(envelope, run, std::min(steadyReach, run.size() / 4)))
            if (edge.inside > 0.5 * level && edge.outside - envelope.floor < (isLong ? 0.03 : 0.015) * excess)
                return true;

    // A ramped or fading burst: at some time scale, an edge is a far larger step than any that the run takes
    // inside.
    for (Index reach = Index(4 / envelope.samplesPerPoint) + 1; reach <= run.size() / 4;
         reach += reach / 2 + 1) {
        const double leastStep = 4 * typicalStep(envelope, run, reach);
        for (const Edge edge : edgesOf(envelope, run, reach))
            if (edge.inside - edge.outside > std::max(leastStep, 0.7 * (edge.inside - envelope.floor)))
                return true;
    }
    // A run too short or too weak to show that needs only to step out of a silence as long as itself.
    if (run.size() > 25 * steadyReach)
        return false;
    const auto isStep = [&](Edge edge) { return edge.inside - edge.outside > 0.7 * excess; };
    return std::ranges::any_of(edgesOf(envelope, run, run.size() / 5), isStep) &&
           std::ranges::any_of(edgesOf(envelope, run, run.size()), [&](Edge edge) {
               return edge.outside < 1.15 * envelope.floor + 0.02 * excess;
           });
}

} // namespace fadescope
