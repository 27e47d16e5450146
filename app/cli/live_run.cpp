#include "app/cli/live_run.h"

#include "core/engine/live_text.h"

#include <csignal>
#include <iostream>
#include <unistd.h>

namespace fadescope {
namespace {

/// Takes the signals that ask for an end. They are blocked before any thread starts, so that none of them
/// interrupts a driver.
class EndSignals {
public:
    EndSignals()
    {
        sigemptyset(&m_signals);
        sigaddset(&m_signals, SIGINT);
        sigaddset(&m_signals, SIGTERM);
        // A blocked signal is delivered even if it is ignored, as this one is under nohup.
        struct sigaction hangUp {};
        if (::sigaction(SIGHUP, nullptr, &hangUp) == 0 && hangUp.sa_handler != SIG_IGN)
            sigaddset(&m_signals, SIGHUP);
        pthread_sigmask(SIG_BLOCK, &m_signals, nullptr);
    }

    /// Waits a moment. A signal that comes well after the first ends the program at once.
    bool haveCome()
    {
        constexpr timespec moment{0, 20'000'000};
        const int signal = sigtimedwait(&m_signals, nullptr, &moment);
        const auto now = std::chrono::steady_clock::now();
        if (signal > 0 && now - m_first.value_or(now) > std::chrono::seconds(1))
            std::_Exit(128 + signal);
        if (signal > 0 && !m_first)
            m_first = now;
        return m_first.has_value();
    }

private:
    sigset_t m_signals{};
    std::optional<std::chrono::steady_clock::time_point> m_first;
};

} // namespace

LiveRun::LiveRun(const SessionPlan& plan)
{
    EndSignals endSignals;
    m_session.emplace(plan);
    const bool showsProgress =
        ::isatty(STDERR_FILENO) != 0 && !(plan.intervals && ::isatty(STDOUT_FILENO) != 0);
    for (int step = 1; m_status.link != LiveStatus::Link::Ended; ++step) {
        if (endSignals.haveCome())
            m_session->stop();
        const LiveStatus::Link before = std::exchange(m_status, m_session->status()).link;
        if (showsProgress && step % 10 == 0)
            std::cerr << "\r\033[K" << progressText(m_status).toStdString();
        if (!showsProgress && m_status.link == LiveStatus::Link::Stalled && before != m_status.link)
            std::cerr << tr("warning: the radio has stalled.").toStdString() << '\n';
    }
    if (showsProgress)
        std::cerr << "\r\033[K";
    m_session->wait();

    const Notices errors = m_session->board().errors.take();
    m_fault = m_status.fault || errors.empty() ? m_status.fault : errors.front();
    if (!m_status.radio)
        throwFault();
    const double rateHz = m_status.radio->sampleRateHz();
    const auto wantedSeconds = plan.record && !plan.record->trigger ? plan.record->seconds : plan.seconds;
    if (m_status.isAtStreamEnd && toDouble(m_status.samples + 1) < wantedSeconds.value_or(0) * rateHz)
        m_endWarnings.push_back(
            {NoticeCode::SelectionCut,
             {formatQuantity(plan.startSeconds + toDouble(m_status.samples) / rateHz, Unit::Seconds, 7)}});
    if (m_status.leftoverBytes > 0)
        m_endWarnings.push_back({NoticeCode::PartialSample, {std::to_string(m_status.leftoverBytes)}});
}

QString LiveRun::progressText(const LiveStatus& status)
{
    QStringList parts{LiveText::link(status), LiveText::recording(status.record),
                      LiveText::losses(status.losses)};
    if (status.radio)
        parts.insert(1, FigureText::quantity(toDouble(status.samples) / status.radio->sampleRateHz(),
                                             Unit::Seconds, 3));
    parts.removeAll({});
    return parts.join(" · ") + " · " + tr("Ctrl-C ends");
}

Calibration LiveRun::calibration(Notices& warnings)
{
    return m_session->board().calibration.get().resolve(*m_status.radio, warnings);
}

Recording LiveRun::description(Index samples) const
{
    Recording recording =
        describeStream(m_status.radio, samples, samples > 0 ? m_status.startTime : std::nullopt);
    recording.info.losses = m_status.losses;
    return recording;
}

Notices LiveRun::withFault(Notices warnings) const
{
    if (m_fault)
        warnings.push_back(*m_fault);
    return warnings;
}

void LiveRun::throwFault() const
{
    if (m_fault)
        throw Failure(m_fault->code, m_fault->values);
}

} // namespace fadescope
