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
class Reader {
public:
    Reader(Receiver::Line& line, const RadioRequest& request, std::stop_token stop)
        : m_line(line), m_stop(std::move(stop)), m_radio(openRadio(request, m_stop))
    {
        const RadioInfo& info = m_radio->info();
        if (request.format && request.format != info.format)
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
        releaseHeld();
    }

private:
    static constexpr Milliseconds readTimeout{20};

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
            m_line.lastHeard = SteadyClock::now();
            place(arrival);
            const auto bytes = m_room.first(arrival.samples * sampleBytes);
            m_open.bytes = {bytes.data() - m_open.bytes.size(), m_open.bytes.size() + bytes.size()};
            m_open.range.end += arrival.samples;
            m_room = m_room.subspan(bytes.size());
            // The allowance is for a radio whose clock runs slow.
            m_leastLagSeconds =
                std::min(m_leastLagSeconds + 2e-4 * m_open.secondsAt(arrival.samples), lagSeconds());
        }
        if (m_room.empty() || SteadyClock::now() - m_lastCut > readTimeout)
            cutPiece();
        return !arrival.hasEnded;
    }

    /// Moves the stream's position past whatever came between the last samples and these.
    void place(const Arrival& arrival)
    {
        if (m_open.range.end == 0)
            m_leastLagSeconds = m_firstLagSeconds = lagSeconds();
        const bool hasStalled = std::exchange(m_waitedSeconds, 0) > stallSeconds && !m_open.radio->canWait &&
                                m_open.range.end > 0;
        if (!arrival.followsBreak && !arrival.isRetuned && !hasStalled)
            return;
        finish();
        if (arrival.followsBreak) {
            const Index lost =
                arrival.lostSamples.value_or(std::max<Index>(1, samplesLate() - arrival.samples));
            m_open.range = m_open.range.shifted(lost);
            m_open.followsBreak = true;
            m_open.lossIsEstimated = m_open.lossIsEstimated || !arrival.lostSamples;
        } else if (hasStalled) {
            m_holdingSince = SteadyClock::now();
        }
        if (arrival.isRetuned)
            beginTuning();
    }

    void cutPiece()
    {
        m_lastCut = SteadyClock::now();
        if (!m_open.range.empty()) {
            const RadioInfo& radio = *m_open.radio;
            if (radio.followsTheClock)
                m_open.time = later(std::chrono::system_clock::now(), -m_open.secondsAt(m_open.range.size()));
            else if (radio.startTime)
                m_open.time = later(*radio.startTime, m_open.secondsAt(m_open.range.begin));
            // A sender that runs ahead of the clock is no radio, and will wait.
            const double behindSeconds = lagSeconds() - m_firstLagSeconds;
            const double slackSeconds = 0.5 + 0.001 * elapsedSeconds();
            m_open.canWait = radio.canWait || -behindSeconds > slackSeconds;
            m_open.secondsBehind =
                !radio.canWait && !m_holdingSince && behindSeconds > 2 * slackSeconds ? behindSeconds : 0;
            m_held.push_back(m_open);
            m_open.range.begin = m_open.range.end;
            m_open.bytes = {};
            m_open.followsBreak = false;
        }
        constexpr double catchUpSeconds = 0.4;
        if (!m_holdingSince || secondsSince(*m_holdingSince) > catchUpSeconds || samplesLate() <= 0)
            releaseHeld();
    }

    /// After a stall, a stream that catches up with the clock was only delayed. Any other has lost samples.
    void releaseHeld()
    {
        if (std::exchange(m_holdingSince, std::nullopt) &&
            m_open.secondsAt(samplesLate()) > stallSeconds / 2) {
            const Index lost = samplesLate();
            m_open.range = m_open.range.shifted(lost);
            m_open.lossIsEstimated = true;
            for (Piece& piece : m_held) {
                piece.range = piece.range.shifted(lost);
                piece.lossIsEstimated = true;
            }
        }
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
    std::optional<SteadyClock::time_point> m_holdingSince;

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
        std::optional<Reader> reader;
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
