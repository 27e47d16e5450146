#include "core/engine/live/receiver.h"

#include "core/base/progress.h"
#include "core/engine/notice_text.h"

namespace fadescope {
namespace {

using SteadyClock = std::chrono::steady_clock;

double secondsSince(SteadyClock::time_point time)
{
    return std::chrono::duration<double>(SteadyClock::now() - time).count();
}

/// Cuts what a radio sends into pieces, and gives each its place in the stream's time.
class RadioReader {
public:
    RadioReader(Receiver::Line& line, const RadioRequest& request, std::stop_token stop)
        : m_line(line), m_stop(std::move(stop)), m_radio(openRadio(request, m_stop))
    {
        const RadioInfo& info = m_radio->info();
        // A file is opened with the type, and may be played in another.
        if (request.format && request.format != info.format && info.files.empty())
            throw Failure(NoticeCode::FormatIsFixed, {info.name, info.format.name()});
        m_staleSamples = m_radio->tune(request.tuning);
        m_line.lastHeard = SteadyClock::now();
    }

    void run(const std::optional<StreamEnd>& earlier)
    {
        discardStaleSamples();
        beginTuning();
        if (earlier)
            goOnFrom(*earlier);
        while (!m_stop.stop_requested()) {
            for (const Tuning& change : m_line.changes.take())
                retune(change);
            if (!readSome())
                break;
        }
    }

    /// Also for a radio that has failed: what it sent before is good.
    void finish()
    {
        cutPiece();
        endCatchUp();
        releaseHeld();
    }

private:
    /// One round of watching whether the lag shrinks.
    struct CatchUp {
        SteadyClock::time_point start = SteadyClock::now();
        double leastLagSeconds = std::numeric_limits<double>::infinity();
        double earlierLagSeconds = std::numeric_limits<double>::infinity();
    };

    static constexpr Milliseconds readTimeout{20};
    /// By how much a radio's crystal may differ from the computer's clock.
    static constexpr double mostClockError = 2e-4;

    double rateHz() const { return m_open.radio->sampleRateHz(); }
    double elapsedSeconds() const { return secondsSince(m_start); }
    /// How far the stream's time is behind the clock.
    double lagSeconds() const { return elapsedSeconds() - m_open.secondsAt(m_open.range.end); }
    Index samplesLate() const { return std::llround((lagSeconds() - m_leastLagSeconds) * rateHz()); }

    void goOnFrom(const StreamEnd& earlier)
    {
        const RadioInfo& before = *earlier.radio;
        if (before.tuning == m_open.radio->tuning && before.device == m_open.radio->device &&
            before.format == m_open.radio->format)
            m_open.radio = earlier.radio;
        const double seconds =
            toDouble(earlier.position) / before.sampleRateHz() + secondsSince(earlier.time);
        m_open.range = Range{}.shifted(Index(std::ceil(seconds * rateHz())));
        m_open.lossIsEstimated = true;
        m_leastLagSeconds = m_firstLagSeconds = lagSeconds();
    }

    void beginTuning(double skippedSeconds = 0)
    {
        const double seconds = m_open.radio ? m_open.secondsAt(m_open.range.end) + skippedSeconds : 0;
        m_open.radio = std::make_shared<const RadioInfo>(m_radio->info());
        m_open.range = Range{}.shifted(std::llround(seconds * rateHz()));
        m_clockOffset.reset();
        m_leastLagSeconds = m_firstLagSeconds = lagSeconds();
    }

    void retune(const Tuning& change)
    {
        finish();
        const auto start = SteadyClock::now();
        m_line.lastHeard = start + std::chrono::seconds(10);
        try {
            m_staleSamples = m_radio->tune(change);
            m_line.accepted.with([&](Tuning& accepted) { accepted = accepted.with(change); });
        } catch (const Failure& failure) {
            if (failure.notice().code == NoticeCode::RadioFailed)
                throw;
            m_line.refusals.with([&](Notices& refusals) { refusals.push_back(failure.notice()); });
            m_line.lastHeard = SteadyClock::now();
            if (failure.notice().code != NoticeCode::SettingRefused)
                return;
            // The driver may have taken a part of the change.
            m_staleSamples = m_radio->tune({});
        }
        m_line.lastHeard = SteadyClock::now();
        if (m_staleSamples > 0)
            discardBacklog();
        discardStaleSamples();
        beginTuning(secondsSince(start));
    }

    Index readAndDiscard(Index mostSamples, Milliseconds timeout)
    {
        ScratchVector<std::byte> waste(std::min<Index>(mostSamples, 1 << 16) *
                                       m_radio->info().format.bytesPerSample());
        const Index samples = m_radio->read(waste, timeout).samples;
        if (samples > 0)
            m_line.lastHeard = SteadyClock::now();
        return samples;
    }

