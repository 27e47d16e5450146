#include "core/engine/live/session.h"

#include "core/engine/notice_text.h"

namespace fadescope {

LiveSession::LiveSession(SessionPlan plan) : m_plan(std::move(plan))
{
    m_kept.set({m_plan.keptSeconds, m_plan.keptBytes});
    m_board.readout.set(m_plan.readout);
    if (m_plan.meter)
        m_metering.emplace(*m_plan.meter, m_plan.intervals, m_board);
    m_thread = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

void LiveSession::tune(const Tuning& change)
{
    m_changes.with([&](std::vector<Tuning>& changes) { changes.push_back(change); });
}

void LiveSession::calibrate(const CalibrationChoice& choice, const LiveCalibration& calibration)
{
    m_board.calibration.set(calibration);
    m_orders.with(
        [&](auto& orders) { orders.emplace_back([this, choice] { m_plan.calibration = choice; }); });
}

void LiveSession::record(const std::optional<RecordPlan>& plan)
{
    m_orders.with([&](auto& orders) { orders.emplace_back([this, plan] { beginRecording(plan); }); });
}

void LiveSession::attempt(const std::function<void()>& work)
{
    try {
        work();
    } catch (...) {
        m_board.report(currentFailure());
    }
}

void LiveSession::obeyOrders()
{
    for (const auto& work : m_orders.take())
        attempt(work);
}

void LiveSession::beginRecording(const std::optional<RecordPlan>& plan)
{
    const auto publish = [this] {
        m_status.with([this](LiveStatus& status) { status.record = m_recorder->status(); });
    };
    if (m_recorder) {
        attempt([this] { m_recorder->finish(); });
        publish();
        m_recorder.reset();
    }
    if (plan) {
        m_recorder.emplace(*plan);
        publish();
    }
}

void LiveSession::setLink(LiveStatus::Link link, const std::optional<Notice>& fault)
{
    m_status.with([&](LiveStatus& status) {
        status.link = link;
        status.fault = fault;
    });
}

bool LiveSession::isWorthAnotherTry(const Notice& fault) const
{
    using enum NoticeCode;
    constexpr std::array passing{ConnectionFailed, NobodyListens,  WrongGreeting, NoGreeting, ServerClosed,
                                 RadioNotFound,    RadioNotOpened, RadioFailed,   RadioSilent};
    // A radio that has worked can be given other settings.
    const bool mayPass =
        std::ranges::count(passing, fault.code) > 0 || (m_last.radio && fault.code == SettingRefused);
    return m_plan.isAttended && m_plan.radio.name != "-" && mayPass;
}

/// It may be the last setting that has silenced the radio, so the user's next one must not wait for samples.
void LiveSession::takeForNextTry(const std::vector<Tuning>& changes)
{
    for (const Tuning& change : changes)
        attempt([&] {
            m_plan.radio.tuning =
                m_plan.radio.tuning.with(m_last.radio ? checkedChange(*m_last.radio, change) : change);
        });
}

void LiveSession::run(const std::stop_token& stop)
{
    std::optional<Notice> fault;
    std::optional<Receiver> receiver;
    while (!stop.stop_requested()) {
        try {
            if (m_plan.record)
                beginRecording(std::exchange(m_plan.record, std::nullopt));
            fault.reset();
            follow(receiver.emplace(m_plan.radio, m_streamEnd), stop);
            break;
        } catch (...) {
            fault = currentFailure();
        }
        if (!isWorthAnotherTry(*fault))
            break;
        setLink(LiveStatus::Link::Lost, fault);
        m_plan.radio.tuning = receiver->line().accepted.get();
        takeForNextTry(receiver->line().changes.take());
        receiver.reset();
        for (int step = 0; step < 20 && !stop.stop_requested(); ++step) {
            obeyOrders();
            std::this_thread::sleep_for(Milliseconds(25));
        }
        takeForNextTry(m_changes.take());
    }
    // The recording is made safe first, since a lost radio may be slow to let go.
    beginRecording(std::nullopt);
    receiver.reset();
    if (m_metering)
        m_metering->finish();
    if (!fault && !m_last.radio && m_board.errors.get().empty())
        fault =
            m_streamEnd
                ? Notice{NoticeCode::EmptySelection,
                         {formatQuantity(m_plan.startSeconds, Unit::Seconds, 7),
                          formatQuantity(toDouble(m_streamEnd->position) / m_streamEnd->radio->sampleRateHz(),
                                         Unit::Seconds, 7)}}
                : Notice{NoticeCode::StreamEmpty, {m_plan.radio.name}};
    setLink(LiveStatus::Link::Ended, fault);
}

void LiveSession::follow(Receiver& receiver, const std::stop_token& stop)
{
    Receiver::Line& line = receiver.line();
    while (!line.pieces.isDrained()) {
        if (stop.stop_requested())
            line.pieces.close();
        const auto piece = line.pieces.pop(Milliseconds(20));
        obeyOrders();
        for (const Notice& refusal : line.refusals.take())
            m_board.report(refusal);
        if (!m_plan.isAttended && !m_board.errors.get().empty())
            return;
        for (const Tuning& change : m_changes.take())
            line.changes.with([&](std::vector<Tuning>& changes) { changes.push_back(change); });
        if (!piece)
            watchOver(receiver);
        else if (!take(*piece, stop))
            return;
    }
    if (const auto fault = line.fault.get())
        throw Failure(fault->code, fault->values);
    m_status.with([&](LiveStatus& status) {
        status.isAtStreamEnd = !stop.stop_requested();
        status.leftoverBytes = line.leftoverBytes;
    });
}

void LiveSession::watchOver(const Receiver& receiver)
{
    const bool canWait = m_last.radio ? m_last.radio->canWait : m_plan.radio.name == "-";
    const double patientSeconds = m_plan.isAttended ? std::numeric_limits<double>::infinity() : 10;
    const double timeoutSeconds = m_plan.timeoutSeconds.value_or(canWait ? patientSeconds : 3);
    if (receiver.silentSeconds() > timeoutSeconds)
        throw Failure(NoticeCode::RadioSilent,
                      {m_plan.radio.name, formatQuantity(timeoutSeconds, Unit::Seconds)});
    if (receiver.silentSeconds() > stallSeconds && status().link == LiveStatus::Link::Running)
        setLink(LiveStatus::Link::Stalled);
}

bool LiveSession::take(const Piece& received, const std::stop_token& stop)
{
    const RadioInfo& radio = *received.radio;
    m_streamEnd = {received.radio, received.range.end, std::chrono::steady_clock::now()};
    const auto samplesIn = [&](double seconds) {
        return Index(std::min(std::round(seconds * radio.sampleRateHz()), 1e18));
    };
    const Index first = std::max(received.range.begin, samplesIn(m_plan.startSeconds));
    const Index room = std::max<Index>(1, samplesIn(m_plan.seconds.value_or(1e18) - m_takenSeconds));
    const Piece piece = received.within({first, first + room});
    if (piece.range.empty())
        return true;
    m_takenSeconds += piece.secondsAt(piece.range.size());

    if (!m_last.radio || m_last.radio->device != radio.device) {
        m_board.calibration.set({});
        attempt([&] { m_board.calibration.set({m_plan.calibration, radio}); });
        if (!m_plan.isAttended && !m_board.errors.get().empty())
            return false;
    }
    const bool wasRecording = m_recorder.has_value();
    if (m_recorder) {
        try {
            Notices shownElsewhere;
            m_recorder->add(piece, m_board.calibration.get().resolve(radio, shownElsewhere));
            if (m_recorder->status().phase == RecordStatus::Phase::Off)
                beginRecording(std::nullopt);
        } catch (const Failure& failure) {
            m_board.report(failure.notice());
            beginRecording(std::nullopt);
        }
    }
    m_kept.with([&](KeptStretch& kept) { kept.add(piece); });
    m_status.with([&](LiveStatus& status) {
        status.link = LiveStatus::Link::Running;
        status.fault.reset();
        status.retunes += status.radio && status.radio != piece.radio ? 1 : 0;
        status.startTime = status.radio ? status.startTime : piece.time;
        status.radio = piece.radio;
        status.secondsBehind = piece.secondsBehind;
        status.samples += piece.range.size();
        status.losses += piece.lostSince(m_last);
        if (m_recorder)
            status.record = m_recorder->status();
    });
    m_last = piece;
    if (m_metering)
        m_metering->pieces().push(piece, stop);
    return piece.range.size() < room && (m_plan.isAttended || m_recorder || !wasRecording);
}

} // namespace fadescope
