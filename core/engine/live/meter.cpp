#include "core/engine/live/meter.h"

#include "core/engine/burst_search.h"

#include <bit>

namespace fadescope {
namespace {

/// The FFT suits the shortest time that gets a spectrum of its own.
WelchPlan streamWelchPlan(const MeterSettings& settings, std::optional<double> intervalSeconds, double rateHz)
{
    const double seconds =
        std::min({settings.averageSeconds.value_or(2), intervalSeconds.value_or(2), settings.historySeconds});
    const Index samples = std::max<Index>(256, std::llround(seconds * rateHz));
    const WelchSettings welch = welchFor(settings.analysis, samples, rateHz);
    return {welch, settings.isWatched ? std::max<Index>(samples, welch.fftSize.value_or(0)) : samples};
}

} // namespace

Meter::Meter(const Piece& first, const MeterSettings& settings, std::optional<double> intervalSeconds)
    : m_settings(settings), m_rateHz(first.radio->sampleRateHz()),
      m_tap(std::make_unique<ChannelTap>(*first.radio, settings.analysis.channel, settings.analysis.threads)),
      m_welch(streamWelchPlan(settings, intervalSeconds, m_rateHz)),
      m_sliceSamples(std::clamp<Index>(
          std::llround(std::min(0.02, settings.historySeconds / WaterfallStrip::columns) * m_rateHz),
          WaterfallStrip::bins, 1 << 20)),
      m_columnSamples(m_sliceSamples *
                      Index(std::ceil(settings.historySeconds * m_rateHz / WaterfallStrip::columns /
                                          toDouble(m_sliceSamples) -
                                      0.001))),
      m_cellSamples(
          Index(std::bit_ceil(std::uint64_t(settings.historySeconds * m_tap->measured().sampleRateHz() /
                                            (settings.isWatched ? 1 << 13 : 1 << 17)) +
                              1))),
      m_tracker(*m_tap, settings.analysis.gapSeconds, settings.analysis.threads),
      m_history(toDouble(m_cellSamples) / m_tap->measured().sampleRateHz(), settings.historySeconds),
      m_begin(first.range.begin), m_last(first), m_intervalSeconds(intervalSeconds), m_intervalsBegin(m_begin)
{
    m_settings.analysis.selection.reset();
    m_columnSamples = std::max(m_columnSamples, m_sliceSamples);
    beginRun(first);
    m_tap->append(first);
}

void Meter::beginRun(const Piece& first)
{
    m_runBegin = m_measured = first.range.begin;
    const bool isFiltered = m_tap->channel().isFiltered();
    // Frames that do not overlap could hide a short burst, but at high rates there is no time for more.
    const WelchSettings pictured{WaterfallStrip::bins, m_rateHz < 10e6 ? 0.5 : 0, m_welch.window};
    m_wideScanner.emplace(m_rateHz, m_welch,
                          m_settings.isWatched ? std::optional(WelchPlan(pictured, WaterfallStrip::bins))
                                               : std::nullopt,
                          isFiltered ? std::nullopt : std::optional(m_cellSamples));
    if (isFiltered)
        m_channelScanner.emplace(m_tap->measured().sampleRateHz(), std::nullopt, std::nullopt, m_cellSamples);
    const double startSeconds = first.secondsAt(m_runBegin) + m_tap->measuredDelaySeconds();
    m_history.beginRun(startSeconds);
    m_tracker.beginRun(startSeconds);
}

void Meter::endRun()
{
    m_tap->close();
    measureReadySlices(true);
    m_history.append((m_channelScanner ? m_channelScanner : m_wideScanner)->takeCells(true));
    if (m_settings.isWatched)
        m_waterfall.setColumn((m_measured - 1) / m_columnSamples, m_wideScanner->takeColumn());
    m_tracker.endRun(m_tap->measured());
    collectBursts();
}

void Meter::add(const Piece& piece, bool isBehind)
{
    m_isBehind = isBehind;
    if (!piece.continues(m_last)) {
        endRun();
        if (m_intervalSeconds && piece.range.begin >= intervalEnd())
            closeInterval();
        const Losses lost = piece.lostSince(m_last);
        m_tally.losses += lost;
        m_intervals.back().tally.losses += lost;
        if (lost.samples > 0)
            m_gaps.push_back({piece.secondsAt(m_last.range.end), piece.secondsAt(piece.range.begin)});
        constexpr std::size_t mostGaps = 1000;
        if (m_gaps.size() > mostGaps)
            m_gaps.pop_front();
        m_tap = std::make_unique<ChannelTap>(*piece.radio, m_settings.analysis.channel,
                                             m_settings.analysis.threads);
        beginRun(piece);
    }
    m_last = piece;
    m_tap->append(piece);
    measureReadySlices(false);
}

void Meter::finish()
{
    endRun();
    closeIntervals();
    m_isFinished = true;
}

void Meter::closeIntervals()
{
    closeInterval();
    m_intervalsWait = false;
}

Index Meter::intervalEnd() const
{
    // Each end is rounded on its own, so that the intervals do not drift.
    const double samples = std::max(1.0, *m_intervalSeconds * m_rateHz);
    const double passed = std::floor((toDouble(m_measured - m_intervalsBegin) + 0.5) / samples);
    return std::max(m_measured + 1,
                    m_intervalsBegin + Index(std::min(std::round((passed + 1) * samples), 1e18)));
}

void Meter::measureReadySlices(bool isLast)
{
    const Index ready = m_runBegin + m_tap->readyEnd();
    while (m_measured < ready) {
        const auto boundary = m_intervalSeconds ? std::optional(intervalEnd()) : std::nullopt;
        const Index gridEnd = (m_measured / m_sliceSamples + 1) * m_sliceSamples;
        const Index end = std::min(gridEnd, boundary.value_or(gridEnd));
        if (end > ready && !isLast)
            break;
        measureSlice({m_measured, std::min(end, ready)});
        if (m_measured == boundary)
            closeInterval();
    }
    const Index done = m_measured - m_runBegin;
    m_tap->forgetBefore(done, std::min(m_tracker.neededFrom(), m_tap->measuredRangeOf({done, done}).begin));
}

void Meter::measureSlice(Range slice)
{
    Totals totals{{m_last.secondsAt(slice.begin), m_last.secondsAt(slice.end)}, slice.size()};
    const Range inRun = slice.shifted(-m_runBegin);
    const Range measured = m_tap->measuredRangeOf(inRun);
    m_wideScanner->scan(m_tap->wide(), inRun, totals);
    if (m_channelScanner)
        m_channelScanner->scan(m_tap->measured(), measured, totals);
    m_measured = slice.end;

    m_history.append((m_channelScanner ? m_channelScanner : m_wideScanner)->takeCells(false));
    if (m_settings.isWatched && slice.end % m_columnSamples == 0)
        m_waterfall.setColumn(slice.end / m_columnSamples - 1, m_wideScanner->takeColumn());
    average(totals);
    if (m_intervalSeconds)
        m_intervals.back().totals.merge(totals);
    m_tracker.noteFaults(totals.span, totals.faults);
    m_tracker.advance(m_tap->measured(), measured.end, m_isBehind);
    collectBursts();
}

void Meter::average(const Totals& slice)
{
    m_samplesSinceReset += slice.samples;
    m_holds.merge(slice.spectrum);
    constexpr double buckets = 16;
    const double seconds = m_settings.averageSeconds.value_or(std::numeric_limits<double>::infinity());
    if (m_buckets.empty() ||
        slice.span.startSeconds - m_buckets.back().span.startSeconds >= seconds / buckets)
        m_buckets.emplace_back();
    m_buckets.back().merge(slice);
    // A long FFT may need more than the averaging time for one frame.
    const double keptSeconds = std::max(seconds, 1.1 * m_welch.frameLength / m_rateHz);
    while (m_buckets.front().span.endSeconds < slice.span.endSeconds - keptSeconds * (1 - 0.5 / buckets))
        m_buckets.pop_front();
}

void Meter::collectBursts()
{
    const double skippedSeconds = m_tracker.takeSkippedSeconds();
    m_tally.skippedSeconds += skippedSeconds;
    m_intervals.back().tally.skippedSeconds += skippedSeconds;
    for (const Burst& burst : m_tracker.takeBursts()) {
        if (burst.span.startSeconds >= m_resetSeconds)
            m_tally.bursts.push_back(burst);
        const auto interval =
            std::find_if(m_intervals.begin(), std::prev(m_intervals.end()), [&](const Interval& each) {
                return burst.span.endSeconds <= each.totals.span.endSeconds;
            });
        if (m_intervalSeconds && burst.span.endSeconds > m_last.secondsAt(m_intervalsBegin))
            interval->tally.bursts.push_back(burst);
    }
    const Index mostBursts = m_settings.isWatched || m_intervalSeconds ? 5000 : mostPulses;
    if (std::ssize(m_tally.bursts) > mostBursts) {
        const Index surplus = std::ssize(m_tally.bursts) - mostBursts * 9 / 10;
        m_tally.bursts.erase(m_tally.bursts.begin(), m_tally.bursts.begin() + surplus);
        m_tally.forgottenBursts += surplus;
    }
}

void Meter::closeInterval()
{
    Interval& interval = m_intervals.back();
    if (interval.totals.samples == 0)
        return;
    interval.history = m_history.history(interval.totals.span);
    m_intervals.emplace_back();
}

void Meter::setInterval(std::optional<double> seconds)
{
    m_intervals = std::deque<Interval>(1);
    m_intervalSeconds = seconds;
    m_intervalsWait = true;
    m_intervalsBegin = m_measured;
}

void Meter::resetStatistics()
{
    m_buckets.clear();
    m_holds = {};
    m_tally = {};
    m_resetSeconds = m_last.secondsAt(m_measured);
    m_samplesSinceReset = 0;
}

std::vector<LiveResult> Meter::takeIntervals()
{
    std::vector<LiveResult> results;
    // A narrow channel has too few samples for its bursts to settle in time.
    constexpr double longestWaitSeconds = 2;
    const double dueSeconds =
        std::max(m_tracker.settledSeconds(), m_last.secondsAt(m_measured) - longestWaitSeconds);
    while (m_intervals.size() > 1 &&
           (!m_intervalsWait || m_intervals.front().totals.span.endSeconds <= dueSeconds)) {
        Interval& interval = m_intervals.front();
        // The very end of a burst says nothing of this interval's CINR.
        const TimeSpan span = interval.totals.span;
        std::vector<Burst> counted = interval.tally.bursts;
        std::erase_if(counted, [=](const Burst& burst) {
            return burst.span.endSeconds - span.startSeconds <
                   0.1 * std::min(burst.span.durationSeconds(), span.durationSeconds());
        });
        results.push_back(
            resultOf(interval.totals, interval.tally, counted, {.history = std::move(interval.history)}));
        m_intervals.pop_front();
    }
    return results;
}

std::optional<LiveResult> Meter::result() const
{
    Totals totals;
    for (const Totals& bucket : m_buckets)
        totals.merge(bucket);
    if (!m_isFinished && (totals.spectrum.empty() || totals.sums.count() + totals.faults.nonFinite == 0))
        return std::nullopt;
    // Bursts come out late, so their share of the averaging time ends where they have settled.
    std::vector<Burst> counted;
    const double fromSeconds = m_tracker.settledSeconds() - m_settings.averageSeconds.value_or(1e18);
    std::ranges::copy_if(m_tally.bursts, std::back_inserter(counted),
                         [=](const Burst& burst) { return burst.span.endSeconds >= fromSeconds; });
    Analysis pictures{
        .history = m_history.history(), .spectrum = m_holds, .gaps = {m_gaps.begin(), m_gaps.end()}};
    if (m_settings.isWatched)
        pictures.overview = m_waterfall.waterfall(m_last.secondsAt(m_columnSamples));
    return resultOf(totals, m_tally, counted, std::move(pictures));
}

/// `analysis` comes with the plots over time, and with the holds if they are not those of `totals`.
LiveResult Meter::resultOf(const Totals& totals, const Tally& tally, std::span<const Burst> counted,
                           Analysis analysis) const
{
    const auto positionAt = [this](double seconds) { return Index(std::llround(seconds * m_rateHz)); };
    const bool isInterval = &tally != &m_tally;
    const auto time = m_last.timeAt(positionAt(totals.span.startSeconds));
    Recording recording = describeStream(radio(), isInterval ? totals.samples : m_samplesSinceReset, time);
    recording.info.losses = tally.losses;

    Spectrum holds =
        std::exchange(analysis.spectrum,
                      totals.spectrum.empty() ? WelchAccumulator(m_welch, m_rateHz).take() : totals.spectrum);
    analysis.spectrum.independentFrames = std::max(1.0, analysis.spectrum.independentFrames);
    analysis.settings = m_settings.analysis;
    analysis.range = Range{0, totals.samples}.shifted(positionAt(totals.span.startSeconds));
    analysis.span = totals.span;
    analysis.band = m_tap->channel().band();
    analysis.faults = totals.faults;
    analysis.warnings = recording.info.warnings;
    analysis.bursts.assign(counted.begin(), counted.end());
    takePower(totals.sums, totals.histogram, analysis);
    conclude(analysis, recording.info, m_tracker.floor(), m_tap->channel().isFiltered());

    analysis.bursts = tally.bursts;
    analysis.forgottenBursts = tally.forgottenBursts;
    if (!m_settings.isWatched)
        std::ranges::stable_sort(analysis.bursts, {},
                                 [](const Burst& burst) { return burst.span.startSeconds; });
    if (!holds.empty()) {
        analysis.spectrum.minHold = std::move(holds.minHold);
        analysis.spectrum.maxHold = std::move(holds.maxHold);
    }
    if (tally.losses.samples > 0)
        analysis.warnings.push_back(noticeOf(tally.losses));
    warnIfBehind(m_last.secondsBehind, analysis.warnings);
    if (tally.skippedSeconds > 0)
        analysis.warnings.push_back(
            {NoticeCode::BurstSearchSkipped, {formatQuantity(tally.skippedSeconds, Unit::Seconds, 3)}});
    if (tally.forgottenBursts > 0 && !m_settings.isWatched)
        analysis.warnings.push_back({NoticeCode::BurstsForgotten, {std::to_string(tally.bursts.size())}});

    const double shownFrom =
        std::max(m_last.secondsAt(m_begin), m_last.secondsAt(m_measured) - m_settings.historySeconds);
    return {std::make_shared<const Recording>(std::move(recording)),
            std::make_shared<const Analysis>(std::move(analysis)),
            time,
            {shownFrom, shownFrom + m_settings.historySeconds}};
}

} // namespace fadescope
