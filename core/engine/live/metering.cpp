#include "core/engine/live/metering.h"

#include "core/engine/notice_text.h"

namespace fadescope {

Metering::Metering(const MeterSettings& settings, const std::optional<IntervalPlan>& intervals,
                   LiveBoard& board)
    : m_board(board), m_settings(settings)
{
    setIntervals(intervals);
    m_thread = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

void Metering::order(std::function<void()> work)
{
    m_orders.with([&](auto& orders) { orders.push_back(std::move(work)); });
}

void Metering::setSettings(const MeterSettings& settings)
{
    order([this, settings] {
        endMeter();
        m_settings = settings;
        m_refusedRadio.reset();
    });
}

void Metering::setIntervals(const std::optional<IntervalPlan>& plan)
{
    order([this, plan] { beginIntervals(plan); });
}

void Metering::resetStatistics()
{
    order([this] {
        if (m_meter)
            m_meter->resetStatistics();
    });
}

void Metering::finish()
{
    m_pieces.close();
    m_thread.join();
}

void Metering::run(const std::stop_token& stop)
{
    const auto attempt = [this](const std::function<void()>& work) {
        try {
            work();
        } catch (...) {
            m_board.report(currentFailure());
        }
    };
    while (!m_pieces.isDrained() && !stop.stop_requested()) {
        const auto piece = m_pieces.pop(Milliseconds(20));
        for (const auto& work : m_orders.take())
            attempt(work);
        if (piece)
            attempt([&] { measure(*piece); });
    }
    attempt([this] {
        endMeter();
        beginIntervals(std::nullopt);
    });
}

void Metering::measure(const Piece& piece)
{
    // Past this, the queue is about to drop samples, which is worse than missing bursts.
    constexpr double mostBacklogSeconds = 0.25;
    if (piece.radio == m_refusedRadio)
        return;
    if (m_meter && m_meter->radio() == piece.radio) {
        const double backlogSeconds = m_pieces.seconds();
        const double mostSeconds = std::clamp(16e6 / piece.radio->sampleRateHz(), mostBacklogSeconds, 2.0);
        m_meter->add(piece, !piece.canWait && backlogSeconds > mostSeconds);
    } else {
        endMeter();
        m_refusedRadio = piece.radio;
        m_meter.emplace(piece, m_settings,
                        m_reporter ? std::optional(m_reporter->plan.seconds) : std::nullopt);
        m_refusedRadio.reset();
    }
    sampleCells(piece);
    reportIntervals();
    if (m_settings.isWatched)
        offerResult();
}

void Metering::sampleCells(const Piece& piece)
{
    constexpr double mostBacklogSeconds = 0.1;
    if (!m_reporter || !m_reporter->plan.cells)
        return;
    if (!m_reporter->cells)
        m_reporter->cells = std::make_unique<CellSampler>(
            CellRequest{m_settings.analysis, *m_reporter->plan.cells}, m_reporter->plan.seconds);
    m_reporter->cells->add(piece, !piece.canWait && m_pieces.seconds() > mostBacklogSeconds);
}

void Metering::offerResult()
{
    const auto start = std::chrono::steady_clock::now();
    if (start < m_nextResult || m_result.with([](const auto& result) { return result.has_value(); }))
        return;
    m_result.set(m_meter->result());
    // A fifth of the time at most goes into results.
    m_nextResult = start + 5 * (std::chrono::steady_clock::now() - start);
}

void Metering::endMeter()
{
    if (!m_meter)
        return;
    m_meter->finish();
    reportIntervals();
    if (!m_settings.isWatched || m_pieces.isDrained())
        m_result.set(m_meter->result());
    m_meter.reset();
    if (m_reporter)
        m_reporter->cells.reset();
}

void Metering::beginIntervals(const std::optional<IntervalPlan>& plan)
{
    if (m_meter && m_reporter) {
        m_meter->closeIntervals();
        reportIntervals();
    }
    m_reporter.reset();
    m_board.log.with([](LogStatus& status) { status.path.reset(); });
    if (m_meter)
        m_meter->setInterval(std::nullopt);
    if (!plan)
        return;
    auto reporter = std::make_unique<Reporter>();
    reporter->plan = *plan;
    if (plan->logPath)
        reporter->log.emplace(*plan->logPath, plan->cells.has_value());
    if (plan->gpsd)
        reporter->gpsd.emplace(*plan->gpsd);
    m_reporter = std::move(reporter);
    m_board.log.set({plan->logPath});
    if (m_meter)
        m_meter->setInterval(plan->seconds);
}

void Metering::reportIntervals()
{
    try {
        for (const LiveResult& interval : m_meter->takeIntervals())
            report(interval);
    } catch (const Failure& failure) {
        m_board.report(failure.notice());
        m_reporter.reset();
        beginIntervals(std::nullopt);
    }
}

void Metering::report(const LiveResult& interval)
{
    const IntervalPlan& plan = m_reporter->plan;
    const RadioInfo& radio = *interval.recording->info.radio;
    Notices warnings;
    ReadoutSettings settings = m_board.readout.get();
    settings.calibration = m_board.calibration.get().resolve(radio, warnings);
    std::optional<Position> position;
    // Where a replayed file was recorded, gpsd cannot know.
    if (m_reporter->gpsd && interval.time && radio.followsTheClock && radio.kind != "replay")
        position = m_reporter->gpsd->positionAt(
            later(*interval.time, interval.analysis->span.durationSeconds() / 2));
    if (!position && plan.needsPosition)
        warnings.push_back({NoticeCode::NoPosition, {plan.gpsd->text()}});

    IntervalReport report{
        {interval.recording, interval.analysis, settings, warnings}, interval.time, position};
    if (m_reporter->cells)
        report.cells = m_reporter->cells->take(interval.analysis->span);
    if (report.cells)
        report.cells->calibration = settings.calibration;
    if (m_reporter->log)
        m_reporter->log->add(report.readout, report.time, position, report.cells);
    m_board.log.with([&](LogStatus& status) {
        ++status.rows;
        status.hasPosition = position.has_value();
    });
    if (plan.listener)
        plan.listener(report);
}

} // namespace fadescope