    void discardBacklog()
    {
        constexpr double mostSeconds = 0.3;
        const auto start = SteadyClock::now();
        while (readAndDiscard(1 << 16, Milliseconds(0)) > 0 && secondsSince(start) < mostSeconds) {
        }
    }

    void discardStaleSamples()
    {
        while (m_staleSamples > 0 && !m_stop.stop_requested())
            m_staleSamples -= readAndDiscard(m_staleSamples, readTimeout);
    }

    /// False at the stream's end.
    bool readSome()
    {
        const Index sampleBytes = m_open.radio->format.bytesPerSample();
        if (m_room.empty()) {
            const auto storage = std::make_shared<ScratchVector<std::byte>>(
                std::clamp<Index>(std::llround(0.005 * rateHz()), 256, 1 << 16) * sampleBytes);
            m_open.storage = storage;
            m_room = *storage;
        }
        const auto asked = SteadyClock::now();
        const Arrival arrival = m_radio->read(m_room, readTimeout);
        m_waitedSeconds += secondsSince(asked);
        if (arrival.samples > 0) {
            // A slow stream may come in messages that each last for seconds, with silence between them.
            const auto now = SteadyClock::now();
            const auto length = std::chrono::duration<double>(m_open.secondsAt(arrival.samples));
            m_suppliedUntil =
                std::min(std::max(m_suppliedUntil, now) + std::chrono::round<SteadyClock::duration>(length),
                         now + std::chrono::seconds(rateHz() < 1e5 ? 10 : 0));
            m_line.lastHeard = m_suppliedUntil;
            place(arrival);
            const auto bytes = m_room.first(arrival.samples * sampleBytes);
            m_open.bytes = {bytes.data() - m_open.bytes.size(), m_open.bytes.size() + bytes.size()};
            m_open.range.end += arrival.samples;
            m_room = m_room.subspan(bytes.size());
            m_leastLagSeconds = std::min(
                m_leastLagSeconds + mostClockError * m_open.secondsAt(arrival.samples), lagSeconds());
        }
        if (m_room.empty() || SteadyClock::now() - m_lastCut > readTimeout)
            cutPiece();
        if (arrival.hasEnded)
            m_line.leftoverBytes = arrival.leftoverBytes;
        return !arrival.hasEnded;
    }

    /// Moves the stream's position past whatever came between the last samples and these.
    void place(const Arrival& arrival)
    {
        if (m_open.range.end == 0)
            m_leastLagSeconds = m_firstLagSeconds = lagSeconds();
        const bool hasStalled = std::exchange(m_waitedSeconds, 0) > stallSeconds && !m_open.radio->canWait &&
                                m_open.range.end > 0;
        const bool mayHaveLost = hasStalled && !arrival.countsLosses;
        if (!arrival.followsBreak && !arrival.isRetuned && !mayHaveLost)
            return;
        // What a stall has cost is part of the break that the source reports after it.
        if (arrival.followsBreak)
            m_catchUp.reset();
        finish();
        if (arrival.followsBreak) {
            m_clockOffset.reset();
            const Index lost =
                arrival.lostSamples.value_or(std::max<Index>(1, samplesLate() - arrival.samples));
            m_open.range = m_open.range.shifted(lost);
            m_open.followsBreak = true;
            m_open.lossIsEstimated = m_open.lossIsEstimated || !arrival.lostSamples;
        } else if (mayHaveLost) {
            m_catchUp = CatchUp{};
        }
        if (arrival.isRetuned)
            beginTuning();
    }

    /// The stream's own time, drawn gently towards the clock, so that neither jitter nor a fast pipe shows in
    /// it.
    std::optional<WallTime> timeOfOpenPiece()
    {
        const RadioInfo& radio = *m_open.radio;
        if (!radio.followsTheClock)
            return radio.startTime
                       ? std::optional(later(*radio.startTime, m_open.secondsAt(m_open.range.begin)))
                       : std::nullopt;
        const WallTime byClock = later(std::chrono::system_clock::now(), -m_open.secondsAt(m_open.range.end));
        const double errorSeconds =
            std::chrono::duration<double>(byClock - m_clockOffset.value_or(byClock)).count();
        const double mostSeconds = mostClockError * m_open.secondsAt(m_open.range.size());
        m_clockOffset =
            later(m_clockOffset.value_or(byClock),
                  errorSeconds > 0.5 ? errorSeconds : std::clamp(errorSeconds, -mostSeconds, mostSeconds));
        return later(*m_clockOffset, m_open.secondsAt(m_open.range.begin));
    }

