#include "app/gui/live_control.h"

#include "core/io/calibration_file.h"
#include "core/io/output_file.h"

namespace fadescope {

LiveControl::LiveControl(Workspace& workspace, bool isAttended)
    : m_workspace(workspace), m_isAttended(isAttended)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setInterval(25);
    connect(&m_timer, &QTimer::timeout, this, &LiveControl::poll);
    connect(&m_calibrating, &JobLane::failed, this, &LiveControl::toneRefused);
    connect(&workspace, &Workspace::liveCalibrationChosen, this, [this](const LiveCalibration& calibration) {
        if (m_session && m_status.radio)
            m_session->calibrate(m_workspace.request().calibration, calibration);
    });
}

MeterSettings LiveControl::wantedSettings(const OpenRequest& request)
{
    MeterSettings settings{request.analysis, request.watch.averageSeconds, request.watch.historySeconds,
                           true};
    settings.analysis.selection.reset();
    return settings;
}

void LiveControl::start(const OpenRequest& request)
{
    stop(true);
    m_waitingRequest = request;
    m_timer.start();
    poll();
}

void LiveControl::begin(const OpenRequest& request)
{
    m_request = request;
    m_settings = wantedSettings(request);
    SessionPlan plan = request.stream;
    plan.radio.name = request.name;
    plan.radio.loops = m_isAttended && !plan.seconds;
    plan.calibration = request.calibration;
    plan.readout = request.readout;
    plan.isAttended = m_isAttended;
    plan.meter = m_settings;
    plan.keptSeconds = 300;
    plan.keptBytes = 256 << 20;
    m_session = std::make_unique<LiveSession>(std::move(plan));
}

void LiveControl::stop(bool showsStretch)
{
    m_waitingRequest.reset();
    if (m_session) {
        if (showsStretch)
            setPaused(true);
        m_session->stop();
        m_retiring = {std::move(m_session), m_status};
    }
    m_status = {};
    m_log = {};
    m_result.reset();
    m_isPaused = false;
    emit statusChanged();
}

void LiveControl::setPaused(bool isPaused)
{
    if (!m_session || !m_status.radio || std::exchange(m_isPaused, isPaused) == isPaused)
        return;
    // A stream that has ended shows all that is kept of it.
    const double seconds = m_status.link == LiveStatus::Link::Ended ? 1e9 : m_settings.historySeconds;
    if (isPaused)
        m_workspace.showStretch(m_session->keptStretch().recording(seconds).value());
    else
        showFrame(true);
    emit statusChanged();
}

void LiveControl::resetStatistics()
{
    if (m_session)
        m_session->metering().resetStatistics();
}

void LiveControl::tune(const Tuning& change)
{
    if (m_session)
        m_session->tune(change);
}

void LiveControl::record(const std::optional<RecordPlan>& plan)
{
    if (m_session)
        m_session->record(plan);
}

void LiveControl::log(const std::optional<IntervalPlan>& plan)
{
    if (m_session)
        m_session->metering().setIntervals(plan);
}

void LiveControl::calibrateOnTone(double levelDbm)
{
    if (!m_session || m_status.link != LiveStatus::Link::Running) {
        emit toneRefused({NoticeCode::NoTone});
        return;
    }
    const OpenRequest& request = m_workspace.request();
    m_calibrating.start([this, levelDbm, kept = m_session->keptStretch(), channel = request.analysis.channel,
                         chosenTable = request.calibration.tablePath](const JobLane::Job&) {
        const Recording stretch = kept.recording(toneSeconds).value();
        const RadioInfo& radio = *stretch.info.radio;
        const ToneCalibration tone = fadescope::calibrateOnTone(stretch, channel, levelDbm);
        const Path path = chosenTable.value_or(storedCalibrationPath(radio.device));
        addCalibrationPoint(path, radio.device, tone.point);
        const bool isFoundUnasked = radio.abilities && !chosenTable;
        return [this, tone, table = isFoundUnasked ? std::nullopt : std::optional(path)] {
            if (m_session)
                m_workspace.imposeCalibration({.tablePath = table});
            emit toneCalibrated(tone);
        };
    });
}

bool LiveControl::isSettled() const
{
    constexpr qint64 enoughMilliseconds = 3000;
    if (!isActive())
        return !m_retiring;
    return m_status.radio && !m_request.stream.seconds && m_sinceFirstSamples.elapsed() > enoughMilliseconds;
}

void LiveControl::poll()
{
    if (m_retiring) {
        m_retiring->status = hearFrom(*m_retiring->session, m_retiring->status);
        if (m_retiring->status.link == LiveStatus::Link::Ended)
            m_retiring.reset();
    }
    if (m_waitingRequest && !m_retiring)
        begin(*std::exchange(m_waitingRequest, std::nullopt));
    if (m_session)
        followSession();
    if (!m_session && !m_retiring) {
        m_timer.stop();
    }
    emit statusChanged();
}

LiveStatus LiveControl::hearFrom(LiveSession& session, const LiveStatus& before)
{
    LiveStatus status = session.status();
    for (const Notice& error : session.board().errors.take()) {
        const bool channelDoesNotFit =
            error.code == NoticeCode::BadChannel || error.code == NoticeCode::ChannelTooNarrow;
        if (channelDoesNotFit && &session == m_session.get()) {
            m_request.analysis.channel.reset();
            m_settings.analysis.channel.reset();
            session.metering().setSettings(m_settings);
            if (m_status.radio && !m_isPaused)
                m_workspace.editAnalysis([](AnalysisSettings& settings) { settings.channel.reset(); });
        }
        emit failed(error);
    }
    const RecordStatus& record = status.record;
    if (record.phase == RecordStatus::Phase::Off && !record.files.empty() &&
        (before.record.phase != record.phase || before.record.files != record.files))
        emit saved(toQString(record.files.back()));
    return status;
}

void LiveControl::followSession()
{
    const LiveStatus before = std::exchange(m_status, hearFrom(*m_session, m_status));
    m_log = m_session->board().log.get();
    if (m_status.radio && !before.radio) {
        m_sinceFirstSamples.start();
        m_workspace.beginLive(m_request);
    }
    if (m_status.radio != before.radio && (!before.radio || before.radio->device != m_status.radio->device))
        m_workspace.setLiveCalibration(m_session->board().calibration.get());
    if (m_status.link == LiveStatus::Link::Ended) {
        const auto fault = m_status.fault;
        stop(true);
        if (fault)
            emit failed(*fault);
        return;
    }
    if (!m_status.radio)
        return;

    bool hasChanged = m_status.radio != before.radio || m_status.link != before.link;
    if (auto result = m_session->metering().takeResult()) {
        m_result = std::move(result);
        hasChanged = true;
    }
    // What is changed during a pause is for the paused stretch, and must not reach a running log.
    if (!m_isPaused)
        showFrame(hasChanged);
}

void LiveControl::showFrame(bool hasChanged)
{
    const OpenRequest& request = m_workspace.request();
    m_session->board().readout.set(request.readout);
    if (const MeterSettings wanted = wantedSettings(request); wanted != m_settings)
        m_session->metering().setSettings(m_settings = wanted);
    if (m_result && m_result->recording->info.radio != m_status.radio)
        m_result.reset();
    if (!hasChanged)
        return;
    const double seconds = request.watch.historySeconds;
    m_workspace.showLive(m_result.value_or(LiveResult{.recording = std::make_shared<const Recording>(
                                                          describeStream(m_status.radio, 0, {})),
                                                      .shown = {0, seconds}}),
                         m_status.link == LiveStatus::Link::Running);
}

} // namespace fadescope
