#include "core/survey/findings.h"

#include "core/survey/sites.h"

namespace fadescope::survey {
namespace {

/// How one reading has a problem.
struct Symptom {
    double value = 0;
    /// How far past the threshold, in decibels or the like.
    double depth = 0;
    int cell = none;
    const MetricRow* metric = nullptr;
};

std::vector<int> commonestOf(const std::map<int, int>& counts, std::size_t most)
{
    std::vector<int> cells;
    for (const auto& [cell, count] : counts)
        if (cell != none)
            cells.push_back(cell);
    std::ranges::stable_sort(cells, std::greater(), [&](int cell) { return counts.at(cell); });
    cells.resize(std::min(most, cells.size()));
    return cells;
}

class ProblemSearch {
public:
    ProblemSearch(const Survey& survey, std::span<const Reading> readings, const Thresholds& thresholds)
        : m_survey(survey), m_readings(readings), m_thresholds(thresholds), m_sites(survey),
          m_streams(survey.streams.size())
    {
    }

    void examine(int at)
    {
        const Reading& reading = m_readings[at];
        StreamState& stream = m_streams[reading.stream];
        // The rows of a table of distances are no route.
        if (m_survey.logOf(reading).clock == Clock::None && !reading.place.isKnown())
            return;
        if (reading.hasNoService)
            note(Problem::NoService, at, Symptom{0, 20, stream.lastCell});
        if (const MetricRow* const metric =
                std::isnan(reading.level) ? nullptr : metricOf(reading, &Reading::level)) {
            const double limit = m_thresholds.limitOf(*metric);
            const double excessDb = (metric->of(reading) - limit) * (metric->isBetterLow() ? -1 : 1);
            if (excessDb < 0)
                note(Problem::WeakCoverage, at,
                     Symptom{metric->of(reading), -excessDb, reading.cell, metric});
            if (excessDb >= m_thresholds.strongMarginDb)
                note(Problem::PoorQuality, at, poorQuality(reading));
            if (excessDb >= 0 && reading.heardCount > 0 && reading.technology != Technology::Gsm)
                note(Problem::Pollution, at, pollution(reading));
            if (reading.site != none)
                note(Problem::Overshoot, at, overshoot(reading));
        }
        stream.lastCell = reading.cell != none ? reading.cell : stream.lastCell;
        stream.lastSeconds = reading.seconds;
    }

    void examineHandovers(std::span<const Handover> handovers)
    {
        std::vector<const Handover*> lasts(m_streams.size());
        for (const Handover& handover : handovers) {
            const Reading& reading = m_readings[handover.reading];
            const Handover* const last = std::exchange(lasts[reading.stream], &handover);
            if (last == nullptr || last->from != reading.cell ||
                m_readings[last->reading].cell != handover.from ||
                m_survey.logOf(reading).clock == Clock::None)
                continue;
            const double staySeconds = reading.seconds - m_readings[last->reading].seconds;
            // In UMTS, both cells serve at once while both are heard.
            const bool isSoft =
                reading.technology == Technology::Umts &&
                std::ranges::count(m_survey.heardIn(reading), handover.from, &Heard::cell) > 0;
            if (staySeconds > m_thresholds.pingPongSeconds || isSoft)
                continue;
            note(Problem::PingPong, toInt(handover.reading),
                 Symptom{staySeconds, -staySeconds, reading.cell});
            Stretch& stretch = m_streams[reading.stream].open[toInt(Problem::PingPong)];
            ++stretch.rivals[handover.from];
            stretch.finding.span.startSeconds =
                std::min(stretch.finding.span.startSeconds, m_readings[last->reading].seconds);
        }
    }

    Findings finish()
    {
        for (StreamState& stream : m_streams)
            for (Stretch& stretch : stream.open)
                close(stretch);
        std::ranges::stable_sort(m_found.ranked, std::greater(), &Finding::severity);
        matchLoggedPollution();
        return std::move(m_found);
    }

private:
    struct Stretch {
        Finding finding;
        double worstDepth = -INFINITY;
        double depthSum = 0;
        double seconds = 0;
        std::map<int, int> cells;
        std::map<int, int> rivals;
    };
    struct StreamState {
        std::array<Stretch, problemNames.size()> open;
        int lastCell = none;
        double lastSeconds = 0;
    };