    void compareWithClock()
    {
        const RadioInfo& radio = *m_open.radio;
        const double behindSeconds = lagSeconds() - m_firstLagSeconds;
        const double slackSeconds = 0.5 + 0.001 * elapsedSeconds();
        // A sender that runs ahead of the clock will wait. If it is a radio, it is not at the rate that it
        // was set to.
        m_open.canWait = radio.canWait || -behindSeconds > slackSeconds;
        const bool isFast = radio.abilities && elapsedSeconds() > 2 && -behindSeconds < 16 * elapsedSeconds();
        const bool isOff = std::abs(behindSeconds) > 2 * slackSeconds && (behindSeconds > 0 || isFast);
        m_open.secondsBehind = isOff && !radio.canWait && !m_catchUp ? behindSeconds : 0;
    }

    void cutPiece()
    {
        m_lastCut = SteadyClock::now();
        if (!m_open.range.empty()) {
            m_open.time = timeOfOpenPiece();
            compareWithClock();
            m_held.push_back(m_open);
            m_open.range.begin = m_open.range.end;
            m_open.bytes = {};
            m_open.followsBreak = false;
        }
        if (m_catchUp)
            followCatchUp();
        if (!m_catchUp)
            releaseHeld();
    }

    /// After a stall, a stream that catches up with the clock was only delayed. What it stops short of is
    /// lost.
    void followCatchUp()
    {
        constexpr double roundSeconds = 0.3;
        CatchUp& round = *m_catchUp;
        round.leastLagSeconds = std::min(round.leastLagSeconds, lagSeconds());
        if (m_open.secondsAt(samplesLate()) < stallSeconds / 2) {
            m_catchUp.reset();
            m_clockOffset.reset();
        } else if (secondsSince(round.start) < roundSeconds) {
            return;
        } else if (round.leastLagSeconds < round.earlierLagSeconds - 0.02) {
            if (std::isfinite(round.earlierLagSeconds))
                releaseHeld();
            round = {.earlierLagSeconds = round.leastLagSeconds};
        } else {
            endCatchUp();
        }
    }

    void endCatchUp()
    {
        if (!std::exchange(m_catchUp, std::nullopt) || m_open.secondsAt(samplesLate()) < stallSeconds / 2)
            return;
        const Index lost = samplesLate();
        m_open.range = m_open.range.shifted(lost);
        m_open.lossIsEstimated = true;
        m_clockOffset.reset();
        for (Piece& piece : m_held) {
            piece.range = piece.range.shifted(lost);
            piece.lossIsEstimated = true;
        }
    }

    void releaseHeld()
    {
        for (Piece& piece : std::exchange(m_held, {}))
            m_line.pieces.push(std::move(piece), m_stop);
    }

    Receiver::Line& m_line;
    std::stop_token m_stop;
    std::unique_ptr<Radio> m_radio;
    Index m_staleSamples = 0;

    /// The piece that is being filled, and the rest of its storage.
    Piece m_open;
    std::span<std::byte> m_room;
    SteadyClock::time_point m_lastCut;
    std::vector<Piece> m_held;
    std::optional<CatchUp> m_catchUp;
    /// The wall time of the stream's time zero.
    std::optional<WallTime> m_clockOffset;
    /// Until when the samples that have come will last.
    SteadyClock::time_point m_suppliedUntil;

    SteadyClock::time_point m_start = SteadyClock::now();
    double m_waitedSeconds = 0;
    double m_firstLagSeconds = 0;
    /// The lag when nothing is held up on the way.
    double m_leastLagSeconds = 0;
};

} // namespace

Receiver::Receiver(const RadioRequest& request, const std::optional<StreamEnd>& earlier)
{
    // Some radios load their firmware when they are opened.
    m_line->lastHeard = SteadyClock::now() + std::chrono::seconds(30);
    m_line->accepted.set(request.tuning);
    std::promise<void> finished;
    m_finished = finished.get_future();
    m_thread = std::jthread([line = m_line, request, earlier,
                             finished = std::move(finished)](const std::stop_token& stop) mutable {
        std::optional<RadioReader> reader;
        try {
            reader.emplace(*line, request, stop).run(earlier);
        } catch (const Cancelled&) {
        } catch (...) {
            line->fault.set(currentFailure());
        }
        if (reader)
            reader->finish();
        line->pieces.close();
        reader.reset();
        finished.set_value();
    });
}

Receiver::~Receiver()
{
    m_thread.request_stop();
    if (m_finished.wait_for(std::chrono::seconds(2)) != std::future_status::ready)
        m_thread.detach();
}

double Receiver::silentSeconds() const
{
    return secondsSince(m_line->lastHeard);
}

} // namespace fadescope
