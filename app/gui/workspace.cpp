#include "app/gui/workspace.h"
#include "core/io/file_kind.h"

namespace fadescope {
namespace {

/// A table may come with its sites, in either order.
std::optional<OpenRequest> matrixAmong(OpenRequest request)
{
    using interference::MatrixFile;
    if (request.overrides.format)
        return std::nullopt;
    if (interference::kindOfMatrixFile(request.name) != MatrixFile::None)
        return request;
    const std::vector<Path>& paths = request.logs.paths;
    if (paths.size() != 2 || interference::kindOfMatrixFile(paths.back()) != MatrixFile::Table)
        return std::nullopt;
    request.name = paths.back();
    return request;
}

} // namespace

Workspace::Workspace()
{
    m_grace.setSingleShot(true);
    m_grace.setInterval(150);
    connect(&m_grace, &QTimer::timeout, this, [this] { publish(); });
    connect(&m_measuring, &JobLane::failed, this, &Workspace::abandonMeasurement);
    connect(&m_measuring, &JobLane::cancelled, this, &Workspace::abandonMeasurement);
    for (const JobLane* const lane : {&m_opening, &m_measuring, &m_timelineScan, &m_calibrating})
        connect(lane, &JobLane::failed, this, &Workspace::failed);
}

void Workspace::open(const OpenRequest& request, bool asks)
{
    m_opening.start([this, request, asks](const JobLane::Job& job) -> JobLane::Delivery {
        if (request.restoration == 0 && isWorkspaceFile(request.name))
            return [this, path = request.name, saved = readWorkspace(request.name)] {
                emit workspaceFound(path, saved);
            };
        if (const auto matrix = matrixAmong(request))
            return [this, found = *matrix] { emit matrixFound(found); };
        if (const FileKind kind = kindOfFile(request.name, request.overrides); kind != FileKind::Recording)
            return [this, request, kind] {
                emit(kind == FileKind::Log ? logFound(request) : sweepsFound(request));
            };
        const SourceOverrides& given = request.overrides;
        std::optional<RecordingInfo> info;
        if (!request.name.starts_with("demo:"))
            info = describeFile(request.name, given, job.progress);
        if (info && (asks || !(given.format || info->format) || !(given.sampleRateHz || info->sampleRateHz)))
            return [this, request, file = FileDescription(*info)] { emit descriptionNeeded(request, file); };
        const auto recording = std::make_shared<const Recording>(
            tunedFor(info ? openDescribed(request.name, *info, given) : openRecording(request.name, given),
                     request.analysis.selection));
        Notices warnings;
        OpenRequest resolved = request;
        resolved.readout.calibration = request.calibration.resolve(*recording, warnings);
        return [this, resolved, recording, warnings] { takeRecording(resolved, recording, warnings); };
    });
}

void Workspace::takeRecording(const OpenRequest& request, std::shared_ptr<const Recording> recording,
                              Notices calibrationWarnings)
{
    m_calibrating.cancel();
    m_timelineScan.cancel();
    m_live.reset();
    m_request = request;
    m_recording = std::move(recording);
    m_calibrationWarnings = std::move(calibrationWarnings);
    m_analysis.reset();
    m_timeline.reset();
    m_isTimelineWhole = false;
    emit opened();
    measure();
}

void Workspace::close()
{
    for (JobLane* const lane : {&m_measuring, &m_timelineScan, &m_calibrating})
        lane->cancel();
    m_grace.stop();
    m_live.reset();
    m_recording.reset();
    m_analysis.reset();
    m_preview.reset();
    m_timeline.reset();
    m_shown.reset();
    emit closed();
}

void Workspace::beginLive(const OpenRequest& request)
{
    m_opening.cancel();
    m_request = request;
    m_live.reset();
}

void Workspace::showLive(const LiveResult& result, bool isCurrent)
{
    constexpr qint64 figureMilliseconds = 250;
    const bool begins = !m_live;
    if (begins) {
        m_analysis.reset();
        m_recording.reset();
        for (JobLane* const lane : {&m_measuring, &m_timelineScan})
            lane->cancel();
        m_request.analysis.selection.reset();
        m_preview.reset();
        m_timeline.reset();
    }
    const bool fits = result.analysis && result.analysis->settings == m_request.analysis;
    const auto analysis = fits ? result.analysis : nullptr;
    const bool isAlike = !begins && analysis && m_analysis && m_live->isCurrent == isCurrent &&
                         m_recording->info.radio == result.recording->info.radio &&
                         analysis->bursts.size() >= m_analysis->bursts.size();
    m_live = {m_request.watch, result.shown, isCurrent};
    m_recording = result.recording;
    m_analysis = analysis;
    m_isMeasuring = !analysis;
    if (begins)
        emit opened();
    publish(!isAlike || m_sinceFigures.elapsed() >= figureMilliseconds);
}

void Workspace::showStretch(Recording stretch)
{
    takeRecording(m_request, std::make_shared<const Recording>(std::move(stretch)), {});
}

void Workspace::editWatch(const WatchSettings& settings)
{
    m_request.watch = settings;
}

void Workspace::setLiveCalibration(const LiveCalibration& calibration)
{
    m_liveCalibration = calibration;
}

void Workspace::editAnalysis(const std::function<void(AnalysisSettings&)>& edit)
{
    const AnalysisSettings before = m_request.analysis;
    edit(m_request.analysis);
    if (m_request.analysis != before || (!m_isMeasuring && !m_analysis))
        measure();
    else if (!m_grace.isActive())
        publish();
}

void Workspace::editReadout(const std::function<void(ReadoutSettings&)>& edit)
{
    edit(m_request.readout);
    publish();
}

void Workspace::calibrate(const CalibrationChoice& choice)
{
    m_calibrating.start([this, choice, recording = m_recording](const JobLane::Job&) -> JobLane::Delivery {
        if (recording->info.radio)
            return [this, choice, calibration = LiveCalibration(choice, *recording->info.radio)] {
                m_request.calibration = choice;
                m_liveCalibration = calibration;
                emit liveCalibrationChosen(calibration);
                publish();
            };
        Notices warnings;
        const Calibration calibration = choice.resolve(*recording, warnings);
        return [this, choice, calibration, warnings] {
            m_request.calibration = choice;
            m_request.readout.calibration = calibration;
            m_calibrationWarnings = warnings;
            publish();
        };
    });
}

void Workspace::imposeCalibration(const CalibrationChoice& choice)
{
    m_request.calibration = choice;
    emit calibrationImposed();
    calibrate(choice);
}

bool Workspace::measuresEverything() const
{
    return !m_request.analysis.selection && !m_request.analysis.channel;
}

void Workspace::measure()
{
    if (!m_recording)
        return;
    if (m_live) {
        // The stream's meter follows the settings, and its next frame brings the results.
        m_isMeasuring = !m_analysis || m_analysis->settings != m_request.analysis;
        publish();
        return;
    }
    followSelection();
    m_isMeasuring = true;
    m_preview.reset();
    m_measuring.start([this, recording = m_recording,
                       settings = m_request.analysis](const JobLane::Job& job) {
        const auto preview = [this, &job](const Scan& scan) {
            job.deliver([this, copy = std::make_shared<const Scan>(scan)] { takePreview(copy); });
        };
        const auto analysis =
            std::make_shared<const Analysis>(analyze(*recording, settings, job.progress, {true, preview}));
        return [this, analysis] { takeAnalysis(analysis); };
    });
    if (!measuresEverything() && !m_isTimelineWhole && !m_timelineScan.isBusy())
        scanTimeline();
    if (m_analysis && m_shown->readout)
        m_grace.start();
    else
        publish();
}

void Workspace::takePreview(std::shared_ptr<const Scan> preview)
{
    m_preview = std::move(preview);
    if (measuresEverything() && !m_isTimelineWhole && !m_timelineScan.isBusy())
        m_timeline = {m_preview, &m_preview->history};
    if (!m_grace.isActive())
        publish();
}

void Workspace::takeAnalysis(std::shared_ptr<const Analysis> analysis)
{
    m_analysis = std::move(analysis);
    m_preview.reset();
    m_isMeasuring = false;
    if (measuresEverything()) {
        m_timelineScan.cancel();
        m_timeline = std::make_shared<const PowerHistory>(m_analysis->history);
        m_isTimelineWhole = true;
    }
    publish();
}

void Workspace::followSelection()
{
    if (!m_recording || m_recording->info.captures.empty())
        return;
    m_recording = std::make_shared<const Recording>(tunedFor(*m_recording, m_request.analysis.selection));
    if (m_request.calibration.tablePath)
        calibrate(m_request.calibration);
}

void Workspace::abandonMeasurement()
{
    m_isMeasuring = false;
    if (m_analysis) {
        m_request.analysis = m_analysis->settings;
        m_preview.reset();
        followSelection();
    }
    publish();
}

void Workspace::scanTimeline()
{
    m_timelineScan.start([this, recording = m_recording](const JobLane::Job& job) {
        const auto delivery = [this](const Scan& scan, bool isWhole) {
            return [this, isWhole, history = std::make_shared<const PowerHistory>(scan.history)] {
                m_timeline = history;
                m_isTimelineWhole = isWhole;
                if (!m_grace.isActive())
                    publish();
            };
        };
        constexpr Index cells = 1 << 14;
        const ScanRequest request{.range = recording->samples->wholeRange(),
                                  .historyCells = cells,
                                  .threads = 1,
                                  .preview = [&](const Scan& scan) { job.deliver(delivery(scan, false)); }};
        return delivery(scanRange(*recording->samples, request, job.progress), true);
    });
}

void Workspace::publish(bool renewsFigures)
{
    m_grace.stop();
    if (!m_recording)
        return;
    if (const auto& radio = m_recording->info.radio) {
        m_calibrationWarnings.clear();
        m_request.readout.calibration = m_liveCalibration.resolve(*radio, m_calibrationWarnings);
    }
    if (m_live)
        m_live->renewsFigures = renewsFigures;
    if (renewsFigures)
        m_sinceFigures.start();
    Snapshot snapshot{m_recording,  m_request.analysis, m_request.readout, m_preview,
                      std::nullopt, m_timeline,         m_isMeasuring,     m_live};
    if (m_analysis && !m_isMeasuring)
        snapshot.readout.emplace(m_recording, m_analysis, m_request.readout, m_calibrationWarnings);
    m_shown = std::make_shared<const Snapshot>(std::move(snapshot));
    emit snapshotChanged(SharedSnapshot(m_shown));
}

} // namespace fadescope