    std::optional<Symptom> poorQuality(const Reading& reading) const
    {
        const auto slot = std::isnan(reading.sinr) ? &Reading::quality : &Reading::sinr;
        const MetricRow* const metric = metricOf(reading, slot);
        if (metric == nullptr)
            return std::nullopt;
        const double depth =
            (m_thresholds.limitOf(*metric) - reading.*slot) * (metric->isBetterLow() ? -1 : 1);
        return depth > 0 ? std::optional(Symptom{reading.*slot, depth, reading.cell, metric}) : std::nullopt;
    }

    /// UMTS pilots are compared by Ec/No, as its scanners do.
    std::optional<Symptom> pollution(const Reading& reading) const
    {
        const bool isUmts = reading.technology == Technology::Umts;
        const std::span<const Heard> others = m_survey.heardIn(reading);
        const bool usesQuality =
            isUmts && !std::isnan(reading.quality) && !std::isnan(others.front().quality);
        const auto valueOf = [&](const Heard& heard) {
            return !shareCarrier(m_survey, reading, heard) ? noValue
                   : usesQuality                           ? heard.quality
                                                           : heard.level;
        };
        const float own = usesQuality ? reading.quality : reading.level;
        float best = own;
        for (const Heard& heard : others)
            best = std::max(best, valueOf(heard));
        const double least = best - m_thresholds.windowDb - 1e-3;
        const auto count = (own >= least ? 1 : 0) + std::ranges::count_if(others, [&](const Heard& heard) {
                               return valueOf(heard) >= least;
                           });
        const int limit = m_thresholds.pollutingCells.value_or(isUmts ? 4 : 3);
        if (count < limit)
            return std::nullopt;
        return Symptom{toDouble(count), 3.0 * toDouble(count - limit), reading.cell};
    }

    std::optional<Symptom> overshoot(const Reading& reading)
    {
        std::optional<Symptom> worst;
        const auto judge = [&](int cell, SiteFinder::Match match) {
            const auto ringMeters = match.site != none && match.meters < SiteFinder::farthestMeters
                                        ? m_sites.firstRingMeters(match.site, reading.place)
                                        : std::nullopt;
            if (!ringMeters)
                return;
            const double limitMeters =
                *ringMeters * m_thresholds.overshootRatio.value_or(*ringMeters < 1e3 ? 3 : 2);
            if (match.meters > limitMeters && !worst)
                worst = Symptom{match.meters, toDb(match.meters / limitMeters), cell};
        };
        judge(reading.cell, {reading.site, reading.siteMeters});
        for (const Heard& heard : m_survey.heardIn(reading))
            if (reading.level - heard.level < m_thresholds.windowDb && shareCarrier(m_survey, reading, heard))
                judge(heard.cell, m_sites.siteOf(heard.cell, none, SpacePoint::of(reading.place)));
        return worst;
    }

    void note(Problem problem, int at, const std::optional<Symptom>& symptom)
    {
        constexpr double longestBreakSeconds = 10;
        if (!symptom)
            return;
        const Reading& reading = m_readings[at];
        StreamState& stream = m_streams[reading.stream];
        Stretch& stretch = stream.open[toInt(problem)];
        Finding& finding = stretch.finding;
        // A log with a row a minute has no break where no row lies between.
        const bool follows = stream.lastSeconds == finding.span.endSeconds &&
                             reading.seconds - stream.lastSeconds <= 6 * longestBreakSeconds;
        if ((reading.seconds - finding.span.endSeconds > longestBreakSeconds && !follows) ||
            (finding.metric != symptom->metric && problem == Problem::WeakCoverage))
            close(stretch);
        if (finding.readings.empty())
            finding = {problem, {reading.seconds, reading.seconds}};
        finding.span.endSeconds = reading.seconds;
        finding.readings.push_back(at);
        finding.meters += reading.stepMeters;
        stretch.seconds += std::clamp(reading.seconds - stream.lastSeconds, 0.0, longestBreakSeconds);
        stretch.depthSum += symptom->depth;
        ++stretch.cells[symptom->cell];
        if (symptom->depth > stretch.worstDepth) {
            stretch.worstDepth = symptom->depth;
            finding.worstReading = at;
            finding.worstValue = symptom->value;
            finding.metric = symptom->metric;
        }
        if (problem == Problem::Pollution)
            m_polluted.push_back(at);
        if (problem == Problem::Pollution || problem == Problem::PoorQuality)
            for (const Heard& heard : m_survey.heardIn(reading))
                if (reading.level - heard.level <= m_thresholds.windowDb &&
                    shareCarrier(m_survey, reading, heard))
                    ++stretch.rivals[heard.cell];
    }

