#include "app/gui/workspace.h"

namespace fadescope {

Workspace::Workspace()
{
    m_grace.setSingleShot(true);
    m_grace.setInterval(150);
    connect(&m_grace, &QTimer::timeout, this, &Workspace::publish);
    connect(&m_measuring, &JobLane::failed, this, &Workspace::abandonMeasurement);
    connect(&m_measuring, &JobLane::cancelled, this, &Workspace::abandonMeasurement);
    for (const JobLane* const lane : {&m_opening, &m_measuring, &m_timelineScan, &m_calibrating})
        connect(lane, &JobLane::failed, this, &Workspace::failed);
}

void Workspace::open(const OpenRequest& request)
{
    m_opening.start([this, request](const JobLane::Job&) -> JobLane::Delivery {
        std::shared_ptr<const Recording> recording;
        try {
            recording = std::make_shared<const Recording>(openRecording(request.name, request.overrides));
        } catch (const Failure& failure) {
            const NoticeCode code = failure.notice().code;
            if (code != NoticeCode::UnknownFormat && code != NoticeCode::UnknownRate)
                throw;
            return [this, request, known = describeFile(request.name, request.overrides)] {
                emit descriptionNeeded(request, known);
            };
        }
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
    m_request = request;
    m_recording = std::move(recording);
    m_calibrationWarnings = std::move(calibrationWarnings);
    m_analysis.reset();
    m_timeline.reset();
    m_isTimelineWhole = false;
    emit opened();
    measure();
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
    m_calibrating.start([this, choice, recording = m_recording](const JobLane::Job&) {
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

bool Workspace::measuresEverything() const
{
    return !m_request.analysis.selection && !m_request.analysis.channel;
}

void Workspace::measure()
{
    if (!m_recording)
        return;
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

void Workspace::abandonMeasurement()
{
    m_isMeasuring = false;
    if (m_analysis) {
        m_request.analysis = m_analysis->settings;
        m_preview.reset();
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

void Workspace::publish()
{
    m_grace.stop();
    if (!m_recording)
        return;
    Snapshot snapshot{m_recording,  m_request.analysis, m_request.readout, m_preview,
                      std::nullopt, m_timeline,         m_isMeasuring};
    if (m_analysis && !m_isMeasuring)
        snapshot.readout.emplace(m_recording, m_analysis, m_request.readout, m_calibrationWarnings);
    m_shown = std::make_shared<const Snapshot>(std::move(snapshot));
    emit snapshotChanged(SharedSnapshot(m_shown));
}

} // namespace fadescope
