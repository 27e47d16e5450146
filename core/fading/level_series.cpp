#include "core/fading/level_series.h"

#include "core/base/units.h"

namespace fadescope::fading {
namespace {

double middleValue(std::vector<double> values)
{
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

void spreadSharedTimes(std::vector<TimedLevel>& levels)
{
    std::vector<double> ticks;
    for (std::size_t at = 1; at < levels.size(); ++at)
        if (levels[at].seconds > levels[at - 1].seconds)
            ticks.push_back(levels[at].seconds - levels[at - 1].seconds);
    const double tick = ticks.empty() ? 1 : middleValue(ticks);
    for (std::size_t first = 0, end = 0; first < levels.size(); first = end) {
        const double seconds = levels[first].seconds;
        while (end < levels.size() && levels[end].seconds == seconds)
            ++end;
        const double room = end < levels.size() ? std::min(tick, levels[end].seconds - seconds) : tick;
        for (std::size_t at = first; at < end; ++at)
            levels[at].seconds += room * toDouble(at - first) / toDouble(end - first);
    }
}

double stepDbOf(std::span<const TimedLevel> levels)
{
    for (const double stepDb : {2.0, 1.0, 0.5, 0.25}) {
        if (std::ranges::all_of(levels, [&](const TimedLevel& level) {
                return std::abs(std::remainder(level.levelDb - levels.front().levelDb, stepDb)) < 1e-3;
            }))
            return stepDb;
    }
    return 0;
}

} // namespace

RegularLevels::RegularLevels(std::vector<TimedLevel> levels)
{
    std::ranges::stable_sort(levels, {}, &TimedLevel::seconds);
    spreadSharedTimes(levels);
    std::vector<double> steps;
    for (std::size_t at = 1; at < levels.size(); ++at)
        steps.push_back(levels[at].seconds - levels[at - 1].seconds);
    // Times are rounded, so the mean of the ordinary steps is truer than their median.
    const double usual = middleValue(steps);
    const auto isGap = [usual](double step) { return step > 2.5 * usual; };
    double sum = 0;
    double count = 0;
    for (const double step : steps) {
        sum += isGap(step) ? 0 : step;
        count += isGap(step) ? 0 : 1;
    }
    const auto onGrid = std::ranges::count_if(steps, [usual](double step) {
        return step > usual / 2 && std::abs(std::remainder(step, usual)) < 0.1 * usual;
    });
    const bool hasHoles = toDouble(onGrid) > 0.9 * toDouble(steps.size());
    if (hasHoles)
        for (const double step : steps)
            count += isGap(step) ? 0 : std::max(0.0, std::round(step / usual) - 1);
    const double interval = sum / count;

    std::vector<double> values;
    std::ranges::transform(levels, std::back_inserter(values), &TimedLevel::levelDb);
    referenceDb = middleValue(values);
    envelope = {.startSeconds = levels.front().seconds, .rateHz = 1 / interval, .stepDb = stepDbOf(levels)};
    double roomForGaps = 4 * toDouble(levels.size());
    Index uneven = 0;
    for (std::size_t at = 0; at < levels.size(); ++at) {
        const double places = at > 0 ? steps[at - 1] / interval : 1;
        if (at > 0 && (hasHoles || isGap(steps[at - 1])) && places > 1.5) {
            const double missing = std::clamp(std::round(places) - 1, 1.0, std::max(1.0, roomForGaps));
            envelope.power.insert(envelope.power.end(), std::size_t(missing), NAN);
            roomForGaps -= missing;
        } else if (std::abs(places - 1) > 0.55) {
            ++uneven;
        }
        envelope.power.push_back(
            toFloat(fromDb(std::clamp(levels[at].levelDb - referenceDb, -200.0, 150.0))));
    }
    isEven = uneven < std::ssize(levels) / 10;
}

} // namespace fadescope::fading