    void close(Stretch& open)
    {
        constexpr std::size_t leastReadings = 3;
        constexpr double pingPongMeters = 25;
        // By Problem: what leaves a user with nothing weighs most.
        constexpr std::array weights{1.0, 1.0, 0.7, 0.5, 1.0, 0.4};
        if (open.finding.readings.empty())
            return;
        Stretch stretch = std::exchange(open, {});
        Finding& finding = stretch.finding;
        const double count = toDouble(finding.readings.size());
        if (finding.readings.size() < leastReadings && finding.problem != Problem::PingPong)
            return;
        const std::vector<int> cells = commonestOf(stretch.cells, 1);
        finding.cell = cells.empty() ? none : cells.front();
        stretch.rivals.erase(finding.cell);
        finding.rivals = commonestOf(stretch.rivals, 3);
        finding.severity = finding.problem == Problem::PingPong
                               ? pingPongMeters * count
                               : weights.at(toInt(finding.problem)) * (finding.meters + stretch.seconds / 2) *
                                     (1 + stretch.depthSum / count / 10);
        m_found.ranked.push_back(std::move(finding));
    }

    /// Nemo writes its event up to some tenths of a second after the scan.
    void matchLoggedPollution()
    {
        constexpr double longestDelaySeconds = 0.5;
        m_found.pollutedReadings = std::ssize(m_polluted);
        const auto keyOf = [this](int at) {
            return std::pair(m_survey.streams[m_readings[at].stream].log, m_readings[at].seconds);
        };
        for (int log = 0; log < std::ssize(m_survey.logs); ++log) {
            for (const LoggedPollution& event : m_survey.logs[log].pollution) {
                const auto first = std::ranges::lower_bound(
                    m_polluted, std::pair(log, event.seconds - longestDelaySeconds), {}, keyOf);
                const auto last =
                    std::ranges::upper_bound(m_polluted, std::pair(log, event.seconds), {}, keyOf);
                ++m_found.loggedPollution;
                if (std::any_of(first, last,
                                [&](int at) { return m_survey.channelOf(m_readings[at]) == event.channel; }))
                    ++m_found.loggedPollutionFound;
            }
        }
    }

    const Survey& m_survey;
    std::span<const Reading> m_readings;
    const Thresholds& m_thresholds;
    SiteFinder m_sites;
    std::vector<StreamState> m_streams;
    std::vector<int> m_polluted;
    Findings m_found;
};

} // namespace

double Thresholds::limitOf(const MetricRow& metric) const
{
    // Beside an RSRP, the RSSI says nothing of coverage, but a limit is wanted where it stands alone.
    if (metric.isLevel())
        return metric.value == Metric::UmtsRssi ? noValue : weakLevel.value_or(metric.usualLimit);
    if (metric.value == Metric::RxQual)
        return metric.usualLimit;
    return (metric.slot == &Reading::sinr ? poorSinrDb : poorQualityDb).value_or(metric.usualLimit);
}

Findings findProblems(const Survey& survey, std::span<const Reading> readings,
                      std::span<const Handover> handovers, const Thresholds& thresholds,
                      const Progress& progress)
{
    ProblemSearch search(survey, readings, thresholds);
    for (int at = 0; at < std::ssize(readings); ++at) {
        if (at % 65536 == 0) {
            progress.throwIfCancelled();
            progress.report(at / toDouble(readings.size()));
        }
        search.examine(at);
    }
    search.examineHandovers(handovers);
    return search.finish();
}

} // namespace fadescope::survey
